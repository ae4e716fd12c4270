//! The settings that make a document an exercise. A session writes them, and the lesson that corrects reads them.

use sagittal_scene::{Document, Phrase};

use crate::argument::Argument;

/// This setting holds the statement, in the teacher's words.
pub const TASK: &str = "task";
/// This argument holds the reference, as a typed automaton. No box shows it.
pub const REFERENCE: Argument = Argument { key: Document::REFERENCE, form: None };
/// This argument holds the [`AskedForm`].
pub const ASKS: Argument = Argument { key: "asks", form: None };

/// An exercise asks for its language in one of these forms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum AskedForm {
    /// Any automaton will do.
    Automaton,
    /// The automaton must be deterministic.
    Deterministic,
    /// The automaton must be deterministic and minimal, with or without its sink.
    Minimal,
    /// The answer must be an expression.
    Expression,
    /// The answer must be a right-linear or left-linear grammar.
    Grammar,
}

impl AskedForm {
    const ALL: [AskedForm; 5] =
        [AskedForm::Automaton, AskedForm::Deterministic, AskedForm::Minimal, AskedForm::Expression, AskedForm::Grammar];

    /// Reads the value of [`ASKS`]. A value that is missing or unknown asks for any automaton.
    pub fn from_setting(value: &str) -> AskedForm {
        AskedForm::ALL.into_iter().find(|form| form.setting() == value).unwrap_or(AskedForm::Automaton)
    }

    /// Returns the value of [`ASKS`]. Links hold it, so it may never change.
    pub fn setting(self) -> &'static str {
        match self {
            AskedForm::Automaton => "automaton",
            AskedForm::Deterministic => "deterministic",
            AskedForm::Minimal => "minimal",
            AskedForm::Expression => "expression",
            AskedForm::Grammar => "grammar",
        }
    }

    /// Returns the words that follow "Give".
    pub fn name(self) -> Phrase {
        match self {
            AskedForm::Automaton => Phrase("an automaton", "un automate"),
            AskedForm::Deterministic => Phrase("a deterministic automaton", "un automate déterministe"),
            AskedForm::Minimal => Phrase("a minimal deterministic automaton", "un automate déterministe minimal"),
            AskedForm::Expression => Phrase("a regular expression", "une expression régulière"),
            AskedForm::Grammar => Phrase("a regular grammar", "une grammaire régulière"),
        }
    }
}
