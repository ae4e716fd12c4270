//! The button that follows a guess, and chooses the other reading.

use sagittal_scene::{Action, Text};

/// Readings are chosen by settings. Those of an argument, such as `with.plus`, have a prefix; the input's have none.
#[derive(Clone, Copy)]
pub(super) struct ReadingSettings<'a> {
    pub(super) prefix: &'a str,
}

impl ReadingSettings<'_> {
    /// Returns the whole key of a setting.
    pub(super) fn key(self, setting: &str) -> String {
        format!("{}{setting}", self.prefix)
    }

    /// Puts after a guess the button that gives a setting another value.
    pub(super) fn offer(self, guess: Text, button: Text, setting: &str, value: &str) -> Text {
        guess + " " + button.doing(Action::set(&self.key(setting), value))
    }
}
