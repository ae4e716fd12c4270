//! Which part of a drawing is on the screen, and how large.

use sagittal_scene::geometry::{Point, Rect};

use super::lettering::LEAST_SCALE;

const GREATEST_SCALE: f32 = 8.0;

/// Maps the drawing to the screen: `screen = drawing * scale + offset`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Camera {
    pub(super) scale: f32,
    offset: Point,
}

impl Default for Camera {
    fn default() -> Camera {
        Camera { scale: 1.0, offset: Point::default() }
    }
}

impl Camera {
    /// Returns the camera that has the middle of a box in the middle of a card.
    pub(super) fn centred(part: Rect, card: Point, scale: f32) -> Camera {
        Camera { scale, offset: card * 0.5 - part.center() * scale }
    }

    /// Returns the part of the drawing that a card shows.
    pub(super) fn view(self, card: Point) -> Rect {
        Rect { min: self.to_drawing(Point::default()), max: self.to_drawing(card) }
    }

    pub(super) fn to_drawing(self, screen: Point) -> Point {
        (screen - self.offset) * (1.0 / self.scale)
    }

    pub(super) fn to_screen(self, drawing: Point) -> Point {
        drawing * self.scale + self.offset
    }

    pub(super) fn panned(self, by: Point) -> Camera {
        Camera { offset: self.offset + by, ..self }
    }

    /// Zooms so that what is under `pivot` stays there.
    pub(super) fn zoomed(self, factor: f32, pivot: Point) -> Camera {
        let scale = (self.scale * factor).clamp(LEAST_SCALE, GREATEST_SCALE);
        Camera { scale, offset: pivot - self.to_drawing(pivot) * scale }
    }

    pub(super) fn style(self) -> String {
        format!("transform:translate({}px,{}px) scale({})", self.offset.x, self.offset.y, self.scale)
    }
}
