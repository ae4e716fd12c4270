//! The union, in three steps: the two automata, a new initial state that leads to both, and the result.

use sagittal_core::automaton::union;
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement};
use sagittal_scene::{Phrase, Scene, say};

use super::{EPSILON_MOVES, Gluing};
use crate::scene_parts::result_scene;
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts the words of its operand and those of a second input.
pub const UNION: Operation = Operation {
    name: "union",
    title: Phrase("Union", "Union"),
    about: About {
        definition: Phrase(
            "The union holds the words of either language.",
            "L’union contient les mots de l’un ou l’autre langage.",
        ),
        rule: Phrase(
            "A new initial state leads by ε to both automata.",
            "Un nouvel état initial mène par ε aux deux automates.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WITH],
    teach,
};

fn teach(job: &Job) -> LessonResult {
    let second = SecondInput::read(job, Requirement::Automaton)?;
    let glued = union(job.figure(), &second.figure)?;
    Gluing::script(job, Some(second), &glued)
        .chapter(IDEA, 1, idea)
        .chapter(EPSILON_MOVES, 1, join)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "A word of the union is accepted by {first} or by {second}.",
        "Un mot de l’union est accepté par {first} ou par {second}.",
        first = Side::First.name(),
        second = Side::Second.name()
    );
    gluing.apart(narration, context)
}

fn join(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "A new initial state {start} leads by ε to the old ones, {first} and {second}. Before it reads anything, the automaton guesses which one will accept.",
        "Un nouvel état initial {start} mène par ε aux anciens, {first} et {second}. Avant toute lecture, l’automate devine lequel des deux acceptera.",
        start = gluing.new_state(),
        first = gluing.initial_states(Side::First),
        second = gluing.initial_states(Side::Second)
    );
    gluing.joined(narration, context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "The final states of both stay final, so this automaton accepts the union of the two languages.",
        "Les états finaux des deux le restent : cet automate reconnaît l’union des deux langages."
    );
    result_scene(narration, &gluing.result, context)
}
