//! The labels of a TikZ picture, in math mode.

use sagittal_scene::{Edge, Text};
use sagittal_typeset::pieces;

use crate::latex_formula::{self, Flow};
use crate::latex_text::math;

/// Returns a state's name, with its indices lowered.
pub(super) fn of_name(name: &str) -> String {
    typeset(&Text::name(name))
}

pub(super) fn of_edge(edge: &Edge) -> String {
    if edge.formula.is_empty() { of_letters(&edge.label) } else { typeset(&edge.formula) }
}

/// An empty label stays empty, since `$$` would open a display.
pub(super) fn of_letters(letters: &str) -> String {
    if letters.is_empty() { String::new() } else { format!("${}$", math(letters)) }
}

fn typeset(text: &Text) -> String {
    latex_formula::text(&pieces(text), Flow::OneLine)
}
