//! What the pointer is on. Lengths are those of the drawing, and not of the screen.

use sagittal_scene::geometry::{Point, Rect, label_size};
use sagittal_scene::{Diagram, Edge};

use super::course::Course;

/// The pointer is on an edge if it is this near to its label.
const LABEL_REACH: f32 = 3.0;
/// It is on an arrowhead if it is this near to the middle of it, and more than this far outside every state.
const HEAD_REACH: f32 = 10.0;
const HEAD_CLEARANCE: f32 = 1.0;
/// The distance to a curve is measured at the ends of this many pieces of it.
const CURVE_PIECES: u8 = 64;

/// What the pointer is on, by its index in the diagram.
#[derive(Clone, Copy)]
pub(super) enum Target {
    State(usize),
    Edge(usize),
    /// The arrowhead of an edge, which only the editor tells from the rest.
    Head(usize),
    Background,
}

/// Returns the arrowhead at a point, or else the topmost state within reach, or else the nearest edge within reach.
/// Labels are set at `enlargement` times their natural size.
pub(super) fn target_at(diagram: &Diagram, at: Point, reach: f32, enlargement: f32) -> Target {
    let state_within =
        |reach| diagram.states.iter().rposition(|state| !state.merged && state.shape.distance(at) <= reach);
    if diagram.editable
        && state_within(HEAD_CLEARANCE).is_none()
        && let Some(index) = nearest_edge(diagram, reach.max(HEAD_REACH), &|edge| distance_to_head(diagram, edge, at))
    {
        return Target::Head(index);
    }
    if let Some(index) = state_within(reach) {
        return Target::State(index);
    }
    let edge = nearest_edge(diagram, reach, &|edge| distance_to_edge(diagram, edge, at, enlargement));
    edge.map_or(Target::Background, Target::Edge)
}

fn nearest_edge(diagram: &Diagram, reach: f32, distance_to: &dyn Fn(&Edge) -> f32) -> Option<usize> {
    let mut nearest = None;
    let mut least_distance = f32::INFINITY;
    for (index, edge) in diagram.edges.iter().enumerate() {
        let distance = distance_to(edge);
        if distance <= reach && distance < least_distance {
            nearest = Some(index);
            least_distance = distance;
        }
    }
    nearest
}

fn distance_to_head(diagram: &Diagram, edge: &Edge, at: Point) -> f32 {
    Rect::enclosing(diagram.arrow(edge).head).center().distance(at)
}

fn distance_to_edge(diagram: &Diagram, edge: &Edge, at: Point, enlargement: f32) -> f32 {
    let arrow = Course::of(diagram, edge).arrow(&edge.label, enlargement);
    if Rect::centered(arrow.label, label_size(&edge.label) * enlargement).grow(LABEL_REACH).contains(at) {
        return 0.0;
    }
    let samples = (0..=CURVE_PIECES).map(|piece| arrow.point_at(f32::from(piece) / f32::from(CURVE_PIECES)));
    samples.map(|sample| sample.distance(at)).fold(f32::MAX, f32::min)
}
