//! From a right-linear or left-linear grammar to an automaton, by way of edges that read words.

use std::ops::Range;

use super::names::Names;
use super::{Class, Grammar};
use crate::automaton::{Automaton, Transition};
use crate::{LetterId, Limit, StateId, subscripted};

/// What one rule becomes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordEdge {
    pub from: StateId,
    pub word: Vec<LetterId>,
    pub to: StateId,
    /// The indices of the states that part it into letters.
    pub through: Range<usize>,
}

/// The states are the non-terminals, by their ids, then one more, then the intermediate ones.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conversion {
    pub automaton: Automaton,
    /// The grammar is left-linear, so the added state is initial and the axiom is final.
    pub is_mirrored: bool,
    pub added: StateId,
    /// One for each rule.
    pub edges: Vec<WordEdge>,
}

impl WordEdge {
    pub fn transitions(&self) -> impl Iterator<Item = Transition> {
        let state = |at: usize| StateId::new(self.through.start + at);
        (0..=self.through.len()).map(move |at| Transition {
            from: at.checked_sub(1).map_or(self.from, state),
            letter: self.word.get(at).copied(),
            to: if at == self.through.len() { self.to } else { state(at) },
        })
    }
}

/// `None` for a grammar that is not regular in form.
pub fn to_automaton(grammar: &Grammar) -> Result<Option<Conversion>, Limit> {
    if !grammar.is_regular() {
        return Ok(None);
    }
    let is_mirrored = grammar.class() == Class::LeftLinear;
    let mut fresh = Names::besides(grammar.alphabet(), grammar.names());
    let (mut names, added) = (grammar.names().to_vec(), StateId::new(grammar.names().len()));
    names.push(fresh.fresh(if is_mirrored { "I" } else { "F" }));
    let mut edges = Vec::new();
    for rule in grammar.rules() {
        let word: Vec<_> = rule.right.iter().filter_map(|symbol| symbol.terminal()).collect();
        let head = StateId::new(rule.head().index());
        let other = rule.variables().next().map_or(added, |variable| StateId::new(variable.index()));
        let through = names.len()..names.len() + word.len().saturating_sub(1);
        names.extend(through.clone().map(|state| fresh.fresh(&subscripted("q", state - added.index()))));
        let (from, to) = if is_mirrored { (other, head) } else { (head, other) };
        edges.push(WordEdge { from, word, to, through });
    }
    Limit::States.check(names.len())?;
    let axiom = StateId::new(grammar.start().index());
    let (initial, last) = if is_mirrored { (added, axiom) } else { (axiom, added) };
    let is_final = (0..names.len()).map(|state| state == last.index()).collect();
    let transitions = edges.iter().flat_map(WordEdge::transitions).collect();
    let automaton = Automaton::new(grammar.alphabet().clone(), names, vec![initial], is_final, transitions);
    Ok(Some(Conversion { automaton, is_mirrored, added, edges }))
}
