//! All that the page shows for a document.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::protocol::Format;
use crate::{Action, Document, Lang, Placement, Scene, Settings, Text, Thing};

/// So many rows of a long list are sent until the page has said how many it shows.
const FIRST_WINDOW: usize = 36;
/// So many rows are sent beyond those that can be in view.
const SPARE_ROWS: usize = 6;

/// The attention is what the user attends to at the moment. Unlike the document, it is not kept.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attention {
    /// The view is to be written in this language.
    pub lang: Lang,
    /// These things were clicked, the oldest first.
    pub picked: Vec<Thing>,
    /// This list was scrolled away from its focus, and this row is in the middle of its view.
    pub scrolled: Option<(u32, usize)>,
    /// This is the most rows that a long list of this lesson has shown at once, or 0 until one has.
    pub rows_in_view: usize,
    /// The page is laid out for a phone.
    pub is_narrow: bool,
    /// The input is being typed, so operations that stop applying are passed over instead of refused.
    pub typing: bool,
    /// The user wants the next step as a question.
    pub attempt: Option<Attempt>,
}

impl Attention {
    /// Returns how many rows of a long list to send.
    pub fn window(&self) -> usize {
        if self.rows_in_view == 0 {
            return FIRST_WINDOW;
        }
        // The row that matters may stand anywhere in the view, so a whole view is needed on each side of it.
        2 * self.rows_in_view + SPARE_ROWS
    }
}

/// An attempt is the user's answer to the question in view.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Attempt {
    /// The answer is kept as it was typed.
    pub answer: String,
    /// The answer is to be judged, as opposed to still being typed.
    pub is_submitted: bool,
    /// Each wrong answer, and each call for help, counts as a try and earns more help.
    pub tries: u32,
}

impl Attempt {
    /// This many tries earn a hint.
    pub const HINT: u32 = 2;
    /// This many tries earn the solution.
    pub const SOLUTION: u32 = 3;
}

/// A question asks the user for the next step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// The prompt says what is asked.
    pub prompt: Text,
    /// The empty answer box shows this text.
    pub placeholder: String,
    /// The feedback says what is wrong with the answer, and gives the help that it has earned.
    pub feedback: Text,
    /// The answer could not be read, so its try is to be given back.
    pub is_slip: bool,
    /// Once the answer is right, this is what to do before going on to the next step.
    pub if_right: Option<Action>,
}

/// A view is all that the page shows for a document and an attention.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct View {
    /// The reading is `None` when the input could not be read.
    pub reading: Option<Reading>,
    /// The menu holds the operations that apply to the input.
    pub menu: Vec<Group>,
    /// The fields are the arguments that the chain takes.
    pub fields: Vec<Field>,
    /// These values stand in for arguments that the document lacks. The stage shows them, so the document should take
    /// them.
    pub suggested: Settings,
    /// The stage shows the lesson in view. After a refusal, that is the last lesson that worked, if any.
    pub stage: Option<Stage>,
    /// The problem says why the input or an operation was refused.
    pub problem: Option<Problem>,
    /// In an exercise, the banner holds the statement.
    pub banner: Text,
}

/// A place is a range of the input, in UTF-16 units as a text box counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    /// The range starts at this unit.
    pub start: usize,
    /// The range ends just before this unit.
    pub end: usize,
}

impl Place {
    /// Returns the place of a range of bytes, or `None` if the range is empty or is not in the text.
    pub fn of_bytes(text: &str, bytes: &Range<usize>) -> Option<Place> {
        if bytes.is_empty() {
            return None;
        }
        let start = utf16_offset(text, bytes.start)?;
        let end = utf16_offset(text, bytes.end)?;
        Some(Place { start, end })
    }

    /// Returns the bytes of a text that the place covers. What lies past the end of the text is left out.
    pub fn bytes_in(self, text: &str) -> Range<usize> {
        byte_offset(text, self.start)..byte_offset(text, self.end)
    }
}

/// Returns how many UTF-16 units come before a byte, if a character starts there or the text ends there.
fn utf16_offset(text: &str, byte: usize) -> Option<usize> {
    let before = text.get(..byte)?;
    Some(before.encode_utf16().count())
}

/// Returns the first byte of the character that holds a UTF-16 unit, or the length of the text if none does.
fn byte_offset(text: &str, unit: usize) -> usize {
    let mut units_seen = 0;
    for (offset, character) in text.char_indices() {
        units_seen += character.len_utf16();
        if units_seen > unit {
            return offset;
        }
    }
    text.len()
}

/// A reading tells how the input was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The summary says what the input was read as.
    pub summary: Text,
    /// This is the input with its structure made plain.
    pub structure: Text,
    /// The notes are warnings and guesses. Each guess offers the other reading as an action.
    pub notes: Vec<Text>,
    /// Detection chose these settings, or would have. A link records them, and typing lets go of them.
    pub detected: Settings,
    /// The input's states stand here, when that depends on the drawing before. A link records this too.
    pub placement: Option<Placement>,
    /// The input is an automaton, which can be edited as a drawing.
    pub is_drawable: bool,
}

/// A problem tells why something was refused, and where.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Problem {
    /// The message is written for the user.
    pub message: Text,
    /// This argument is at fault. `None` stands for the main input.
    pub field: Option<String>,
    /// This part of the input, or of the argument, is at fault.
    pub place: Option<Place>,
    /// Nothing is wrong, but this build lacks the lesson.
    pub is_deferred: bool,
}

/// A field is a box for an argument of the chain, such as a word.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Field {
    /// The box edits the setting of this name.
    pub key: String,
    /// The label names the argument for the user.
    pub label: String,
    /// The empty box shows this text.
    pub hint: String,
    /// The box takes several lines.
    pub multiline: bool,
    /// This says how the text in the box was read.
    pub reading: Text,
}

/// The stage shows one step of one link of the chain, and the ways to go on from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stage {
    /// These operations ran. Conversions are left out.
    pub run: Vec<String>,
    /// The chain has a link for the input, then one for each operation and conversion.
    pub chain: Vec<ChainLink>,
    /// This is the index of the link in view.
    pub at: usize,
    /// These operations apply to the result in view.
    pub next: Vec<Group>,
    /// The result in view can become the input.
    pub reusable: bool,
    /// This is the number of the step in view, counted from 0.
    pub step: usize,
    /// The lesson in view has this many steps.
    pub steps: usize,
    /// The lesson's steps are grouped into these chapters.
    pub chapters: Vec<Chapter>,
    /// The scene shows the step in view.
    pub scene: Scene,
    /// Some of the lesson's steps can be asked as questions.
    pub has_questions: bool,
    /// The question asks for the next step, if the user wants that and the step can be asked.
    pub question: Option<Question>,
    /// The switches lead to other ways of showing the lesson in view.
    #[serde(default)]
    pub switches: Vec<Switch>,
    /// These formats cannot hold the result in view or its solution, so they are not to be offered.
    #[serde(default)]
    #[doc(hidden)]
    pub impossible_exports: Vec<Format>,
    /// The subject says briefly what the lesson in view works on, with its arguments, for a slide's heading.
    #[serde(default)]
    pub subject: Text,
    /// The outline says how much room the panels need at most. Only the page of the same build reads it.
    #[doc(hidden)]
    #[serde(default)]
    pub outline: crate::outline::Outline,
}

impl Stage {
    /// Returns the chapter that the step in view belongs to.
    pub fn chapter(&self) -> Option<&Chapter> {
        self.chapters.iter().rfind(|chapter| chapter.first_step <= self.step)
    }
}

/// A switch goes between two ways of showing a lesson, such as fine and coarse steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Switch {
    /// The switch changes the setting of this name.
    pub key: String,
    /// The label names the way that is shown while the switch is on.
    pub label: String,
    /// The switch is on.
    pub is_on: bool,
    /// Flipping the switch does this, which also goes to the step that matches the one in view.
    pub action: Action,
}

impl Switch {
    /// Returns a switch. The arguments are the fields of [`Switch`].
    pub fn new(key: String, label: String, is_on: bool, action: Action) -> Switch {
        Switch { key, label, is_on, action }
    }
}

/// A link of the chain is the input, or an operation with its result.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChainLink {
    /// The title names the link for the user.
    pub title: String,
    /// The outcome sums up what the link gives, such as "4 states".
    pub outcome: String,
    /// The link is a conversion that the next operation needs.
    pub inserted: bool,
}

/// A chapter is a run of steps that belong together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chapter {
    /// The title names the chapter for the user.
    pub title: String,
    /// The chapter starts at this step, and lasts until the next one starts.
    pub first_step: usize,
}

impl Chapter {
    /// Returns a chapter that starts at a step.
    pub fn new(title: String, first_step: usize) -> Chapter {
        Chapter { title, first_step }
    }
}

/// A group is a part of a menu of operations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// The title heads the group.
    pub title: String,
    /// The choices are offered in this order.
    pub choices: Vec<Choice>,
}

impl Group {
    /// Returns a group of choices under a title.
    pub fn new(title: String, choices: Vec<Choice>) -> Group {
        Group { title, choices }
    }
}

/// A choice is an operation on offer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Choice {
    /// The operation has this name in a link.
    pub name: String,
    /// The title names the operation for the user.
    pub title: String,
    /// Choosing the operation does this.
    pub action: Action,
    /// The lesson is best shown with these settings, which the document takes unless it has values of its own for them.
    #[serde(default)]
    pub preferred: Settings,
    /// A search also finds the operation by these words, such as "DFA".
    #[serde(default)]
    pub keywords: String,
}

impl Choice {
    /// Returns the offer of an operation.
    pub fn new(name: String, title: String, action: Action) -> Choice {
        Choice { name, title, action, preferred: Settings::new(), keywords: String::new() }
    }
}

/// An example is a document that the gallery offers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Example {
    /// The title says what the example is about.
    pub title: String,
    /// This is the title of the example's last operation or, in an exercise, what is asked for.
    pub lesson: String,
    /// The gallery lists the example under this heading.
    pub chapter: String,
    /// The thumbnail shows the input as SVG, when it is an automaton.
    pub thumbnail: Option<String>,
    /// Choosing the example opens this document.
    pub document: Document,
    /// A search also finds the example by these words, such as "DFA".
    #[serde(default)]
    pub keywords: String,
}

/// A definition is an entry of the glossary.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Definition {
    /// The term heads the entry.
    pub term: String,
    /// The meaning is a sentence or two.
    pub meaning: Text,
}
