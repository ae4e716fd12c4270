//! The outline of a state, and distances to it.

use serde::{Deserialize, Serialize};

use super::{FONT_SIZE, Point, Rect, STATE_RADIUS, text_width};

/// A label keeps this far from the rim of a circle, which is just clear of the ring of a final state.
const LABEL_MARGIN: f32 = 5.0;
/// A pill reaches this much further on each side than its label needs.
const PILL_PADDING: f32 = 6.0;

/// A shape is a circle or a pill: the points within `radius` of a horizontal segment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    /// This is the middle of the segment.
    pub center: Point,
    /// The rim is this far from the segment.
    pub radius: f32,
    /// The segment reaches this far to each side of the centre. A circle has no stretch.
    pub stretch: f32,
}

impl Shape {
    /// Returns a circle if the label fits inside the ring of a final state, and a pill otherwise.
    pub fn holding(label: &str, center: Point) -> Shape {
        let excess = text_width(label, FONT_SIZE) / 2.0 + LABEL_MARGIN - STATE_RADIUS;
        let stretch = if excess > 0.0 { excess.ceil() + PILL_PADDING } else { 0.0 };
        Shape { center, radius: STATE_RADIUS, stretch }
    }

    /// Returns the smallest box that holds the shape.
    #[inline]
    pub fn bounds(self) -> Rect {
        Rect::centered(self.center, Point::new(self.radius + self.stretch, self.radius) * 2.0)
    }

    /// Returns how far a point is from the rim, which is negative inside.
    pub fn distance(self, point: Point) -> f32 {
        self.distance_to_box(Rect { min: point, max: point })
    }

    /// Returns how far a box is from the rim, which is negative when they overlap.
    pub fn distance_to_box(self, rect: Rect) -> f32 {
        let offset = rect.center() - self.center;
        let across = offset.x.abs() - rect.width() / 2.0 - self.stretch;
        let down = offset.y.abs() - rect.height() / 2.0;
        Point::new(across.max(0.0), down.max(0.0)).length() - self.radius
    }

    /// Returns where a ray from the centre, along a unit vector, meets the rim.
    pub fn rim(self, direction: Point) -> Point {
        self.center + direction * self.reach(0.0, direction)
    }

    /// Returns how far the rim is, along a unit vector, from the point `shift` to the right of the centre.
    pub(super) fn reach(self, shift: f32, direction: Point) -> f32 {
        if self.stretch == 0.0 {
            return self.radius;
        }
        let to_cap = self.stretch - shift * direction.x.signum();
        let across = direction.x.abs();
        let down = direction.y.abs();
        let meets_flat_side = self.radius * across < to_cap * down;
        if meets_flat_side {
            return self.radius / down;
        }
        // The ray meets the half circle whose centre is `to_cap` away.
        to_cap * across + (self.radius * self.radius - to_cap * to_cap * down * down).max(0.0).sqrt()
    }
}
