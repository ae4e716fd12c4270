//! Derivations, and the trees of the context-free ones.

use std::ops::Range;

use super::{Grammar, Shortest, Symbol};
use crate::{LetterId, Limit};

/// One rule applied, at the place where its left side begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub at: usize,
    pub rule: usize,
}

/// A string, and the moves that rewrite it in turn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Derivation {
    pub from: Vec<Symbol>,
    pub moves: Vec<Move>,
}

impl Move {
    pub fn applies(self, grammar: &Grammar, form: &[Symbol]) -> bool {
        let rule = grammar.rules().get(self.rule);
        rule.zip(form.get(self.at..)).is_some_and(|(rule, rest)| rest.starts_with(&rule.left))
    }

    pub fn apply(self, grammar: &Grammar, form: &mut Vec<Symbol>) {
        let rule = &grammar.rules()[self.rule];
        form.splice(self.at..self.at + rule.left.len(), rule.right.iter().copied());
    }
}

impl Derivation {
    pub fn from_axiom(grammar: &Grammar, moves: Vec<Move>) -> Derivation {
        Derivation { from: vec![Symbol::Variable(grammar.start())], moves }
    }

    /// The string after so many moves.
    pub fn form(&self, grammar: &Grammar, moves: usize) -> Vec<Symbol> {
        let mut form = self.from.clone();
        self.moves.iter().take(moves).for_each(|step| step.apply(grammar, &mut form));
        form
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeNode {
    pub symbol: Symbol,
    /// `None` while it is a leaf.
    pub rule: Option<usize>,
    pub children: Range<usize>,
}

/// A derivation tree, perhaps unfinished, which remembers the order in which it grew. Its first nodes are its roots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    nodes: Vec<TreeNode>,
    roots: usize,
    expanded: Vec<usize>,
}

impl Tree {
    /// A root for each symbol.
    pub fn new(symbols: &[Symbol]) -> Tree {
        Tree { nodes: symbols.iter().map(leaf).collect(), roots: symbols.len(), expanded: Vec::new() }
    }

    /// The tree of a derivation in a context-free grammar.
    pub fn of(grammar: &Grammar, derivation: &Derivation) -> Result<Tree, Limit> {
        let mut tree = Tree::new(&derivation.from);
        let mut frontier: Vec<_> = (0..tree.roots).collect();
        for step in &derivation.moves {
            let children = tree.expand(grammar, frontier[step.at], step.rule)?;
            frontier.splice(step.at..step.at + 1, children);
        }
        Ok(tree)
    }

    /// The tree of the leftmost derivation from the axiom that applies these rules.
    pub(super) fn leftmost(grammar: &Grammar, rules: &[usize]) -> Result<Tree, Limit> {
        let mut tree = Tree::new(&[Symbol::Variable(grammar.start())]);
        tree.expand_leftmost(grammar, 0..1, rules)?;
        Ok(tree)
    }

    pub fn nodes(&self) -> &[TreeNode] {
        &self.nodes
    }

    /// The inner nodes, in the order in which they were rewritten.
    pub fn expanded(&self) -> &[usize] {
        &self.expanded
    }

    /// Every node, before its children, from left to right or else from right to left.
    pub fn preorder(&self, from_the_left: bool) -> Vec<usize> {
        let (mut order, mut pending) = (Vec::new(), Vec::new());
        let push = |pending: &mut Vec<usize>, nodes: Range<usize>| match from_the_left {
            true => pending.extend(nodes.rev()),
            false => pending.extend(nodes),
        };
        push(&mut pending, 0..self.roots);
        while let Some(node) = pending.pop() {
            order.push(node);
            push(&mut pending, self.nodes[node].children.clone());
        }
        order
    }

    /// The same tree, grown by the leftmost derivation or else by the rightmost.
    pub fn regrown(mut self, from_the_left: bool) -> Tree {
        self.expanded = self.preorder(from_the_left);
        self.expanded.retain(|&node| self.nodes[node].rule.is_some());
        self
    }

    /// The nodes that are not rewritten, from left to right.
    pub fn leaves(&self) -> Vec<usize> {
        let mut leaves = self.preorder(true);
        leaves.retain(|&node| self.nodes[node].rule.is_none());
        leaves
    }

    /// The terminals among the leaves.
    pub fn word(&self) -> Vec<LetterId> {
        self.leaves().into_iter().filter_map(|node| self.nodes[node].symbol.terminal()).collect()
    }

    pub fn derivation(&self) -> Derivation {
        let (mut frontier, mut moves): (Vec<_>, _) = ((0..self.roots).collect(), Vec::new());
        for &node in &self.expanded {
            let at = frontier.iter().position(|&leaf| leaf == node).unwrap_or_default();
            frontier.splice(at..at + 1, self.nodes[node].children.clone());
            moves.extend(self.nodes[node].rule.map(|rule| Move { at, rule }));
        }
        Derivation { from: self.nodes[..self.roots].iter().map(|node| node.symbol).collect(), moves }
    }

    /// Rewrites a leaf, and gives its children.
    pub(super) fn expand(&mut self, grammar: &Grammar, node: usize, rule: usize) -> Result<Range<usize>, Limit> {
        let right = &grammar.rules()[rule].right;
        let children = self.nodes.len()..self.nodes.len() + right.len();
        Limit::Derivation.check(children.end)?;
        self.nodes.extend(right.iter().map(leaf));
        (self.nodes[node].rule, self.nodes[node].children) = (Some(rule), children.clone());
        self.expanded.push(node);
        Ok(children)
    }

    /// Applies each rule to the leftmost non-terminal under some leaves.
    pub(super) fn expand_leftmost(
        &mut self,
        grammar: &Grammar,
        leaves: Range<usize>,
        rules: &[usize],
    ) -> Result<(), Limit> {
        let mut pending: Vec<_> = leaves.rev().collect();
        for &rule in rules {
            while pending.pop_if(|node| self.nodes[*node].symbol.terminal().is_some()).is_some() {}
            let Some(node) = pending.pop() else { break };
            pending.extend(self.expand(grammar, node, rule)?.rev());
        }
        Ok(())
    }

    /// Derives a shortest word from every leaf. Tells whether each had one.
    pub(super) fn finish(&mut self, grammar: &Grammar, shortest: &Shortest) -> Result<bool, Limit> {
        let mut node = 0;
        while let Some(TreeNode { symbol, rule, .. }) = self.nodes.get(node) {
            if let (Some(variable), None) = (symbol.variable(), rule) {
                let Some(rule) = shortest.rule(variable) else { return Ok(false) };
                self.expand(grammar, node, rule)?;
            }
            node += 1;
        }
        Ok(true)
    }
}

fn leaf(&symbol: &Symbol) -> TreeNode {
    TreeNode { symbol, rule: None, children: 0..0 }
}
