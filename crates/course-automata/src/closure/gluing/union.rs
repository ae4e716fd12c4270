//! The union, in three steps: the two automata, a new initial state that leads to both, and the result.

use sagittal_core::automaton::union;
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement};
use sagittal_scene::{Emphasis, Phrase, Scene, Text, formula, say};

use super::{Construction, EPSILON_MOVES, Gluing};
use crate::second_input::{SecondInput, WITH};
use crate::side::Side;

/// This operation gives an automaton that accepts the words of its operand and those of a second input.
pub const UNION: Operation = Operation {
    name: "union",
    title: Phrase("Union", "Union"),
    about: About {
        definition: Phrase(
            "The union ⟨L₁ ∪ L₂⟩ is the set of words that are in at least one of the two languages.",
            "L’union ⟨L₁ ∪ L₂⟩ est l’ensemble des mots qui appartiennent à l’un au moins des deux langages.",
        ),
        rule: Phrase(
            "Put the two automata side by side, and add a new initial state, with an ε-transition to each of the old ones.",
            "On place les deux automates côte à côte, et l’on ajoute un nouvel état initial, d’où une ε-transition mène à chacun des anciens.",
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
    NewState,
    FinalStates,
}

fn teach(job: &Job) -> LessonResult {
    let second = SecondInput::read(job, Requirement::Automaton)?;
    let glued = union(job.figure(), &second.figure)?;
    Gluing::script(job, Some(second), &glued, formula!("L₁ ∪ L₂"))
        .chapter(IDEA, 1, idea)
        .chapter(EPSILON_MOVES, 1, join)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We want an automaton for ⟨L₁ ∪ L₂⟩, the words that {first} or {second} accepts. The idea is to keep both automata, and to choose one of them before reading.",
        "On veut un automate pour ⟨L₁ ∪ L₂⟩, les mots acceptés par {first} ou par {second}. L’idée est de garder les deux automates, et d’en choisir un avant de lire.",
        first = Side::First.name(),
        second = Side::Second.name()
    );
    gluing.apart(narration, construction(gluing, Part::Nothing, context), context)
}

fn join(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We add a state {start}, now the only initial one. Its ε-transitions lead to the old initial states, {first} and {second}: a path may enter either automaton.",
        "On ajoute un état {start}, désormais seul initial. Ses ε-transitions mènent aux anciens états initiaux, {first} et {second} : un chemin peut entrer dans l’un ou l’autre automate.",
        start = gluing.new_state().lit(),
        first = gluing.initial_states(Side::First),
        second = gluing.initial_states(Side::Second)
    );
    gluing.joined(narration, &|_| Some(Emphasis::Lit), construction(gluing, Part::NewState, context), context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "The final states stay as they were, so a word is accepted exactly when {first} or {second} accepts it. This automaton recognises {language}.",
        "Les états finaux ne changent pas : un mot est accepté si et seulement si {first} ou {second} l’accepte. Cet automate reconnaît {language}.",
        first = Side::First.name(),
        second = Side::Second.name(),
        language = gluing.language.clone().lit()
    );
    gluing.finished(narration, construction(gluing, Part::FinalStates, context), context)
}

fn construction(gluing: &Gluing, applied: Part, context: &Context) -> Construction {
    let start = gluing.new_state();
    let of_both = |symbol| Side::First.indexed(symbol) + Text::math(" ∪ ") + Side::Second.indexed(symbol);
    Construction {
        statement: vec![
            formula!("δ({start}, ε) = {initials}", start, initials = of_both("I")).lit_if(applied == Part::NewState),
            formula!("F = {finals}", finals = of_both("F")).lit_if(applied == Part::FinalStates),
        ],
        condition: say!(context.lang, "{start}: new initial state", "{start} : nouvel état initial", start),
    }
}
