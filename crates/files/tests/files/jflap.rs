use sagittal_core::Limit;
use sagittal_files::jflap::{Change, Obstacle, changes, write};
use sagittal_files::{Fault, Machine, Note};
use sagittal_scene::geometry::Point;

use crate::{check, fault, open, other_reading, refusal, typed};

fn file(kind: &str, body: &str) -> String {
    format!(
        "\n<?xml version=\"1.0\"?><!--Created with JFLAP--><structure>&#13;\n<type>{kind}</type>\n{body}</structure>"
    )
}

fn one_arrow(label: &str) -> String {
    let states = r#"<state id="-1" name="p"><initial/></state><state id="5" name="q"><final/></state>"#;
    file(
        "fa",
        &format!(
            "<automaton>{states}<transition><from>-1</from><to>5</to><read>{label}</read></transition></automaton>"
        ),
    )
}

fn rules(rules: &[(&str, &str)]) -> String {
    let rule =
        |(left, right): &(&str, &str)| format!("<production><left>{left}</left><right>{right}</right></production>");
    file("grammar", &rules.iter().map(rule).collect::<String>())
}

fn saved(text: &str) -> Result<String, Obstacle> {
    write(&typed(text), &[], &[])
}

#[test]
fn a_label_is_read_as_its_author_meant() {
    for (label, letters, is_guess) in [
        ("", "ε", false),
        (",", "\",\"", false),
        ("[0-2]", "0,1,2", false),
        ("λ", "ε", true),
        ("a, b", "a,b", true),
        ("0..2", "0,1,2", true),
        (" ", "\" \"", true),
    ] {
        let opened = open(one_arrow(label));
        check(&opened, &format!("initial: p\nfinal: q\np -{letters}-> q"));
        assert_eq!(opened.notes.len(), usize::from(is_guess), "{label}");
    }
}

#[test]
fn each_guess_has_its_other_reading() {
    let ends =
        |opened: sagittal_files::Opened| opened.document.input.split_once("final: q\n").unwrap().1.replace('"', "");
    assert_eq!(ends(other_reading(one_arrow("a,b"))), "p -a-> p_1\np_1 -,-> p_2\np_2 -b-> q\n");
    assert_eq!(ends(open(one_arrow("ab"))), "p -a-> p_1\np_1 -b-> q\n");
    assert_eq!(ends(other_reading(one_arrow("digit,sign"))), "p -digit,sign-> q\n");
    check(&other_reading(one_arrow("λ")), "initial: p\nfinal: q\np -\"λ\"-> q");
}

#[test]
fn names_are_made_unique_and_captions_kept() {
    let states =
        r#"<state id="0"/><state id="1" name="q0"><label>odd&#10;one</label></state><note><text>TD</text></note>"#;
    let opened = open(file("fa", states));
    assert_eq!(opened.document.input, "# q0_1: odd one\n# TD\nstates: q0 q0_1\ninitial:\nfinal:\n");
    assert_eq!(opened.notes, [Note::Renamed { old: "q0".into(), new: "q0_1".into() }]);
    assert_eq!(open(file("fa", "<automaton/>")).notes, [Note::NoStates]);
}

#[test]
fn positions_are_scaled_until_states_have_room() {
    let xs = |xs: &[i32]| {
        let state = |(id, x)| format!("<state id='{id}'><x>{x}</x><y>-7.0</y></state>");
        let mut document = open(file("fa", &xs.iter().enumerate().map(state).collect::<String>())).document;
        document.placements.remove("input").unwrap_or_default().states.iter().map(|state| state.1.x).collect::<Vec<_>>()
    };
    assert_eq!(xs(&[-50, 50]), [0.0, 130.0]);
    assert_eq!(xs(&[0, 33, 100, 100]), [0.0, 66.0, 200.0]);
    assert_eq!(xs(&[0, 0, 0]), [0.0; 0]);
}

#[test]
fn version_8_is_read() {
    let part = |kind: &str, body: &str| format!("<structure type='{kind}'>{body}</structure>");
    let p = "<name>p</name><id>0</id>";
    let q = "<name>q</name><id>1</id>";
    let parts = [
        part("state_set", &format!("<state>{q}</state><state>{p}</state>")),
        part("start_state", &format!("<state>{p}</state>")),
        part("final_states", &format!("<state>{q}</state>")),
        part("transition_set", &format!("<fsa_trans><input>a</input><from>{p}</from><to>{q}</to></fsa_trans>")),
    ];
    let point = |id| format!("<state_point><state>{id}</state><point><x>{id}00</x><y>0</y></point></state_point>");
    let opened =
        open(part("editor_panel", &part("transition_graph", &(part("fsa", &parts.concat()) + &point(0) + &point(1)))));
    check(&opened, "initial: p\nfinal: q\np -a-> q");
    assert_eq!(opened.document.placements["input"].states[1], ("q".into(), Point::new(130.0, 0.0)));

    let parts = [
        part("terminal_alph", "<symbol>a</symbol>"),
        part("variable_alph", "<symbol>B</symbol><symbol>T</symbol>"),
        part("start_var", "<value>T</value>"),
        part(
            "production_set",
            "<production><rhs/><lhs>B</lhs></production><production><rhs>aB</rhs><lhs>T</lhs></production>",
        ),
    ];
    assert_eq!(open(part("grammar", &parts.concat())).document.input, "start: T\nB -> ε\nT -> aB\n");
    assert_eq!(open(part("regex", "<exp>(a+b)*</exp>")).document.input, "(a+b)*");
}

#[test]
fn our_operators_are_letters_in_its_expressions_and_grammars() {
    let document = open(file("re", "<expression>(1+!)a.?</expression>")).document;
    assert_eq!((document.input.as_str(), document.setting("digits")), ("(1+ε)a\\.\\?", Some("letters")));
    check(&open(rules(&[("S", "AB|"), ("A", ""), ("B", "b")])), "S -> A B \"|\"\nA -> ε\nB -> b");
}

#[test]
fn the_axiom_is_a_guess_when_s_is_not_first() {
    let file = rules(&[("A", "a"), ("S", "A")]);
    assert_eq!(open(&file).document.input, "A -> a\nS -> A\n");
    assert_eq!(other_reading(&file).document.input, "start: S\nA -> a\nS -> A\n");
}

#[test]
fn what_cannot_be_opened_is_named() {
    assert_eq!(fault(file("pda", "")), Fault::Machine(Machine::Pushdown));
    assert_eq!(
        fault("<structure type='editor_panel'><structure type='turing'/></structure>"),
        Fault::Machine(Machine::Turing)
    );
    assert_eq!(refusal(one_arrow("a").replace("<to>5", "<to>6")), (Fault::NoSuchState("6".into()), Some(4)));
    assert_eq!(fault(file("fa", "<state id='0'/><state id='0'/>")), Fault::SameId("0".into()));
    assert_eq!(refusal(rules(&[("a", "b")])), (Fault::NoVariable, Some(4)));
    assert_eq!(refusal(file("fa", "<a></b>")), (Fault::Malformed("XML"), Some(4)));
    assert_eq!(fault(&one_arrow("a")[..150]), Fault::Cut("XML"));
    assert_eq!(fault("<?xml version='1.0'?><svg/>"), Fault::Unknown("XML"));
}

#[test]
fn a_file_cannot_exhaust_the_reader() {
    assert_eq!(fault("<structure a='/>'>".repeat(50_000)), Fault::Limit(Limit::Nesting));
    assert_eq!(fault("<!DOCTYPE s [<!ENTITY a 'aa'>]><structure>&a;</structure>"), Fault::Doctype);
    assert_eq!(fault(one_arrow(&"a".repeat(1_000_000))), Fault::TooLargeAsText);
    let attributes: String = (0..100_000).map(|index| format!(" a{index}=''")).collect();
    assert_eq!(fault(format!("<structure{attributes}/>")), Fault::Malformed("XML"));
}

#[test]
fn an_automaton_reads_back_with_its_names_and_positions() {
    let text = "initial: \"<b>&\\\"p\"\nfinal: q\n\"<b>&\\\"p\" -\"<\",\",\",\"λ\",ε-> q";
    let positions = [("<b>&\"p".to_owned(), Point::new(0.0, 130.0)), ("q".to_owned(), Point::new(390.0, 0.0))];
    let opened = open(write(&typed(text), &positions, &[]).unwrap());
    check(&opened, text);
    assert_eq!((&opened.document.placements["input"].states[..], opened.notes), (&positions[..], Vec::new()));
}

#[test]
fn what_jflap_lacks_is_rewritten_and_said() {
    let text = "alphabet: a b\ninitial: p q\np -a-> q";
    check(&open(saved(text).unwrap()), "states: p q start\ninitial: start\np -a-> q\nstart -ε-> p, q");
    assert_eq!(changes(&typed(text)), [Change::NewStart("start".into()), Change::UnusedLetters(vec!["b".into()])]);

    let text = "start: E\nE' -> + E | ε\nE -> i E'";
    assert_eq!(open(saved(text).unwrap()).document.input, "E -> iZ\nZ -> +E | ε\n");
    assert_eq!(changes(&typed(text)), [Change::Capitals(vec![("E'".into(), 'Z')])]);

    assert!(saved("[ab]⁺εc? | ∅d | e{1,2}").unwrap().contains("<expression>(a+b)(a+b)*(c+!)+e(e+!)</expression>"));
}

#[test]
fn what_jflap_cannot_hold_is_refused() {
    assert_eq!(saved("p -ab-> q"), Err(Obstacle::LongLetter("ab".into())));
    assert_eq!(saved("a\\*"), Err(Obstacle::Reserved("*".into())));
    assert_eq!(saved("S -> \"A\" S | ε"), Err(Obstacle::Reserved("A".into())));
    assert_eq!(saved("~a"), Err(Obstacle::Extended));
    assert_eq!(saved("a∅"), Err(Obstacle::EmptySet));
    assert_eq!(saved(&format!("a{}", "⁺".repeat(100))), Err(Obstacle::Limit(Limit::InputSize)));
}
