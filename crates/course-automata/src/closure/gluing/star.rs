//! The star, in four steps: the automaton, a new state that leads into it, the ε-transitions back, and the result.

use sagittal_core::automaton::{Transition, star};
use sagittal_lesson_kit::{About, Context, IDEA, Job, LessonResult, Operation, RESULT, Requirement, lit_if};
use sagittal_scene::{Emphasis, Phrase, Scene, formula, say};

use super::{Construction, Gluing};
use crate::side::Side;

/// This operation gives an automaton that accepts any number of its operand's words in a row.
pub const STAR: Operation = Operation {
    name: "star",
    title: Phrase("Star", "Étoile"),
    about: About {
        definition: Phrase(
            "The star ⟨L* = L⁰ ∪ L¹ ∪ L² ∪ …⟩ is the set of concatenations of any number of words of ⟨L⟩. It always contains the empty word.",
            "L’étoile ⟨L* = L⁰ ∪ L¹ ∪ L² ∪ …⟩ contient les mots formés d’un nombre quelconque de mots de ⟨L⟩ mis bout à bout. Elle contient toujours le mot vide.",
        ),
        rule: Phrase(
            "Add a state that is both initial and final, with ε-transitions to the old initial states and back from the old final states. Making an old initial state final will not do: if a transition leads back to it, too many words may be accepted.",
            "On ajoute un état à la fois initial et final, avec des ε-transitions vers les anciens états initiaux et depuis les anciens états finaux. Rendre final un ancien état initial ne convient pas : si une transition y revient, on risque d’accepter trop de mots.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[],
    teach,
};

/// A step applies this part of the construction.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Nothing,
    WayIn,
    WayBack,
    Roles,
}

fn teach(job: &Job) -> LessonResult {
    let glued = star(job.figure())?;
    Gluing::script(job, None, &glued, formula!("L₁*"))
        .chapter(IDEA, 1, idea)
        .chapter(Phrase("New state", "Nouvel état"), 1, add_state)
        .chapter(Phrase("Looping back", "Retour"), 1, loop_back)
        .chapter(RESULT, 1, end)
        .build()
}

fn idea(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We want an automaton for ⟨L₁*⟩: words that {operand} accepts, put end to end. The idea is to go through {operand} any number of times, possibly zero.",
        "On veut un automate pour ⟨L₁*⟩ : des mots acceptés par {operand}, mis bout à bout. L’idée est de traverser {operand} un nombre quelconque de fois, éventuellement nul.",
        operand = Side::First.name()
    );
    gluing.apart(narration, construction(gluing, Part::Nothing, context), context)
}

fn add_state(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "We add a state {hub}, both initial and final, so that the empty word is accepted. From there, an ε-transition leads to each state of {initials}.",
        "On ajoute un état {hub}, à la fois initial et final, pour accepter le mot vide. De là, une ε-transition mène à chaque état de {initials}.",
        hub = gluing.new_state().lit(),
        initials = gluing.initial_states(Side::First)
    );
    let glue_look = |transition: Transition| gluing.is_new(transition.from).then_some(Emphasis::Lit);
    gluing.joined(narration, &glue_look, construction(gluing, Part::WayIn, context), context)
}

fn loop_back(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "From each state of {finals}, an ε-transition leads back to {hub}. So after a word of ⟨L₁⟩, a path may stop in {hub} or go round again.",
        "De chaque état de {finals}, une ε-transition ramène en {hub}. Après un mot de ⟨L₁⟩, un chemin peut ainsi s’arrêter en {hub} ou repartir pour un tour.",
        finals = gluing.final_states_in_a_sentence(Side::First),
        hub = gluing.new_state()
    );
    let glue_look = |transition: Transition| Some(lit_if(gluing.is_new(transition.to)));
    gluing.joined(narration, &glue_look, construction(gluing, Part::WayBack, context), context)
}

fn end(gluing: &Gluing, _: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Only {hub} stays final. Each round from {hub} to {hub} reads one word of ⟨L₁⟩, so this automaton recognises {language}.",
        "Seul {hub} reste final. Chaque tour, de {hub} à {hub}, lit un mot de ⟨L₁⟩ : cet automate reconnaît donc {language}.",
        hub = gluing.new_state(),
        language = gluing.language.clone().lit()
    );
    gluing.finished(narration, construction(gluing, Part::Roles, context), context)
}

fn construction(gluing: &Gluing, applied: Part, context: &Context) -> Construction {
    let hub = gluing.new_state();
    let exits = Side::First.indexed("F");
    Construction {
        statement: vec![
            formula!("δ({hub}, ε) = {entries}", hub, entries = Side::First.indexed("I")).lit_if(applied == Part::WayIn),
            formula!("{hub} ∈ δ(f, ε)", hub).lit_if(applied == Part::WayBack),
            formula!("I = F = {{hub}}", hub).lit_if(applied == Part::Roles),
        ],
        condition: say!(context.lang, "for each ⟨f ∈ {exits}⟩", "pour tout ⟨f ∈ {exits}⟩", exits),
    }
}
