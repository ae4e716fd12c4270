//! What the gallery opens on, and what a view offers.

use sagittal_lessons::{Session, examples, files, first_visit};
use sagittal_scene::protocol::Format;
use sagittal_scene::{Document, Lang};

use crate::{example, result_of, view};

/// Returns the first example of an operation.
fn first_example(operation: &str, lang: Lang) -> Document {
    examples(lang).into_iter().map(|example| example.document).find(|document| document.run == [operation]).unwrap()
}

#[test]
fn every_lesson_of_an_example_opens_on_its_variants() {
    let documents = examples(Lang::En).into_iter().map(|example| example.document);
    for mut document in documents.chain([first_visit()]) {
        for at in 0..view(&document).stage.unwrap().chain.len() {
            document.at = Some(at);
            assert!(view(&document).stage.unwrap().switches.iter().all(|switch| switch.is_on), "{document:?}");
        }
    }
}

#[test]
fn first_and_follow_open_on_a_grammar_of_several_rules() {
    for operation in ["first", "follow"] {
        assert!(first_example(operation, Lang::En).input.lines().count() >= 3, "{operation}");
    }
}

#[test]
fn the_ambiguous_word_is_not_empty() {
    let answer = result_of(&first_example("ambiguous", Lang::En));
    assert!(answer["witness"].as_array().unwrap().len() >= 3, "{answer}");
}

#[test]
fn the_ferryman_crosses_under_french_initials() {
    let words = &result_of(&first_example("words", Lang::Fr))["words"];
    assert_eq!(words[0], serde_json::json!(["c", "p", "l", "c", "s", "p", "c"]));
}

#[test]
fn a_format_that_cannot_hold_the_result_is_not_offered() {
    let impossible = |input: &str, chain| view(&Document::new(input, chain)).stage.unwrap().impossible_exports;
    assert_eq!(impossible("ab*", "thompson"), []);
    assert_eq!(impossible("ab*", ""), [Format::Csv]);
    assert_eq!(impossible("~a", ""), [Format::Jflap, Format::Csv]);
    assert_eq!(impossible("ab*", "words"), [Format::Jflap, Format::Csv]);
    assert_eq!(impossible("(a+b)*a(a+b)^9", "subsets"), [Format::Handout, Format::Latex]);
}

#[test]
fn an_automaton_is_written_with_the_keywords_of_the_language() {
    let document = Document::new(&example("ends-in-ab"), "");
    let written = |lang| Session::default().export(&document, lang, Format::InputBox).unwrap();
    assert!(written(Lang::En).starts_with("states: p q r\n"));
    assert!(written(Lang::Fr).starts_with("états: p q r\n"));
    let for_scripts = Session::default().export(&document, Lang::Fr, Format::Source).unwrap();
    assert_eq!(for_scripts, written(Lang::En));
    assert_eq!(result_of(&Document::new(&written(Lang::Fr), "")), result_of(&document));

    let edit = sagittal_scene::Edit::AddState { text: "s".to_owned(), at: None };
    assert!(Session::default().edit(&document, &edit, Lang::Fr).unwrap().input.contains("états: "));

    let opened = files::open(b"digraph { p -> q [label=a] }", Lang::Fr).unwrap();
    assert!(opened.document.input.starts_with("états: p q\n"), "{}", opened.document.input);
}
