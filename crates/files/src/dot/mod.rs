//! Graphviz graphs. DOT has no notion of an automaton, so this reads the ways in which people draw one.

mod graph;
mod label;
mod lexer;
mod parser;
mod text;

use std::collections::BTreeMap;

pub(crate) use parser::is_dot;
use sagittal_core::Limit;
use sagittal_scene::Document;

use self::graph::{Edge, Graph, Look};
use crate::choice::{LIKELIEST, START};
use crate::draft::{Draft, State};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::note::Note;

const START_WORDS: [&str; 8] = ["start", "initial", "init", "entry", "begin", "début", "debut", "inicio"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    State,
    /// The tail of an arrow that marks initial states.
    Entry,
    /// The head of an arrow that marks final states.
    Exit,
    /// A caption, or a help to the layout.
    Decoration,
}

pub(crate) fn read(text: &str, guesses: &mut Guesses) -> Result<(Document, Option<String>), Error> {
    let mut graph = parser::parse(text)?;
    orient(&mut graph.edges);
    let roles = roles(&graph);
    let mut states = states(&graph, &roles)?;
    for edge in &graph.edges {
        states.entry(edge.to).and_modify(|state| state.is_initial |= roles[edge.from] == Role::Entry);
        states.entry(edge.from).and_modify(|state| state.is_final |= roles[edge.to] == Role::Exit);
    }
    let mut states: Vec<_> = states.into_values().collect();
    guess_start(&mut states, guesses);
    let mut draft = Draft::new(states, guesses)?;
    for edge in graph.edges.iter().filter(|edge| roles[edge.from] == Role::State && roles[edge.to] == Role::State) {
        let words = label::words(edge.look.text(), guesses);
        draft
            .arrow(&edge.from.to_string(), &words, &edge.to.to_string())
            .map_err(|fault| fault.at(text, edge.offset))?;
    }
    // Most graphs are called `G` or `automaton`, which tells less than the name of their file.
    Ok((draft.finish(), graph.name.filter(|name| name.contains(' '))))
}

/// Keeps the arrows that are seen, in the direction in which they are seen.
fn orient(edges: &mut Vec<Edge>) {
    edges.retain(|edge| edge.look.is_invisible != Some(true));
    for edge in edges.iter_mut().filter(|edge| edge.look.is_backwards == Some(true)) {
        (edge.from, edge.to) = (edge.to, edge.from);
    }
    let two_way = edges.iter().filter(|edge| edge.look.is_two_way == Some(true));
    let returns: Vec<_> =
        two_way.map(|edge| Edge { from: edge.to, to: edge.from, look: edge.look.clone(), ..*edge }).collect();
    edges.extend(returns);
}

/// As `start`, `__start0` and `Initial` do.
fn says_start(text: &str) -> bool {
    text.len() <= 20
        && START_WORDS
            .contains(&text.trim_matches(|c: char| c == '_' || c == ' ' || c.is_ascii_digit()).to_lowercase().as_str())
}

/// A node that reads a letter, or that is both entered and left, is a state whatever it looks like.
fn roles(graph: &Graph) -> Vec<Role> {
    let count = graph.nodes.len();
    let (mut is_left, mut is_entered, mut reads) = (vec![false; count], vec![false; count], vec![false; count]);
    for edge in &graph.edges {
        (is_left[edge.from], is_entered[edge.to]) = (true, true);
        let text = edge.look.text();
        if !(text.is_empty() || (says_start(text) && graph.nodes[edge.from].1.is_hidden())) {
            (reads[edge.from], reads[edge.to]) = (true, true);
        }
    }
    let role = |(node, (_, look)): (usize, &(String, Look))| match (is_left[node], is_entered[node]) {
        _ if reads[node] => Role::State,
        _ if !look.is_hidden() || (look.is_final() && look.is_invisible != Some(true)) => Role::State,
        (true, true) => Role::State,
        (true, false) => Role::Entry,
        (false, true) => Role::Exit,
        (false, false) => Role::Decoration,
    };
    let mut roles: Vec<_> = graph.nodes.iter().enumerate().map(role).collect();
    // A name is weaker evidence than a look.
    if !roles.contains(&Role::Entry) {
        for (node, (id, look)) in graph.nodes.iter().enumerate() {
            let is_named_so = id.trim().is_empty() || says_start(id) || look.label.as_deref().is_some_and(says_start);
            if is_named_so && is_left[node] && !is_entered[node] && !reads[node] && !look.is_final() {
                roles[node] = Role::Entry;
            }
        }
    }
    roles
}

/// By node. A state bears its label, unless that does not tell it from the others.
fn states(graph: &Graph, roles: &[Role]) -> Result<BTreeMap<usize, State>, Error> {
    let nodes = || graph.nodes.iter().enumerate().filter(|&(node, _)| roles[node] == Role::State);
    let size = nodes()
        .filter_map(|(_, (_, look))| look.label.as_ref())
        .fold(0usize, |sum, label| sum.saturating_add(label.len()));
    Limit::InputSize.check(size).or(Err(Fault::TooLargeAsText))?;
    let shown = |id: &'_ str, look: &Look| {
        look.label.as_deref().filter(|label| !label.contains("\\N")).unwrap_or(id).to_owned()
    };
    let mut bearers = BTreeMap::<String, usize>::new();
    nodes().for_each(|(_, (id, look))| *bearers.entry(shown(id, look)).or_default() += 1);
    let state = |(node, (id, look)): (usize, &(String, Look))| {
        let name = Some(shown(id, look))
            .filter(|name| !name.trim().is_empty() && bearers[name] == 1)
            .unwrap_or_else(|| id.clone());
        (
            node,
            State {
                id: node.to_string(),
                name,
                position: look.position,
                is_final: look.is_final(),
                ..State::default()
            },
        )
    };
    Ok(nodes().map(state).collect())
}

/// With no arrow for it, a state named `start` is taken as initial. Any other is only offered.
fn guess_start(states: &mut [State], guesses: &mut Guesses) {
    if states.iter().any(|state| state.is_initial) {
        return;
    }
    let named = states.iter().position(|state| says_start(&state.name));
    let zeroth =
        states.iter().position(|state| state.name.trim_start_matches(|c: char| c.is_alphabetic() || c == '_') == "0");
    if let Some(state) = states.get_mut(named.or(zeroth).unwrap_or(0)) {
        state.is_initial = guesses.is(START, LIKELIEST, named.is_some());
        guesses.note(Note::Start { state: state.name.clone(), is_taken: state.is_initial });
    }
}
