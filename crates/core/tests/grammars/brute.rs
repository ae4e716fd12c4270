//! The definitions, written as plainly as possible and sharing no code with the algorithms.

use std::collections::BTreeMap;

use sagittal_core::LetterId;
use sagittal_core::grammar::{Derivation, Grammar, Symbol};

/// Returns the words up to a length, each with its number of trees, where 2 stands for any more than one.
pub(crate) fn language(grammar: &Grammar, length: usize) -> BTreeMap<String, usize> {
    let mut known = vec![BTreeMap::new(); grammar.names().len()];
    loop {
        let mut next = vec![BTreeMap::<String, usize>::new(); known.len()];
        for rule in grammar.rules() {
            let mut words = vec![(String::new(), 1)];
            for &symbol in &rule.right {
                let letter = BTreeMap::from([(grammar.name(symbol).to_owned(), 1)]);
                let ends = symbol.variable().map_or(&letter, |variable| &known[variable.index()]);
                let joined = words.iter().flat_map(|(u, m)| ends.iter().map(move |(v, n)| (format!("{u}{v}"), m * n)));
                words = joined.filter(|(word, _)| word.len() <= length).collect();
            }
            for (word, trees) in words {
                let count = next[rule.head().index()].entry(word).or_default();
                *count = (*count + trees).min(2);
            }
        }
        if next == known {
            return known.swap_remove(grammar.start().index());
        }
        known = next;
    }
}

/// Returns all the words over a and b up to a length, shortest first.
pub(crate) fn all_words(length: usize) -> Vec<String> {
    let of_length = |n| (0..1usize << n).map(move |bits| (0..n).rev().map(|at| ['a', 'b'][bits >> at & 1]).collect());
    (0..=length).flat_map(of_length).collect()
}

pub(crate) fn letters(grammar: &Grammar, word: &str) -> Vec<Option<LetterId>> {
    word.chars().map(|letter| grammar.alphabet().find(&letter.to_string())).collect()
}

/// Returns what a derivation comes to, once each of its moves is checked.
pub(crate) fn derived(grammar: &Grammar, derivation: &Derivation) -> String {
    let spelt = |side: &[Symbol]| side.iter().map(|&symbol| grammar.name(symbol)).collect::<String>();
    let mut form = spelt(&derivation.from);
    for step in &derivation.moves {
        let rule = &grammar.rules()[step.rule];
        let rest = form[step.at..].strip_prefix(&spelt(&rule.left)).expect("the rule applies there");
        form = format!("{}{}{rest}", &form[..step.at], spelt(&rule.right));
    }
    form
}
