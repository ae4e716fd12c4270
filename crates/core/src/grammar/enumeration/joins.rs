//! Cuts the rules of a grammar into joins of two parts.
//!
//! A *part* is a non-terminal, a letter, ε, or a suffix of a right side, and they are numbered in that order. The rule
//! X → ABC becomes X = A·(BC) and (BC) = B·C. A right side of fewer than two symbols is padded with ε. Rules that lead
//! to no word are left out.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::grammar::{Grammar, Shortest, Symbol};

/// This stands for the letters round a part that is in no word of the language.
pub(super) const IN_NO_WORD: usize = usize::MAX;

/// A join says that a word of `left` followed by a word of `right` is a word of `whole`.
#[derive(Clone, Copy)]
pub(super) struct Join {
    pub(super) whole: usize,
    pub(super) left: usize,
    pub(super) right: usize,
    /// When the whole is a non-terminal, the join stands for this rule.
    pub(super) rule: Option<usize>,
}

/// Returns the part that is ε.
pub(super) fn epsilon_part(grammar: &Grammar) -> usize {
    grammar.variable_count() + grammar.alphabet().len()
}

/// Returns the joins, and the length of each part's shortest word.
pub(super) fn cut_into_joins(grammar: &Grammar) -> (Vec<Join>, Vec<usize>) {
    let shortest = Shortest::of(grammar);
    let epsilon = epsilon_part(grammar);
    let mut lengths = vec![1; epsilon + 1];
    lengths[epsilon] = 0;
    for variable in grammar.variables() {
        // An unproductive non-terminal is in no join. If it is the axiom, 0 keeps it from counting as too long.
        lengths[variable.index()] = shortest.length(&[Symbol::Variable(variable)]).unwrap_or(0);
    }

    let mut joins = Vec::new();
    for (index, rule) in grammar.rules().iter().enumerate() {
        if !shortest.derives_a_word(&rule.right) {
            continue;
        }
        let mut parts = rule.right.iter().map(|&symbol| grammar.symbol_index(symbol));
        let first = parts.next().unwrap_or(epsilon);
        let mut suffix = parts.next_back().unwrap_or(epsilon);
        for left in parts.rev() {
            let whole = lengths.len();
            joins.push(Join { whole, left, right: suffix, rule: None });
            lengths.push(lengths[left].saturating_add(lengths[suffix]));
            suffix = whole;
        }
        joins.push(Join { whole: rule.head().index(), left: first, right: suffix, rule: Some(index) });
    }
    (joins, lengths)
}

/// Returns for each part the fewest letters that surround it in a word of `axiom`, or [`IN_NO_WORD`].
///
/// This is Dijkstra's algorithm, where going from a whole to one half costs the shortest word of the other.
pub(super) fn letters_around(joins: &[Join], lengths: &[usize], axiom: usize) -> Vec<usize> {
    let mut joins_of = vec![Vec::new(); lengths.len()];
    for (index, join) in joins.iter().enumerate() {
        joins_of[join.whole].push(index);
    }
    let mut around = vec![IN_NO_WORD; lengths.len()];
    let mut pending = BinaryHeap::from([Reverse((0usize, axiom))]);
    while let Some(Reverse((letters, part))) = pending.pop() {
        if around[part] != IN_NO_WORD {
            continue;
        }
        // A sum that has saturated must not pass for a part that is in no word.
        around[part] = letters.min(IN_NO_WORD - 1);
        for &join in &joins_of[part] {
            let Join { left, right, .. } = joins[join];
            pending.push(Reverse((letters.saturating_add(lengths[right]), left)));
            pending.push(Reverse((letters.saturating_add(lengths[left]), right)));
        }
    }
    around
}
