//! Derivations, and the trees of the context-free ones.

use std::ops::Range;

use super::{Grammar, Shortest, Symbol};
use crate::{LetterId, Limit};

/// A move is one rule, applied at one place of a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    /// The rule's left side begins at this index of the string.
    pub at: usize,
    /// This is the index of the rule.
    pub rule: usize,
}

/// A derivation is a string, and the moves that rewrite it in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Derivation {
    /// The derivation starts from this string.
    pub from: Vec<Symbol>,
    /// Each move must apply to the string that the moves before it leave.
    pub moves: Vec<Move>,
}

impl Move {
    /// Tells whether the grammar has this rule, and the string has its left side at this place.
    pub fn applies(self, grammar: &Grammar, form: &[Symbol]) -> bool {
        let Some(rule) = grammar.rules().get(self.rule) else { return false };
        form.get(self.at..).is_some_and(|rest| rest.starts_with(&rule.left))
    }

    /// Rewrites a string, to which the move must [apply](Move::applies).
    ///
    /// # Panics
    ///
    /// Panics if there is no such rule, or if its left side would end past the string.
    pub fn apply(self, grammar: &Grammar, form: &mut Vec<Symbol>) {
        let rule = &grammar.rules()[self.rule];
        form.splice(self.at..self.at + rule.left.len(), rule.right.iter().copied());
    }
}

impl Derivation {
    /// Makes a derivation that starts from the axiom.
    pub fn from_axiom(grammar: &Grammar, moves: Vec<Move>) -> Derivation {
        Derivation { from: vec![Symbol::Variable(grammar.start())], moves }
    }

    /// Returns the string after so many moves, or after all of them if there are fewer.
    ///
    /// # Panics
    ///
    /// May panic if one of those moves does not apply.
    pub fn form(&self, grammar: &Grammar, moves: usize) -> Vec<Symbol> {
        let mut form = self.from.clone();
        for step in self.moves.iter().take(moves) {
            step.apply(grammar, &mut form);
        }
        form
    }
}

/// A tree node is a symbol, with the rule that rewrites it if one does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeNode {
    /// The node is labelled with this symbol.
    pub symbol: Symbol,
    /// The rule is `None` while the node is a leaf.
    pub rule: Option<usize>,
    /// These are the indices of its children. There are none for a leaf, nor for an ε-rule.
    pub children: Range<usize>,
}

/// A derivation tree may be unfinished, and remembers the order in which it grew. Its first nodes are its roots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<TreeNode>,
    roots: usize,
    /// Each inner node is here once, after its parent.
    expanded: Vec<usize>,
}

/// A walk of a tree takes the children of a node in this direction.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    LeftToRight,
    RightToLeft,
}

impl Tree {
    /// Makes a tree with a root for each symbol, and nothing rewritten.
    pub fn new(symbols: &[Symbol]) -> Tree {
        Tree { nodes: symbols.iter().map(leaf).collect(), roots: symbols.len(), expanded: Vec::new() }
    }

    /// Returns the tree of a derivation, in a grammar that must be context-free.
    ///
    /// # Errors
    ///
    /// Returns [`Limit::Derivation`] when the tree has too many nodes.
    ///
    /// # Panics
    ///
    /// May panic if a move does not apply.
    pub fn of(grammar: &Grammar, derivation: &Derivation) -> Result<Tree, Limit> {
        let mut tree = Tree::new(&derivation.from);
        let mut frontier: Vec<_> = (0..tree.roots).collect();
        for step in &derivation.moves {
            let children = tree.expand(grammar, frontier[step.at], step.rule)?;
            frontier.splice(step.at..step.at + 1, children);
        }
        Ok(tree)
    }

    /// Returns the tree of the leftmost derivation from the axiom that applies these rules.
    pub(super) fn leftmost(grammar: &Grammar, rules: &[usize]) -> Result<Tree, Limit> {
        let mut tree = Tree::new(&[Symbol::Variable(grammar.start())]);
        tree.expand_leftmost(grammar, 0..1, rules)?;
        Ok(tree)
    }

    /// Returns the nodes. Everywhere else, a node is known by its index here.
    pub fn nodes(&self) -> &[TreeNode] {
        &self.nodes
    }

    /// Returns the inner nodes, in the order in which they were rewritten.
    pub fn expanded(&self) -> &[usize] {
        &self.expanded
    }

    /// Returns every node, before its children, from left to right or else from right to left.
    pub fn preorder(&self, from_the_left: bool) -> Vec<usize> {
        self.walk(if from_the_left { Direction::LeftToRight } else { Direction::RightToLeft })
    }

    /// Returns every node, before its children.
    pub(super) fn walk(&self, direction: Direction) -> Vec<usize> {
        // The last node that is pushed is the first that is visited.
        let push = |pending: &mut Vec<usize>, siblings: Range<usize>| match direction {
            Direction::LeftToRight => pending.extend(siblings.rev()),
            Direction::RightToLeft => pending.extend(siblings),
        };
        let mut order = Vec::new();
        let mut pending = Vec::new();
        push(&mut pending, 0..self.roots);
        while let Some(node) = pending.pop() {
            order.push(node);
            push(&mut pending, self.nodes[node].children.clone());
        }
        order
    }

    /// Returns the same tree, grown by the leftmost derivation or else by the rightmost.
    pub fn regrown(mut self, from_the_left: bool) -> Tree {
        self.expanded = self.preorder(from_the_left);
        self.expanded.retain(|&node| self.nodes[node].rule.is_some());
        self
    }

    /// Returns the nodes that are not rewritten, from left to right.
    pub fn leaves(&self) -> Vec<usize> {
        let mut leaves = self.walk(Direction::LeftToRight);
        leaves.retain(|&node| self.nodes[node].rule.is_none());
        leaves
    }

    /// Returns the terminals among the leaves, from left to right.
    pub fn word(&self) -> Vec<LetterId> {
        self.leaves().into_iter().filter_map(|node| self.nodes[node].symbol.terminal()).collect()
    }

    /// Returns the derivation that grows the tree in the order of [`Tree::expanded`].
    pub fn derivation(&self) -> Derivation {
        let mut frontier: Vec<_> = (0..self.roots).collect();
        let mut moves = Vec::new();
        for &node in &self.expanded {
            let at = frontier.iter().position(|&leaf| leaf == node).expect("a node is rewritten after its parent");
            let rule = self.nodes[node].rule.expect("an inner node has a rule");
            frontier.splice(at..at + 1, self.nodes[node].children.clone());
            moves.push(Move { at, rule });
        }
        Derivation { from: self.nodes[..self.roots].iter().map(|node| node.symbol).collect(), moves }
    }

    /// Rewrites a leaf, and returns its children.
    pub(super) fn expand(&mut self, grammar: &Grammar, node: usize, rule: usize) -> Result<Range<usize>, Limit> {
        debug_assert!(self.nodes[node].rule.is_none(), "only a leaf is rewritten");
        let right = &grammar.rules()[rule].right;
        let children = self.nodes.len()..self.nodes.len() + right.len();
        Limit::Derivation.check(children.end)?;
        self.nodes.extend(right.iter().map(leaf));
        self.nodes[node].rule = Some(rule);
        self.nodes[node].children = children.clone();
        self.expanded.push(node);
        Ok(children)
    }

    /// Applies each rule in turn to the leftmost non-terminal under some leaves, for as long as there is one.
    pub(super) fn expand_leftmost(
        &mut self,
        grammar: &Grammar,
        leaves: Range<usize>,
        mut rules: &[usize],
    ) -> Result<(), Limit> {
        let mut pending: Vec<_> = leaves.rev().collect();
        while let Some((&rule, later_rules)) = rules.split_first()
            && let Some(node) = pending.pop()
        {
            if self.nodes[node].symbol.variable().is_some() {
                pending.extend(self.expand(grammar, node, rule)?.rev());
                rules = later_rules;
            }
        }
        Ok(())
    }

    /// Derives a shortest word from every leaf. Tells whether each had one.
    pub(super) fn finish(&mut self, grammar: &Grammar, shortest: &Shortest) -> Result<bool, Limit> {
        // New nodes go at the end, so this one pass meets them too.
        let mut index = 0;
        while let Some(node) = self.nodes.get(index) {
            if let TreeNode { symbol: Symbol::Variable(variable), rule: None, .. } = *node {
                let Some(rule) = shortest.rule(variable) else { return Ok(false) };
                self.expand(grammar, index, rule)?;
            }
            index += 1;
        }
        Ok(true)
    }
}

fn leaf(&symbol: &Symbol) -> TreeNode {
    TreeNode { symbol, rule: None, children: 0..0 }
}
