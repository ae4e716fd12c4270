//! What a curve or a label costs because of what it runs into, or comes near.
//!
//! Each cost is a sum over the n states and the s other strokes, so it takes O(n + s) time. Bounding boxes rule most
//! pairs out at once. No term is negative, so a sum gives up once it reaches the `limit` at which its option has lost.
//! A crossing costs 11.

use sagittal_scene::geometry::Rect;

use super::stroke::{Stroke, StrokeKind};
use super::{Ends, Router};
use crate::math::max;

/// An edge through a state, or a label on a state or on another label, costs as much as 90 crossings. That is meant to
/// outweigh all else, so a stroke that costs this much is taken to collide.
pub(super) const COLLISION_COST: f32 = 1000.0;
/// A line that comes closer than this to the rim of a state collides with it.
const MIN_STATE_CLEARANCE: f32 = 2.0;
/// Things whose bounding boxes are further apart than this are not compared.
const COMFORT_DISTANCE: f32 = 18.0;

/// A line through a label costs a little less than a crossing, so a line takes the strike rather than cross another.
const STRUCK_LABEL_COST: f32 = 9.0;
/// The edge of a label's box is mostly blank, so a line strikes the label only if it enters further than this.
const STRIKE_DEPTH: f32 = 2.0;
/// A label's own line may enter this far.
const OWN_STRIKE_DEPTH: f32 = 3.0;

/// A line that grazes a state seems to end there. That costs up to a little over half a crossing.
const LINE_NEAR_STATE: Proximity = Proximity { cost: 7.0, range: COMFORT_DISTANCE + 2.0 };
/// A label beside another edge's line seems to belong to it. That costs up to about a quarter of a crossing.
const LINE_NEAR_LABEL: Proximity = Proximity { cost: 2.5, range: 14.0 };
/// Two lines that run together are hard to follow. Each pays up to about a quarter of a crossing, by how close its
/// middle is to the other.
const LINE_NEAR_LINE: Proximity = Proximity { cost: 2.5, range: COMFORT_DISTANCE };
/// A label that nearly touches a state pays up to about a quarter of a crossing.
const LABEL_NEAR_STATE: Proximity = Proximity { cost: 2.5, range: 9.0 };
/// Two labels that nearly touch pay up to a little over a quarter of a crossing.
const LABEL_NEAR_LABEL: Proximity = Proximity { cost: 3.0, range: COMFORT_DISTANCE };
/// Two labels side by side read as one word, so a gap down counts this many times as much as a gap across.
const VERTICAL_GAP_WEIGHT: f32 = 2.0;

/// Two strokes that end at the same spot cost this much, which is nearly half a crossing.
const SHARED_END_COST: f32 = 5.0;
/// That cost fades to nothing when the tails of two arcs are this far apart.
const ARC_END_RANGE: f32 = 11.0;
/// A loop or an entry arrow wants this much room round its ends instead.
const LOOP_END_RANGE: f32 = 20.0;
/// A head takes more room than a tail, so each head adds this to the range.
const HEAD_RANGE: f32 = 1.5;

/// A stroke pays this share of what its sticking out adds to the cost of the drawing's size.
/// The lower it is, the more readily a stroke goes round the outside of the drawing to save a crossing.
const OVERHANG_SHARE: f32 = 0.5;

/// Comparing two lines segment by segment counts as this many comparisons of boxes against the budget.
const LINE_PAIR_WORK: usize = 20;
/// Comparing a label with each segment of a line counts as this many.
const LABEL_LINE_WORK: usize = 8;

/// A proximity is a cost for being near something, which falls in a straight line with the distance.
#[derive(Clone, Copy)]
struct Proximity {
    /// This is the cost at no distance.
    cost: f32,
    /// From this distance on, there is no cost.
    range: f32,
}

impl Proximity {
    fn at(self, distance: f32) -> f32 {
        self.cost * max(1.0 - distance / self.range, 0.0)
    }
}

impl Router<'_> {
    /// Returns the cost of a stroke's line against the states, the other lines and their labels.
    pub(super) fn line_cost(&self, index: usize, stroke: &Stroke, limit: f32) -> f32 {
        let Ends { from, to } = self.ends[index];
        let reach = stroke.bounds.grow(COMFORT_DISTANCE);
        let mut cost = self.overhang_cost(stroke.bounds);
        for (node, &shape) in self.shapes.iter().enumerate() {
            if reach.meets(shape.bounds()) && node != from && node != to {
                let clearance = stroke.min_over_segments(|segment| segment.clearance(shape));
                cost += if clearance < MIN_STATE_CLEARANCE { COLLISION_COST } else { LINE_NEAR_STATE.at(clearance) };
                if cost >= limit {
                    return cost;
                }
            }
        }
        if self.is_out_of_budget() {
            return cost;
        }
        self.spend(self.strokes.len());
        for (other_index, other) in self.placed() {
            if other_index == index {
                continue;
            }
            if reach.meets(other.bounds) {
                self.spend(LINE_PAIR_WORK);
                cost += self.metrics.crossing_cost * stroke.crossings(other) as f32 + crowding_cost(stroke, other);
            }
            if let Some(label) = other.label
                && reach.meets(label)
            {
                cost += line_on_label_cost(stroke, label);
            }
            if cost >= limit {
                break;
            }
        }
        cost
    }

    /// Returns the cost of a box of text against states, lines and labels. The stroke that owns it is left out.
    pub(super) fn text_cost(&self, owner: Option<usize>, text: Rect, limit: f32) -> f32 {
        let reach = text.grow(COMFORT_DISTANCE);
        let mut cost = self.overhang_cost(text);
        for shape in &self.shapes {
            if reach.meets(shape.bounds()) {
                let distance = shape.distance_to_box(text);
                cost += if distance < 0.0 { COLLISION_COST } else { LABEL_NEAR_STATE.at(distance) };
            }
        }
        let avoids_lines = !self.is_huge();
        self.spend(self.strokes.len());
        for (other_index, other) in self.placed() {
            if owner == Some(other_index) {
                continue;
            }
            if cost >= limit {
                break;
            }
            if let Some(label) = other.label
                && reach.meets(label)
            {
                cost += label_pair_cost(label, text);
            }
            if avoids_lines && reach.meets(other.bounds) {
                self.spend(LABEL_LINE_WORK);
                cost += line_on_label_cost(other, text);
            }
        }
        cost
    }

    /// Returns what it costs to make the drawing large enough to hold a box. A design has made room for its routes.
    fn overhang_cost(&self, rect: Rect) -> f32 {
        if self.plan.has_designed_routes {
            return 0.0;
        }
        let grown = self.metrics.size_cost(self.base_bounds.union(rect));
        OVERHANG_SHARE * (grown - self.metrics.size_cost(self.base_bounds))
    }
}

/// Returns the cost of a line through its own label. Being near it is the point, and costs nothing.
pub(super) fn own_label_cost(stroke: &Stroke, label: Rect) -> f32 {
    let gap = stroke.min_over_segments(|segment| segment.gap_to_box(label));
    if gap < -OWN_STRIKE_DEPTH { STRUCK_LABEL_COST } else { 0.0 }
}

/// Returns the cost of a line through another's label, or so near it that the label seems to be its own.
fn line_on_label_cost(stroke: &Stroke, label: Rect) -> f32 {
    let gap = stroke.min_over_segments(|segment| segment.gap_to_box(label));
    if gap < -STRIKE_DEPTH { STRUCK_LABEL_COST } else { LINE_NEAR_LABEL.at(gap) }
}

/// Returns the cost of two labels that overlap, or nearly.
fn label_pair_cost(a: Rect, b: Rect) -> f32 {
    let offset = a.center() - b.center();
    let across = offset.x.abs() - (a.width() + b.width()) / 2.0;
    let down = offset.y.abs() - (a.height() + b.height()) / 2.0;
    if max(across, down) < 0.0 {
        return COLLISION_COST;
    }
    LABEL_NEAR_LABEL.at(max(across, VERTICAL_GAP_WEIGHT * down))
}

/// Returns the cost of two lines that meet a state at the same spot, or run together.
fn crowding_cost(a: &Stroke, b: &Stroke) -> f32 {
    let are_arcs = a.kind == StrokeKind::Arc && b.kind == StrokeKind::Arc;
    let tail_range = if are_arcs { ARC_END_RANGE } else { LOOP_END_RANGE };
    let mut cost = 0.0;
    for (a_end, a_range) in [(a.tail(), 0.0), (a.tip(), HEAD_RANGE)] {
        for (b_end, b_range) in [(b.tail(), 0.0), (b.tip(), HEAD_RANGE)] {
            let shared_end = Proximity { cost: SHARED_END_COST, range: tail_range + a_range + b_range };
            cost += shared_end.at(a_end.distance(b_end));
        }
    }
    for (stroke, neighbour) in [(a, b), (b, a)] {
        let middle = stroke.middle();
        if neighbour.bounds.grow(COMFORT_DISTANCE).contains(middle) {
            cost += LINE_NEAR_LINE.at(neighbour.min_over_segments(|segment| segment.distance(middle)));
        }
    }
    cost
}
