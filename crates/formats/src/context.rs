//! What every reader is handed: the user's settings, and a record of the guesses made so far.

use std::mem::discriminant;

use sagittal_core::Limit;
use sagittal_scene::Settings;

use crate::error::{Error, Fault};
use crate::note::Note;
use crate::reading;
use crate::setting::Setting;

/// The context of one reading holds what the user chose and what the readers guessed.
pub(crate) struct Context<'a> {
    settings: &'a Settings,
    pub(crate) notes: Vec<Note>,
    /// Holds what detection chose, or would have chosen, for each setting that a reader asked about.
    pub(crate) detected: Settings,
}

impl<'a> Context<'a> {
    pub(crate) fn new(settings: &'a Settings) -> Context<'a> {
        Context { settings, notes: Vec::new(), detected: Settings::new() }
    }

    /// Starts the reading of a whole text, after the checks that are the same for every kind.
    pub(crate) fn checked(text: &str, settings: &'a Settings) -> Result<Context<'a>, Error> {
        Limit::InputSize.check(text.len())?;
        for (key, values) in reading::ALL {
            if settings.get(*key).is_some_and(|value| !values.contains(&value.as_str())) {
                return Err(Fault::Setting(key).without_span());
            }
        }
        if let Some((at, control)) = text.char_indices().find(|(_, c)| c.is_control() && !c.is_whitespace()) {
            return Err(Fault::ControlCharacter.at(at..at + control.len_utf8()));
        }
        Ok(Context::new(settings))
    }

    /// Records what was detected for a setting, and returns the user's choice if there is one, or else what was
    /// detected.
    pub(crate) fn choose<S: Setting>(&mut self, detected: S) -> S {
        let chosen = self.record(S::KEY, detected.name());
        for &value in S::VALUES {
            if chosen == Some(value.name()) {
                return value;
            }
        }
        detected
    }

    /// Does the part of [`Context::choose`] that is not generic, so that it is compiled once.
    fn record(&mut self, key: &str, detected: &str) -> Option<&'a str> {
        self.detected.insert(key.to_owned(), detected.to_owned());
        self.settings.get(key).map(String::as_str)
    }

    /// Adds a note, unless there is one of its kind already: the first is enough to show the trouble.
    pub(crate) fn note(&mut self, note: Note) {
        if !self.notes.iter().any(|known| are_of_one_kind(known, &note)) {
            self.notes.push(note);
        }
    }
}

fn are_of_one_kind(first: &Note, second: &Note) -> bool {
    if let (Note::Grammar(first), Note::Grammar(second)) = (first, second) {
        return discriminant(first) == discriminant(second);
    }
    discriminant(first) == discriminant(second)
}
