//! All that the page shows for a document.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{Action, Document, Lang, Placement, Scene, Settings, Text, Thing};

/// What the user attends to just now. Unlike the document, it is not kept.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attention {
    pub lang: Lang,
    /// What was clicked, oldest first.
    pub picked: Vec<Thing>,
    /// A list that was scrolled away from its focus, and the row now in its middle.
    pub scrolled: Option<(u32, usize)>,
    /// The most rows that a long list of this lesson has shown at once, or 0 until one has.
    pub rows_in_view: usize,
    /// The page is laid out for a phone.
    pub is_narrow: bool,
    /// The input is being typed: operations that no longer apply are passed over instead of refused.
    pub typing: bool,
    /// The user wants the next step as a question.
    pub attempt: Option<Attempt>,
}

impl Attention {
    /// How many rows of a long list to send. The row that matters may stand anywhere in the view.
    pub fn window(&self) -> usize {
        if self.rows_in_view == 0 { 36 } else { 2 * self.rows_in_view + 6 }
    }
}

/// An answer to the question in view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    pub answer: String,
    /// It is to be judged, as opposed to being typed.
    pub is_submitted: bool,
    /// Each wrong answer, and each call for help, earns more help.
    pub tries: u32,
}

impl Attempt {
    pub const HINT: u32 = 2;
    pub const SOLUTION: u32 = 3;
}

/// The next step, asked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    pub prompt: Text,
    pub placeholder: String,
    /// What is wrong with the answer, and the help that it has earned.
    pub feedback: Text,
    /// The answer could not be read, so its try is to be given back.
    pub is_slip: bool,
    /// Once the answer is right: what to do before going on to the next step.
    pub if_right: Option<Action>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct View {
    /// `None` when the input could not be read.
    pub reading: Option<Reading>,
    /// The operations that apply to the input.
    pub menu: Vec<Group>,
    /// The arguments that the chain takes.
    pub fields: Vec<Field>,
    /// Values for those that the document lacks. The stage shows them, so the document should take them.
    pub suggested: Settings,
    /// After a refusal, the last lesson that worked, if any.
    pub stage: Option<Stage>,
    pub problem: Option<Problem>,
    /// The statement, in an exercise.
    pub banner: Text,
}

/// A range of the input, in UTF-16 units as a text box counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub start: usize,
    pub end: usize,
}

impl Place {
    /// `None` for an empty range, or one that is not in the text.
    pub fn of_bytes(text: &str, bytes: &Range<usize>) -> Option<Place> {
        let units = |end: usize| text.get(..end).map(|before| before.encode_utf16().count());
        Some(Place { start: units(bytes.start)?, end: units(bytes.end)? }).filter(|_| !bytes.is_empty())
    }

    pub fn bytes_in(self, text: &str) -> Range<usize> {
        let offset = |wanted: usize| {
            let mut units = 0;
            let found = text.char_indices().find(|(_, character)| {
                units += character.len_utf16();
                units > wanted
            });
            found.map_or(text.len(), |(offset, _)| offset)
        };
        offset(self.start)..offset(self.end)
    }
}

/// How the input was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    pub summary: Text,
    /// The input with its structure made plain.
    pub structure: Text,
    /// Guesses, each with the other reading as an action, and warnings.
    pub notes: Vec<Text>,
    /// The settings that detection chose, or would have. A link records them; typing lets go of them.
    pub detected: Settings,
    /// Where the input's states stand, when that depends on the drawing before. A link records it too.
    pub placement: Option<Placement>,
    /// The input is an automaton, which can be edited as a drawing.
    pub is_drawable: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Problem {
    pub message: Text,
    /// The argument at fault, when it is not the main input.
    pub field: Option<String>,
    pub place: Option<Place>,
    /// Nothing is wrong, but this build lacks the lesson.
    pub is_deferred: bool,
}

/// A box for an argument of the chain, such as a word.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Field {
    /// The setting that it edits.
    pub key: String,
    pub label: String,
    pub hint: String,
    pub multiline: bool,
    /// How its text was read.
    pub reading: Text,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stage {
    /// The operations that ran, without conversions.
    pub run: Vec<String>,
    pub chain: Vec<ChainLink>,
    pub at: usize,
    /// The operations that apply to the result in view.
    pub next: Vec<Group>,
    /// The result in view can become the input.
    pub reusable: bool,
    pub step: usize,
    pub steps: usize,
    pub chapters: Vec<Chapter>,
    pub scene: Scene,
    /// Some of the lesson's steps can be asked as questions.
    pub has_questions: bool,
    pub question: Option<Question>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChainLink {
    pub title: String,
    /// What it gives, such as "4 states".
    pub outcome: String,
    /// A conversion that the next operation needs.
    pub inserted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chapter {
    pub title: String,
    pub first_step: usize,
}

impl Chapter {
    pub fn new(title: String, first_step: usize) -> Chapter {
        Chapter { title, first_step }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    pub title: String,
    pub choices: Vec<Choice>,
}

impl Group {
    pub fn new(title: String, choices: Vec<Choice>) -> Group {
        Group { title, choices }
    }
}

/// An operation on offer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    pub name: String,
    pub title: String,
    pub action: Action,
}

impl Choice {
    pub fn new(name: String, title: String, action: Action) -> Choice {
        Choice { name, title, action }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Example {
    pub title: String,
    pub lesson: String,
    pub chapter: String,
    /// As SVG, when the input is an automaton.
    pub thumbnail: Option<String>,
    pub document: Document,
}
