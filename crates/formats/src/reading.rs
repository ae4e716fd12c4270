//! The settings that say how to read a text, and their values.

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
