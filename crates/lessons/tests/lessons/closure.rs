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
