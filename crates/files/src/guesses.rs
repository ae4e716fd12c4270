//! The record of the guesses made about a file, and of the user's choices that overrule them.

use std::mem::discriminant;

use sagittal_scene::{Lang, Settings};

use crate::choice::{self, EMPTY, LAMBDA, LETTER, LONG, SPACE, WORD};
use crate::error::Fault;
use crate::note::Note;

/// Every reader is handed the guesses, asks them what the user chose, and notes what it then did.
pub(crate) struct Guesses<'a> {
    choices: &'a Settings,
    /// Text that a reader writes has its keywords in this language.
    pub(crate) lang: Lang,
    pub(crate) notes: Vec<Note>,
}

impl<'a> Guesses<'a> {
    /// Starts a record, unless a choice has a value that means nothing.
    pub(crate) fn new(choices: &'a Settings, lang: Lang) -> Result<Guesses<'a>, Fault> {
        for (key, values) in choice::ALL {
            if choices.get(*key).is_some_and(|value| !values.contains(&value.as_str())) {
                return Err(Fault::Choice(key));
            }
        }
        Ok(Guesses { choices, lang, notes: Vec::new() })
    }

    /// Returns the value that the user chose for a setting, or else the default.
    pub(crate) fn chosen_or(&self, key: &str, default: &'static str) -> &'a str {
        self.choices.get(key).map_or(default, String::as_str)
    }

    /// Adds a note, unless there is one of its kind already: the first is enough to show the trouble.
    pub(crate) fn note(&mut self, note: Note) {
        if !self.notes.iter().any(|known| discriminant(known) == discriminant(&note)) {
            self.notes.push(note);
        }
    }

    /// Decides and notes whether a typed `λ` is the empty word, as its author most likely meant.
    pub(crate) fn lambda_is_empty(&mut self, sign: &str) -> bool {
        let is_empty = self.chosen_or(LAMBDA, EMPTY) == EMPTY;
        self.note(Note::Lambda { sign: sign.to_owned(), is_empty });
        is_empty
    }

    /// Decides and notes whether a space is a letter. The default is [`LETTER`] or [`EMPTY`].
    pub(crate) fn space_is_letter(&mut self, default: &'static str) -> bool {
        let is_letter = self.chosen_or(SPACE, default) == LETTER;
        self.note(Note::Space { is_letter });
        is_letter
    }

    /// Decides and notes whether a label of several characters is a word. The default is [`WORD`] or [`LETTER`].
    pub(crate) fn long_label_is_word(&mut self, label: &str, default: &'static str) -> bool {
        let is_word = self.chosen_or(LONG, default) == WORD;
        self.note(Note::Long { label: label.to_owned(), is_word });
        is_word
    }
}
