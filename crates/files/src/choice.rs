//! The settings that overrule a guess about a file, and their values.

use sagittal_scene::Settings;

use crate::{Error, Fault, Note};

/// The code page of a file that is not Unicode.
pub const ENCODING: &str = "encoding";
pub const WINDOWS: &str = "windows-1252";
pub const MAC: &str = "mac-roman";

/// A label such as `a,b`.
pub const LISTS: &str = "lists";
pub const CHOICE: &str = "choice";
pub const LITERAL: &str = "literal";

/// A label such as `ab`.
pub const LONG: &str = "long";
pub const WORD: &str = "word";
pub const LETTER: &str = "letter";

/// A `λ` that was typed where the format has another way to write the empty word.
pub const LAMBDA: &str = "lambda";
/// A space where a letter is expected.
pub const SPACE: &str = "space";
pub const EMPTY: &str = "empty";

/// The initial state of a graph that has no arrow for it.
pub const START: &str = "start";
pub const LIKELIEST: &str = "likeliest";
pub const NONE: &str = "none";

/// The axiom of a grammar that stores none.
pub const AXIOM: &str = "axiom";
pub const FIRST: &str = "first";
pub const CAPITAL_S: &str = "S";

/// Each setting, with the values that it takes.
pub const ALL: &[(&str, &[&str])] = &[
    (ENCODING, &[WINDOWS, MAC]),
    (LISTS, &[CHOICE, LITERAL]),
    (LONG, &[WORD, LETTER]),
    (LAMBDA, &[EMPTY, LETTER]),
    (SPACE, &[EMPTY, LETTER]),
    (START, &[LIKELIEST, NONE]),
    (AXIOM, &[FIRST, CAPITAL_S]),
];

/// Keeps the record of how a file is read.
pub(crate) struct Guesses<'a> {
    choices: &'a Settings,
    pub(crate) notes: Vec<Note>,
}

impl<'a> Guesses<'a> {
    pub(crate) fn new(choices: &'a Settings) -> Result<Guesses<'a>, Error> {
        match ALL.iter().find(|(key, values)| choices.get(*key).is_some_and(|value| !values.contains(&&**value))) {
            Some((key, _)) => Err(Fault::Choice(key).into()),
            None => Ok(Guesses { choices, notes: Vec::new() }),
        }
    }

    /// Whether a setting has this value; `by_default` when the user has not chosen.
    pub(crate) fn is(&self, key: &str, value: &str, by_default: bool) -> bool {
        self.choices.get(key).map_or(by_default, |chosen| chosen == value)
    }

    /// Only the first note of each kind is kept: it is enough to show the trouble.
    pub(crate) fn note(&mut self, note: Note) {
        if !self.notes.iter().any(|known| std::mem::discriminant(known) == std::mem::discriminant(&note)) {
            self.notes.push(note);
        }
    }

    /// Whether a typed `λ` is the empty word, as its author most likely meant.
    pub(crate) fn lambda_is_empty(&mut self, sign: &str) -> bool {
        let is_empty = self.is(LAMBDA, EMPTY, true);
        self.note(Note::Lambda { sign: sign.to_owned(), is_empty });
        is_empty
    }

    pub(crate) fn space_is_letter(&mut self, by_default: bool) -> bool {
        let is_letter = self.is(SPACE, LETTER, by_default);
        self.note(Note::Space { is_letter });
        is_letter
    }
}
