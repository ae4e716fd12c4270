//! The whole state of the page, and the questions that can be asked of it.

use sagittal_scene::{Attempt, Attention, Document, Example, Field, Group, Lang, Problem, Reading, Stage, Step, Text};

use super::address::Address;
use super::autosave::Autosave;
use super::client::Client;
use super::effect::Effect;
use super::glossary::Glossary;
use super::history::{History, Snapshot};
use super::library::Library;
use super::message::Environment;
use super::notices::Notices;
use super::pending::Pending;
use super::playback::Playback;
use super::practice::Practice;
use super::presentation::Presentation;
use super::shared::Shared;
use super::sharing::LinkCopy;

#[derive(Default)]
pub(crate) struct Model {
    /// What the user has asked to see. It is also what a link holds.
    pub(crate) document: Document,
    pub(crate) attention: Attention,
    pub(crate) shown: Shown,

    pub(crate) playback: Playback,
    pub(crate) practice: Practice,
    pub(crate) presentation: Presentation,
    pub(crate) glossary: Glossary,
    pub(crate) notices: Notices,
    pub(crate) link_copy: LinkCopy,

    pub(crate) history: History,
    pub(super) address: Address,
    pub(crate) autosave: Autosave,
    /// The list of saved work, while it is open.
    pub(crate) library: Option<Library>,

    pub(crate) client: Client,
    pub(super) pending: Pending,

    /// What came with the message that is being handled.
    pub(super) environment: Environment,
    /// What that message has led to so far. It is empty between two messages.
    pub(super) effects: Vec<Effect>,
}

/// What the worker has sent to be shown. It lags behind the document while the worker is busy.
#[derive(Default)]
pub(crate) struct Shown {
    /// The document that the worker last answered. The reading and the problem belong to its text.
    pub(crate) document: Document,
    pub(crate) reading: Option<Reading>,
    pub(crate) problem: Option<Problem>,
    /// The last stage that was good, which stays in view while the text is wrong.
    pub(crate) stage: Option<Shared<Stage>>,
    pub(crate) fields: Vec<Field>,
    pub(crate) menu: Shared<Vec<Group>>,
    pub(crate) banner: Text,
    /// The examples, once they have been asked for.
    pub(crate) examples: Shared<Vec<Example>>,
    /// How the lesson in view works, once that has been asked for.
    pub(crate) about: Shared<Vec<Text>>,
}

impl Model {
    /// Makes the model of a page that has yet to hear `Message::PageLoaded`.
    pub(crate) fn new() -> Model {
        Model { document: sagittal_lessons::first_visit(), ..Model::default() }
    }

    pub(crate) fn lang(&self) -> Lang {
        self.attention.lang
    }

    /// Returns the document as a link holds it, with the reading that was detected for its text.
    pub(crate) fn recorded_document(&self) -> Document {
        match &self.shown.reading {
            Some(reading) if self.is_input_read() => self.document.recording(reading),
            Some(_) | None => self.document.clone(),
        }
    }

    /// Tells whether the reading and the problem are those of the text as it stands.
    pub(crate) fn is_input_read(&self) -> bool {
        self.shown.document.input == self.document.input
    }

    /// Tells whether the stage is about to change.
    pub(crate) fn is_busy(&self) -> bool {
        self.client.awaits_view() || self.pending.edit.is_some()
    }

    /// Tells whether the stage is left over from a text that has since gone wrong.
    pub(crate) fn is_stale(&self) -> bool {
        self.shown.reading.is_none()
    }

    /// Returns the number of steps of the lesson in view. Until there is a lesson, that is one.
    pub(super) fn steps(&self) -> usize {
        self.shown.stage.as_ref().map_or(1, |stage| stage.steps)
    }

    /// Returns the step last asked for, which the stage may not show yet.
    pub(super) fn step(&self) -> usize {
        match self.document.step {
            // A setting can change the number of steps, so the stage in view is no bound.
            Step::At(step) if self.document.settings != self.shown.document.settings => step,
            Step::At(_) | Step::Last => self.document.step.among(self.steps()),
        }
    }

    /// Tells whether the page is laid out for a small screen, with its top bar folded into a menu.
    pub(crate) fn is_compact(&self) -> bool {
        self.environment.is_compact
    }

    /// Tells whether "Let me try" is open.
    pub(crate) fn is_trying(&self) -> bool {
        self.attention.attempt.is_some() && self.shown.stage.as_ref().is_some_and(|stage| stage.has_questions)
    }

    /// Returns what the user attends to on reaching another step, where nothing is picked, scrolled or answered yet.
    pub(super) fn fresh_attention(&self) -> Attention {
        let mut fresh = self.attention.clone();
        fresh.picked.clear();
        fresh.scrolled = None;
        if let Some(attempt) = &mut fresh.attempt {
            *attempt = Attempt::default();
        }
        fresh
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Snapshot { document: self.recorded_document(), work: self.autosave.work() }
    }
}
