//! The colours of the page's light theme, in hexadecimal.

use sagittal_scene::{Class, State};

/// These two colours go together: a pale one to fill with, and a dark one for outlines and text.
#[derive(Clone, Copy)]
pub(super) struct Colours {
    pub fill: &'static str,
    pub ink: &'static str,
}

/// These are the colours of the paper and of ordinary text.
pub(super) const PLAIN: Colours = Colours { fill: "ffffff", ink: "1d2330" };
/// These mark what the step is about.
pub(super) const LIT: Colours = Colours { fill: "fdeedd", ink: "b8480a" };
/// These mark where the step starts from.
pub(super) const ORIGIN: Colours = Colours { fill: "eaeefc", ink: "2f4fd0" };
pub(super) const EDGE: &str = "4a5160";
pub(super) const FRAME: &str = "b9b5a9";
pub(super) const FAINT: &str = "b0b3ba";

const CLASSES: [Colours; Class::COLOURS as usize] = [
    Colours { fill: "dbe8fb", ink: "1f5aa8" },
    Colours { fill: "d9f1e3", ink: "17683f" },
    Colours { fill: "efe0f7", ink: "74379b" },
    Colours { fill: "fbf0c4", ink: "7a5c00" },
    Colours { fill: "fbdde6", ink: "a8234f" },
    Colours { fill: "d3f1f3", ink: "0b6670" },
    Colours { fill: "e9e2d8", ink: "6b4a24" },
    Colours { fill: "e3e5ea", ink: "424a5a" },
];

/// Returns the colours of a state's class, or the plain ones if it has none.
pub(super) fn state_colours(state: &State) -> Colours {
    match &state.class {
        Some(class) => CLASSES[(class.index % Class::COLOURS) as usize],
        None => PLAIN,
    }
}
