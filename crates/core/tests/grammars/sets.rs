//! Tests of FIRST, FOLLOW, the LL(1) table and the predictive parser.

use std::collections::BTreeSet;

use sagittal_core::grammar::{First, Grammar, Halt, Ll1, Member, Parse, Symbol};

use crate::brute::{all_words, derived, language, letters};
use crate::random_grammars;

/// Returns a cell by the course's definition, with nothing remembered.
fn cell(grammar: &Grammar, string: &[Symbol], round: usize) -> BTreeSet<Member> {
    let rights = |variable| grammar.rules_of(variable).iter().map(|&rule| &grammar.rules()[rule].right);
    let before = |string: &[Symbol]| cell(grammar, string, round - 1);
    match (string, round) {
        ([], _) => [None].into(),
        (&[Symbol::Terminal(letter)], _) => [Some(letter)].into(),
        (&[Symbol::Variable(variable)], 0) => rights(variable).filter(|right| right.is_empty()).map(|_| None).collect(),
        (&[Symbol::Variable(variable)], _) => rights(variable).flat_map(|right| before(right)).collect(),
        (_, 0) => BTreeSet::new(),
        _ => {
            let mut head = before(&string[..1]);
            if head.remove(&None) {
                head.extend(before(&string[1..]));
            }
            head
        }
    }
}

#[test]
fn every_cell_of_first_is_as_defined() {
    for (text, grammar) in random_grammars(200) {
        let first = First::of(&grammar).unwrap();
        for &row in first.listed() {
            for round in 0..=(first.rounds().last() + 1).min(7) {
                let set = BTreeSet::from_iter(first.rounds().set(row, round));
                assert_eq!(set, cell(&grammar, first.string(row), round), "{text}: row {row}, round {round}");
            }
        }
    }
}

#[test]
fn every_member_has_a_derivation_that_shows_it() {
    for (text, grammar) in random_grammars(300) {
        let table = Ll1::of(&grammar).unwrap();
        let first = table.first();
        let follow = table.follow();
        for &row in first.listed() {
            for member in first.of_string(first.string(row)) {
                let form = derived(&grammar, &first.why(first.string(row), member).unwrap().derivation());
                assert_eq!(form.get(..1), member.map(|letter| grammar.alphabet().name(letter)), "{text}");
            }
        }
        for variable in grammar.variables() {
            for member in follow.rounds().set(variable.index(), usize::MAX) {
                let (tree, node) = follow.why(first, variable, member).unwrap();
                let form = derived(&grammar, &tree.derivation());
                let at = tree.leaves().iter().position(|&leaf| leaf == node).unwrap();
                assert_eq!(&form[at..=at], grammar.name(Symbol::Variable(variable)), "{text}");
                assert_eq!(form.get(at + 1..at + 2), member.map(|letter| grammar.alphabet().name(letter)), "{text}");
            }
        }
    }
}

#[test]
fn a_conflict_has_two_inputs_that_look_alike() {
    let mut shown = 0;
    for (text, grammar) in random_grammars(300) {
        let table = Ll1::of(&grammar).unwrap();
        for conflict in table.conflicts() {
            let Some(dilemma) = table.dilemma(conflict).unwrap() else { continue };
            for (tree, rule) in dilemma.trees.iter().zip(conflict.rules) {
                let word = tree.word();
                assert_eq!(derived(&grammar, &tree.derivation()).len(), word.len(), "{text}");
                assert_eq!(word.strip_prefix(&dilemma.read[..]).unwrap().first().copied(), conflict.next, "{text}");
                assert_eq!(tree.nodes()[dilemma.node].rule, Some(rule));
            }
            shown += 1;
        }
    }
    assert!(shown > 200);
}

#[test]
fn the_predictive_parser_is_right_unless_it_meets_a_conflict() {
    for (text, grammar) in random_grammars(400) {
        let table = Ll1::of(&grammar).unwrap();
        let words = language(&grammar, 4);
        for word in all_words(4) {
            let parse = Parse::of(&table, &letters(&grammar, &word)).unwrap();
            match parse.halt() {
                Halt::Conflict => assert!(!table.conflicts().is_empty(), "{text}"),
                Halt::Accepted => assert_eq!(derived(&grammar, &parse.tree().derivation()), word, "{text}"),
                _ => assert!(!words.contains_key(&word), "{text}: {word}"),
            }
        }
        assert!(!table.conflicts().is_empty() || words.values().all(|&trees| trees == 1), "{text}");
    }
}
