//! The document, which is all that the user looks at, and the actions that change it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::geometry::Point;
use crate::{Edit, Lang, Reading, Thing};

/// Settings are values under the names that they have in a link.
pub type Settings = BTreeMap<String, String>;

/// A document is all that the user looks at. Links, undo and the Back button store this one value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Document {
    /// The input is the text of an expression, an automaton or a grammar.
    pub input: String,
    /// These are the operations that were asked for, without the conversions that are put in between.
    pub run: Vec<String>,
    /// This link of the chain is in view, conversions included: 0 is the input, and `None` is the last link.
    pub at: Option<usize>,
    /// This step of the link is in view.
    pub step: Step,
    /// The sentences are in this language. `None` follows the browser.
    pub lang: Option<Lang>,
    /// The settings say how to read the input, and hold the operations' arguments and the choices of view.
    pub settings: Settings,
    /// The placements hold what the user moved, by [`Diagram::figure`](crate::Diagram::figure).
    pub placements: BTreeMap<String, Placement>,
}

impl Document {
    /// This is the name of the input's figure among the placements.
    pub const INPUT_FIGURE: &str = "input";
    /// This setting holds an exercise's reference, which an address must not spell out.
    pub const REFERENCE: &str = "ref";
    /// This operation checks an answer against the reference.
    pub const CORRECTION: &str = "exercise";

    /// Returns a document at the first step of a chain such as `thompson,subsets`.
    pub fn new(input: &str, chain: &str) -> Document {
        let run = chain.split(',').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
        Document { input: input.to_owned(), run, ..Document::default() }
    }

    /// Returns the document with its reading written down, so that a link to it never changes meaning or look.
    pub fn recording(&self, reading: &Reading) -> Document {
        let mut recorded = self.clone();
        // The document's own settings come last, so they win over the detected ones.
        recorded.settings = reading.detected.clone().into_iter().chain(recorded.settings).collect();
        if let Some(placement) = &reading.placement {
            recorded.placements.insert(Document::INPUT_FIGURE.to_owned(), placement.clone());
        }
        recorded
    }

    /// Drops what was moved in results, since a change to the input makes them into other automata.
    pub fn forget_results(&mut self) {
        self.placements.retain(|figure, _| figure == Document::INPUT_FIGURE);
    }

    /// Returns whether the input is a student's answer to an exercise.
    pub fn is_exercise(&self) -> bool {
        self.setting(Document::REFERENCE).is_some()
    }

    /// Returns whether the chain is the correction of a student's answer.
    pub fn is_correction(&self) -> bool {
        self.is_exercise() && self.run == [Document::CORRECTION]
    }

    /// Returns the value of a setting, if the document has it.
    pub fn setting(&self, key: &str) -> Option<&str> {
        self.settings.get(key).map(String::as_str)
    }
}

/// A step of a lesson can be named before the lesson's length is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// The step has this number, counted from 0.
    At(usize),
    /// The step is the last, whatever its number.
    Last,
}

impl Default for Step {
    fn default() -> Step {
        Step::At(0)
    }
}

impl Step {
    /// Returns the step's number in a lesson of so many steps. A step past the end is the last.
    pub fn among(self, steps: usize) -> usize {
        let last = steps.saturating_sub(1);
        match self {
            Step::At(step) => step.min(last),
            Step::Last => last,
        }
    }
}

/// A placement says where the states of one figure stand, and how its edges bend. It knows states by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Placement {
    /// Each entry is the name of a state and its centre.
    pub states: Vec<(String, Point)>,
    /// Each entry is a source, a target, and the value for [`Route::with_bend`](crate::geometry::Route::with_bend).
    pub bends: Vec<(String, String, f32)>,
}

/// An action is what a button that a lesson offers does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// Changes a setting.
    Set {
        /// The setting has this name.
        key: String,
        /// The setting takes this value. `None` removes it.
        value: Option<String>,
    },
    /// Shows the first step of another chain on the same input.
    Run(Vec<String>),
    /// Goes to a step of the lesson in view.
    Go(Step),
    /// Selects or deselects something, as clicking a state does.
    Pick(Thing),
    /// Makes an edit.
    Edit(Edit),
    /// Leaves this document for another.
    Open(Box<Document>),
    /// Does several actions in turn.
    All(Vec<Action>),
    /// Shows the definition that has this index in the glossary. The span is a term in a sentence, not a command.
    Define(usize),
    /// Does as [`Action::Run`], and takes the settings that show the lesson best, as a choice from a menu does.
    RunWith {
        /// The chain has these operations.
        run: Vec<String>,
        /// Each of these settings is taken only if the document lacks it.
        preferred: Settings,
    },
}

impl Action {
    /// Returns the action that gives a setting a value.
    pub fn set(key: &str, value: &str) -> Action {
        Action::Set { key: key.to_owned(), value: Some(value.to_owned()) }
    }
}
