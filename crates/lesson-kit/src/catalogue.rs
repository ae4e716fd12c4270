//! The contract between a course and a session: the one fills in a catalogue, and the other is handed it.

use sagittal_formats::{Error, Input};
use sagittal_scene::{Lang, Phrase, Scene, Settings, Text};

use crate::context::{Context, OperationTitles};
use crate::operation::Operation;
use crate::outcome::Outcome;
use crate::requirement::Requirement;
use crate::term::Term;
use crate::variant::Variant;

/// A catalogue holds all that a session can read, show and teach.
///
/// A session reaches lessons only through these fields, so a program links only the lessons of its catalogue.
pub struct Catalogue {
    /// The menu has these headings, in this order.
    pub topics: &'static [Topic],
    /// Under each heading, the menu keeps the order of these operations.
    pub entries: &'static [CatalogueEntry],
    /// Sentences link these terms to their definitions.
    pub glossary: &'static [Term],
    /// This function reads a typed text.
    pub read: fn(&str, &Settings) -> Result<Input, Error>,
    /// This function shows a value that `read` gave. Every chain begins with that scene.
    pub show: fn(&Outcome, &Context) -> Scene,
    /// This function names the operation that brings an outcome nearer to a requirement that it does not meet.
    pub conversion: fn(Requirement, &Outcome) -> Option<&'static str>,
    /// This function says why no conversion helps, where there is more to say than that the kind is wrong. It is
    /// given the title of the operation that was asked for.
    pub explain_unmet: fn(Requirement, &Outcome, &str, Lang) -> Option<Text>,
}

/// A topic is a heading of the menu.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Topic(pub Phrase);

/// An entry gives an operation its place in the menu.
#[derive(Clone, Copy)]
pub struct CatalogueEntry {
    /// This is `None` for an operation that no menu offers.
    pub topic: Option<Topic>,
    /// The lesson declares this itself.
    pub operation: Operation,
    /// A search also finds the operation by these words. Students mix the two languages, so the words are of both.
    pub keywords: &'static str,
}

/// A fit says how an outcome stands to a requirement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    /// The outcome meets the requirement.
    Ready,
    /// The operation of this name brings it nearer.
    Through(&'static str),
    /// No conversion helps.
    Never,
}

impl Catalogue {
    /// This operation does nothing, since every chain starts by showing its input.
    pub const SHOW: &str = "show";

    /// Returns every operation, in order.
    pub fn operations(&self) -> impl Iterator<Item = &'static Operation> + use<> {
        self.entries.iter().map(|entry| &entry.operation)
    }

    /// Tells how an outcome stands to a requirement.
    pub fn fit(&self, requirement: Requirement, outcome: &Outcome) -> Fit {
        if requirement.is_met_by(outcome) {
            return Fit::Ready;
        }
        (self.conversion)(requirement, outcome).map_or(Fit::Never, Fit::Through)
    }

    /// Returns the operation of this name that suits an outcome best: as it is, or else after a conversion.
    pub fn find(&self, name: &str, outcome: &Outcome) -> Option<&'static Operation> {
        let distance = |operation: &&Operation| match self.fit(operation.requires, outcome) {
            Fit::Ready => 0,
            Fit::Through(_) => 1,
            // Its refusal is the more helpful one, since it says what keeps a grammar from becoming an automaton.
            Fit::Never if operation.requires.is_automaton() => 2,
            Fit::Never => 3,
        };
        self.operations().filter(|operation| operation.name == name).min_by_key(distance)
    }
}

impl OperationTitles for Catalogue {
    fn title(&self, name: &str) -> Option<Phrase> {
        self.operations().find(|operation| operation.name == name).map(|operation| operation.title)
    }

    fn preferred_settings(&self, name: &str) -> Settings {
        self.operations().find(|operation| operation.name == name).map(Variant::preferred_for).unwrap_or_default()
    }
}
