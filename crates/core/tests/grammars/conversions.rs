//! Tests of the classes of grammars, and of the conversions to and from automata.

use sagittal_core::automaton::Automaton;
use sagittal_core::grammar::{Class, from_automaton, to_automaton};

use crate::brute::{all_words, language, letters};
use crate::{grammar, random_grammars};

fn accepts(automaton: &Automaton, word: &[Option<sagittal_core::LetterId>]) -> bool {
    let read = |states: Vec<_>, &letter| automaton.closure(&automaton.moved(&states, letter));
    let reached = word.iter().flatten().fold(automaton.closure(automaton.initial()), read);
    reached.into_iter().any(|state| automaton.is_final(state))
}

#[test]
fn a_regular_grammar_and_its_automaton_have_the_same_words() {
    let mut mirrored = 0;
    for (text, grammar) in random_grammars(600) {
        let Some(conversion) = to_automaton(&grammar).unwrap() else { continue };
        let words = language(&grammar, 5);
        for word in all_words(5) {
            assert_eq!(accepts(&conversion.automaton, &letters(&grammar, &word)), words.contains_key(&word), "{text}");
        }
        assert!(language(&from_automaton(&conversion.automaton).unwrap(), 5).keys().eq(words.keys()), "{text}");
        mirrored += usize::from(conversion.is_mirrored);
    }
    assert!(mirrored > 10);
}

#[test]
fn each_class_is_told_by_the_form_of_the_rules() {
    for (text, class) in [
        ("S>abS S>", Class::RightLinear),
        ("S>Sab S>a", Class::LeftLinear),
        ("S>aB B>Sb", Class::Linear),
        ("S>SS S>", Class::ContextFree),
        ("S>aAb aAb>aaAb", Class::ContextSensitive),
        ("S> S>aA aA>ab", Class::ContextSensitive),
        ("S> S>aS aS>ab", Class::Unrestricted),
        ("S>AB AB>BA", Class::NonContracting),
        ("S>aAb aAb>ab", Class::Unrestricted),
    ] {
        assert_eq!(grammar(text).class(), class, "{text}");
    }
}
