//! A lesson put together from chapters, for constructions whose steps need no more than a function each.

use sagittal_scene::{Chapter, Lang, Phrase, Scene};

use crate::context::Context;
use crate::lesson::{Lesson, LessonResult, chapter};
use crate::outcome::Outcome;
use crate::question::Question;

/// Many scripts open with a chapter of this title.
pub const IDEA: Phrase = Phrase("Idea", "Idée");
/// Many scripts end with a chapter of this title.
pub const RESULT: Phrase = Phrase("Result", "Résultat");

/// A script is a list of chapters, each a number of steps and a function from a step to its scene.
///
/// It spares a short lesson the arithmetic of [`Lesson`]. Each function is given the subject, of type `T`, and the
/// number of the step within its chapter.
pub struct Script<T> {
    subject: T,
    outcome: Outcome,
    chapters: Vec<ScriptChapter<T>>,
}

struct ScriptChapter<T> {
    title: Phrase,
    steps: usize,
    scene: SceneFn<T>,
    question: Option<QuestionFn<T>>,
}

type SceneFn<T> = fn(&T, usize, &Context) -> Scene;
type QuestionFn<T> = for<'a> fn(&'a T, usize, &'a Context) -> Option<Question<'a>>;

impl<T: 'static> Script<T> {
    /// Starts a script with no chapter. `subject` is all that its scenes are drawn from.
    pub fn new(subject: T, outcome: impl Into<Outcome>) -> Script<T> {
        Script { subject, outcome: outcome.into(), chapters: Vec::new() }
    }

    /// Adds a chapter, unless it has no step.
    pub fn chapter(self, title: Phrase, steps: usize, scene: SceneFn<T>) -> Self {
        self.with(ScriptChapter { title, steps, scene, question: None })
    }

    /// Adds a chapter whose steps can also be asked as questions, unless it has no step.
    pub fn chapter_with_questions(
        self,
        title: Phrase,
        steps: usize,
        scene: SceneFn<T>,
        question: QuestionFn<T>,
    ) -> Self {
        self.with(ScriptChapter { title, steps, scene, question: Some(question) })
    }

    /// Ends the script, which must have a step by now.
    pub fn build(self) -> LessonResult {
        assert!(!self.chapters.is_empty(), "a lesson has at least one step");
        Ok(Box::new(self))
    }

    fn with(mut self, chapter: ScriptChapter<T>) -> Self {
        if chapter.steps > 0 {
            self.chapters.push(chapter);
        }
        self
    }
}

impl<T> Script<T> {
    /// Returns the chapter of a step, and the step's number in it.
    fn locate(&self, mut step: usize) -> (&ScriptChapter<T>, usize) {
        for chapter in &self.chapters {
            if step < chapter.steps {
                return (chapter, step);
            }
            step -= chapter.steps;
        }
        unreachable!("a lesson is only asked for the steps that it has")
    }
}

impl<T> Lesson for Script<T> {
    fn steps(&self) -> usize {
        self.chapters.iter().map(|chapter| chapter.steps).sum()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = Vec::new();
        let mut first_step = 0;
        for scripted in &self.chapters {
            chapters.push(chapter(scripted.title.of(lang), first_step));
            first_step += scripted.steps;
        }
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (chapter, step) = self.locate(step);
        (chapter.scene)(&self.subject, step, context)
    }

    fn outcome(&self) -> Outcome {
        self.outcome.clone()
    }

    fn has_questions(&self) -> bool {
        self.chapters.iter().any(|chapter| chapter.question.is_some())
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let (chapter, step) = self.locate(step);
        let question = chapter.question?;
        question(&self.subject, step, context)
    }
}
