//! What an operation takes besides its operand, such as a word or a second automaton.

use sagittal_scene::{Phrase, Settings};

use crate::outcome::Outcome;

/// An argument is a setting of the document, so a link holds it.
pub struct Argument {
    /// Links and the command line use this key, so it may never change.
    pub key: &'static str,
    /// This is `None` for a choice that is made by clicking in the lesson.
    pub form: Option<Form>,
}

/// A form is the box in which an argument is typed.
pub struct Form {
    /// The label stands above the box.
    pub label: Phrase,
    /// The hint stands in the box while it is empty.
    pub hint: Phrase,
    /// The kind says what the box holds.
    pub kind: FormKind,
    /// This function gives the text that the box starts with, so that a lesson is alive before anything is typed.
    pub suggest: fn(&Outcome) -> String,
}

/// The kind of a form decides the size of its box, and whether the page says how its text was read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FormKind {
    /// The box holds one line.
    Line,
    /// The box holds several lines.
    Lines,
    /// The box holds an input of any kind. Settings such as `with.plus` say how to read it.
    Input,
}

impl Argument {
    /// Tells whether a setting is the argument itself, or one of those that go with it.
    pub fn owns(&self, key: &str) -> bool {
        key.strip_prefix(self.key).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    }

    /// Returns what goes before the keys of the settings that say how to read the argument.
    pub fn prefix(&self) -> String {
        format!("{}.", self.key)
    }

    /// Returns the settings that say how to read the argument, without their prefix.
    pub fn reading_settings(&self, settings: &Settings) -> Settings {
        let prefix = self.prefix();
        let mut own = Settings::new();
        for (key, value) in settings {
            if let Some(key) = key.strip_prefix(&prefix) {
                own.insert(key.to_owned(), value.clone());
            }
        }
        own
    }
}
