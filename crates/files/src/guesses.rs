//! The record of the guesses made about a file, and of the user's choices that overrule them.

use sagittal_scene::Settings;

use crate::choice::{ALL, EMPTY, LAMBDA, LETTER, SPACE};
use crate::error::{Error, Fault};
use crate::note::Note;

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
