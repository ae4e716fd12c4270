//! Tests of FIRST and FOLLOW the short way, against the tables of rounds and against passes that skip nothing.

use std::collections::BTreeSet;

use sagittal_core::grammar::{Grammar, Ll1, Member, Passes, Symbol, VariableId, nullable_rules};

use crate::{grammar, random_grammars};

type Column = Vec<BTreeSet<Member>>;

fn first_of(symbols: &[Symbol], first: &Column) -> BTreeSet<Member> {
    match symbols {
        [] => [None].into(),
        [Symbol::Terminal(letter), ..] => [Some(*letter)].into(),
        [Symbol::Variable(variable), rest @ ..] => {
            let mut members = first[variable.index()].clone();
            if members.remove(&None) {
                members.extend(first_of(rest, first));
            }
            members
        }
    }
}

fn column(grammar: &Grammar, passes: &Passes, pass: usize) -> Column {
    let set = |variable| BTreeSet::from_iter(passes.set(variable, passes.visits_by_end_of(pass)));
    grammar.variables().map(set).collect()
}

/// Checks that each column is what a whole pass makes of the one before, and that only the last is a repeat.
fn check_columns(text: &str, grammar: &Grammar, passes: &Passes, whole_pass: impl Fn(&mut Column)) {
    for pass in 1..=passes.count() {
        let before = column(grammar, passes, pass - 1);
        let mut after = before.clone();
        whole_pass(&mut after);
        assert_eq!(column(grammar, passes, pass), after, "{text}: pass {pass}");
        assert_eq!(before == after, pass == passes.count(), "{text}: pass {pass}");
    }
    for (index, visit) in passes.visits().iter().enumerate() {
        assert_eq!(visit.adds, !passes.added_by(index).is_empty(), "{text}");
    }
}

#[test]
fn each_column_is_a_whole_pass_over_the_rules() {
    for (text, grammar) in random_grammars(500) {
        let first = Passes::of_first(&grammar).unwrap();
        check_columns(&text, &grammar, &first, |sets| {
            for rule in grammar.rules() {
                let members = first_of(&rule.right, sets);
                sets[rule.head().index()].extend(members);
            }
        });

        let first = column(&grammar, &first, first.count());
        let follow = Passes::of_follow(&grammar, Ll1::of(&grammar).unwrap().first()).unwrap();
        check_columns(&text, &grammar, &follow, |sets| {
            for rule in grammar.rules() {
                for (at, symbol) in rule.right.iter().enumerate() {
                    let Some(variable) = symbol.variable() else { continue };
                    let mut members = first_of(&rule.right[at + 1..], &first);
                    if members.remove(&None) {
                        members.extend(&sets[rule.head().index()]);
                    }
                    sets[variable.index()].extend(members);
                }
            }
        });
    }
}

#[test]
fn passes_and_rounds_find_the_same_sets() {
    for (text, grammar) in random_grammars(500) {
        let table = Ll1::of(&grammar).unwrap();
        let first = Passes::of_first(&grammar).unwrap();
        let follow = Passes::of_follow(&grammar, table.first()).unwrap();
        for variable in grammar.variables() {
            let row = variable.index();
            assert_eq!(first.set(variable, usize::MAX), table.first().rounds().set(row, usize::MAX), "{text}");
            assert_eq!(follow.set(variable, usize::MAX), table.follow().rounds().set(row, usize::MAX), "{text}");
        }
        for rule in grammar.rules() {
            assert_eq!(first.first_of(&rule.right, usize::MAX), table.first().of_string(&rule.right), "{text}");
        }
    }
}

#[test]
fn a_nullable_non_terminal_rests_on_those_found_before() {
    for (text, grammar) in random_grammars(500) {
        let mut found = Vec::new();
        for index in nullable_rules(&grammar) {
            let rule = &grammar.rules()[index];
            assert!(rule.right.iter().all(|symbol| found.contains(symbol)), "{text}");
            assert!(!found.contains(&rule.left[0]), "{text}");
            found.push(rule.left[0]);
        }
    }
}

#[test]
fn the_courses_traps() {
    // The sets are in the order in which the non-terminals first occur. A dot is ε, or the end of the input.
    for (text, wanted_first, wanted_follow) in [
        ("S>S", "", "."),
        ("S>", ".", "."),
        ("S>Sa S>", "a.", "a."),
        ("S>cTU U>T T> T>Sb", "c c. c.", "b. bc. b."),
        ("S>Aa S>Bb A>cB B>cA B>", "bc c c.", ". ab ab"),
    ] {
        let grammar = grammar(text);
        let written = |passes: Passes| {
            let name = |member: Member| member.map_or(".", |letter| grammar.alphabet().name(letter));
            let set = |variable: VariableId| passes.set(variable, usize::MAX).into_iter().map(name).collect::<String>();
            grammar.variables().map(set).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(written(Passes::of_first(&grammar).unwrap()), wanted_first, "{text}");
        let table = Ll1::of(&grammar).unwrap();
        assert_eq!(written(Passes::of_follow(&grammar, table.first()).unwrap()), wanted_follow, "{text}");
    }
}
