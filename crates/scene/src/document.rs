use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::geometry::Point;
use crate::{Edit, Lang, Reading, Thing};

/// Values under the names that they have in a link.
pub type Settings = BTreeMap<String, String>;

/// All that the user looks at. Links, undo and the Back button store this one value.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Document {
    pub input: String,
    /// The operations asked for, without the conversions that are put in between.
    pub run: Vec<String>,
    /// The link of the chain in view, conversions included: 0 is the input, `None` the last.
    pub at: Option<usize>,
    pub step: Step,
    /// `None` follows the browser.
    pub lang: Option<Lang>,
    /// How to read the input, the operations' arguments, and choices of view.
    pub settings: Settings,
    /// What the user moved, by [`Diagram::figure`](crate::Diagram::figure).
    pub placements: BTreeMap<String, Placement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    At(usize),
    Last,
}

/// Where the states of one figure stand, and how its edges bend, by name.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Placement {
    pub states: Vec<(String, Point)>,
    /// From, to, and the value for [`Route::with_bend`](crate::geometry::Route::with_bend).
    pub bends: Vec<(String, String, f32)>,
}

/// What a button that a lesson offers does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Action {
    /// Changes a setting; `None` removes it.
    Set {
        key: String,
        value: Option<String>,
    },
    /// Shows the first step of another chain on the same input.
    Run(Vec<String>),
    /// Goes to a step of the lesson in view.
    Go(Step),
    /// Selects or deselects something, as clicking a state does.
    Pick(Thing),
    Edit(Edit),
    /// Leaves this document for another.
    Open(Box<Document>),
    /// Several of these in turn.
    All(Vec<Action>),
}

impl Action {
    pub fn set(key: &str, value: &str) -> Action {
        Action::Set { key: key.to_owned(), value: Some(value.to_owned()) }
    }
}

impl Default for Step {
    fn default() -> Step {
        Step::At(0)
    }
}

impl Step {
    /// The step's number in a lesson of so many steps; past the end is the end.
    pub fn among(self, steps: usize) -> usize {
        let last = steps.saturating_sub(1);
        match self {
            Step::At(step) => step.min(last),
            Step::Last => last,
        }
    }
}

impl Document {
    /// The first step of a chain such as `thompson,subsets`.
    pub fn new(input: &str, chain: &str) -> Document {
        let run = chain.split(',').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
        Document { input: input.to_owned(), run, ..Document::default() }
    }

    /// The name of the input's figure among the placements.
    pub const INPUT_FIGURE: &str = "input";

    /// The setting that holds an exercise's reference, which an address must not spell out.
    pub const REFERENCE: &str = "ref";
    /// The operation that checks an answer against it.
    pub const CORRECTION: &str = "exercise";

    /// The document with its reading written down, so that a link to it never changes meaning or look.
    pub fn recording(&self, reading: &Reading) -> Document {
        let mut recorded = self.clone();
        recorded.settings = reading.detected.clone().into_iter().chain(recorded.settings).collect();
        recorded
            .placements
            .extend(reading.placement.clone().map(|placement| (Document::INPUT_FIGURE.to_owned(), placement)));
        recorded
    }

    /// Drops what was moved in results, which a change to the input makes into other automata.
    pub fn forget_results(&mut self) {
        self.placements.retain(|figure, _| figure == Document::INPUT_FIGURE);
    }

    /// The input is a student's answer.
    pub fn is_exercise(&self) -> bool {
        self.setting(Document::REFERENCE).is_some()
    }

    /// The chain is the correction of a student's answer.
    pub fn is_correction(&self) -> bool {
        self.is_exercise() && self.run == [Document::CORRECTION]
    }

    pub fn setting(&self, key: &str) -> Option<&str> {
        self.settings.get(key).map(String::as_str)
    }
}
