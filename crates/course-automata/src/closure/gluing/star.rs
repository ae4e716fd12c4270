//! The star, in four steps: the automaton, a new state that leads into it, the ε-moves back, and the result.

use sagittal_core::automaton::star;
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement};
use sagittal_scene::{Phrase, Scene, say};

use super::Gluing;
use crate::scene_parts::result_scene;
use crate::side::Side;

/// This operation gives an automaton that accepts any number of its operand's words in a row.
pub const STAR: Operation = Operation {
    name: "star",
    title: Phrase("Star", "Étoile"),
    about: About {
        definition: Phrase(
            "L* is the union of the powers of L, from L⁰ = {ε} up.",
            "L* est l’union des puissances de L, à partir de L⁰ = {ε}.",
        ),
        rule: Phrase(
            "A new state, initial and final, leads by ε to the old start, and each final state leads back to it.",
            "Un nouvel état, initial et final, mène par ε à l’ancien départ, et chaque état final y ramène.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

fn teach(job: &Job) -> LessonResult {
    let glued = star(job.figure())?;
    Gluing::script(job, None, &glued)
        .chapter(IDEA, 1, idea)
        .chapter(Phrase("New state", "Nouvel état"), 1, add_state)
        .chapter(Phrase("Back again", "Retour"), 1, loop_back)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "A word of the star is any number of words of {operand} in a row, perhaps none.",
        "Un mot de l’étoile est une suite de mots de {operand}, éventuellement vide.",
        operand = Side::First.name()
    );
    gluing.apart(narration, context)
}

fn add_state(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "A new state {hub}, initial and final, accepts the empty word, and leads by ε to {initials}. Making the old start final instead could accept too much.",
        "Un nouvel état {hub}, initial et final, accepte le mot vide et mène par ε à {initials}. Rendre final l’ancien départ risquerait d’accepter trop de mots.",
        hub = gluing.new_state(),
        initials = gluing.initial_states(Side::First)
    );
    gluing.partly_joined(narration, &|transition| gluing.is_new(transition.from), context)
}

fn loop_back(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "From the old final states, {finals}, ε-moves go back to {hub}. After each word we may stop there, or read another.",
        "Des anciens états finaux, {finals}, des transitions spontanées ramènent à {hub}. Après chaque mot, on peut s’y arrêter ou en lire un autre.",
        finals = gluing.final_states(Side::First),
        hub = gluing.new_state()
    );
    gluing.joined(narration, context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Each round trip from {hub} reads one word of the first language, so this automaton accepts its star.",
        "Chaque aller-retour depuis {hub} lit un mot du langage de départ : cet automate reconnaît son étoile.",
        hub = gluing.new_state()
    );
    result_scene(narration, &gluing.result, context)
}
