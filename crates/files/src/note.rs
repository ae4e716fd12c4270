use crate::choice::*;

/// A guess that was made in opening a file, or something odd that was let through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// The file is not Unicode. `word` is the first that depends on the code page.
    CodePage {
        word: String,
        is_windows: bool,
    },
    /// A label such as `a,b`, whose comma `program` would take for a letter.
    List {
        label: String,
        program: &'static str,
        is_choice: bool,
    },
    /// A label such as `ab`: a word, or else one letter.
    Long {
        label: String,
        is_word: bool,
    },
    Lambda {
        sign: String,
        is_empty: bool,
    },
    Space {
        is_letter: bool,
    },
    /// No arrow marks the start, and `state` is the likeliest.
    Start {
        state: String,
        is_taken: bool,
    },
    /// An arrow with no label, read as ε.
    Unlabelled,
    /// A label such as `!a`, which reads the file's other letters only.
    Exclusion(String),
    /// A second state of one name.
    Renamed {
        old: String,
        new: String,
    },
    NoStates,
    /// The file stores no axiom, and the first rule is not for `S`.
    Axiom {
        taken: String,
        is_first: bool,
    },
}

impl Note {
    /// The setting and the value that give the other reading.
    pub fn other_reading(&self) -> Option<(&'static str, &'static str)> {
        let either = |key, is_first: bool, first, second| Some((key, if is_first { second } else { first }));
        match *self {
            Note::CodePage { is_windows, .. } => either(ENCODING, is_windows, WINDOWS, MAC),
            Note::List { is_choice, .. } => either(LISTS, is_choice, CHOICE, LITERAL),
            Note::Long { is_word, .. } => either(LONG, is_word, WORD, LETTER),
            Note::Lambda { is_empty, .. } => either(LAMBDA, is_empty, EMPTY, LETTER),
            Note::Space { is_letter } => either(SPACE, is_letter, LETTER, EMPTY),
            Note::Start { is_taken, .. } => either(START, is_taken, LIKELIEST, NONE),
            Note::Axiom { is_first, .. } => either(AXIOM, is_first, FIRST, CAPITAL_S),
            _ => None,
        }
    }
}
