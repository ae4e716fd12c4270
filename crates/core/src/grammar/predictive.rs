//! Predictive parsing: a stack, one letter of look-ahead, and the LL(1) table.

use super::{Ll1, Symbol, Tree};
use crate::{LetterId, Limit};

/// The parser between two moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Configuration {
    /// The node of the tree that is on top of the stack. `None` when the stack is empty.
    pub top: Option<usize>,
    /// How many letters have been read, and how many rules applied.
    pub read: usize,
    pub applied: usize,
}

/// What the last configuration comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Accepted,
    /// The terminal on top, or the empty stack, does not meet the next letter.
    Mismatch,
    EmptyCell,
    /// The cell holds several rules, so the word is neither accepted nor rejected.
    Conflict,
}

#[derive(Clone, Debug)]
pub struct Parse {
    tree: Tree,
    configurations: Vec<Configuration>,
    halt: Halt,
    /// For each node, the one under it on the stack.
    below: Vec<Option<usize>>,
}

impl Parse {
    /// In the word, `None` is a letter from outside the alphabet.
    pub fn of(table: &Ll1, word: &[Option<LetterId>]) -> Result<Parse, Limit> {
        let grammar = table.grammar();
        let (mut tree, mut below) = (Tree::new(&[Symbol::Variable(grammar.start())]), vec![None]);
        let (mut now, mut configurations) = (Configuration { top: Some(0), read: 0, applied: 0 }, Vec::new());
        let halt = loop {
            configurations.push(now);
            let next = word.get(now.read).copied();
            let Some(top) = now.top else { break if next.is_none() { Halt::Accepted } else { Halt::Mismatch } };
            match tree.nodes()[top].symbol {
                Symbol::Terminal(letter) if next == Some(Some(letter)) => {
                    (now.top, now.read) = (below[top], now.read + 1)
                }
                Symbol::Terminal(_) => break Halt::Mismatch,
                Symbol::Variable(_) if next == Some(None) => break Halt::EmptyCell,
                Symbol::Variable(variable) => {
                    let mut rules = table.cell(variable, next.flatten());
                    let Some(rule) = rules.next() else { break Halt::EmptyCell };
                    if rules.next().is_some() {
                        break Halt::Conflict;
                    }
                    let (children, rest) = (tree.expand(grammar, top, rule)?, below[top]);
                    let from = |node: usize| if node < children.end { Some(node) } else { rest };
                    below.extend(children.clone().map(|child| from(child + 1)));
                    (now.top, now.applied) = (from(children.start), now.applied + 1);
                }
            }
        };
        Ok(Parse { tree, configurations, halt, below })
    }

    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Never empty.
    pub fn configurations(&self) -> &[Configuration] {
        &self.configurations
    }

    pub fn halt(&self) -> Halt {
        self.halt
    }

    /// From the top down.
    pub fn stack(&self, configuration: Configuration) -> impl Iterator<Item = Symbol> {
        std::iter::successors(configuration.top, |&node| self.below[node]).map(|node| self.tree.nodes()[node].symbol)
    }
}
