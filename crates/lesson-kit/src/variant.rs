//! Other ways of showing a lesson. Each has its own key, so that a link without the key keeps its steps.

use sagittal_scene::{Action, Lang, Phrase, Settings, Step, Switch};

use crate::argument::Argument;
use crate::job::Job;
use crate::operation::Operation;

/// A variant is a setting that changes a lesson's steps but not its result. Menus and the gallery turn it on.
///
/// An operation has the variant if it lists [`Variant::argument`] among its arguments.
pub struct Variant {
    /// The variant is chosen by this argument.
    pub argument: Argument,
    on: &'static str,
    /// Any value but `on` means the same, but a document that has a value is not overruled by a menu.
    off: &'static str,
    label: Phrase,
}

/// With `detail=rules`, a lesson takes a step for each rule that it applies.
pub const FINE_STEPS: Variant = Variant {
    argument: Argument { key: "detail", form: None },
    on: "rules",
    off: "results",
    label: Phrase("Every detail", "En détail"),
};

/// With `rows=nonterminals`, a table of sets has a row for each non-terminal and no other.
pub const SHORT_TABLE: Variant = Variant {
    argument: Argument { key: "rows", form: None },
    on: "nonterminals",
    off: "all",
    label: Phrase("Short table", "Table courte"),
};

impl Variant {
    /// Returns the settings that turn on every variant that an operation has.
    pub fn preferred_for(operation: &Operation) -> Settings {
        let mut settings = Settings::new();
        for variant in [FINE_STEPS, SHORT_TABLE] {
            if operation.arguments.iter().any(|argument| argument.key == variant.argument.key) {
                variant.turn_on(&mut settings);
            }
        }
        settings
    }

    /// Makes some settings ask for the variant.
    pub fn turn_on(&self, settings: &mut Settings) {
        settings.insert(self.argument.key.to_owned(), self.on.to_owned());
    }

    /// Tells whether a job asks for the variant.
    pub fn is_on(&self, job: &Job) -> bool {
        job.argument(&self.argument) == self.on
    }

    /// Returns the switch that turns the variant on or off, and goes to `matching_step` of the lesson as it then is.
    pub fn switch(&self, is_on: bool, matching_step: usize, lang: Lang) -> Switch {
        let value = if is_on { self.off } else { self.on };
        let action = Action::All(vec![Action::set(self.argument.key, value), Action::Go(Step::At(matching_step))]);
        Switch::new(self.argument.key.to_owned(), self.label.of(lang).to_owned(), is_on, action)
    }
}
