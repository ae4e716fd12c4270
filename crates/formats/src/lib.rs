//! Text in, values and notes out, and back.
//!
//! A reader never guesses in silence: each guess is a [`Note`], and each failure an [`Error`] with its place.
//! Neither holds a sentence; the lessons put them into words.

pub mod automaton;
mod detect;
mod equations;
mod error;
pub mod expression;
pub mod grammar;
mod input;
mod lines;
pub mod link;
mod mend;
mod note;
pub mod table;
pub mod word;

pub use error::{Error, Fault};
pub use input::{Input, Value, read, read_common};
pub use note::Note;

/// The settings that say how to read a text, and their values.
pub mod reading {
    pub const KIND: &str = "as";
    pub const EXPRESSION: &str = "expression";
    pub const AUTOMATON: &str = "automaton";
    pub const EQUATIONS: &str = "equations";
    pub const TABLE: &str = "table";
    pub const GRAMMAR: &str = "grammar";

    pub const PLUS: &str = "plus";
    pub const UNION: &str = "union";
    pub const REPEAT: &str = "repeat";

    pub const DIGITS: &str = "digits";
    pub const LETTERS: &str = "letters";
    pub const CONSTANTS: &str = "constants";

    pub const SYMBOLS: &str = "symbols";
    pub const WORDS: &str = "words";
    pub const COMPACT: &str = "compact";
    /// Compact, and a run of capitals is never a terminal.
    pub const CHARACTERS: &str = "characters";

    pub const ALTERNATIVES: &str = "alternatives";
    pub const BAR: &str = "bar";
    /// `S → 1 + aSb`.
    pub const SUM: &str = "sum";

    /// Each setting, with the values that it takes.
    pub const ALL: &[(&str, &[&str])] = &[
        (KIND, &[EXPRESSION, AUTOMATON, TABLE, EQUATIONS, GRAMMAR]),
        (SYMBOLS, &[WORDS, COMPACT, CHARACTERS]),
        (ALTERNATIVES, &[BAR, SUM]),
        (PLUS, &[UNION, REPEAT]),
        (DIGITS, &[LETTERS, CONSTANTS]),
    ];
}
