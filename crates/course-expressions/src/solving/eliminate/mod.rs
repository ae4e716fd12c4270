//! Shows an automaton's states being eliminated, with expressions on the transitions.
//!
//! The first step adds a start and an end. Each state then has two steps: one looks at the paths through it, and the
//! next replaces them by direct transitions. The last step reads the expression off the one transition that is left.
//!
//! In fine steps, the paths are replaced one at a time, each identity that shortens a label has its own step, and only
//! then does the state go.

mod bypass;
mod graph;
mod narration;
mod picture;
mod worksheet;

use sagittal_core::regex::System;
use sagittal_lesson_kit::worksheet::panel;
use sagittal_lesson_kit::{
    About, Context, FINE_STEPS, Job, Lesson, LessonResult, Moment, Operation, Outcome, Pace, RESULT, Requirement,
    chapter, chapters_among, scene,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Switch, Text, say};

use self::bypass::Progress;
use self::graph::Graph;
use super::{ORDER, SolvedSystem};

/// This operation finds an expression for an automaton by removing its states one by one.
pub const ELIMINATE: Operation = Operation {
    name: "eliminate",
    title: Phrase("Eliminate states", "Éliminer les états"),
    about: About {
        definition: Phrase(
            "Transitions may carry regular expressions, and a path reads their product. We eliminate the states one by one without changing the language, until one transition is left.",
            "Les transitions peuvent porter des expressions régulières, et un chemin lit leur produit. On élimine les états un à un sans changer le langage, jusqu’à n’avoir plus qu’une transition.",
        ),
        rule: Phrase(
            "A path that enters a state by ⟨E⟩, goes round its loop ⟨F⟩ and leaves by ⟨G⟩ becomes a direct transition ⟨EF*G⟩. If there is already one, ⟨H⟩, it becomes ⟨H + EF*G⟩.",
            "Un chemin qui entre dans un état par ⟨E⟩, y fait la boucle ⟨F⟩ et en sort par ⟨G⟩ devient une transition directe ⟨EF*G⟩. S’il y en a déjà une, ⟨H⟩, elle devient ⟨H + EF*G⟩.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[ORDER, FINE_STEPS.argument],
    teach,
};

/// A turn has a coarse step that looks at its state, and one that removes it.
const STEPS_IN_A_TURN: usize = 2;

struct EliminateLesson {
    graph: Graph,
    pace: Pace,
}

#[derive(Clone, Copy)]
enum Step {
    /// The start and the end are added.
    Start,
    /// The paths through the state of this turn are looked at.
    Paths(usize),
    /// One of those paths is replaced, or its label is shortened. This is a fine step.
    Bypass(Progress),
    /// The state of this turn goes.
    Removal(usize),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let adds_start = true;
    let (system, states) = System::of(job.figure(), adds_start);
    let graph = Graph::new(SolvedSystem::new(job, system, states)?, job.figure_key, FINE_STEPS.is_on(job));
    let mut parts = vec![1];
    for turn in 0..graph.last_stage() {
        parts.extend([1, graph.bypass_steps(turn) + 1]);
    }
    parts.push(1);
    Ok(Box::new(EliminateLesson { pace: Pace::new(job, &mut parts.into_iter()), graph }))
}

impl EliminateLesson {
    fn step(&self, index: usize) -> Step {
        let Moment { coarse, part } = self.pace.moment(index);
        let Some(in_turns) = coarse.checked_sub(1) else { return Step::Start };
        let turn = in_turns / STEPS_IN_A_TURN;
        if turn == self.graph.last_stage() {
            return Step::End;
        }
        if in_turns.is_multiple_of(STEPS_IN_A_TURN) {
            return Step::Paths(turn);
        }
        match part.and_then(|part| self.graph.progress(turn, part)) {
            Some(progress) => Step::Bypass(progress),
            None => Step::Removal(turn),
        }
    }

    fn topic(&self, step: Step, context: &Context) -> Text {
        let turn = match step {
            Step::Paths(turn) | Step::Removal(turn) => turn,
            Step::Bypass(progress) => progress.turn,
            Step::Start | Step::End => return Text::default(),
        };
        say!(context.lang, "state {q}", "état {q}", q = self.graph.name(self.graph.removed_by(turn)))
    }
}

impl Lesson for EliminateLesson {
    fn steps(&self) -> usize {
        self.pace.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let chapter_of_turn = |turn: usize| {
            let name = self.graph.name(self.graph.removed_by(turn));
            chapter(name.to_string(), self.pace.first_step_of(1 + STEPS_IN_A_TURN * turn))
        };
        let mut chapters = vec![chapter(lang.pick("Preparation", "Préparation"), 0)];
        chapters.extend(chapters_among(self.graph.last_stage(), chapter_of_turn));
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    fn scene(&self, index: usize, context: &Context) -> Scene {
        let context = &context.without_digit_constants();
        let graph = &self.graph;
        let step = self.step(index);
        let is_printed = match step {
            Step::Start | Step::Paths(_) => false,
            Step::Removal(_) => !self.pace.is_fine(),
            Step::Bypass(_) | Step::End => true,
        };
        let mut working = panel(context, is_printed, || graph.working(step, context));
        if let Step::Paths(turn) = step {
            let choices = graph.solved.other_choices(turn, index, |candidate| graph.name(candidate), context);
            working = working.map(|working| working.noting(choices));
        }
        let card = graph.card(step, context).and_then(|card| panel(context, false, || card));
        let transitions = if matches!(step, Step::End) || graph.are_labels_readable(context) {
            None
        } else {
            panel(context, false, || graph.all_arrows(graph.stage_of(step), context))
        };
        scene(graph.tell(step, context), [graph.picture(step, context)], [working, card, transitions])
            .on_topic(self.topic(step, context))
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        self.pace.switches(step, lang)
    }

    fn outcome(&self) -> Outcome {
        self.graph.solved.outcome()
    }
}
