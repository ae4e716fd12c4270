//! Which part of a drawing is on the screen, and how large.

use sagittal_scene::Diagram;
use sagittal_scene::geometry::{Point, Rect};

use super::course::arrow_of;

const LEAST_SCALE: f32 = 0.02;
const GREATEST_SCALE: f32 = 8.0;

/// The camera leaves the whole drawing only to gain this factor.
const WORTHWHILE_GAIN: f32 = 1.15;

/// This margin round a state holds its halo, its tag and an initial state's arrow.
const STATE_MARGIN: f32 = 40.0;
const LABEL_MARGIN: f32 = 8.0;
/// These many pixels of the card's width and height are left blank.
const PADDING: Point = Point::new(12.0, 8.0);

/// A small automaton is not blown up out of proportion with the text round it. Its scale is at most the card's height
/// divided by the usual height, and kept between these two.
const USUAL_HEIGHT: f32 = 440.0;
const ENLARGEMENT_IN_A_SMALL_CARD: f32 = 1.1;
const ENLARGEMENT_IN_A_LARGE_CARD: f32 = 2.4;

/// Maps the drawing to the screen: `screen = drawing * scale + offset`.
#[derive(Clone, Copy)]
pub(super) struct Camera {
    pub(super) scale: f32,
    offset: Point,
}

impl Camera {
    /// Holds still on the room of the finished drawing, unless coming closer to what is drawn so far makes it legible.
    pub(super) fn following(diagram: &Diagram, size: Point, least_scale: f32) -> Camera {
        let whole = Camera::centred(diagram.bounds, size, fitting_scale(diagram.bounds, size));
        if whole.scale < least_scale
            && let Some(closer) = Camera::on_drawn_part(diagram, size, least_scale, WORTHWHILE_GAIN * whole.scale)
        {
            return closer;
        }
        whole
    }

    /// Returns a camera on what is drawn so far, if its scale would be more than `scale_to_beat`.
    fn on_drawn_part(diagram: &Diagram, size: Point, least_scale: f32, scale_to_beat: f32) -> Option<Camera> {
        let scale_for = |part: Rect| fitting_scale(part, size).min(least_scale);
        let states = diagram.states.iter().map(|state| state.shape.bounds().grow(STATE_MARGIN)).reduce(Rect::union)?;
        // The curves are worked out only if the states alone leave something to gain.
        if scale_for(states) <= scale_to_beat {
            return None;
        }
        let mut drawn = states;
        for edge in &diagram.edges {
            drawn = drawn.union(arrow_of(diagram, edge).label_box(&edge.label).grow(LABEL_MARGIN));
        }
        for frame in &diagram.frames {
            drawn = drawn.union(frame.rect);
        }
        let scale = scale_for(drawn);
        (scale > scale_to_beat).then(|| Camera::centred(drawn, size, scale))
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

    /// Zooms so that what is under `pivot` stays there.
    pub(super) fn zoomed(self, factor: f32, pivot: Point) -> Camera {
        let scale = (self.scale * factor).clamp(LEAST_SCALE, GREATEST_SCALE);
        Camera { scale, offset: pivot - self.to_drawing(pivot) * scale }
    }

    pub(super) fn style(self) -> String {
        format!("transform:translate({}px,{}px) scale({})", self.offset.x, self.offset.y, self.scale)
    }
}

/// Returns the scale at which a part of the drawing fills a card of this size.
fn fitting_scale(part: Rect, size: Point) -> f32 {
    let greatest = (size.y / USUAL_HEIGHT).clamp(ENLARGEMENT_IN_A_SMALL_CARD, ENLARGEMENT_IN_A_LARGE_CARD);
    let room = size - PADDING;
    (room.x / part.width()).min(room.y / part.height()).min(greatest).max(LEAST_SCALE)
}
