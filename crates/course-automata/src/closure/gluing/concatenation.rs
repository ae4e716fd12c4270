//! The concatenation, in three steps: the two automata, the ε-moves from the first to the second, and the result.

use sagittal_core::automaton::concatenation;
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement};
use sagittal_scene::{Phrase, Scene, say};

use super::{EPSILON_MOVES, Gluing};
use crate::scene_parts::result_scene;
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts a word of its operand followed by one of a second input.
pub const CONCAT: Operation = Operation {
    name: "concat",
    title: Phrase("Concatenation", "Concaténation"),
    about: About {
        definition: Phrase(
            "The product holds each word of the first language followed by one of the second.",
            "Le produit contient chaque mot du premier langage suivi d’un mot du second.",
        ),
        rule: Phrase(
            "ε-moves go from the first’s final states to the second’s initial states.",
            "Des transitions spontanées vont des états finaux du premier aux états initiaux du second.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WITH],
    teach,
};

fn teach(job: &Job) -> LessonResult {
    let second = SecondInput::read(job, Requirement::Automaton)?;
    let glued = concatenation(job.figure(), &second.figure)?;
    Gluing::script(job, Some(second), &glued)
        .chapter(IDEA, 1, idea)
        .chapter(EPSILON_MOVES, 1, join)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "A word of the product is a word of {first} followed by a word of {second}.",
        "Un mot du produit est un mot de {first} suivi d’un mot de {second}.",
        first = Side::First.name(),
        second = Side::Second.name()
    );
    gluing.apart(narration, context)
}

fn join(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "ε-moves go from the first one’s final states, {finals}, to the second one’s start, {initials}. The automaton guesses where the first word ends.",
        "Des transitions spontanées vont des états finaux du premier, {finals}, au départ du second, {initials}. L’automate devine où finit le premier mot.",
        finals = gluing.final_states(Side::First),
        initials = gluing.initial_states(Side::Second)
    );
    gluing.joined(narration, context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Only the first one’s start stays initial, and only the second one’s final states stay final: an accepting path goes through both.",
        "Seul le départ du premier reste initial, et seuls les états finaux du second restent finaux : un chemin acceptant traverse les deux."
    );
    result_scene(narration, &gluing.result, context)
}
