//! Thompson's construction, which makes an automaton with ε-moves from an expression, a fragment for each part.
//!
//! The fragments are built from the leaves up:
//!
//! - A leaf is two states, with a transition between them for each of its letters, or for ε.
//! - A product chains its parts with ε-moves, and has no state of its own.
//! - A union, a star, a `⁺` or a `?` puts a new start and a new end around its parts. A star or a `⁺` also goes back
//!   from the end of its part to its start, and a star or a `?` can skip the part.
//!
//! A fragment is entered only at its start and left only at its end, so it can be used without looking inside. Its
//! start is numbered before its parts and its end after them, so its states are consecutive, from left to right.
//!
//! There are at most two states for each node of the tree, once its powers are written out as products.

use std::ops::Range;

use super::{Expression, Kind, Node};
use crate::automaton::{Automaton, Transition};
use crate::{Alphabet, LetterId, Limit, StateId};

/// `Thompson` holds the result and the trace of Thompson's construction, as [`thompson`] returns them.
#[derive(Clone, Debug)]
pub struct Thompson {
    automaton: Automaton,
    fragments: Vec<Fragment>,
    /// The transitions are here in the order in which they were added.
    transitions: Vec<Transition>,
}

/// A fragment is the automaton of a sub-expression. Its states are those from `start` to `end`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fragment {
    /// The fragment is made in this way.
    pub construction: Construction,
    /// This is the [`Node::rank`] of the sub-expression. The copies in a power share their ranks.
    pub node: usize,
    /// This state is the only way in.
    pub start: StateId,
    /// This state is the only way out.
    pub end: StateId,
    /// These are the indices of the fragments that it joins.
    pub parts: Vec<usize>,
    /// It adds this range of [`Thompson::transitions`].
    added: Range<usize>,
}

/// A construction is the way in which a [`Fragment`] is made from its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// A leaf is two states, and a transition for each letter or for ε.
    Leaf,
    /// The end of each part leads to the start of the next.
    Product,
    /// A new start leads to every part, and every part to a new end.
    Union,
    /// The part, between a new start and a new end, can be repeated or skipped.
    Star,
    /// The part, between a new start and a new end, can be repeated.
    Plus,
    /// The part, between a new start and a new end, can be skipped.
    Optional,
}

impl Thompson {
    /// Returns the result. Its states are numbered from left to right: the first is initial, and the last is final.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// Returns the fragments in the order of construction: parts first, the whole last.
    pub fn fragments(&self) -> &[Fragment] {
        &self.fragments
    }

    /// Returns the transitions that a fragment adds to those of its parts.
    pub fn added_by(&self, fragment: &Fragment) -> &[Transition] {
        &self.transitions[fragment.added.clone()]
    }
}

/// Builds Thompson's automaton. Returns `None` for an expression with an intersection or a complement, which have no
/// fragment.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when the automaton would be too large.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::run;
/// use sagittal_core::regex::{Construction, Expression, Kind, Node, thompson};
///
/// let node = |kind| Node::new(kind, 0..0);
/// let letter = |name: &str| node(Kind::Letter(name.into()));
///
/// // The expression ab* takes four steps: a, b, b* and the product.
/// let root = node(Kind::Product(vec![letter("a"), node(Kind::Star(Box::new(letter("b"))))]));
/// let trace = thompson(&Expression::new(root, &[]))?.unwrap();
/// let steps: Vec<_> = trace.fragments().iter().map(|fragment| fragment.construction).collect();
/// assert_eq!(steps, [Construction::Leaf, Construction::Leaf, Construction::Star, Construction::Product]);
/// assert_eq!(trace.automaton().state_count(), 6);
/// assert!(run(trace.automaton(), &["a".into(), "b".into(), "b".into()])?.accepts());
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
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

/// Each method of the builder that adds a fragment returns its index.
struct Builder<'a> {
    alphabet: &'a Alphabet,
    states: usize,
    fragments: Vec<Fragment>,
    transitions: Vec<Transition>,
}

impl Builder<'_> {
    /// Adds the fragments of a sub-expression, its own last.
    fn build(&mut self, node: &Node) -> Result<usize, Limit> {
        let construction = match &node.kind {
            Kind::Power(operand, least, most @ 1..) => return self.build_power(node, operand, *least, *most),
            Kind::Product(_) => Construction::Product,
            Kind::Union(_) => Construction::Union,
            Kind::Star(_) => Construction::Star,
            Kind::Plus(_) => Construction::Plus,
            Kind::Optional(_) => Construction::Optional,
            _ => return self.build_leaf(node),
        };
        let start = if construction == Construction::Product { self.next_state() } else { self.add_state() };
        let mut parts = Vec::new();
        for operand in node.operands() {
            parts.push(self.build(operand)?);
        }
        if construction == Construction::Product {
            self.chain(node, start, parts)
        } else {
            self.enclose(construction, node, start, parts)
        }
    }

    fn build_leaf(&mut self, node: &Node) -> Result<usize, Limit> {
        let labels: Vec<Option<LetterId>> = match &node.kind {
            Kind::Empty => Vec::new(),
            Kind::Letter(name) => vec![Some(self.alphabet.id_of(name))],
            Kind::Class(names) => names.iter().map(|name| Some(self.alphabet.id_of(name))).collect(),
            Kind::AnyLetter => self.alphabet.letters().map(Some).collect(),
            // The other leaves are ε and e⁰.
            _ => vec![None],
        };
        let start = self.add_state();
        let end = self.add_state();
        self.transitions.extend(labels.into_iter().map(|letter| Transition { from: start, letter, to: end }));
        self.add_fragment(Construction::Leaf, node, start, Vec::new())
    }

    /// Adds a product of `most` copies, of which those after the first `least` are optional.
    fn build_power(&mut self, node: &Node, operand: &Node, least: usize, most: usize) -> Result<usize, Limit> {
        let start = self.next_state();
        let mut copies = Vec::new();
        for index in 0..most {
            if index < least {
                copies.push(self.build(operand)?);
            } else {
                let option_start = self.add_state();
                let part = self.build(operand)?;
                copies.push(self.enclose(Construction::Optional, node, option_start, vec![part])?);
            }
        }
        if let [only] = copies[..] { Ok(only) } else { self.chain(node, start, copies) }
    }

    /// Adds the product of the parts that were just built, the first of which begins at `start`.
    fn chain(&mut self, node: &Node, start: StateId, parts: Vec<usize>) -> Result<usize, Limit> {
        for pair in parts.windows(2) {
            self.add_epsilon_move(self.fragments[pair[0]].end, self.fragments[pair[1]].start);
        }
        self.add_fragment(Construction::Product, node, start, parts)
    }

    /// Puts the parts that were just built between `start`, which was added before them, and a new end.
    fn enclose(
        &mut self,
        construction: Construction,
        node: &Node,
        start: StateId,
        parts: Vec<usize>,
    ) -> Result<usize, Limit> {
        let end = self.add_state();
        for &part in &parts {
            self.add_epsilon_move(start, self.fragments[part].start);
            self.add_epsilon_move(self.fragments[part].end, end);
        }
        if matches!(construction, Construction::Star | Construction::Plus) {
            let repeated = &self.fragments[parts[0]];
            self.add_epsilon_move(repeated.end, repeated.start);
        }
        if matches!(construction, Construction::Star | Construction::Optional) {
            self.add_epsilon_move(start, end);
        }
        self.add_fragment(construction, node, start, parts)
    }

    /// Adds a fragment that ends at the last state, and owns the transitions that were added since the one before.
    fn add_fragment(
        &mut self,
        construction: Construction,
        node: &Node,
        start: StateId,
        parts: Vec<usize>,
    ) -> Result<usize, Limit> {
        Limit::States.check(self.states)?;
        Limit::Transitions.check(self.transitions.len())?;
        let end = StateId::new(self.states - 1);
        let first_added = self.fragments.last().map_or(0, |previous| previous.added.end);
        let added = first_added..self.transitions.len();
        self.fragments.push(Fragment { construction, node: node.rank(), start, end, parts, added });
        Ok(self.fragments.len() - 1)
    }

    /// Returns the id that the next state will get.
    fn next_state(&self) -> StateId {
        StateId::new(self.states)
    }

    fn add_state(&mut self) -> StateId {
        let state = self.next_state();
        self.states += 1;
        state
    }

    fn add_epsilon_move(&mut self, from: StateId, to: StateId) {
        self.transitions.push(Transition { from, letter: None, to });
    }
}
