use sagittal_scene::geometry::{Point, Rect};

/// Maps the drawing to the screen: `screen = drawing * scale + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Camera {
    pub(super) scale: f32,
    pub(super) offset: Point,
}

impl Camera {
    /// A small automaton is not blown up out of proportion with the text round it.
    pub(super) fn fitting(bounds: Rect, size: Point) -> Camera {
        let largest = (size.y / 440.0).clamp(1.1, 2.4);
        let scale = ((size.x - 12.0) / bounds.width()).min((size.y - 8.0) / bounds.height()).min(largest).max(0.02);
        Camera { scale, offset: size * 0.5 - bounds.center() * scale }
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

    /// What is under `pivot` stays there.
    pub(super) fn zoomed(self, factor: f32, pivot: Point) -> Camera {
        let scale = (self.scale * factor).clamp(0.02, 8.0);
        Camera { scale, offset: pivot - self.to_drawing(pivot) * scale }
    }

    pub(super) fn style(self) -> String {
        format!("transform:translate({}px,{}px) scale({})", self.offset.x, self.offset.y, self.scale)
    }
}
