//! The colours of the page's light theme, in hexadecimal.

use sagittal_scene::{Class, State};

pub(super) const PAPER: &str = "ffffff";
pub(super) const INK: &str = "1d2330";
pub(super) const EDGE: &str = "4a5160";
pub(super) const FRAME: &str = "b9b5a9";
pub(super) const FAINT: &str = "b0b3ba";
pub(super) const FOCUS: &str = "b8480a";
pub(super) const GLOW: &str = "fdeedd";
pub(super) const ACCENT: &str = "2f4fd0";
pub(super) const TINT: &str = "eaeefc";

/// The fill and the ink of each class.
const CLASSES: [(&str, &str); Class::COLOURS as usize] = [
    ("dbe8fb", "1f5aa8"),
    ("d9f1e3", "17683f"),
    ("efe0f7", "74379b"),
    ("fbf0c4", "7a5c00"),
    ("fbdde6", "a8234f"),
    ("d3f1f3", "0b6670"),
    ("e9e2d8", "6b4a24"),
    ("e3e5ea", "424a5a"),
];

pub(super) fn fill_and_ink(state: &State) -> (&'static str, &'static str) {
    state.class.as_ref().map_or((PAPER, INK), |class| CLASSES[(class.index % Class::COLOURS) as usize])
}
