//! From a right-linear or left-linear grammar to an automaton, by way of edges that read words.
//!
//! For a right-linear grammar there are three phases:
//!
//! 1. Each non-terminal is a state, and the axiom is initial. One more state is added, and is final.
//! 2. The rule A → xB is an edge from A to B that reads the word x, and A → x is one from A to the added state.
//! 3. An edge that reads several letters is cut into transitions, by states in between.
//!
//! A left-linear grammar gets the mirror construction: the edges go the other way, the added state is initial, and the
//! axiom is final. Either way the automaton is about as large as the grammar.

use std::ops::Range;

use super::names::FreshNames;
use super::{Class, Grammar};
use crate::automaton::{Automaton, Transition};
use crate::{LetterId, Limit, StateId, subscripted};

/// A word edge is what one rule becomes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordEdge {
    /// The edge leaves this state.
    pub from: StateId,
    /// The edge reads the terminals of the rule, of which there may be none.
    pub word: Vec<LetterId>,
    /// The edge enters this state.
    pub to: StateId,
    /// These are the indices of the states that part it into letters.
    pub through: Range<usize>,
}

/// A `Conversion` holds the result and the trace of [`to_automaton`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conversion {
    /// Its states are the non-terminals, by their ids, then the added state, then the intermediate ones.
    pub automaton: Automaton,
    /// This holds when the grammar is left-linear, so that the added state is initial and the axiom is final.
    pub is_mirrored: bool,
    /// This state stands at the other end of the rules without a non-terminal.
    pub added: StateId,
    /// There is an edge for each rule, in order.
    pub edges: Vec<WordEdge>,
}

impl WordEdge {
    /// Returns the path that the edge is cut into. An empty word gives one ε-move.
    pub fn transitions(&self) -> impl Iterator<Item = Transition> {
        let last = self.through.len();
        (0..=last).map(move |at| Transition {
            from: if at == 0 { self.from } else { StateId::new(self.through.start + at - 1) },
            letter: self.word.get(at).copied(),
            to: if at == last { self.to } else { StateId::new(self.through.start + at) },
        })
    }
}

/// Builds an automaton with the language of a grammar. Returns `None` for one that is not regular in form.
///
/// # Errors
///
/// Returns [`Limit::States`] when the automaton would be too large.
pub fn to_automaton(grammar: &Grammar) -> Result<Option<Conversion>, Limit> {
    if !grammar.is_regular() {
        return Ok(None);
    }
    let is_mirrored = grammar.class() == Class::LeftLinear;
    let mut fresh = FreshNames::besides(grammar.alphabet(), grammar.names());
    let mut names = grammar.names().to_vec();
    let added = StateId::new(names.len());
    names.push(fresh.claim(if is_mirrored { "I" } else { "F" }));

    let mut edges = Vec::new();
    for rule in grammar.rules() {
        let word: Vec<_> = rule.right.iter().filter_map(|symbol| symbol.terminal()).collect();
        let through = names.len()..names.len() + word.len().saturating_sub(1);
        for state in through.clone() {
            names.push(fresh.claim(&subscripted("q", state - added.index())));
        }
        let mut from = StateId::new(rule.head().index());
        let mut to = rule.variables().next().map_or(added, |variable| StateId::new(variable.index()));
        if is_mirrored {
            std::mem::swap(&mut from, &mut to);
        }
        edges.push(WordEdge { from, word, to, through });
    }
    Limit::States.check(names.len())?;

    let axiom = StateId::new(grammar.start().index());
    let initial = if is_mirrored { added } else { axiom };
    let accepting = if is_mirrored { axiom } else { added };
    let is_final = (0..names.len()).map(|state| state == accepting.index()).collect();
    let transitions = edges.iter().flat_map(WordEdge::transitions).collect();
    let automaton = Automaton::new(grammar.alphabet().clone(), names, vec![initial], is_final, transitions);
    Ok(Some(Conversion { automaton, is_mirrored, added, edges }))
}
