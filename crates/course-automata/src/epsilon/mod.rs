//! Removing ε-transitions: a step for the ε-closure of each state, then a step for each state's new transitions.
//!
//! The result stands beside the source once it begins to get its transitions. An automaton with no ε-transition has
//! only the last step, which says so.

mod narration;
mod question;

use sagittal_core::StateId;
use sagittal_core::automaton::{Transition, remove_epsilon};
use sagittal_lesson_kit::wording::IN_A_SENTENCE;
use sagittal_lesson_kit::worksheet::{self, columns, letter_headings, state_heading, targets_cell};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Operation, Picture, RESULT, Requirement, Script, in_role, lit_if, scene,
};
use sagittal_scene::{Cell, Diagram, Emphasis, Panel, Phrase, Role, Row, Scene, Text, say};

pub(crate) use self::question::closure_question;
use crate::scene_parts::holds;

/// This operation gives an automaton with the same states and the same language, and no ε-transition.
pub const REMOVE_EPSILON: Operation = Operation {
    name: "remove-epsilon",
    title: Phrase("Remove ε-transitions", "Éliminer les ε-transitions"),
    about: About {
        definition: Phrase(
            "The ε-closure of a state ⟨p⟩ is the set of states that can be reached from ⟨p⟩ by ε-transitions alone. It contains ⟨p⟩ itself.",
            "L’ε-fermeture d’un état ⟨p⟩ est l’ensemble des états qu’on atteint depuis ⟨p⟩ en ne suivant que des ε-transitions. Elle contient ⟨p⟩ lui-même.",
        ),
        rule: Phrase(
            "⟨δ′(p, x)⟩ is the union of the sets ⟨δ(q, x)⟩, for ⟨q⟩ in the ε-closure of ⟨p⟩. The state ⟨p⟩ becomes final if its ε-closure contains a final state.",
            "⟨δ′(p, x)⟩ est l’union des ⟨δ(q, x)⟩, pour ⟨q⟩ dans l’ε-fermeture de ⟨p⟩. L’état ⟨p⟩ devient final si son ε-fermeture contient un état final.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

const CLOSURES: Phrase = Phrase("ε-closures", "ε-fermetures");
const TRANSITIONS: Phrase = Phrase("Transitions", "Transitions");

struct Removal {
    source: Figure,
    result: Figure,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    /// The step finds this state's ε-closure.
    Closure(StateId),
    /// The step gives this state its new transitions.
    Row(StateId),
    End,
}

fn teach(job: &Job) -> LessonResult {
    let source = job.figure().clone();
    let result = Figure::like(job.figure_key, &remove_epsilon(&source)?, &source);
    let steps = if source.has_epsilon_moves() { source.state_count() } else { 0 };
    Script::new(Removal { source, result: result.clone() }, result)
        .chapter_with_questions(CLOSURES, steps, Removal::find_closure, Removal::ask_closure)
        .chapter_with_questions(TRANSITIONS, steps, Removal::fill_row, Removal::ask_row)
        .chapter(RESULT, 1, Removal::end)
        .build()
}

impl Removal {
    fn find_closure(&self, index: usize, context: &Context) -> Scene {
        let state = StateId::new(index);
        let closure = self.source.closure(&[state]);
        self.scene(self.tell_closure(state, &closure, context.lang), Step::Closure(state), &closure, context)
    }

    fn fill_row(&self, index: usize, context: &Context) -> Scene {
        let state = StateId::new(index);
        let closure = self.source.closure(&[state]);
        self.scene(self.tell_row(state, &closure, context.lang), Step::Row(state), &closure, context)
    }

    fn end(&self, _: usize, context: &Context) -> Scene {
        self.scene(self.tell_end(context.lang), Step::End, &[], context)
    }

    /// `closure` is the ε-closure of the step's state.
    fn scene(&self, narration: Text, step: Step, closure: &[StateId], context: &Context) -> Scene {
        let lang = context.lang;
        let source = self.source_picture(step, closure, context);
        let result = || in_role(self.result_picture(step, context), Role::Main);
        let table = worksheet::panel(context, step == Step::End, || self.table(step, context));
        match step {
            Step::Closure(state) => scene(narration, [in_role(source, Role::Main)], [in_role(table, Role::Main)])
                .on_topic(say!(lang, "ε-closure of {p}", "ε-fermeture de {p}", p = self.source.state(state))),
            Step::Row(state) => scene(narration, [in_role(source, Role::Main), result()], [table]).on_topic(say!(
                lang,
                "transitions of {p}",
                "transitions de {p}",
                p = self.source.state(state)
            )),
            Step::End => scene(narration, [in_role(source, Role::Reference), result()], [table]),
        }
    }

    /// Lights the closure, and at the step of a row also the transitions that leave it.
    fn source_picture(&self, step: Step, closure: &[StateId], context: &Context) -> Option<Panel> {
        let state_look = |state| {
            if Some(state) == step.state() {
                Emphasis::Lit
            } else if holds(closure, state) {
                Emphasis::Ensuing
            } else {
                Emphasis::Plain
            }
        };
        let transition_look = |transition: Transition| {
            if !holds(closure, transition.from) {
                Emphasis::Plain
            } else if transition.letter.is_none() {
                Emphasis::Ensuing
            } else {
                lit_if(matches!(step, Step::Row(_)))
            }
        };
        let panel = Picture::of(&self.source, context)
            .around(step.state().into_iter().chain(closure.iter().copied()))
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(transition_look(transition)))
            .panel()?;
        Some(panel.titled(say!(context.lang, "With ε-transitions", "Avec ε-transitions")))
    }

    fn result_picture(&self, step: Step, context: &Context) -> Option<Panel> {
        let transition_look = |transition: Transition| {
            step.has_row(transition.from).then(|| lit_if(Some(transition.from) == step.state()))
        };
        let panel = Picture::of(&self.result, context)
            .around(step.state())
            .transitions(transition_look)
            .panel_with(|diagram, _| self.hide_new_finals(diagram, step))?;
        Some(panel.titled(say!(context.lang, "Without ε-transitions", "Sans ε-transition")))
    }

    /// A state becomes final only at the step of its row, so until then it is drawn as in the source.
    fn hide_new_finals(&self, diagram: &mut Diagram, step: Step) {
        for drawn in &mut diagram.states {
            let state = StateId::new(drawn.key as usize);
            if !step.has_row(state) {
                drawn.accepting = self.source.is_final(state);
            }
        }
    }

    fn table(&self, step: Step, context: &Context) -> Panel {
        let mut header = vec![state_heading(context.lang), context.lang.pick("ε-closure", "ε-fermeture").into()];
        header.extend(letter_headings(&self.source));
        let row = |index| self.table_row(StateId::new(index), step);
        let focus = step.state().map(StateId::index);
        let rows = worksheet::rows(context, 1, self.source.state_count(), focus, row);
        worksheet::table_by_letters(&self.source, header, rows, context.lang)
    }

    fn table_row(&self, state: StateId, step: Step) -> Row {
        let source = &self.source;
        let is_current = step.state() == Some(state);
        let is_filled = step.has_row(state);
        let marks = worksheet::marks(if is_filled { &self.result } else { source }, state);
        let mut cells = vec![Cell::new(marks + source.state(state))];

        if step.has_closure(state) {
            let closure = source.tight_set(&source.closure(&[state]), IN_A_SENTENCE);
            cells.push(Cell::new(closure).lit_if(step == Step::Closure(state)));
        } else {
            cells.push(Cell::default());
        }
        for letter in columns(source) {
            if is_filled {
                cells.push(targets_cell(&self.result, state, Some(letter)).lit_if(is_current));
            } else {
                cells.push(Cell::default());
            }
        }
        Row::new(cells).about(source.thing(state)).lit_if(is_current)
    }
}

impl Step {
    /// Returns the state that the step is about.
    fn state(self) -> Option<StateId> {
        match self {
            Step::Closure(state) | Step::Row(state) => Some(state),
            Step::End => None,
        }
    }

    /// Tells whether a state's closure is known by this step.
    fn has_closure(self, state: StateId) -> bool {
        match self {
            Step::Closure(current) => state <= current,
            Step::Row(_) | Step::End => true,
        }
    }

    /// Tells whether a state has its new transitions by this step.
    fn has_row(self, state: StateId) -> bool {
        match self {
            Step::Closure(_) => false,
            Step::Row(current) => state <= current,
            Step::End => true,
        }
    }
}
