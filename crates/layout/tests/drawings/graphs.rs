//! Graphs for the tests and the benchmark.

use fastrand::Rng;
use sagittal_layout::{Arrangement, Edge, Fragment, Graph, Joint, Node};

/// Returns a graph with nodes `q0`, `q1`, …, of which the first is initial. Letters between the same two nodes share an
/// edge.
pub(crate) fn automaton(states: usize, transitions: impl IntoIterator<Item = (usize, char, usize)>) -> Graph {
    let mut graph = Graph::default();
    for _ in 0..states {
        add_node(&mut graph, "q");
    }
    if let Some(first) = graph.nodes.first_mut() {
        first.initial = true;
    }
    for (from, letter, to) in transitions {
        add_transition(&mut graph, from, letter, to);
    }
    graph
}

/// Returns a random complete deterministic automaton.
pub(crate) fn random(seed: u64, states: usize, letters: usize) -> Graph {
    let mut rng = Rng::with_seed(seed);
    let moves = (0..states).flat_map(|from| ('a'..='z').take(letters).map(move |letter| (from, letter)));
    automaton(states, moves.map(|(from, letter)| (from, letter, rng.u32(..states as u32) as usize)))
}

/// Returns the Thompson automaton of an expression made of letters, brackets, `|`, `*`, `+` and `?`.
pub(crate) fn thompson(expression: &str) -> Graph {
    let mut builder = Thompson { graph: Graph::default(), fragments: Vec::new(), rest: expression };
    let whole = builder.union();
    let Thompson { mut graph, fragments, .. } = builder;
    graph.nodes[fragments[whole].start].initial = true;
    graph.nodes[fragments[whole].end].accepting = true;
    graph.arrangement = Arrangement::Nested(fragments);
    graph
}

pub(crate) fn add_node(graph: &mut Graph, prefix: &str) -> usize {
    let mut node = Node::default();
    node.label = format!("{prefix}{}", graph.nodes.len());
    graph.nodes.push(node);
    graph.nodes.len() - 1
}

pub(crate) fn add_transition(graph: &mut Graph, from: usize, letter: char, to: usize) {
    if let Some(edge) = graph.edges.iter_mut().find(|edge| edge.from == from && edge.to == to) {
        edge.label += &format!(", {letter}");
    } else {
        let mut edge = Edge::default();
        edge.from = from;
        edge.to = to;
        edge.label = letter.to_string();
        graph.edges.push(edge);
    }
}

struct Thompson<'a> {
    graph: Graph,
    fragments: Vec<Fragment>,
    rest: &'a str,
}

impl Thompson<'_> {
    fn union(&mut self) -> usize {
        let mut parts = vec![self.series()];
        while self.take("|").is_some() {
            parts.push(self.series());
        }
        if parts.len() == 1 { parts[0] } else { self.enclose(parts, Joint::Parallel) }
    }

    fn series(&mut self) -> usize {
        let mut parts = vec![self.factor()];
        while !self.rest.is_empty() && !self.rest.starts_with(['|', ')']) {
            let last = parts[parts.len() - 1];
            let next = self.factor();
            add_transition(&mut self.graph, self.fragments[last].end, 'ε', self.fragments[next].start);
            parts.push(next);
        }
        if parts.len() > 1 {
            let start = self.fragments[parts[0]].start;
            let end = self.fragments[parts[parts.len() - 1]].end;
            self.fragments.push(Fragment { start, end, parts, joint: Joint::Series });
        }
        self.fragments.len() - 1
    }

    fn factor(&mut self) -> usize {
        let mut part = if let Some(letter) = self.take("abcdefgh") {
            let leaf = self.enclose(Vec::new(), Joint::Leaf);
            add_transition(&mut self.graph, self.fragments[leaf].start, letter, self.fragments[leaf].end);
            leaf
        } else {
            self.take("(").expect("a letter or a bracket");
            let inner = self.union();
            self.take(")").expect("a closing bracket");
            inner
        };
        while let Some(operator) = self.take("*+?") {
            let around = self.enclose(vec![part], Joint::Around);
            if operator != '?' {
                add_transition(&mut self.graph, self.fragments[part].end, 'ε', self.fragments[part].start);
            }
            if operator != '+' {
                add_transition(&mut self.graph, self.fragments[around].start, 'ε', self.fragments[around].end);
            }
            part = around;
        }
        part
    }

    fn enclose(&mut self, parts: Vec<usize>, joint: Joint) -> usize {
        let start = add_node(&mut self.graph, "");
        let end = add_node(&mut self.graph, "");
        for &part in &parts {
            add_transition(&mut self.graph, start, 'ε', self.fragments[part].start);
            add_transition(&mut self.graph, self.fragments[part].end, 'ε', end);
        }
        self.fragments.push(Fragment { start, end, parts, joint });
        self.fragments.len() - 1
    }

    fn take(&mut self, among: &str) -> Option<char> {
        let next = self.rest.chars().next().filter(|&next| among.contains(next))?;
        self.rest = &self.rest[1..];
        Some(next)
    }
}
