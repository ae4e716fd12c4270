//! The labels of a TikZ picture, in math mode.

use sagittal_scene::{Edge, Text};
use sagittal_typeset::{Kind, pieces};

use crate::latex_text::math;

/// Returns a state's name, with its indices lowered.
pub(super) fn of_name(name: &str) -> String {
    in_math_mode(&typeset(&Text::name(name)))
}

pub(super) fn of_edge(edge: &Edge) -> String {
    if edge.formula.is_empty() { of_letters(&edge.label) } else { in_math_mode(&typeset(&edge.formula)) }
}

pub(super) fn of_letters(letters: &str) -> String {
    in_math_mode(&math(letters))
}

/// An empty label stays empty, since `$$` would open a display.
fn in_math_mode(latex: &str) -> String {
    if latex.is_empty() { String::new() } else { format!("${latex}$") }
}

fn typeset(text: &Text) -> String {
    let mut latex = String::new();
    // TeX refuses a second script on one base, so a script that has no free base gets an empty one.
    let mut has_free_base = false;
    for piece in pieces(text) {
        let written = math(&piece.text);
        let base = if has_free_base { "" } else { "{}" };
        let written = match piece.kind {
            Kind::Lowered => format!("{base}_{{{written}}}"),
            Kind::Raised if piece.text == "′" => format!(r"{base}^\prime "),
            Kind::Raised => format!("{base}^{{{written}}}"),
            Kind::Terminal => format!(r"\fbox{{${written}$}}"),
            Kind::Operator if piece.text == "|" => r"\mid ".to_owned(),
            // TeX puts its own spaces round operators.
            Kind::Gap(_) => continue,
            Kind::Prose
            | Kind::Letters
            | Kind::Upright
            | Kind::Operator
            | Kind::Relation
            | Kind::Opening
            | Kind::Closing
            | Kind::Separator => written,
        };
        // A letter would run into the name of a command.
        if latex.ends_with(char::is_alphabetic) && written.starts_with(char::is_alphabetic) {
            latex.push(' ');
        }
        has_free_base = !written.contains(['^', '_']);
        latex += &written;
    }
    latex
}
