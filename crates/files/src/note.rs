//! What the readers report about a file that they accept.

use crate::choice::*;

/// A note tells of a guess that was made in opening a file, or of something odd that was let through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// The file is not Unicode. `word` is the first that depends on the code page.
    CodePage { word: String, is_windows: bool },
    /// A label such as `a,b` has a comma that `program` would take for a letter.
    List { label: String, program: &'static str, is_choice: bool },
    /// A label such as `ab` was read as a word, or else as one letter.
    Long { label: String, is_word: bool },
    /// A sign such as `λ` was read as the empty word, or else as a letter.
    Lambda { sign: String, is_empty: bool },
    /// A space was read as a letter, or else as nothing.
    Space { is_letter: bool },
    /// No arrow marks the start, and `state` is the likeliest.
    Start { state: String, is_taken: bool },
    /// An arrow has no label, and was read as ε.
    Unlabelled,
    /// A label such as `!a` reads the file's other letters only.
    Exclusion(String),
    /// A second state had the name `old`, and was given the name `new`.
    Renamed { old: String, new: String },
    /// The automaton has no state.
    NoStates,
    /// The file stores no axiom, and the first rule is not for `S`.
    Axiom { taken: String, is_first: bool },
}

impl Note {
    /// Returns the setting and the value that give the other reading, if there is one.
    pub fn other_reading(&self) -> Option<(&'static str, &'static str)> {
        Some(match *self {
            Note::CodePage { is_windows, .. } => (ENCODING, if is_windows { MAC } else { WINDOWS }),
            Note::List { is_choice, .. } => (LISTS, if is_choice { LITERAL } else { CHOICE }),
            Note::Long { is_word, .. } => (LONG, if is_word { LETTER } else { WORD }),
            Note::Lambda { is_empty, .. } => (LAMBDA, if is_empty { LETTER } else { EMPTY }),
            Note::Space { is_letter } => (SPACE, if is_letter { EMPTY } else { LETTER }),
            Note::Start { is_taken, .. } => (START, if is_taken { NONE } else { LIKELIEST }),
            Note::Axiom { is_first, .. } => (AXIOM, if is_first { CAPITAL_S } else { FIRST }),
            Note::Unlabelled | Note::Exclusion(_) | Note::Renamed { .. } | Note::NoStates => return None,
        })
    }
}
