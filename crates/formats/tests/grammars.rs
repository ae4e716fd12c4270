//! Reading and writing grammars.

use sagittal_core::Limit;
use sagittal_core::grammar::{Grammar, Symbol};
use sagittal_formats::grammar::{GrammarFault, GrammarNote, write};
use sagittal_formats::{Fault, Note, Value, read};
use sagittal_scene::Settings;

fn grammar(text: &str, settings: &[(&str, &str)]) -> Grammar {
    let settings = settings.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect();
    match read(text, &settings).map(|input| input.value) {
        Ok(Value::Grammar(grammar)) => grammar,
        other => panic!("{text}: {other:?}"),
    }
}

/// Symbols spaced, non-terminals in brackets.
fn rules(grammar: &Grammar) -> String {
    let symbol = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(_) => grammar.name(symbol).to_owned(),
        Symbol::Variable(_) => format!("<{}>", grammar.name(symbol)),
    };
    let side = |side: &[Symbol]| side.iter().map(symbol).collect::<Vec<_>>().join(" ");
    grammar
        .rules()
        .iter()
        .map(|rule| format!("{}:{}", side(&rule.left), side(&rule.right)))
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn every_spelling_is_read_and_written_back() {
    for (text, wanted) in [
        ("S → aSb | ε", "<S>:a <S> b; <S>:"),
        ("S --> a S b |", "<S>:a <S> b; <S>:"),
        ("S\u{a0}→\u{a0}aSb\n  | λ", "<S>:a <S> b; <S>:"),
        ("$S \\to aSb \\mid \\varepsilon$", "<S>:a <S> b; <S>:"),
        ("S_1 &\\rightarrow aS_{1}b \\\\", "<S₁>:a <S₁> b"),
        ("S → 1 + aSbS", "<S>:; <S>:a <S> b <S>"),
        ("S -> 0S1 | 01", "<S>:0 <S> 1; <S>:0 1"),
        ("S -> 0S1\nS1 -> 1", "<S>:0 <S1>; <S1>:1"),
        ("E -> TE’\nE′ -> +T\nT -> i", "<E>:<T> <E'>; <E'>:+ <T>; <T>:i"),
        ("F → IDF | (F)", "<F>:IDF; <F>:( <F> )"),
        ("E -> E + id | id", "<E>:<E> + id; <E>:id"),
        ("S → aT, T → abS | cb", "<S>:a <T>; <T>:a b <S>; <T>:c b"),
        ("S -> aSB\naB -> Ba", "<S>:a <S> <B>; a <B>:<B> a"),
        ("<a list> ::= '[' <a list> “|” | \"S\"", "<a list>:[ <a list> |; <a list>:S"),
        ("if-stmt -> if x if-stmt | x-y", "<if-stmt>:if x <if-stmt>; <if-stmt>:x - y"),
        ("start: T\nS -> a#  # sharp\nT -> SS", "<S>:a #; <T>:<S> <S>"),
        ("<id> ::= 'id'", "<id'>:id"),
        ("S -> ∅", ""),
    ] {
        let read = grammar(text, &[]);
        assert_eq!(rules(&read), wanted, "{text}");
        let again = grammar(&write(&read), &[]);
        assert_eq!(rules(&again), wanted, "{}", write(&read));
        assert_eq!(again.name(Symbol::Variable(again.start())), read.name(Symbol::Variable(read.start())));
    }
}

#[test]
fn a_setting_gives_the_other_reading() {
    assert_eq!(rules(&grammar("E -> E + id", &[("symbols", "compact")])), "<E>:<E> + i d");
    assert_eq!(rules(&grammar("E -> E+id", &[("symbols", "words")])), "<E>:<E> + id");
    assert_eq!(rules(&grammar("S -> AB\nA -> a", &[("symbols", "characters")])), "<S>:<A> <B>; <A>:a");
    assert_eq!(rules(&grammar("S -> 1 + S", &[("alternatives", "bar")])), "<S>:1 + <S>");
}

#[test]
fn guesses_and_useless_symbols_are_noted() {
    let names = |name: &str| vec![name.to_owned()];
    for (text, wanted) in [
        ("E -> E + id | id", GrammarNote::WholeWord("id".into())),
        ("E -> E+id | id", GrammarNote::SplitWord("id".into())),
        ("S -> AB\nA -> a", GrammarNote::CapitalRun("AB".into())),
        ("S -> a B", GrammarNote::CapitalTerminal("B".into())),
        ("S -> aB | a", GrammarNote::NoRule(names("B"))),
        ("S -> aS", GrammarNote::Unproductive(names("S"))),
        ("S -> a\nT -> b", GrammarNote::Unreachable(names("T"))),
        ("S -> a | a", GrammarNote::RepeatedRule),
        ("S -> a # b", GrammarNote::Comment),
    ] {
        assert!(read(text, &Settings::new()).unwrap().notes.contains(&Note::Grammar(wanted)), "{text}");
    }
}

#[test]
fn a_mistake_has_its_place() {
    for (text, fault, place) in [
        ("S -> a\nab -> c", Fault::Grammar(GrammarFault::NoVariable), "ab"),
        ("S -> a\n-> c", Fault::Grammar(GrammarFault::NoLeftSide), "->"),
        ("S -> a\nT b", Fault::Grammar(GrammarFault::NotARule), "T b"),
        ("start: X\nS -> a", Fault::Grammar(GrammarFault::Axiom), "X"),
        ("S -> a T → b", Fault::SecondArrow, "→"),
        ("S -> 'a", Fault::Unclosed, "'"),
        (&"S -> a | b\n".repeat(2_501), Fault::Limit(Limit::Rules), ""),
        (&format!("S -> {}", "a".repeat(100_001)), Fault::Limit(Limit::GrammarSize), ""),
    ] {
        let error = read(text, &Settings::new()).unwrap_err();
        assert_eq!((error.fault, &text[error.span]), (fault, place));
    }
}

#[test]
fn transitions_stay_an_automaton() {
    for text in ["p -a-> q", "P-a->Q", "start: P\nP –a→ Q", "A --a,b--> B"] {
        assert!(matches!(read(text, &Settings::new()).unwrap().value, Value::Automaton(_)), "{text}");
    }
}
