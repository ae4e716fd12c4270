//! A lesson put together from chapters, for constructions whose steps need no more than a closure.

use sagittal_scene::{Chapter, Lang, Panel, Phrase, Scene, Text};

use crate::classroom::question::Question;
use crate::lesson::{Context, Lesson, Outcome, Taught, chapter};

pub(crate) struct Script<T> {
    subject: T,
    outcome: Outcome,
    acts: Vec<Act<T>>,
}

struct Act<T> {
    title: Phrase,
    steps: usize,
    scene: fn(&T, usize, &Context) -> Scene,
    ask: Option<Ask<T>>,
}

type Ask<T> = for<'a> fn(&'a T, usize, &'a Context) -> Option<Question<'a>>;

impl<T: 'static> Script<T> {
    /// `subject` is all that the scenes are drawn from.
    pub(crate) fn new(subject: T, outcome: impl Into<Outcome>) -> Script<T> {
        Script { subject, outcome: outcome.into(), acts: Vec::new() }
    }

    /// A chapter, whose scenes are numbered from 0. One with no step is left out.
    pub(crate) fn chapter(mut self, title: Phrase, steps: usize, scene: fn(&T, usize, &Context) -> Scene) -> Self {
        self.acts.extend((steps > 0).then_some(Act { title, steps, scene, ask: None }));
        self
    }

    /// Makes questions of the steps of the chapter of this title, if it has any.
    pub(crate) fn asking(mut self, title: Phrase, ask: Ask<T>) -> Self {
        self.acts.iter_mut().filter(|act| act.title == title).for_each(|act| act.ask = Some(ask));
        self
    }

    pub(crate) fn taught(self) -> Taught {
        Ok(Box::new(self))
    }
}

impl<T> Script<T> {
    /// The chapter of a step, and the step's number in it.
    fn act_at(&self, mut step: usize) -> Option<(&Act<T>, usize)> {
        let act = self.acts.iter().find(|act| step.checked_sub(act.steps).map(|rest| step = rest).is_none())?;
        Some((act, step))
    }
}

impl<T> Lesson for Script<T> {
    fn steps(&self) -> usize {
        self.acts.iter().map(|act| act.steps).sum()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let starts = self.acts.iter().scan(0, |next, act| Some(std::mem::replace(next, *next + act.steps)));
        self.acts.iter().zip(starts).map(|(act, start)| chapter(act.title.of(lang), start)).collect()
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        self.act_at(step).map(|(act, step)| (act.scene)(&self.subject, step, context)).unwrap_or_default()
    }

    fn has_questions(&self) -> bool {
        self.acts.iter().any(|act| act.ask.is_some())
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.act_at(step).and_then(|(act, step)| act.ask?(&self.subject, step, context))
    }

    fn outcome(&self) -> Outcome {
        self.outcome.clone()
    }
}

pub(crate) const IDEA: Phrase = Phrase("Idea", "Idée");
pub(crate) const RESULT: Phrase = Phrase("Result", "Résultat");

/// A scene from the panels that this medium has.
pub(crate) fn scene<const F: usize, const W: usize>(
    narration: Text,
    figures: [Option<Panel>; F],
    worksheet: [Option<Panel>; W],
) -> Scene {
    Scene::new(narration, figures.into_iter().flatten().collect(), worksheet.into_iter().flatten().collect())
}
