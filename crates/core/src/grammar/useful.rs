//! Finds which non-terminals of a context-free grammar derive a word, and which the axiom reaches.
//!
//! The first is done by Knuth's extension of Dijkstra's algorithm, which finds a shortest word for each as well. A rule
//! is ready once all the non-terminals of its right side are settled, and the length of its word is then known. The
//! ready rule with the shortest word settles its head: no rule can later do better, since a word is no shorter than its
//! parts. Each symbol of the grammar is read a few times, and each rule goes through the heap once.
//!
//! The second is a breadth-first search from the axiom, in linear time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Grammar, Symbol, VariableId};

/// `Shortest` tells, for each non-terminal, how to derive one of its shortest words.
#[derive(Clone, Debug)]
pub struct Shortest {
    /// An unproductive non-terminal has `None`.
    best: Vec<Option<Best>>,
    /// The productive non-terminals were settled in this order.
    order: Vec<VariableId>,
}

/// A non-terminal's shortest word has this length, and its derivation begins with this rule.
#[derive(Clone, Copy, Debug)]
struct Best {
    length: usize,
    rule: usize,
}

impl Shortest {
    /// Finds the shortest words of a grammar, which must be context-free.
    pub fn of(grammar: &Grammar) -> Shortest {
        let rules = grammar.rules();
        let mut shortest = Shortest { best: vec![None; grammar.variable_count()], order: Vec::new() };
        // A rule is listed, and counted, once for each occurrence of a non-terminal on its right side.
        let mut users = vec![Vec::new(); grammar.variable_count()];
        let mut unsettled = vec![0usize; rules.len()];
        let mut ready = BinaryHeap::new();
        for (index, rule) in rules.iter().enumerate() {
            for variable in rule.variables() {
                users[variable.index()].push(index);
                unsettled[index] += 1;
            }
            if unsettled[index] == 0 {
                ready.push(Reverse((rule.right.len(), index)));
            }
        }
        while let Some(Reverse((length, rule))) = ready.pop() {
            let head = rules[rule].head();
            if shortest.best[head.index()].is_some() {
                continue;
            }
            shortest.best[head.index()] = Some(Best { length, rule });
            shortest.order.push(head);
            for &user in &users[head.index()] {
                unsettled[user] -= 1;
                if unsettled[user] == 0 {
                    let length = shortest.length(&rules[user].right).expect("its non-terminals are all settled");
                    ready.push(Reverse((length, user)));
                }
            }
        }
        shortest
    }

    /// Returns the length of a shortest word that the symbols derive, if they derive any. It saturates at `usize::MAX`.
    pub fn length(&self, symbols: &[Symbol]) -> Option<usize> {
        let mut sum = 0usize;
        for symbol in symbols {
            let length = match symbol {
                Symbol::Terminal(_) => 1,
                Symbol::Variable(variable) => self.best[variable.index()]?.length,
            };
            sum = sum.saturating_add(length);
        }
        Some(sum)
    }

    /// Tells whether the symbols derive some word.
    pub(super) fn derives_a_word(&self, symbols: &[Symbol]) -> bool {
        self.length(symbols).is_some()
    }

    /// Returns the first rule towards that word, or `None` for an unproductive non-terminal. Following these always
    /// ends.
    pub fn rule(&self, variable: VariableId) -> Option<usize> {
        self.best[variable.index()].map(|best| best.rule)
    }

    pub(super) fn is_productive(&self, variable: VariableId) -> bool {
        self.best[variable.index()].is_some()
    }

    /// Tells whether a symbol derives ε.
    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        self.length(&[symbol]) == Some(0)
    }

    /// Returns the productive non-terminals, each after those that its [`Shortest::rule`] uses.
    pub fn productive(&self) -> &[VariableId] {
        &self.order
    }
}

/// Returns the non-terminals that the axiom of a context-free grammar reaches by the rules that are `usable`.
///
/// The nearest come first, each with the rule that brings it in. The axiom has none.
pub fn reachable(grammar: &Grammar, usable: &dyn Fn(usize) -> bool) -> Vec<(VariableId, Option<usize>)> {
    let mut found = vec![(grammar.start(), None)];
    let mut is_found = vec![false; grammar.variable_count()];
    is_found[grammar.start().index()] = true;
    let mut done = 0;
    while let Some(&(variable, _)) = found.get(done) {
        for &rule in grammar.rules_of(variable).iter().filter(|&&rule| usable(rule)) {
            for next in grammar.rules()[rule].variables() {
                if !is_found[next.index()] {
                    is_found[next.index()] = true;
                    found.push((next, Some(rule)));
                }
            }
        }
        done += 1;
    }
    found
}
