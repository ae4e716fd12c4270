//! The settings that overrule a guess about a file, and their values.

/// This setting gives the code page of a file that is not Unicode.
pub const ENCODING: &str = "encoding";
pub const WINDOWS: &str = "windows-1252";
pub const MAC: &str = "mac-roman";

/// This setting says whether a label such as `a,b` is a choice of letters, or has its comma as a letter too.
pub const LISTS: &str = "lists";
pub const CHOICE: &str = "choice";
pub const LITERAL: &str = "literal";

/// This setting says whether a label such as `ab` is a word or one letter.
pub const LONG: &str = "long";
pub const WORD: &str = "word";
pub const LETTER: &str = "letter";

/// This setting says what a `λ` is that was typed where the format has another way to write the empty word.
pub const LAMBDA: &str = "lambda";
/// This setting says what a space is where a letter is expected.
pub const SPACE: &str = "space";
pub const EMPTY: &str = "empty";

/// This setting gives the initial state of a graph that has no arrow for it.
pub const START: &str = "start";
pub const LIKELIEST: &str = "likeliest";
pub const NONE: &str = "none";

/// This setting gives the axiom of a grammar that stores none.
pub const AXIOM: &str = "axiom";
pub const FIRST: &str = "first";
pub const CAPITAL_S: &str = "S";

/// Lists each setting with the values that it takes.
pub const ALL: &[(&str, &[&str])] = &[
    (ENCODING, &[WINDOWS, MAC]),
    (LISTS, &[CHOICE, LITERAL]),
    (LONG, &[WORD, LETTER]),
    (LAMBDA, &[EMPTY, LETTER]),
    (SPACE, &[EMPTY, LETTER]),
    (START, &[LIKELIEST, NONE]),
    (AXIOM, &[FIRST, CAPITAL_S]),
];
