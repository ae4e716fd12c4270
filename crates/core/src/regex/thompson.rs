//! Thompson's construction.

use std::ops::Range;

use super::{Expression, Kind, Node};
use crate::automaton::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, StateId};

/// The result and the trace of Thompson's construction.
#[derive(Clone, Debug)]
pub struct Thompson {
    automaton: Automaton,
    fragments: Vec<Fragment>,
    transitions: Vec<Transition>,
}

/// The automaton of a sub-expression. Its states are those from `start` to `end`, its only way in and out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fragment {
    pub construction: Construction,
    /// The [`Node::rank`] of the sub-expression.
    pub node: usize,
    pub start: StateId,
    pub end: StateId,
    /// Indices of the fragments that it joins.
    pub parts: Vec<usize>,
    added: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// Two states, and a transition for each letter or for ε.
    Leaf,
    Product,
    Union,
    Star,
    Plus,
    Optional,
}

impl Thompson {
    /// Its states are numbered from left to right.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// In the order of construction: parts first, the whole last.
    pub fn fragments(&self) -> &[Fragment] {
        &self.fragments
    }

    /// The transitions that a fragment adds to those of its parts.
    pub fn added_by(&self, fragment: &Fragment) -> &[Transition] {
        &self.transitions[fragment.added.clone()]
    }
}

/// `None` for an expression with an intersection or a complement, which have no fragment.
pub fn thompson(expression: &Expression) -> Result<Option<Thompson>, Limit> {
    if expression.is_extended() {
        return Ok(None);
    }
    let alphabet = expression.alphabet();
    let mut builder = Builder { alphabet, states: 0, fragments: Vec::new(), transitions: Vec::new() };
    builder.build(expression.root())?;
    let Builder { states, fragments, transitions, .. } = builder;
    let names = (0..states).map(|state| state.to_string()).collect();
    let is_final = (0..states).map(|state| state + 1 == states).collect();
    let automaton = Automaton::new(alphabet.clone(), names, vec![StateId::new(0)], is_final, transitions.clone());
    Ok(Some(Thompson { automaton, fragments, transitions }))
}

struct Builder<'a> {
    alphabet: &'a Alphabet,
    states: usize,
    fragments: Vec<Fragment>,
    transitions: Vec<Transition>,
}

impl Builder<'_> {
    /// Adds the fragments of a sub-expression, and gives the index of the last.
    fn build(&mut self, node: &Node) -> Result<usize, Limit> {
        let (rank, start) = (node.rank(), self.states);
        let construction = match node.kind {
            Kind::Power(ref operand, least, most @ 1..) => return self.copies(rank, operand, least, most),
            Kind::Product(_) => Construction::Product,
            Kind::Union(_) => Construction::Union,
            Kind::Star(_) => Construction::Star,
            Kind::Plus(_) => Construction::Plus,
            Kind::Optional(_) => Construction::Optional,
            _ => return self.leaf(rank, node),
        };
        self.states += usize::from(construction != Construction::Product);
        let mut parts = Vec::new();
        for operand in node.operands() {
            parts.push(self.build(operand)?);
        }
        self.join(construction, rank, start, parts, &[])
    }

    fn leaf(&mut self, rank: usize, node: &Node) -> Result<usize, Limit> {
        let letters: Vec<_> = match &node.kind {
            Kind::Empty => Vec::new(),
            Kind::Letter(name) => vec![self.alphabet.find(name)],
            Kind::Class(names) => names.iter().map(|name| self.alphabet.find(name)).collect(),
            Kind::AnyLetter => self.alphabet.letters().map(Some).collect(),
            _ => vec![None],
        };
        self.states += 1;
        self.join(Construction::Leaf, rank, self.states - 1, Vec::new(), &letters)
    }

    /// A product of `most` copies, of which those after the first `least` are optional.
    fn copies(&mut self, rank: usize, operand: &Node, least: usize, most: usize) -> Result<usize, Limit> {
        let (start, mut parts) = (self.states, Vec::new());
        for copy in 0..most {
            let copy_start = self.states;
            self.states += usize::from(copy >= least);
            let mut part = self.build(operand)?;
            if copy >= least {
                part = self.join(Construction::Optional, rank, copy_start, vec![part], &[])?;
            }
            parts.push(part);
        }
        if let [only] = parts[..] { Ok(only) } else { self.join(Construction::Product, rank, start, parts, &[]) }
    }

    fn join(
        &mut self,
        construction: Construction,
        node: usize,
        start: usize,
        parts: Vec<usize>,
        letters: &[Option<LetterId>],
    ) -> Result<usize, Limit> {
        self.states += usize::from(construction != Construction::Product);
        let (start, end) = (StateId::new(start), StateId::new(self.states - 1));
        let ends: Vec<_> = parts.iter().map(|&part| (self.fragments[part].start, self.fragments[part].end)).collect();
        let mut links: Vec<_> = match construction {
            Construction::Product => ends.windows(2).map(|pair| (pair[0].1, pair[1].0)).collect(),
            _ => ends.iter().flat_map(|&(first, last)| [(start, first), (last, end)]).collect(),
        };
        if matches!(construction, Construction::Star | Construction::Plus) {
            links.push((ends[0].1, ends[0].0));
        }
        if matches!(construction, Construction::Star | Construction::Optional) {
            links.push((start, end));
        }
        let first_added = self.transitions.len();
        self.transitions.extend(links.into_iter().map(|(from, to)| Transition { from, letter: None, to }));
        self.transitions.extend(letters.iter().map(|&letter| Transition { from: start, letter, to: end }));
        Limit::States.check(self.states)?;
        Limit::Transitions.check(self.transitions.len())?;
        self.fragments.push(Fragment {
            construction,
            node,
            start,
            end,
            parts,
            added: first_added..self.transitions.len(),
        });
        Ok(self.fragments.len() - 1)
    }
}
