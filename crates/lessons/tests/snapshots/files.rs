//! Holds what is said on opening a file: each guess with its other reading, and each reason for a refusal.

use expect_test::expect_file;
use sagittal_lessons::files::open_with;
use sagittal_scene::{Action, Lang, Settings, Text};

use crate::panels::marked;

fn jflap_automaton(label: &str) -> Vec<u8> {
    let states = r#"<state id="0" name="p"><initial/></state><state id="1" name="q"><final/></state>"#;
    jflap("fa", &format!("{states}<transition><from>0</from><to>1</to><read>{label}</read></transition>"))
}

fn jflap(kind: &str, content: &str) -> Vec<u8> {
    format!("<structure><type>{kind}</type>{content}</structure>").into_bytes()
}

fn files() -> Vec<Vec<u8>> {
    let rule = |left, right| format!("<production><left>{left}</left><right>{right}</right></production>");
    let mut files = vec![
        jflap_automaton("a,b"),
        jflap_automaton("ab"),
        jflap_automaton("λ"),
        jflap_automaton(" "),
        jflap("fa", ""),
        jflap("fa", r#"<state id="0" name="p"/><state id="1" name="p"/>"#),
        jflap("fa", r#"<state id="0" name="p"/><state id="0" name="q"/>"#),
        jflap("fa", r#"<state id="0" name="p"/><transition><from>0</from><to>7</to><read/></transition>"#),
        jflap("fa", r#"<state id="0" name="p"/><transition><from>0</from></transition>"#),
        jflap("grammar", &(rule("A", "a") + &rule("S", "Ab"))),
        jflap("grammar", &rule("a", "b")),
    ];
    for kind in ["pda", "turing", "mealy", "moore", "lsystem", "regular pumping lemma", "abacus"] {
        files.push(jflap(kind, ""));
    }
    let others: [&[u8]; 12] = [
        b"",
        b"\xe9tats: p",
        b"%PDF-1.4\n",
        b"a\0\0\x01b\x02",
        b"digraph { p -> q }",
        b"digraph { p -> ",
        b"graph { p -- q }",
        b"<structure><type>fa</structure>",
        b"<!DOCTYPE structure><structure/>",
        b"<html></html>",
        b"{\"colour\": 1}",
        b"{\"sagittal\": 99}",
    ];
    files.extend(others.map(Vec::from));
    files
}

/// Returns the choices that a note's button makes, if it has one.
fn other_reading(note: &Text) -> Option<Settings> {
    let Action::Set { key, value } = note.spans().iter().find_map(|span| span.action.as_deref())? else { return None };
    Some(Settings::from([(key.clone(), value.clone()?)]))
}

#[test]
fn guesses_and_refusals() {
    let mut text = String::new();
    for file in files() {
        text += &format!("## {}\n", String::from_utf8_lossy(&file).replace(char::is_control, "␀"));
        for lang in [Lang::Fr, Lang::En] {
            let messages = match open_with(&file, &Settings::new(), lang) {
                Ok(opened) => opened.notes,
                Err(problem) => vec![problem.message],
            };
            assert!(!messages.is_empty(), "nothing is said of {}", String::from_utf8_lossy(&file));
            for message in messages {
                text += &format!("{}: {}\n", lang.tag(), marked(&message));
                let Some(choices) = other_reading(&message) else { continue };
                for note in open_with(&file, &choices, lang).unwrap().notes {
                    text += &format!("  → {}\n", marked(&note));
                }
            }
        }
        text.push('\n');
    }
    expect_file!["files.txt"].assert_eq(&text);
}
