//! What must hold at every step of every lesson, on ordinary and on degenerate input.

use sagittal_lessons::examples;
use sagittal_scene::{Action, Document, Lang, Step};

use crate::{narration, scenes_of, view};

const DEGENERATE: &[&str] = &[
    "ε",
    "∅",
    "a^0",
    "a{0,2}+[bc]?Σ⁺",
    "~(ab) & a*",
    "states:",
    "initial: p",
    "initial: p q\nfinal: p\np -ε-> q\nq -ε-> p",
    "initial: A\nfinal: \"⊥\"\nA -25-> \"⊥\"\nlost -50-> lost",
    "S -> S",
    "S -> ∅",
    "S -> ε",
    "S -> SS | S | ε",
    "S -> aB | $\nC -> c | cC",
    "S -> AS | B | a\nA -> ε\nB -> S | BAb",
    "S -> aAb | ε\naAb -> c",
    "start: <a b>\n<c> ::= 'x y'\n<a b> ::= <c> | <c> '|'",
];

/// Returns each example's own lesson, and each degenerate input with each operation on its menu.
fn lessons() -> Vec<Document> {
    let mut lessons: Vec<_> = examples(Lang::En).into_iter().map(|example| example.document).collect();
    for input in DEGENERATE.iter().map(|input| Document::new(input, "")) {
        for choice in view(&input).menu.into_iter().flat_map(|group| group.choices) {
            let Action::Run(run) = choice.action else { panic!("{choice:?} runs nothing") };
            lessons.push(input.clone());
            lessons.last_mut().unwrap().run = run;
        }
        lessons.push(input);
    }
    lessons
}

#[test]
fn every_step_speaks_both_languages_and_nothing_jumps() {
    for document in lessons() {
        let english = scenes_of(document.clone(), Lang::En);
        let french = scenes_of(document.clone(), Lang::Fr);
        for (in_english, in_french) in english.iter().zip(&french) {
            let sentence = narration(in_english);
            assert!(sentence.len() > 20 && sentence != narration(in_french), "{document:?}: {sentence}");
        }
        for scene in english.iter().chain(&french) {
            for text in scene.panels().map(|panel| &panel.note).chain([&scene.narration]) {
                let text = text.to_string().to_lowercase();
                assert!(!text.contains("click") && !text.contains("cliqu"), "a phone has no mouse: {text}");
            }
        }
        for pair in english.windows(2) {
            for (before, after) in pair[0].diagrams().zip(pair[1].diagrams()) {
                if before.figure != after.figure || before.figure.is_empty() {
                    continue;
                }
                // State elimination lays its drawing out again when a state goes, and only then.
                if document.run.last().is_some_and(|name| name == "eliminate")
                    && after.states.len() < before.states.len()
                {
                    continue;
                }
                assert_eq!(before.bounds, after.bounds, "{document:?}");
                for state in &before.states {
                    assert!(after.states.iter().all(|later| later.key != state.key || later.shape == state.shape));
                }
            }
        }
        let mut direct = document.clone();
        direct.step = Step::At(english.len() / 2);
        let stage = view(&direct).stage.unwrap();
        assert_eq!(stage.scene, english[english.len() / 2], "a link opens on what stepping shows");
        assert_eq!(stage.chapters[0].first_step, 0);
        let starts: Vec<_> = stage.chapters.iter().map(|chapter| chapter.first_step).chain([stage.steps]).collect();
        assert!(starts.is_sorted_by(|a, b| a < b), "{document:?}: {starts:?}");
    }
}
