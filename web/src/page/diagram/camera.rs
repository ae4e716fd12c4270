use sagittal_scene::Diagram;
use sagittal_scene::geometry::{Point, Rect};

use super::shapes::arrow_of;

/// At a smaller scale, labels are hard to read.
const LEGIBLE: f32 = 0.6;
/// Round a state: its halo, its tag and an initial state's arrow.
const STATE_MARGIN: f32 = 40.0;

/// Maps the drawing to the screen: `screen = drawing * scale + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Camera {
    pub(super) scale: f32,
    pub(super) offset: Point,
}

impl Camera {
    /// Holds still on the room of the finished drawing, unless coming closer to what is drawn so far makes it legible.
    pub(super) fn following(diagram: &Diagram, size: Point) -> Camera {
        let whole = Camera::fitting(diagram.bounds, size);
        let closer = |drawn: Rect| {
            Some(Camera::fitting(drawn, size).scale.min(LEGIBLE)).filter(|&scale| scale > 1.15 * whole.scale)
        };
        let states = diagram.states.iter().map(|state| state.shape.bounds().grow(STATE_MARGIN)).reduce(Rect::union);
        // The curves are worked out only if the states alone leave something to gain.
        let Some(states) = states.filter(|&states| whole.scale < 0.8 * LEGIBLE && closer(states).is_some()) else {
            return whole;
        };
        let labels = diagram.edges.iter().map(|edge| arrow_of(diagram, edge).label_box(&edge.label).grow(8.0));
        let drawn = labels.chain(diagram.frames.iter().map(|frame| frame.rect)).fold(states, Rect::union);
        closer(drawn).map_or(whole, |scale| Camera::centred(drawn, size, scale))
    }

    /// A small automaton is not blown up out of proportion with the text round it.
    fn fitting(bounds: Rect, size: Point) -> Camera {
        let largest = (size.y / 440.0).clamp(1.1, 2.4);
        let scale = ((size.x - 12.0) / bounds.width()).min((size.y - 8.0) / bounds.height()).min(largest).max(0.02);
        Camera::centred(bounds, size, scale)
    }

    fn centred(bounds: Rect, size: Point, scale: f32) -> Camera {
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
