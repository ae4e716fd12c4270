//! The labels of drawings and trees as runs of SVG text, which the page and the exported files both use.

use sagittal_scene::Text;

use crate::name::name;
use crate::piece::{Gap, Kind};
use crate::script::small_characters;
use crate::setter::pieces;

/// Raised and lowered text is set at this share of the label's size.
pub const SCRIPT_SIZE: f32 = 0.7;
/// An index stands this far below the baseline, and a power this far, in em of the label.
const INDEX_DEPTH: f32 = 0.2;
const POWER_DEPTH: f32 = -0.35;

/// A run is a part of a label that is set in one way.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// Indices and powers are spelt in small characters where the font has them.
    pub text: String,
    /// The face says how the characters are set.
    pub face: Face,
    /// The baseline is this much lower than that of the run before, in em of this run. It is SVG's `dy`.
    pub descent: f32,
}

/// A face is a way of setting characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// The run is made of names and signs.
    Upright,
    /// The run is made of letters of the alphabet.
    Italic,
    /// The run is raised or lowered, and set at [`SCRIPT_SIZE`].
    Script,
}

/// Returns the runs of the name of a state or of a non-terminal.
pub fn of_name(label: &str) -> Vec<Run> {
    let mut writer = RunWriter::default();
    for part in name(label) {
        writer.push(part.kind, &part.text);
    }
    writer.runs
}

/// Returns the runs of a letter, or of several with commas between them.
pub fn of_letters(label: &str) -> Vec<Run> {
    let mut writer = RunWriter::default();
    for piece in pieces(&Text::letter(label)) {
        writer.push(piece.kind, &piece.text);
    }
    writer.runs
}

/// Returns the runs of an expression. SVG text has no boxes, so a letter that is a sign keeps its backslash.
pub fn of_formula(formula: &Text) -> Vec<Run> {
    let mut writer = RunWriter::default();
    for piece in pieces(formula) {
        if piece.kind == Kind::Terminal {
            writer.push(Kind::Upright, "\\");
        }
        writer.push(piece.kind, &piece.text);
    }
    writer.runs
}

/// Returns the runs of the label of an edge: those of its formula, if it has one.
pub fn of_edge(label: &str, formula: &Text) -> Vec<Run> {
    if formula.is_empty() { of_letters(label) } else { of_formula(formula) }
}

/// Returns the characters of some runs, which take about as much room as the runs do.
pub fn characters(runs: &[Run]) -> String {
    runs.iter().map(|run| run.text.as_str()).collect()
}

#[derive(Default)]
struct RunWriter {
    runs: Vec<Run>,
    /// The last run stands this far below the baseline, in em of the label.
    depth: f32,
}

impl RunWriter {
    fn push(&mut self, kind: Kind, text: &str) {
        match kind {
            Kind::Lowered | Kind::Raised => match small_characters(kind, text) {
                Some(small) => self.write(&small, Face::Upright, 0.0),
                None => self.write(text, Face::Script, if kind == Kind::Lowered { INDEX_DEPTH } else { POWER_DEPTH }),
            },
            Kind::Letters => self.write(text, Face::Italic, 0.0),
            Kind::Gap(Gap::Space | Gap::Tie | Gap::Thin) => self.write(" ", Face::Upright, 0.0),
            Kind::Gap(Gap::Break) => {}
            Kind::Prose
            | Kind::Terminal
            | Kind::Upright
            | Kind::Operator
            | Kind::Relation
            | Kind::Opening
            | Kind::Closing
            | Kind::Separator => self.write(text, Face::Upright, 0.0),
        }
    }

    fn write(&mut self, text: &str, face: Face, depth: f32) {
        let size = if face == Face::Script { SCRIPT_SIZE } else { 1.0 };
        let descent = (depth - self.depth) / size;
        self.depth = depth;
        match self.runs.last_mut() {
            Some(last) if last.face == face && descent == 0.0 => last.text.push_str(text),
            _ => self.runs.push(Run { text: text.to_owned(), face, descent }),
        }
    }
}

#[cfg(test)]
mod tests {
    use sagittal_scene::formula;

    use super::*;

    fn italics(runs: &[Run]) -> Vec<&str> {
        runs.iter().filter(|run| run.face == Face::Italic).map(|run| run.text.as_str()).collect()
    }

    #[test]
    fn indices_are_lowered_and_the_baseline_comes_back() {
        assert_eq!(["X0", "q_4", "{q0,q12}"].map(|name| characters(&of_name(name))), ["X₀", "q₄", "{q₀,q₁₂}"]);
        let runs = of_name("{q_f,p}");
        assert_eq!(runs.iter().map(|run| run.face).collect::<Vec<_>>(), [Face::Upright, Face::Script, Face::Upright]);
        assert!((runs[1].descent * SCRIPT_SIZE + runs[2].descent).abs() < 1e-6);
    }

    #[test]
    fn only_letters_are_italic() {
        let letters = of_letters("ε, a, +, b");
        assert_eq!((characters(&letters).as_str(), italics(&letters)), ("ε, a, +, b", vec!["a", "b"]));
        let expression = of_formula(&formula!("(ab+\\{plus})*", plus = Text::letter("+")));
        assert_eq!((characters(&expression).as_str(), italics(&expression)), ("(ab + \\+)*", vec!["ab"]));
    }
}
