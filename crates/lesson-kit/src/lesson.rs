//! The trait that every lesson implements, and the small helpers that they all use.

use sagittal_scene::{Chapter, Lang, Panel, Scene, Switch, Text};
use serde::Serialize;

use crate::context::Context;
use crate::outcome::Outcome;
use crate::question::Question;
use crate::refusal::Refusal;

/// The scrubber has room to name this many chapters, one for each item.
const MOST_SINGLE_CHAPTERS: usize = 10;
/// More items than that are gathered into this many chapters.
const GATHERED_CHAPTERS: usize = 6;

/// A lesson holds an algorithm's trace, and can show any of its steps without going through those before.
///
/// A short lesson need not have a type of its own: see [`Script`](crate::Script).
pub trait Lesson {
    /// Returns the number of steps, which is at least 1. Links hold step numbers, so these may not shift.
    fn steps(&self) -> usize;

    /// Returns the chapters in order, of which the first starts at step 0.
    fn chapters(&self, lang: Lang) -> Vec<Chapter>;

    /// Builds the scene of a step below [`Lesson::steps`].
    ///
    /// It depends on nothing but its arguments, so that going back shows what was shown, and a step can be built ahead.
    fn scene(&self, step: usize, context: &Context) -> Scene;

    /// Returns the result, which the next operation works on.
    fn outcome(&self) -> Outcome;

    /// Tells whether [`Lesson::question`] gives a question at some step, so that the page offers "Let me try".
    fn has_questions(&self) -> bool {
        false
    }

    /// Returns a step as a question, to be asked while the step before is in view.
    fn question<'a>(&'a self, _step: usize, _context: &'a Context) -> Option<Question<'a>> {
        None
    }

    /// Returns a switch for each [`Variant`](crate::Variant) that the lesson has, which leads from a step to its match.
    fn switches(&self, _step: usize, _lang: Lang) -> Vec<Switch> {
        Vec::new()
    }

    /// Returns the partitions that led to the resulting automaton, if it was found by refining them.
    fn rounds(&self) -> Option<Rounds<'_>> {
        None
    }
}

/// An operation gives a lesson, or the reason why it cannot.
pub type LessonResult = Result<Box<dyn Lesson>, Refusal>;

/// These are the successive partitions of an automaton's states, which the JSON output lists as `rounds`.
#[derive(Serialize)]
#[serde(untagged)]
pub enum Rounds<'a> {
    /// Each round is a list of classes, and each class a list of names.
    Listed(Vec<Vec<Vec<&'a str>>>),
    /// The list would be too long to write, so it is `null`.
    TooMany,
}

/// Makes a chapter from any kind of string.
pub fn chapter(title: impl Into<String>, first_step: usize) -> Chapter {
    Chapter::new(title.into(), first_step)
}

/// Returns a chapter for each of `count` items, or for one in every few when they are too many to tell apart.
pub fn chapters_among(count: usize, chapter_of: impl Fn(usize) -> Chapter) -> impl Iterator<Item = Chapter> {
    let stride = if count <= MOST_SINGLE_CHAPTERS { 1 } else { count.div_ceil(GATHERED_CHAPTERS) };
    (0..count).step_by(stride).map(chapter_of)
}

/// Makes a scene from the panels that its medium has, leaving out those that are `None`.
pub fn scene<const F: usize, const W: usize>(
    narration: Text,
    figures: [Option<Panel>; F],
    worksheet: [Option<Panel>; W],
) -> Scene {
    Scene::new(narration, figures.into_iter().flatten().collect(), worksheet.into_iter().flatten().collect())
}
