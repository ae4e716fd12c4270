//! The settings that say how to read a text, and their values.

/// This setting says what kind of thing the text is.
pub const KIND: &str = "as";
pub const EXPRESSION: &str = "expression";
pub const AUTOMATON: &str = "automaton";
pub const EQUATIONS: &str = "equations";
pub const TABLE: &str = "table";
pub const GRAMMAR: &str = "grammar";

/// This setting says what a `+` between two operands of an expression means.
pub const PLUS: &str = "plus";
pub const UNION: &str = "union";
pub const REPEAT: &str = "repeat";

/// This setting says whether `0` and `1` are letters, or stand for ∅ and ε.
pub const DIGITS: &str = "digits";
pub const LETTERS: &str = "letters";
pub const CONSTANTS: &str = "constants";

/// This setting says whether a symbol of a grammar is a whole word or a character.
pub const SYMBOLS: &str = "symbols";
pub const WORDS: &str = "words";
pub const COMPACT: &str = "compact";
/// This value reads as [`COMPACT`] does, except that a run of capitals is never a terminal.
pub const CHARACTERS: &str = "characters";

/// This setting says what separates the alternatives of a grammar.
pub const ALTERNATIVES: &str = "alternatives";
pub const BAR: &str = "bar";
/// This value reads `S → 1 + aSb` as two alternatives.
pub const SUM: &str = "sum";

/// Lists each setting with the values that it takes.
pub const ALL: &[(&str, &[&str])] = &[
    (KIND, &[EXPRESSION, AUTOMATON, TABLE, EQUATIONS, GRAMMAR]),
    (SYMBOLS, &[WORDS, COMPACT, CHARACTERS]),
    (ALTERNATIVES, &[BAR, SUM]),
    (PLUS, &[UNION, REPEAT]),
    (DIGITS, &[LETTERS, CONSTANTS]),
];
