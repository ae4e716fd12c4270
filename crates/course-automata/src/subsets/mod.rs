//! The subset construction, a cell of the table at a time. An [`Exploration`] lays the steps out.
//!
//! A step shows two automata. In the source, the current subset is filled, the letter's transitions are lit, and the
//! ε-moves that ensue have an emphasis of their own. The result grows by one transition.

mod narration;
mod question;
mod worksheet;

use sagittal_core::StateId;
use sagittal_core::automaton::{Subsets, Transition, subsets};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    About, Context, Exploration, Figure, FilledCell, Job, Lesson, LessonResult, Operation, Outcome, Picture,
    Requirement, TableProgress, TableStep, lit_if, scene,
};
use sagittal_scene::{Chapter, Emphasis, Lang, Panel, Phrase, Scene, Style, Text, say};

use crate::scene_parts::{holds, untagged_class};

/// This operation gives a deterministic and complete automaton with the same language.
pub const SUBSETS: Operation = Operation {
    name: "subsets",
    title: Phrase("Determinise (subsets)", "Déterminiser"),
    about: About {
        definition: Phrase(
            "A state of the result is the set of states that the source can be in. It is final when it holds a final state.",
            "Un état du résultat est l’ensemble des états où l’automate peut se trouver. Il est final s’il contient un état final.",
        ),
        rule: Phrase(
            "Start from the ε-closure of the initial states. From S, the letter a leads to the ε-closure of δ(S, a).",
            "On part de l’ε-fermeture des états initiaux. De S, la lettre a mène à l’ε-fermeture de δ(S, a).",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

/// The states of the current subset are filled in this colour.
const SUBSET_COLOUR: usize = 0;
/// Of a source too large to draw whole, this many members of the current subset are kept in view.
const MEMBERS_IN_VIEW: usize = 3;

struct SubsetsLesson {
    source: Figure,
    trace: Subsets,
    table: Exploration,
    /// The answer is kept because finding it takes a pass over the source.
    has_epsilon_moves: bool,
}

/// These are the sets of source states that one step goes through, each in increasing order.
#[derive(Default)]
struct StepSets {
    /// This is the subset of the current row.
    from: Vec<StateId>,
    /// The letter leads from there to these states. At the start, these are the initial states.
    moved: Vec<StateId>,
    /// This is the ε-closure of `moved`, and so the subset that the step arrives at.
    closed: Vec<StateId>,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let trace = subsets(&source, job.progress)?;
    let dfa = trace.dfa();
    let empty_set = dfa.states().find(|&state| dfa.is_sink(state) && trace.members(state).is_empty());
    let table = Exploration::new(job.result(dfa), dfa, empty_set);
    let has_epsilon_moves = source.has_epsilon_moves();
    Ok(Box::new(SubsetsLesson { source, trace, table, has_epsilon_moves }))
}

impl Lesson for SubsetsLesson {
    fn steps(&self) -> usize {
        self.table.steps()
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        self.table.chapters(lang)
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let progress = self.table.at(step);
        let sets = self.sets_at(progress.step);
        let narration = self.narration(progress.step, &sets, context.lang);
        let source = self.source_picture(progress, &sets, context);
        let result = self.result_picture(progress, context);
        let table = self.transition_table(progress, context);
        let calculation = progress.cell().map(|cell| self.calculation(cell, &sets, context));
        scene(narration, [source, result], [table, calculation])
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        let cell = self.table.at(step).cell()?;
        Some(self.ask(cell, context.lang))
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl SubsetsLesson {
    /// Tells whether the lesson must say what each subset holds, because names such as S₀ do not.
    fn needs_legend(&self) -> bool {
        self.trace.has_numbered_names()
    }

    fn sets_at(&self, step: TableStep) -> StepSets {
        match step {
            TableStep::Start => StepSets {
                from: Vec::new(),
                moved: self.source.initial().to_vec(),
                closed: self.trace.members(self.trace.dfa().start()),
            },
            TableStep::Cell(cell) => self.sets_of_cell(cell),
            TableStep::SinkRow(_) | TableStep::End => StepSets::default(),
        }
    }

    fn sets_of_cell(&self, cell: FilledCell) -> StepSets {
        let from = self.trace.members(cell.from);
        let moved = self.source.moved(&from, cell.letter);
        StepSets { from, moved, closed: self.trace.members(cell.to) }
    }

    fn source_picture(&self, progress: TableProgress, sets: &StepSets, context: &Context) -> Option<Panel> {
        let letter = progress.cell().map(|cell| cell.letter);
        let state_look = |state| {
            if holds(&sets.moved, state) {
                Emphasis::Lit
            } else if holds(&sets.closed, state) {
                Emphasis::Ensuing
            } else {
                Emphasis::Plain
            }
        };
        let transition_look = |transition: Transition| {
            if transition.letter.is_none() && holds(&sets.closed, transition.from) {
                Emphasis::Ensuing
            } else {
                lit_if(transition.letter == letter && holds(&sets.from, transition.from))
            }
        };
        let panel = Picture::of(&self.source, context)
            .in_strip()
            .around(sets.from.iter().take(MEMBERS_IN_VIEW).chain(&sets.moved).chain(&sets.closed).copied())
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(transition_look(transition)))
            // The current subset is a fill, so that it still shows under the halo of a state that is also reached.
            .classes(|state| holds(&sets.from, state).then(|| untagged_class(SUBSET_COLOUR)))
            .panel()?;

        let mut title = source_title(context.lang);
        if let Some(cell) = progress.cell() {
            title += " · ";
            title += self.table.figure.state(cell.from).restyled(Style::Class(SUBSET_COLOUR as u32));
        }
        Some(panel.titled(title))
    }

    fn result_picture(&self, progress: TableProgress, context: &Context) -> Option<Panel> {
        let panel = self.table.picture(progress, context).with_sink(self.table.sink, false).panel()?;
        Some(panel.titled(say!(context.lang, "Subsets", "Automate des parties")))
    }
}

fn source_title(lang: Lang) -> Text {
    say!(lang, "Source", "Automate de départ")
}
