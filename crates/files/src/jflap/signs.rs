//! The characters that are not letters in JFLAP's expressions.

pub(super) const OPERATORS: &str = "()+*";
pub(super) const EMPTY_WORD: &str = "!";
/// JFLAP writes the first when it converts an automaton.
pub(super) const EMPTY_SETS: &str = "ø∅";
