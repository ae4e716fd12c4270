//! The subset construction, a cell of the table at a time. An [`Exploration`] lays the steps out.
//!
//! With finer steps, a cell is unfolded into the move, its ε-closure, and the subset that it arrives at.
//!
//! A slide holds the source, the working and the table. The result's drawing joins them if its states are few and can
//! be labelled with their sets. Otherwise the table, which lists those sets, needs the room until the last step.

mod narration;
mod picture;
mod question;
mod sets;
mod steps;
mod worksheet;

use sagittal_core::automaton::{Subsets, subsets};
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::{
    About, Context, Exploration, FINE_STEPS, Figure, Job, Lesson, LessonResult, Operation, Outcome, Requirement,
    TableProgress, TableStep, in_role, scene, wording,
};
use sagittal_scene::{Chapter, Lang, Phrase, Role, Scene, Switch, Text, say};

use self::steps::{FineSteps, Phase};

/// This operation gives a deterministic and complete automaton with the same language.
pub const SUBSETS: Operation = Operation {
    name: "subsets",
    title: Phrase("Determinise (subsets)", "Déterminiser"),
    about: About {
        definition: Phrase(
            "A state of the deterministic automaton is a set of states: all those that the given automaton can be in after some word. It is final if it contains a final state.",
            "Un état de l’automate déterministe est un ensemble d’états : tous ceux où l’automate de départ peut se trouver après un certain mot. Il est final s’il contient un état final.",
        ),
        rule: Phrase(
            "Start from the ε-closure of the initial states. From a set ⟨S⟩, the letter ⟨x⟩ leads to ⟨δ′(S, x)⟩, the ε-closure of ⟨δ(S, x)⟩. Go on until no new set appears.",
            "On part de l’ε-fermeture des états initiaux. Depuis un ensemble ⟨S⟩, la lettre ⟨x⟩ mène à ⟨δ′(S, x)⟩, l’ε-fermeture de ⟨δ(S, x)⟩. On continue tant qu’il apparaît de nouveaux ensembles.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[FINE_STEPS.argument],
    teach,
};

/// A result of more states than this is easier to follow in its table than in its drawing.
const MOST_FOLLOWED_IN_A_DRAWING: usize = 8;

struct SubsetsLesson {
    source: Figure,
    trace: Subsets,
    table: Exploration,
    /// The coarse lesson has them too, for its switch.
    fine_steps: FineSteps,
    is_fine: bool,
    /// The subsets are too long to be labels, so they go by names such as S₀, and the table says what each holds.
    needs_legend: bool,
    /// The answer is kept because finding it takes a pass over the source.
    has_epsilon_moves: bool,
}

/// This is one step, with the sets of source states that it goes through, each in increasing order.
struct Step {
    progress: TableProgress,
    phase: Phase,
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
    let labels = sets::labels(&source, &trace);
    let needs_legend = labels.is_none();
    let result = match labels {
        Some(labels) => job.result(dfa).labelled(labels),
        None => job.result(dfa),
    };
    let empty_set = dfa.states().find(|&state| dfa.is_sink(state) && trace.members(state).is_empty());
    let table = Exploration::new(result, dfa, empty_set);
    let has_epsilon_moves = source.has_epsilon_moves();
    let fine_steps = FineSteps::new(&table, has_epsilon_moves, !source.initial().is_empty());
    let is_fine = FINE_STEPS.is_on(job);
    Ok(Box::new(SubsetsLesson { source, trace, table, fine_steps, is_fine, needs_legend, has_epsilon_moves }))
}

impl Lesson for SubsetsLesson {
    fn steps(&self) -> usize {
        if self.is_fine { self.fine_steps.count() } else { self.table.steps() }
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = self.table.chapters(lang);
        if self.is_fine {
            for chapter in &mut chapters {
                chapter.first_step = self.fine_steps.first_of(chapter.first_step);
            }
        }
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let step = self.step(step);
        let narration = self.narration(&step, context.lang);
        let source = self.source_picture(&step, context);
        let result = self.result_picture(step.progress, context);
        let table = self.transition_table(&step, context);
        if step.progress.is_end() {
            let figures = [in_role(source, Role::Reference), in_role(result, Role::Main)];
            return scene(narration, figures, [in_role(table, Role::Main)]);
        }

        // Once the subset is known, the working has done its part and the result carries the step.
        let working_role = if step.phase == Phase::Arrival { Role::Support } else { Role::Main };
        let (drawing_role, table_role) =
            if self.is_followed_in_table() { (Role::Reference, Role::Main) } else { (Role::Main, Role::Support) };
        let working = self.working(&step, context.lang).in_role(working_role);
        let figures = [in_role(source, Role::Main), in_role(result, drawing_role)];
        let worksheet = [in_role(table, table_role), Some(working), self.rule(&step, context.lang)];
        scene(narration, figures, worksheet).on_topic(self.topic(&step, context.lang))
    }

    fn has_questions(&self) -> bool {
        true
    }

    fn question<'a>(&'a self, step: usize, context: &'a Context) -> Option<Question<'a>> {
        self.ask(self.step(step), context.lang)
    }

    fn switches(&self, step: usize, lang: Lang) -> Vec<Switch> {
        let matching_step = if self.is_fine { self.fine_steps.locate(step).0 } else { self.fine_steps.first_of(step) };
        vec![FINE_STEPS.switch(self.is_fine, matching_step, lang)]
    }

    fn outcome(&self) -> Outcome {
        Outcome::Automaton(self.table.figure.clone())
    }
}

impl SubsetsLesson {
    fn step(&self, number: usize) -> Step {
        let (coarse, phase) = if self.is_fine { self.fine_steps.locate(number) } else { (number, Phase::Whole) };
        let progress = match phase {
            Phase::Move if coarse == 0 => self.table.working_on_start(),
            Phase::Move | Phase::Closure => self.table.working_on(coarse),
            Phase::Arrival | Phase::Whole => self.table.at(coarse),
        };
        let mut step = Step { progress, phase, from: Vec::new(), moved: Vec::new(), closed: Vec::new() };
        match progress.step {
            TableStep::Start => {
                step.moved = self.source.initial().to_vec();
                step.closed = self.trace.members(self.trace.dfa().start());
            }
            TableStep::Cell(cell) => {
                step.from = self.trace.members(cell.from);
                step.moved = self.source.moved(&step.from, cell.letter);
                step.closed = self.trace.members(cell.to);
            }
            TableStep::SinkRow(_) | TableStep::End => {}
        }
        step
    }

    fn is_followed_in_table(&self) -> bool {
        self.needs_legend || self.table.figure.state_count() > MOST_FOLLOWED_IN_A_DRAWING
    }

    fn topic(&self, step: &Step, lang: Lang) -> Text {
        match step.progress.step {
            TableStep::Start => say!(lang, "initial state", "état initial"),
            TableStep::Cell(cell) => say!(
                lang,
                "{from}, letter {a}",
                "{from}, lettre {a}",
                from = self.subset(cell.from),
                a = self.letter(cell.letter)
            ),
            TableStep::SinkRow(_) => say!(lang, "the sink", "état puits"),
            TableStep::End => Text::default(),
        }
    }

    /// Writes a state of the result, as a set or by its name.
    fn subset(&self, subset: StateId) -> Text {
        self.table.figure.state(subset)
    }

    fn letter(&self, letter: LetterId) -> Text {
        wording::letter(self.source.alphabet(), letter)
    }
}
