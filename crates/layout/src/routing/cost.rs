//! What is wrong with a curve or a label where it is. Each sum gives up once it reaches `limit`.

use sagittal_scene::geometry::Rect;

use super::Router;
use super::stroke::{Kind, Stroke};

use crate::segment::most;

/// An edge through a state, or a label on a state or on another label.
pub(super) const FAULT: f32 = 1000.0;
const STRUCK_LABEL: f32 = 9.0;
/// Beyond this distance, things do not disturb each other.
const COMFORT: f32 = 18.0;

/// From 1 at no distance to 0 at `range`.
fn nearness(distance: f32, range: f32) -> f32 {
    most(1.0 - distance / range, 0.0)
}

impl Router<'_> {
    /// The cost of a stroke's line against the states, the other lines and their labels.
    pub(super) fn line_cost(&self, index: usize, stroke: &Stroke, limit: f32) -> f32 {
        let (from, to) = self.ends[index];
        let reach = stroke.bounds.grow(COMFORT);
        let mut cost = self.overhang(stroke.bounds);
        for (node, &shape) in self.shapes.iter().enumerate() {
            if reach.meets(shape.bounds()) && node != from && node != to {
                let clearance = stroke.closest(|segment| segment.clearance(shape));
                cost += if clearance < 2.0 { FAULT } else { 7.0 * nearness(clearance, COMFORT + 2.0) };
                if cost >= limit {
                    return cost;
                }
            }
        }
        if self.is_hurried() {
            return cost;
        }
        self.spend(self.strokes.len());
        for (_, other) in self.placed().filter(|(other, _)| *other != index) {
            if reach.meets(other.bounds) {
                self.spend(20);
                cost += self.setting.crossing * stroke.crossings(other) as f32 + crowding(stroke, other);
            }
            if let Some(label) = other.label.filter(|label| reach.meets(*label)) {
                cost += strike(stroke, label);
            }
            if cost >= limit {
                break;
            }
        }
        cost
    }

    /// The cost of a box of text against states, lines and labels. Its own stroke, if any, is left out.
    pub(super) fn text_cost(&self, owner: Option<usize>, text: Rect, limit: f32) -> f32 {
        let reach = text.grow(COMFORT);
        let mut cost = self.overhang(text);
        for shape in self.shapes.iter().filter(|shape| reach.meets(shape.bounds())) {
            let distance = shape.distance_to_box(text);
            cost += if distance < 0.0 { FAULT } else { 2.5 * nearness(distance, 9.0) };
        }
        let minds_lines = !self.is_swamped();
        self.spend(self.strokes.len());
        for (_, other) in self.placed().filter(|(other, _)| Some(*other) != owner) {
            if cost >= limit {
                break;
            }
            if let Some(label) = other.label.filter(|label| reach.meets(*label)) {
                let offset = label.center() - text.center();
                let across = offset.x.abs() - (label.width() + text.width()) / 2.0;
                let down = offset.y.abs() - (label.height() + text.height()) / 2.0;
                // Two labels side by side read as one word, so they need more room across than down.
                cost +=
                    if most(across, down) < 0.0 { FAULT } else { 3.0 * nearness(most(across, 2.0 * down), COMFORT) };
            }
            if minds_lines && reach.meets(other.bounds) {
                self.spend(8);
                cost += strike(other, text);
            }
        }
        cost
    }

    /// What it costs to make the drawing larger by this box.
    fn overhang(&self, rect: Rect) -> f32 {
        if self.plan.deliberate {
            return 0.0;
        }
        0.5 * (self.setting.misfit(self.core.union(rect)) - self.setting.misfit(self.core))
    }
}

/// A line through its own label. Being near it is the point, and costs nothing.
pub(super) fn self_strike(stroke: &Stroke, label: Rect) -> f32 {
    if stroke.closest(|segment| segment.gap_to_box(label)) < -3.0 { STRUCK_LABEL } else { 0.0 }
}

/// A line through a label, or so near that the label seems to be its own.
fn strike(stroke: &Stroke, label: Rect) -> f32 {
    let gap = stroke.closest(|segment| segment.gap_to_box(label));
    if gap < -2.0 { STRUCK_LABEL } else { 2.5 * nearness(gap, 14.0) }
}

/// Two lines that run together, or meet a state at the same spot.
fn crowding(a: &Stroke, b: &Stroke) -> f32 {
    let mut cost = 0.0;
    let spacing = if a.kind == Kind::Arc && b.kind == Kind::Arc { 11.0 } else { 20.0 };
    for (side, end) in a.ends().into_iter().enumerate() {
        for (other_side, other_end) in b.ends().into_iter().enumerate() {
            // A head takes more room than a tail.
            cost += 5.0 * nearness(end.distance(other_end), spacing + 1.5 * (side + other_side) as f32);
        }
    }
    for (one, other) in [(a, b), (b, a)] {
        let middle = one.middle();
        if other.bounds.grow(COMFORT).contains(middle) {
            cost += 2.5 * nearness(other.closest(|segment| segment.distance(middle)), COMFORT);
        }
    }
    cost
}
