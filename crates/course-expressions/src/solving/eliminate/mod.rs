//! Shows an automaton's states being eliminated, with expressions on the arrows.
//!
//! The first step adds a start and an end. Each state then has two steps: one looks at the paths through it, and the
//! next replaces them by arrows. The last step reads the expression off the one arrow that is left.

mod graph;
mod picture;
mod worksheet;

use sagittal_core::regex::System;
use sagittal_lesson_kit::wording::{self, ON_A_LINE, sentences};
use sagittal_lesson_kit::worksheet::panel;
use sagittal_lesson_kit::{About, Context, Job, LessonResult, Operation, RESULT, Requirement, Script, scene};
use sagittal_scene::{Phrase, Scene, Text, say};

use self::graph::{Graph, LETTERS_IN_A_LABEL, START};
use super::{ORDER, SolvedSystem};

/// This operation finds an expression for an automaton by removing its states one by one.
pub const ELIMINATE: Operation = Operation {
    name: "eliminate",
    title: Phrase("Eliminate states", "Éliminer les états"),
    about: About {
        definition: Phrase(
            "Arrows carry expressions, and a path accepts their product.",
            "Les flèches portent des expressions, et un chemin accepte leur produit.",
        ),
        rule: Phrase(
            "To remove a state with the loop L, each way in I and way out O become one arrow IL*O.",
            "Pour supprimer un état de boucle B, chaque entrée E et chaque sortie S deviennent une flèche EB*S.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[ORDER],
    teach,
};

/// A turn has a step that looks at its state, and one that removes it.
const STEPS_IN_A_TURN: usize = 2;

fn teach(job: &Job) -> LessonResult {
    let adds_start = true;
    let (system, states) = System::of(job.figure(), adds_start);
    let solved = SolvedSystem::new(job, system, states)?;
    let turns = solved.removals().len();
    let outcome = solved.outcome();
    Script::new(Graph::new(solved, job.figure_key), outcome)
        .chapter(Phrase("Start and end", "Entrée et sortie"), 1, start_scene)
        .chapter(Phrase("Elimination", "Élimination"), STEPS_IN_A_TURN * turns, turn_scene)
        .chapter(RESULT, 1, result_scene)
        .build()
}

fn start_scene(graph: &Graph, _step: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mut narration = say!(
        lang,
        "We add a start {start} and an end {end}, joined by ε to the old ones. The states between them will go one by one, and arrows will carry expressions.",
        "On ajoute une entrée {start} et une sortie {end}, reliées par ε aux anciennes. Les autres états disparaîtront un à un, et les flèches porteront des expressions.",
        start = graph.name(START, context).lit(),
        end = graph.name(graph.end(), context).lit()
    );
    let useless = &graph.solved.solution.useless;
    if !useless.is_empty() {
        let names = list_nodes(graph, useless, context);
        let dropped = say!(lang, "Useless, and dropped: {names}.", "Inutiles, donc écartés : {names}.", names);
        narration = sentences([narration, dropped]);
    }
    let picture = graph.picture(0, &[START, graph.end()], &|_, _| false, context);
    scene(narration, [picture], [panel(context, false, || graph.all_arrows(0, context))])
}

fn turn_scene(graph: &Graph, step: usize, context: &Context) -> Scene {
    let turn = step / STEPS_IN_A_TURN;
    if step.is_multiple_of(STEPS_IN_A_TURN) {
        paths_scene(graph, turn, context)
    } else {
        removal_scene(graph, turn, context)
    }
}

/// Lights the paths through the node that a turn is about to remove.
fn paths_scene(graph: &Graph, turn: usize, context: &Context) -> Scene {
    let node = graph.removed_by(turn);
    let narration = tell_paths(graph, turn, context);
    // The chapter "Start and end" has the lesson's first step.
    let step = 1 + STEPS_IN_A_TURN * turn;
    let choices = graph.solved.other_choices(turn, step, |candidate| graph.name(candidate, context), context);
    let picture = graph.picture(turn, &[node], &|from, to| from == node || to == node, context);
    let arrows = panel(context, false, || graph.all_arrows(turn, context).noting(choices));
    scene(narration, [picture.map(|picture| picture.printed_if(true))], [arrows])
}

fn tell_paths(graph: &Graph, turn: usize, context: &Context) -> Text {
    let node = graph.removed_by(turn);
    let neighbours = graph.neighbours(turn);
    let state = graph.name(node, context).lit();
    let from = list_nodes(graph, &neighbours.sources, context);
    let to = list_nodes(graph, &neighbours.targets, context);
    match graph.label(node, node, turn) {
        Some(label) => say!(
            context.lang,
            "We remove {state}. A path through it comes from {from}, goes round the loop {label} any number of times, and leaves for {to}.",
            "On supprime {state}. Un chemin qui y passe vient de {from}, fait la boucle {label} un nombre quelconque de fois, puis repart vers {to}.",
            state,
            from,
            to,
            label = graph.solved.write(label, LETTERS_IN_A_LABEL, context).text
        ),
        None => say!(
            context.lang,
            "We remove {state}. It has no loop, so a path through it comes from {from} and leaves at once for {to}.",
            "On supprime {state}. Il n’a pas de boucle : un chemin qui y passe vient de {from} et repart aussitôt vers {to}.",
            state,
            from,
            to
        ),
    }
}

/// Lights the arrows that take the place of the paths through a turn's node.
fn removal_scene(graph: &Graph, turn: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Each way through {state} becomes one arrow: the way in, the loop starred, the way out. It is added to any arrow already there, so no word is lost.",
        "Chaque passage par {state} devient une flèche : l’entrée, l’étoile de la boucle, la sortie. Elle s’ajoute à la flèche déjà présente : aucun mot n’est perdu.",
        state = graph.name(graph.removed_by(turn), context)
    );
    let neighbours = graph.neighbours(turn);
    let is_bypass = |from, to| neighbours.sources.contains(&from) && neighbours.targets.contains(&to);
    let picture = graph.picture(turn + 1, &[], &is_bypass, context);
    scene(narration, [picture], [Some(graph.bypasses(turn, &neighbours, context).printed_if(true))])
}

fn result_scene(graph: &Graph, _step: usize, context: &Context) -> Scene {
    let narration = say!(
        context.lang,
        "Only {start} and {end} are left. What leads from one to the other is the language: {result}.",
        "Il ne reste que {start} et {end}. Ce qui mène de l’un à l’autre est le langage : {result}.",
        start = graph.name(START, context),
        end = graph.name(graph.end(), context),
        result = graph.solved.write(graph.solved.solution.result, ON_A_LINE, context).text.lit()
    );
    let stage = graph.last_stage();
    let picture = graph.picture(stage, &[], &|_, _| true, context);
    scene(narration, [picture], [Some(graph.all_arrows(stage, context).printed_if(true))])
}

fn list_nodes(graph: &Graph, nodes: &[usize], context: &Context) -> Text {
    wording::list(nodes.iter().map(|&node| graph.name(node, context)), context.lang)
}
