use sagittal_formats::automaton::write;
use sagittal_formats::{Fault, Note, Value};

use crate::{check_fault, jumbles, read, read_with};

fn rewritten(text: &str) -> String {
    let Value::Automaton(automaton) = read(text).value else { panic!("{text:?} is not an automaton") };
    write(&automaton)
}

#[test]
fn every_spelling_is_read() {
    let wanted = "initial: p\nfinal: q\np -a,b-> q\nq -ε-> p\n";
    for text in [
        wanted,
        "INITIAUX : p\nÉtats finaux : q # the end\n\np a q\np b q\nq λ p",
        "initial: {p}\nfinals: {q}\np-a->q\np --b--> q\nq –\\e→ p\r\n",
        "start: \"p\"\nfinal: q\np a, b q\nq -eps-> p",
        "initial: p\nfinal: q\np -a-b-> q\nq -ε-> p",
    ] {
        assert_eq!(rewritten(text), wanted, "{text}");
    }
}

#[test]
fn awkward_names_survive() {
    let text = "initial: \"<b>&\\\"p\"\nfinal: \"{x,y}\"\n\"<b>&\\\"p\" -\"#\",\",\",\"->\"-> \"{x,y}\"\n\"{x,y}\" -\"ε\"-> \"{x,y}\"\n";
    assert_eq!(rewritten(text), format!("alphabet: \"#\" \",\" \"->\" \"ε\"\n{text}"));
    assert_eq!(rewritten("initial: {p}\n{p} -a-> {p,q}\n{p,q} a {p}").lines().next(), Some("initial: \"{p}\""));
}

#[test]
fn states_come_in_the_order_of_their_rows() {
    let Value::Automaton(automaton) = read("initial: 0\nfinal: 3\n0 a 2\n1 a 3\n2 a 1").value else { panic!() };
    assert_eq!(automaton.names(), ["0", "1", "2", "3"]);
}

#[test]
fn what_looks_like_a_slip_is_noted() {
    assert_eq!(
        read("initial: p\nfinal: r\np -ab-> q").notes,
        [Note::IsolatedState("r".into()), Note::LongLetter("ab".into())]
    );
    assert_eq!(
        read("alphabet: a\nstates: p\np -b-> q").notes,
        [
            Note::UndeclaredLetter("b".into()),
            Note::UndeclaredState("q".into()),
            Note::NoInitialState,
            Note::NoFinalState
        ]
    );
    assert_eq!(read("p a q").notes, [Note::CouldBeAutomaton]);
}

#[test]
fn a_mistake_is_named_at_its_place() {
    check_fault("initial: p\np «-a->»\n", Fault::NoTarget);
    check_fault("initial: p\n«-a->» q", Fault::NoSource);
    check_fault("initial: p\np «-->» q", Fault::NoLetter);
    check_fault("initial: p\np -a-> q -b«->» r", Fault::SecondArrow);
    check_fault("initial: p\np -a-> «q r»", Fault::NoComma);
    check_fault("initial: p\n«finl»: p q", Fault::UnknownKeyword);
    check_fault("initial: p\n«p a»", Fault::NotATransition);
    check_fault("initial: «\"»p", Fault::Unclosed);
    check_fault("alphabet: a «ε»\ninitial: p", Fault::EpsilonAsLetter);
}

#[test]
fn whatever_is_read_is_written_so_that_it_reads_back() {
    let fragments = [
        "p",
        "é",
        " ",
        " ",
        ",",
        "\n",
        " -a-> ",
        "-",
        "→",
        "\"",
        "\\",
        "{",
        "}",
        "ε",
        "#",
        "final:",
        "p a q\n",
        "alphabet:",
    ];
    let mut read_back = 0;
    for text in jumbles(&fragments, 30_000) {
        let Ok(input) = read_with(&text, &[("as", "automaton")]) else { continue };
        let Value::Automaton(automaton) = &input.value else { panic!() };
        assert_eq!(read(&write(automaton)).value, input.value, "{text:?}");
        read_back += 1;
    }
    assert!(read_back > 2000);
}
