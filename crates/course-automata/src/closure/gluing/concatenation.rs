//! The concatenation, in three steps: the two automata, the ε-transitions from the first to the second, and the result.

use sagittal_core::automaton::concatenation;
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement};
use sagittal_scene::{Emphasis, Phrase, Scene, formula, say};

use super::{Construction, EPSILON_MOVES, Gluing};
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts a word of its operand followed by one of a second input.
pub const CONCAT: Operation = Operation {
    name: "concat",
    title: Phrase("Concatenation", "Concaténation"),
    about: About {
        definition: Phrase(
            "The concatenation ⟨L₁L₂⟩ is the set of words ⟨uv⟩ with ⟨u ∈ L₁⟩ and ⟨v ∈ L₂⟩.",
            "La concaténation ⟨L₁L₂⟩ est l’ensemble des mots ⟨uv⟩ où ⟨u ∈ L₁⟩ et ⟨v ∈ L₂⟩.",
        ),
        rule: Phrase(
            "Add an ε-transition from each final state of the first automaton to each initial state of the second. Paths start in the first, and end in the second.",
            "On ajoute une ε-transition de chaque état final du premier automate vers chaque état initial du second. Les chemins partent du premier et finissent dans le second.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WITH],
    teach,
};

/// A step applies this part of the construction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Nothing,
    Transitions,
    Roles,
}

fn teach(job: &Job) -> LessonResult {
    let second = SecondInput::read(job, Requirement::Automaton)?;
    let glued = concatenation(job.figure(), &second.figure)?;
    Gluing::script(job, Some(second), &glued, formula!("L₁L₂"))
        .chapter(IDEA, 1, idea)
        .chapter(EPSILON_MOVES, 1, join)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We want an automaton for ⟨L₁L₂⟩: a word that {first} accepts, followed by one that {second} accepts. The idea is to go through one automaton, then through the other.",
        "On veut un automate pour ⟨L₁L₂⟩ : un mot accepté par {first}, suivi d’un mot accepté par {second}. L’idée est de traverser les deux automates l’un après l’autre.",
        first = Side::First.name(),
        second = Side::Second.name()
    );
    gluing.apart(narration, construction(Part::Nothing, context), context)
}

fn join(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We add an ε-transition from each state of {finals} to each state of {initials}. So after a word of ⟨L₁⟩, a path may go on in {second}.",
        "On ajoute une ε-transition de chaque état de {finals} vers chaque état de {initials}. Après un mot de ⟨L₁⟩, un chemin peut ainsi continuer dans {second}.",
        finals = gluing.final_states_in_a_sentence(Side::First),
        initials = gluing.initial_states(Side::Second),
        second = Side::Second.name()
    );
    gluing.joined(narration, &|_| Some(Emphasis::Lit), construction(Part::Transitions, context), context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Only {first} keeps its initial states, and only {second} its final states, so an accepting path must go through both. This automaton recognises {language}.",
        "Seul {first} garde ses états initiaux, et seul {second} ses états finaux : un chemin acceptant doit traverser les deux. Cet automate reconnaît {language}.",
        first = Side::First.name(),
        second = Side::Second.name(),
        language = gluing.language.clone().lit()
    );
    gluing.finished(narration, construction(Part::Roles, context), context)
}

fn construction(applied: Part, context: &Context) -> Construction {
    let exits = Side::First.indexed("F");
    Construction {
        statement: vec![
            formula!("{entries} ⊆ δ(f, ε)", entries = Side::Second.indexed("I")).lit_if(applied == Part::Transitions),
            formula!("I = {initials}", initials = Side::First.indexed("I")).lit_if(applied == Part::Roles),
            formula!("F = {finals}", finals = Side::Second.indexed("F")).lit_if(applied == Part::Roles),
        ],
        condition: say!(context.lang, "for each ⟨f ∈ {exits}⟩", "pour tout ⟨f ∈ {exits}⟩", exits),
    }
}
