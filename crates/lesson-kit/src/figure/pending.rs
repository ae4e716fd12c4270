//! Finds free room for the arrow of a transition that is being worked out.
//!
//! Only what is drawn already is looked at, so the arrow's direction says nothing about its target.

use std::f32::consts::TAU;

use sagittal_scene::geometry::{Arrow, HALO, Point, Rect, Route};
use sagittal_scene::{Diagram, Pending};

/// So many directions are tried, evenly spaced.
const DIRECTIONS: u8 = 24;
/// These lengths are tried, from the rim to the tip.
const LENGTHS: [f32; 3] = [76.0, 58.0, 44.0];
/// A curve is taken as points that are about this far apart.
const SAMPLE_SPACING: f32 = 10.0;
/// What is drawn further than this from the state's rim cannot be in the way.
const REACH: f32 = 150.0;
/// The arrow, its label and its question mark should keep this far from everything else.
const CLEARANCE: f32 = 12.0;

/// Costs are counted in pixels of missing clearance. A pixel beyond the bounds of the drawing costs this much.
const OVERHANG_COST: f32 = 1.5;
/// Drawings read from left to right, so an arrow that points left costs twice this.
const TURN_COST: f32 = 3.0;
/// Each pixel that the arrow is shorter costs this much.
const SHORTNESS_COST: f32 = 0.15;
/// A label under its arrow costs this much.
const LOW_LABEL_COST: f32 = 1.0;

/// Returns the arrow that leaves the state of index `from` where it is least in the way.
pub(crate) fn place_pending(diagram: &Diagram, from: usize, label: String) -> Pending {
    let obstacles = obstacles_near(diagram, from);
    let mut best = Pending::default();
    let mut least_cost = f32::INFINITY;
    let mut tried = Pending::default();
    tried.from = from;
    tried.label = label;
    for direction in 0..DIRECTIONS {
        tried.angle = TAU * f32::from(direction) / f32::from(DIRECTIONS);
        for length in LENGTHS {
            tried.length = length;
            for flip in [false, true] {
                tried.route = Route::default().with_label(0, flip);
                let cost = cost(&tried, diagram, &obstacles, least_cost);
                if cost < least_cost {
                    least_cost = cost;
                    best = tried.clone();
                }
            }
        }
    }
    best
}

/// Stops counting once the cost reaches `to_beat`, since a dense drawing has thousands of obstacles.
fn cost(pending: &Pending, diagram: &Diagram, obstacles: &[Rect], to_beat: f32) -> f32 {
    let shape = diagram.states[pending.from].shape;
    let arrow = pending.arrow(shape);
    let label = arrow.label_box(&pending.label);
    let mark = pending.mark_box(shape);
    let mut cost = TURN_COST * (1.0 - Point::at_angle(pending.angle).x);
    cost += SHORTNESS_COST * (LENGTHS[0] - pending.length);
    if arrow.label.y > arrow.point_at(0.5).y {
        cost += LOW_LABEL_COST;
    }
    let grown = diagram.bounds.union(label).union(mark);
    cost += OVERHANG_COST * (grown.width() - diagram.bounds.width() + grown.height() - diagram.bounds.height());
    cost += (-shape.distance_to_box(label) + HALO).max(0.0);
    if cost >= to_beat {
        return cost;
    }
    let reach = samples(&arrow).fold(label.union(mark), Rect::union).grow(CLEARANCE);
    let obstacles: Vec<_> = obstacles.iter().copied().filter(|obstacle| obstacle.meets(reach)).collect();
    for part in samples(&arrow).chain([label, mark]) {
        let nearest = obstacles.iter().map(|&obstacle| part.distance(obstacle)).fold(CLEARANCE, f32::min);
        cost += CLEARANCE - nearest;
        if cost >= to_beat {
            break;
        }
    }
    cost
}

/// Returns boxes that cover what is drawn round a state.
fn obstacles_near(diagram: &Diagram, from: usize) -> Vec<Rect> {
    let mut obstacles = Vec::new();
    for (index, state) in diagram.states.iter().enumerate() {
        if index != from {
            obstacles.push(state.shape.bounds().grow(HALO));
        }
        if let Some(angle) = state.entry {
            obstacles.extend(samples(&Arrow::of_entry(state.shape, angle)));
        }
    }
    for edge in &diagram.edges {
        let arrow = diagram.arrow(edge);
        obstacles.push(arrow.label_box(&edge.label));
        obstacles.extend(samples(&arrow));
    }
    let near = diagram.states[from].shape.bounds().grow(REACH);
    obstacles.retain(|obstacle| obstacle.meets(near));
    obstacles
}

/// Returns the head of an arrow, and points along its curve, as boxes.
fn samples(arrow: &Arrow) -> impl Iterator<Item = Rect> {
    let [start, first, second, end] = arrow.curve;
    let length = start.distance(first) + first.distance(second) + second.distance(end);
    let count = (length / SAMPLE_SPACING) as u8 | 1;
    let points = (0..count).map(move |index| arrow.point_at(f32::from(index) / f32::from(count)));
    points.map(|point| Rect::spanning(point, point)).chain([Rect::enclosing(arrow.head)])
}
