//! How large text should be, for a room, a desk or a hand.

use sagittal_scene::geometry::Point;

/// A slide's sizes are given for a projector of this many pixels, and scale with the screen.
const PROJECTOR: Point = Point::new(1366.0, 768.0);
/// A screen that is squarer than the projector gives its text more room than its width alone would say.
const SQUAREST_PROJECTOR_WIDTH: f32 = 1024.0;
/// A window narrower or lower than this is a phone, or is zoomed in as far.
const SMALLEST_DESK: Point = Point::new(760.0, 500.0);
/// On a desk's screen that is larger than the projector, text grows by at most this much.
const GREATEST_DESK_GROWTH: f32 = 1.25;

/// The sizes are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct TypeSizes {
    /// No text on the stage is smaller than this.
    pub(super) smallest: f32,
    /// Formulas and tables are never smaller than this: past it they fold.
    pub(super) least: f32,
    /// Formulas and tables grow up to this size.
    pub(super) ample: f32,
    /// There is so little room that showing one panel at a time is natural.
    pub(super) is_handheld: bool,
}

impl TypeSizes {
    /// A beamer slide has 31 pixels on such a projector.
    pub(super) const SLIDE: TypeSizes = TypeSizes { smallest: 16.0, least: 24.0, ample: 32.0, is_handheld: false };
    pub(super) const DESK: TypeSizes = TypeSizes { smallest: 12.0, least: 18.0, ample: 24.0, is_handheld: false };
    pub(super) const PHONE: TypeSizes = TypeSizes { smallest: 11.0, least: 15.0, ample: 20.0, is_handheld: true };

    pub(super) fn for_window(window: Point, is_presenting: bool) -> TypeSizes {
        if window.x < SMALLEST_DESK.x || window.y < SMALLEST_DESK.y {
            return TypeSizes::PHONE;
        }
        if is_presenting {
            return TypeSizes::SLIDE.scaled((window.y / PROJECTOR.y).min(window.x / SQUAREST_PROJECTOR_WIDTH));
        }
        let growth = (window.y / PROJECTOR.y).min(window.x / PROJECTOR.x);
        TypeSizes::DESK.scaled(growth.clamp(1.0, GREATEST_DESK_GROWTH))
    }

    fn scaled(self, factor: f32) -> TypeSizes {
        let scale = |size: f32| (size * factor).round();
        TypeSizes { smallest: scale(self.smallest), least: scale(self.least), ample: scale(self.ample), ..self }
    }
}
