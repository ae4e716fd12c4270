//! The closure constructions, the comparisons and the language at a glance, as a slide shows them.

use sagittal_scene::{Document, Lang, Role, Scene};

use crate::{example, last_diagram, narration, rows, scenes, scenes_of};

/// A longer sentence does not fit under a slide.
const LONGEST_SENTENCE: usize = 240;

fn scenes_with(input: &str, operation: &str, second_input: &str, lang: Lang) -> Vec<Scene> {
    let mut document = Document::new(input, operation);
    document.settings.insert("with".to_owned(), second_input.to_owned());
    document.settings.insert("map".to_owned(), "a=ab, b=".to_owned());
    scenes_of(document, lang)
}

#[test]
fn every_step_has_a_main_panel_and_a_sentence_that_fits() {
    let operations = "complement union concat star mirror morphism inverse-morphism intersection difference \
        equivalent included code words";
    for operation in operations.split_whitespace() {
        for lang in [Lang::En, Lang::Fr] {
            for scene in scenes_with(&example("b-some-a-b"), operation, "(a+b)*b", lang) {
                let sentence = narration(&scene);
                assert!(scene.panels().any(|panel| panel.role == Role::Main), "{sentence}");
                assert!(scene.narration.width() <= LONGEST_SENTENCE, "{sentence}");
            }
        }
    }
}

#[test]
fn a_concatenation_takes_the_roles_of_its_operands_away_only_when_it_says_so() {
    let initial_and_final = |scene: &Scene| {
        let states = &last_diagram(scene).states;
        let initial = states.iter().filter(|state| state.entry.is_some()).count();
        (initial, states.iter().filter(|state| state.accepting).count())
    };
    let steps = scenes_with(&example("b-some-a-b"), "concat", &example("odd-b"), Lang::En);
    assert_eq!(steps.iter().map(initial_and_final).collect::<Vec<_>>(), [(2, 2), (2, 2), (1, 1)]);
}

#[test]
fn words_are_counted_from_the_length_of_the_shortest() {
    let steps = scenes("aab(a+b)*", "words");
    let expected: Vec<_> = (3..9).map(|length| format!("{length} | {}", 1 << (length - 3))).collect();
    assert_eq!(rows(steps.last().unwrap(), 1), expected);
}

/// The subsets of this automaton are named S₀, S₁, …, and shown as sets.
const GUESSES_AB: &str = "initial: q0\nfinal: found\nq0 a,b q0\nq0 a q1\nq1 b found\nfound a found";

#[test]
fn subsets_read_as_in_the_lesson_before() {
    for (operation, label) in [
        ("union", "{q0,q1,found}"),
        ("concat", "{q0,q1,found}"),
        ("star", "{q0,q1,found}"),
        ("intersection", "({q0,q1,found},0)"),
        ("difference", "({q0,q1,found},0)"),
    ] {
        let steps = scenes_with(GUESSES_AB, &format!("subsets,{operation}"), "(a+b)*", Lang::Fr);
        let last = steps.last().unwrap();
        assert!(last_diagram(last).states.iter().any(|state| state.label == label), "{operation}");
        for scene in &steps {
            let mut states = scene.diagrams().flat_map(|diagram| &diagram.states);
            assert!(states.all(|state| !state.label.contains('S')), "{operation}");
            assert!(scene.narration.width() <= LONGEST_SENTENCE, "{}", narration(scene));
        }
        assert!(last_diagram(last).states.iter().any(|state| state.name.contains("S₁")), "{operation}");
    }
}

#[test]
fn subsets_keep_their_names_where_sets_would_be_too_long_or_read_alike() {
    for (operation, second_input) in [
        ("subsets,intersection", "initial: anything\nfinal: anything\nanything a,b anything"),
        ("subsets,union", "initial: r\nfinal: r\nr -a-> {q0,q1}"),
    ] {
        let last = scenes_with(GUESSES_AB, operation, second_input, Lang::En).pop().unwrap();
        for diagram in last.diagrams() {
            assert!(diagram.states.iter().all(|state| state.label == state.name), "{operation}");
        }
    }
}

#[test]
fn nothing_idle_is_said_of_the_empty_word_or_the_empty_language() {
    let verdict = |first| narration(&scenes_with(first, "equivalent", "a", Lang::En).pop().unwrap());
    assert!(verdict("a+aa").contains("shorter"));
    assert!(!verdict("a*").contains("shorter"));
    assert!(narration(&scenes("initial: p\nfinal:\np a p", "words")[3]).ends_with("no word of any length."));
    let mut document = Document::new("initial: p\nfinal: p\np a p", "accepts");
    document.settings.insert("word".to_owned(), "ε".to_owned());
    assert!(narration(&scenes_of(document, Lang::En)[1]).ends_with("p is also final."));
}

#[test]
fn one_accepting_path_is_said_to_be_enough() {
    assert!(narration(&scenes(GUESSES_AB, "accepts")[0]).contains("at least one path"));
}
