//! Makes an automaton of a DOT graph.
//!
//! The graph is parsed, its arrows are turned the way that they are seen, and each node is given a role. The states and
//! the arrows between them then make the automaton; the other nodes only mark states as initial or final.

use std::collections::BTreeMap;

use sagittal_core::StateId;

use super::graph::{Edge, Graph, Node};
use super::roles::{Role, assign_roles, says_start};
use super::{label, parser};
use crate::choice::{LIKELIEST, NONE, START};
use crate::content::Content;
use crate::draft::{Draft, State};
use crate::error::{Error, Fault, check_size_as_text};
use crate::guesses::Guesses;
use crate::note::Note;

pub(crate) fn read(text: &str, guesses: &mut Guesses) -> Result<Content, Error> {
    let mut graph = parser::parse(text)?;
    orient(&mut graph.edges);
    let roles = assign_roles(&graph);
    let state_of_node = number_states(&roles);
    let mut states = states(&graph, &roles)?;
    for edge in &graph.edges {
        if let (Role::Entry, Some(to)) = (roles[edge.from], state_of_node[edge.to]) {
            states[to.index()].is_initial = true;
        }
        if let (Some(from), Role::Exit) = (state_of_node[edge.from], roles[edge.to]) {
            states[from.index()].is_final = true;
        }
    }
    if !states.iter().any(|state| state.is_initial) {
        guess_start(&mut states, guesses);
    }

    let mut draft = Draft::new(states, guesses)?;
    for edge in &graph.edges {
        if let (Some(from), Some(to)) = (state_of_node[edge.from], state_of_node[edge.to]) {
            let words = label::words(edge.attributes.edge_text(), guesses);
            draft.add_arrow(from, &words, to).map_err(|fault| fault.at(text, edge.offset))?;
        }
    }
    // Most graphs are called `G` or `automaton`, which tells less than the name of their file.
    let name = graph.name.filter(|name| name.contains(' '));
    Ok(Content { document: draft.finish(), name })
}

/// Keeps the arrows that are seen, in the direction in which they are seen.
fn orient(edges: &mut Vec<Edge>) {
    edges.retain(|edge| !edge.attributes.is_invisible());
    let mut returns = Vec::new();
    for edge in edges.iter_mut() {
        if edge.attributes.points_backwards() {
            *edge = edge.reversed();
        } else if edge.attributes.points_both_ways() {
            returns.push(edge.reversed());
        }
    }
    edges.extend(returns);
}

/// Returns the state that each node is, if it is one. States are numbered in the order of their nodes.
fn number_states(roles: &[Role]) -> Vec<Option<StateId>> {
    let mut state_of_node = Vec::new();
    let mut count = 0;
    for &role in roles {
        if role == Role::State {
            state_of_node.push(Some(StateId::new(count)));
            count += 1;
        } else {
            state_of_node.push(None);
        }
    }
    state_of_node
}

/// Returns the states in the order of their nodes. Each is named by its label, unless that does not tell it from the
/// others.
fn states(graph: &Graph, roles: &[Role]) -> Result<Vec<State>, Fault> {
    let state_nodes = || graph.nodes.iter().enumerate().filter(|&(index, _)| roles[index] == Role::State);
    // One default label may stand for that of every node, so their size is checked before they are compared or copied.
    let labels = state_nodes().filter_map(|(_, node)| node.attributes.label());
    check_size_as_text(labels.map(str::len).fold(0, usize::saturating_add))?;

    let mut nodes_showing: BTreeMap<&str, usize> = BTreeMap::new();
    for (_, node) in state_nodes() {
        *nodes_showing.entry(shown_text(node)).or_default() += 1;
    }
    let mut states = Vec::new();
    for (index, node) in state_nodes() {
        let shown = shown_text(node);
        let is_telling = !shown.trim().is_empty() && nodes_showing[shown] == 1;
        states.push(State {
            // The node's own id may be blank, and a state with no name is named after this one.
            id: index.to_string(),
            name: if is_telling { shown.to_owned() } else { node.id.clone() },
            position: node.attributes.position(),
            is_final: node.attributes.has_double_rim(),
            ..State::default()
        });
    }
    Ok(states)
}

/// Returns what is written in a node. In a label, `\N` stands for the id.
fn shown_text(node: &Node) -> &str {
    match node.attributes.label() {
        Some(label) if !label.contains("\\N") => label,
        _ => &node.id,
    }
}

/// Finds the likeliest initial state where no arrow marks one. A state named `start` is taken; any other is only
/// offered.
fn guess_start(states: &mut [State], guesses: &mut Guesses) {
    let is_numbered_zero =
        |state: &State| state.name.trim_start_matches(|c: char| c.is_alphabetic() || c == '_') == "0";
    let (likeliest, default) = match states.iter().position(|state| says_start(&state.name)) {
        Some(named_start) => (named_start, LIKELIEST),
        // Failing a `q0`, the first state is offered.
        None => (states.iter().position(is_numbered_zero).unwrap_or(0), NONE),
    };
    let Some(state) = states.get_mut(likeliest) else { return };
    state.is_initial = guesses.chosen_or(START, default) == LIKELIEST;
    guesses.note(Note::Start { state: state.name.clone(), is_taken: state.is_initial });
}
