//! Tells the states of a graph from the nodes that are only there to hold the end of an arrow, or a caption.

use super::graph::{Graph, Node};

const START_WORDS: [&str; 8] = ["start", "initial", "init", "entry", "begin", "début", "debut", "inicio"];
/// A text of more bytes than this is not compared with the [`START_WORDS`].
const LONGEST_START_NAME: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    State,
    /// The node is the tail of an arrow that marks initial states.
    Entry,
    /// The node is the head of an arrow that marks final states.
    Exit,
    /// The node is a caption, or a help to the layout.
    Decoration,
}

/// Records which arrows a node has.
#[derive(Clone, Copy, Default)]
struct Incidence {
    has_outgoing: bool,
    has_incoming: bool,
    /// An arrow in either direction reads a letter.
    has_labelled: bool,
}

/// Returns the role of each node.
pub(super) fn assign_roles(graph: &Graph) -> Vec<Role> {
    let incidences = incidences(graph);
    let nodes = || graph.nodes.iter().zip(incidences.iter().copied());
    let mut roles: Vec<_> = nodes().map(|(node, incidence)| role_by_look(node, incidence)).collect();
    // A name is weaker evidence than a look.
    if !roles.contains(&Role::Entry) {
        for (role, (node, incidence)) in roles.iter_mut().zip(nodes()) {
            if is_entry_by_name(node, incidence) {
                *role = Role::Entry;
            }
        }
    }
    roles
}

/// Tells whether a text is a word for "start", as `start`, `__start0` and `Initial` are.
pub(super) fn says_start(text: &str) -> bool {
    if text.len() > LONGEST_START_NAME {
        return false;
    }
    let word = text.trim_matches(|c: char| c == '_' || c == ' ' || c.is_ascii_digit()).to_lowercase();
    START_WORDS.contains(&word.as_str())
}

fn incidences(graph: &Graph) -> Vec<Incidence> {
    let mut incidences = vec![Incidence::default(); graph.nodes.len()];
    for edge in &graph.edges {
        incidences[edge.from].has_outgoing = true;
        incidences[edge.to].has_incoming = true;
        let text = edge.attributes.edge_text();
        let is_start_caption = says_start(text) && graph.nodes[edge.from].attributes.is_hidden();
        if !text.is_empty() && !is_start_caption {
            incidences[edge.from].has_labelled = true;
            incidences[edge.to].has_labelled = true;
        }
    }
    incidences
}

/// A node that reads a letter, or that is both entered and left, is a state whatever it looks like.
fn role_by_look(node: &Node, incidence: Incidence) -> Role {
    let attributes = &node.attributes;
    let looks_like_state = !attributes.is_hidden() || (attributes.has_double_rim() && !attributes.is_invisible());
    if looks_like_state || incidence.has_labelled {
        return Role::State;
    }
    match (incidence.has_outgoing, incidence.has_incoming) {
        (true, true) => Role::State,
        (true, false) => Role::Entry,
        (false, true) => Role::Exit,
        (false, false) => Role::Decoration,
    }
}

/// Tells whether a node has no name or one such as `start`, and does nothing but point at others.
fn is_entry_by_name(node: &Node, incidence: Incidence) -> bool {
    let has_entry_name =
        node.id.trim().is_empty() || says_start(&node.id) || node.attributes.label().is_some_and(says_start);
    let only_points = incidence.has_outgoing && !incidence.has_incoming && !incidence.has_labelled;
    has_entry_name && only_points && !node.attributes.has_double_rim()
}
