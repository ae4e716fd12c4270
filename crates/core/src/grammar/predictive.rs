//! Predictive parsing: a stack, one letter of look-ahead, and the LL(1) table.
//!
//! The stack begins with the axiom. A terminal on top must be the next letter, and both go. A non-terminal on top gives
//! way to the right side of the rule in its cell. The word is accepted when the stack and the input end together.
//!
//! The stack is a linked list through the nodes of the derivation tree, and a link never changes once it is made. So a
//! configuration is three numbers, and yet the whole stack of each can be read back. A move costs the rules of one
//! non-terminal, and one right side.

use std::ops::ControlFlow;

use super::{Ll1, Symbol, Tree, VariableId};
use crate::{LetterId, Limit};

/// A configuration is the state of the parser between two moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Configuration {
    /// This node of the tree is on top of the stack. It is `None` when the stack is empty.
    pub top: Option<usize>,
    /// So many letters have been read.
    pub read: usize,
    /// So many rules have been applied.
    pub applied: usize,
}

/// A halt is what the last configuration comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// The stack is empty, and the whole word is read.
    Accepted,
    /// The terminal on top, or the empty stack, does not meet the next letter.
    Mismatch,
    /// The non-terminal on top has no rule for what comes next.
    EmptyCell,
    /// The cell holds several rules, so the word is neither accepted nor rejected.
    Conflict,
}

/// A parse is the trace of the predictive parser on one word.
#[derive(Clone, Debug)]
pub struct Parse {
    tree: Tree,
    configurations: Vec<Configuration>,
    halt: Halt,
    /// Each node has this one under it on the stack.
    below: Vec<Option<usize>>,
}

impl Parse {
    /// Parses a word from the axiom. In the word, `None` is a letter from outside the alphabet.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Derivation`] when the tree is too large.
    ///
    /// # Examples
    ///
    /// ```
    /// use sagittal_core::grammar::{Grammar, Halt, Ll1, Parse, Rule, Symbol, VariableId};
    /// use sagittal_core::{Alphabet, LetterId};
    ///
    /// // S → aSb | ε
    /// let a = LetterId::new(0);
    /// let b = LetterId::new(1);
    /// let s = VariableId::new(0);
    /// let nested = vec![Symbol::Terminal(a), Symbol::Variable(s), Symbol::Terminal(b)];
    /// let rules = vec![Rule::new(s, nested), Rule::new(s, vec![])];
    /// let table = Ll1::of(&Grammar::new(Alphabet::new(["a", "b"]), vec!["S".into()], s, rules)?)?;
    ///
    /// assert_eq!(Parse::of(&table, &[Some(a), Some(b)])?.halt(), Halt::Accepted);
    /// assert_eq!(Parse::of(&table, &[Some(a)])?.halt(), Halt::Mismatch);
    /// # Ok::<(), sagittal_core::Limit>(())
    /// ```
    pub fn of(table: &Ll1, word: &[Option<LetterId>]) -> Result<Parse, Limit> {
        let grammar = table.grammar();
        let mut tree = Tree::new(&[Symbol::Variable(grammar.start())]);
        let mut below = vec![None];
        let mut current = Configuration { top: Some(0), read: 0, applied: 0 };
        let mut configurations = Vec::new();
        let halt = loop {
            configurations.push(current);
            let unread = &word[current.read..];
            let Some(top) = current.top else {
                break if unread.is_empty() { Halt::Accepted } else { Halt::Mismatch };
            };
            let mut new_top = below[top];
            match tree.nodes()[top].symbol {
                Symbol::Terminal(letter) if unread.starts_with(&[Some(letter)]) => current.read += 1,
                Symbol::Terminal(_) => break Halt::Mismatch,
                Symbol::Variable(variable) => {
                    let rule = match predict(table, variable, unread) {
                        ControlFlow::Continue(rule) => rule,
                        ControlFlow::Break(halt) => break halt,
                    };
                    let children = tree.expand(grammar, top, rule)?;
                    below.resize(children.end, None);
                    for child in children.rev() {
                        below[child] = new_top;
                        new_top = Some(child);
                    }
                    current.applied += 1;
                }
            }
            current.top = new_top;
        };
        Ok(Parse { tree, configurations, halt, below })
    }

    /// Returns the tree of the leftmost derivation, as far as the parser got.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Returns the configurations in order. There is always at least the first.
    pub fn configurations(&self) -> &[Configuration] {
        &self.configurations
    }

    /// Returns why the parser stops at the last configuration.
    pub fn halt(&self) -> Halt {
        self.halt
    }

    /// Returns the stack of a configuration, from the top down.
    pub fn stack(&self, configuration: Configuration) -> impl Iterator<Item = Symbol> {
        std::iter::successors(configuration.top, |&node| self.below[node]).map(|node| self.tree.nodes()[node].symbol)
    }
}

/// Returns the one rule that the table has for a non-terminal before some input, or else why the parser stops.
fn predict(table: &Ll1, variable: VariableId, unread: &[Option<LetterId>]) -> ControlFlow<Halt, usize> {
    let next = match unread.first() {
        None => None,
        Some(&Some(letter)) => Some(letter),
        // A letter from outside the alphabet has no column.
        Some(None) => return ControlFlow::Break(Halt::EmptyCell),
    };
    let mut rules = table.cell(variable, next);
    let Some(rule) = rules.next() else { return ControlFlow::Break(Halt::EmptyCell) };
    if rules.next().is_some() { ControlFlow::Break(Halt::Conflict) } else { ControlFlow::Continue(rule) }
}
