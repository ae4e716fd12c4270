//! The definitions, written as plainly as possible and sharing no code with the algorithms.

use std::collections::BTreeSet;

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;
use sagittal_core::regex::{Kind, Node};

/// Returns all the words up to a length, shortest first.
pub(crate) fn words(letters: &str, length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut done = 0;
    while words.get(done).is_some_and(|word| word.len() < length) {
        let stem = words[done].clone();
        words.extend(letters.chars().map(|letter| format!("{stem}{letter}")));
        done += 1;
    }
    words
}

pub(crate) fn reached(automaton: &Automaton, from: &[StateId], word: &str) -> BTreeSet<StateId> {
    let mut seen = BTreeSet::new();
    let mut pending: Vec<_> = from.iter().map(|&state| (state, 0)).collect();
    while let Some((state, read)) = pending.pop() {
        if !seen.insert((state, read)) {
            continue;
        }
        for transition in automaton.transitions().iter().filter(|transition| transition.from == state) {
            let label = transition.letter.map_or("", |letter| automaton.alphabet().name(letter));
            if word[read..].starts_with(label) {
                pending.push((transition.to, read + label.len()));
            }
        }
    }
    seen.into_iter().filter(|&(_, read)| read == word.len()).map(|(state, _)| state).collect()
}

pub(crate) fn accepts_from(automaton: &Automaton, from: &[StateId], word: &str) -> bool {
    reached(automaton, from, word).into_iter().any(|state| automaton.is_final(state))
}

pub(crate) fn accepts(automaton: &Automaton, word: &str) -> bool {
    accepts_from(automaton, automaton.initial(), word)
}

pub(crate) fn matches(node: &Node, word: &str) -> bool {
    match &node.kind {
        Kind::Empty => false,
        Kind::Epsilon => word.is_empty(),
        Kind::Letter(letter) => word == letter,
        Kind::AnyLetter => word.len() == 1,
        Kind::Class(letters) => letters.iter().any(|letter| word == letter),
        Kind::Product(nodes) => matches_in_turn(&nodes.iter().collect::<Vec<_>>(), word),
        Kind::Union(nodes) => nodes.iter().any(|node| matches(node, word)),
        Kind::Intersection(nodes) => nodes.iter().all(|node| matches(node, word)),
        Kind::Complement(operand) => !matches(operand, word),
        Kind::Optional(operand) => word.is_empty() || matches(operand, word),
        Kind::Star(operand) => matches_star(operand, word),
        Kind::Plus(operand) => matches(operand, word) || (!word.is_empty() && matches_star(operand, word)),
        Kind::Power(operand, least, most) => (*least..=*most).any(|n| matches_in_turn(&vec![&**operand; n], word)),
        other => panic!("no definition for {other:?}"),
    }
}

fn matches_star(operand: &Node, word: &str) -> bool {
    word.is_empty() || (1..=word.len()).any(|cut| matches(operand, &word[..cut]) && matches_star(operand, &word[cut..]))
}

fn matches_in_turn(nodes: &[&Node], word: &str) -> bool {
    let Some((first, rest)) = nodes.split_first() else { return word.is_empty() };
    (0..=word.len()).any(|cut| matches(first, &word[..cut]) && matches_in_turn(rest, &word[cut..]))
}
