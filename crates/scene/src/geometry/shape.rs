use serde::{Deserialize, Serialize};

use super::{FONT_SIZE, Point, Rect, STATE_RADIUS, text_width};

/// A circle or a pill: the points within `radius` of a horizontal segment that reaches `stretch` to each side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub center: Point,
    pub radius: f32,
    pub stretch: f32,
}

impl Shape {
    /// A circle if the label fits inside the ring of a final state, and a pill otherwise.
    pub fn holding(label: &str, center: Point) -> Shape {
        let excess = text_width(label, FONT_SIZE) / 2.0 + 5.0 - STATE_RADIUS;
        Shape { center, radius: STATE_RADIUS, stretch: if excess > 0.0 { excess.ceil() + 6.0 } else { 0.0 } }
    }

    #[inline]
    pub fn bounds(self) -> Rect {
        Rect::centered(self.center, Point::new(self.radius + self.stretch, self.radius) * 2.0)
    }

    /// How far a point is from the rim: negative inside.
    pub fn distance(self, point: Point) -> f32 {
        self.distance_to_box(Rect { min: point, max: point })
    }

    /// How far a box is from the rim: negative when they overlap.
    pub fn distance_to_box(self, rect: Rect) -> f32 {
        let offset = rect.center() - self.center;
        let across = offset.x.abs() - rect.width() / 2.0 - self.stretch;
        let down = offset.y.abs() - rect.height() / 2.0;
        Point::new(across.max(0.0), down.max(0.0)).length() - self.radius
    }

    /// Where a ray from the centre, along a unit vector, meets the rim.
    pub fn rim(self, direction: Point) -> Point {
        self.center + direction * self.reach(0.0, direction)
    }

    /// How far the rim is, along a unit vector, from the point `shift` to the right of the centre.
    pub(super) fn reach(self, shift: f32, direction: Point) -> f32 {
        if self.stretch == 0.0 {
            return self.radius;
        }
        let to_cap = self.stretch - shift * direction.x.signum();
        let (across, down) = (direction.x.abs(), direction.y.abs());
        if self.radius * across < to_cap * down {
            return self.radius / down;
        }
        to_cap * across + (self.radius * self.radius - to_cap * to_cap * down * down).max(0.0).sqrt()
    }
}
