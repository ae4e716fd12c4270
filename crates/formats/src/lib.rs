//! Text in, values and notes out, and back.
//!
//! A reader never guesses in silence: each guess is a [`Note`], and each failure an [`Error`] with its place.
//! Neither holds a sentence; the lessons put them into words.

pub mod automaton;
mod detect;
mod equations;
mod error;
pub mod expression;
mod input;
mod lines;
pub mod link;
mod note;
pub mod word;

pub use error::{Error, Fault};
pub use input::{Input, Value, read};
pub use note::Note;

/// The settings that say how to read a text, and their values.
pub mod reading {
    pub const KIND: &str = "as";
    pub const EXPRESSION: &str = "expression";
    pub const AUTOMATON: &str = "automaton";
    pub const EQUATIONS: &str = "equations";

    pub const PLUS: &str = "plus";
    pub const UNION: &str = "union";
    pub const REPEAT: &str = "repeat";

    pub const DIGITS: &str = "digits";
    pub const LETTERS: &str = "letters";
    pub const CONSTANTS: &str = "constants";

    /// Each setting, with the values that it takes.
    pub const ALL: &[(&str, &[&str])] =
        &[(KIND, &[EXPRESSION, AUTOMATON, EQUATIONS]), (PLUS, &[UNION, REPEAT]), (DIGITS, &[LETTERS, CONSTANTS])];
}
