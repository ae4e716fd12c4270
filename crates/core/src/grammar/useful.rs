//! Which non-terminals of a context-free grammar derive a word, and which the axiom reaches.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Grammar, Symbol, VariableId};

/// For each non-terminal, how to derive one of its shortest words. This is Knuth's extension of Dijkstra's algorithm.
#[derive(Clone, Debug)]
pub struct Shortest {
    /// The word's length, and the rule to begin with.
    best: Vec<Option<(usize, usize)>>,
    order: Vec<VariableId>,
}

impl Shortest {
    pub fn of(grammar: &Grammar) -> Shortest {
        let (count, rules) = (grammar.names().len(), grammar.rules());
        let mut shortest = Shortest { best: vec![None; count], order: Vec::new() };
        let (mut uses, mut missing, mut ready) = (vec![Vec::new(); count], Vec::new(), BinaryHeap::new());
        for (index, rule) in rules.iter().enumerate() {
            rule.variables().for_each(|variable| uses[variable.index()].push(index));
            missing.push(rule.variables().count());
            ready.extend((missing[index] == 0).then_some(Reverse((rule.right.len(), index))));
        }
        while let Some(Reverse((length, rule))) = ready.pop() {
            let head = rules[rule].head();
            if shortest.best[head.index()].is_some() {
                continue;
            }
            shortest.best[head.index()] = Some((length, rule));
            shortest.order.push(head);
            for &user in &uses[head.index()] {
                missing[user] -= 1;
                if missing[user] == 0 {
                    ready.extend(shortest.length(&rules[user].right).map(|length| Reverse((length, user))));
                }
            }
        }
        shortest
    }

    /// The length of a shortest word that the symbols derive, if they derive any.
    pub fn length(&self, symbols: &[Symbol]) -> Option<usize> {
        symbols.iter().try_fold(0usize, |sum, symbol| match symbol {
            Symbol::Terminal(_) => Some(sum.saturating_add(1)),
            Symbol::Variable(variable) => Some(sum.saturating_add(self.best[variable.index()]?.0)),
        })
    }

    /// The first rule towards that word; `None` for an unproductive non-terminal. Following these always ends.
    pub fn rule(&self, variable: VariableId) -> Option<usize> {
        self.best[variable.index()].map(|best| best.1)
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        self.length(&[symbol]) == Some(0)
    }

    /// The productive non-terminals, each after those that its [`Shortest::rule`] uses.
    pub fn productive(&self) -> &[VariableId] {
        &self.order
    }
}

/// The non-terminals that the axiom reaches by the rules that are `usable`, nearest first, each with the rule that
/// brings it in. The axiom has none.
pub fn reachable(grammar: &Grammar, usable: &dyn Fn(usize) -> bool) -> Vec<(VariableId, Option<usize>)> {
    let (mut found, mut is_found) = (vec![(grammar.start(), None)], vec![false; grammar.names().len()]);
    is_found[grammar.start().index()] = true;
    let mut done = 0;
    while let Some(&(variable, _)) = found.get(done) {
        for &rule in grammar.rules_of(variable).iter().filter(|&&rule| usable(rule)) {
            for next in grammar.rules()[rule].variables() {
                if !std::mem::replace(&mut is_found[next.index()], true) {
                    found.push((next, Some(rule)));
                }
            }
        }
        done += 1;
    }
    found
}
