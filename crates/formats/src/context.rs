//! What every reader is handed: the user's settings, and a record of the guesses made so far.

use std::mem::discriminant;

use sagittal_core::Limit;
use sagittal_scene::Settings;

use crate::error::{Error, Fault};
use crate::note::Note;
use crate::reading;

/// The context of one reading: what the user chose, and what the readers guessed.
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
                return Err(Fault::Setting(key).at(0..0));
            }
        }
        if let Some((at, control)) = text.char_indices().find(|(_, c)| c.is_control() && !c.is_whitespace()) {
            return Err(Fault::ControlCharacter.at(at..at + control.len_utf8()));
        }
        Ok(Context::new(settings))
    }

    /// The user's choice for a setting, or else what was detected.
    pub(crate) fn choose(&mut self, key: &str, detected: &'static str) -> &'a str {
        self.detected.insert(key.to_owned(), detected.to_owned());
        self.settings.get(key).map_or(detected, String::as_str)
    }

    /// Only the first note of each kind is kept: it is enough to show the trouble.
    pub(crate) fn note(&mut self, note: Note) {
        let is_alike = |known: &Note| match (known, &note) {
            (Note::Grammar(known), Note::Grammar(note)) => discriminant(known) == discriminant(note),
            _ => discriminant(known) == discriminant(&note),
        };
        if !self.notes.iter().any(is_alike) {
            self.notes.push(note);
        }
    }
}
