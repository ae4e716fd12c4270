//! What the lessons on grammars put on the board, and their finer steps.

use sagittal_scene::{Action, Body, Document, Lang, Line, Role, Scene, Span, Step, Style};

use super::{document, grammar, last_scene};
use crate::{plain, result_of, scenes_of, view};

const FINE: &[(&str, &str)] = &[("detail", "rules")];

/// Returns the lines of the first panel of formulas that carries the step.
fn board(scene: &Scene) -> &[Line] {
    let main_panels = scene.panels().filter(|panel| panel.role == Role::Main);
    let mut bodies =
        main_panels.filter_map(|panel| if let Body::Lines(lines) = &panel.body { Some(lines) } else { None });
    &bodies.next().expect("some formulas carry the step").items
}

/// Returns the runs of neighbouring spans on the board that pass a test.
fn runs(scene: &Scene, test: impl Fn(&Span) -> bool) -> Vec<String> {
    let chunks = board(scene).iter().flat_map(|line| line.text.spans().split(|span| !test(span)));
    let runs = chunks.map(|spans| spans.iter().map(|span| plain(&span.text)).collect::<String>());
    runs.filter(|run| !run.is_empty()).collect()
}

fn underlined(scene: &Scene) -> Vec<String> {
    runs(scene, |span| span.underlined)
}

fn lit(scene: &Scene) -> Vec<String> {
    runs(scene, |span| span.lit)
}

/// Returns what stands on the board in the colour that a variable has on the rule's card.
fn standing_for(scene: &Scene, variable: &str) -> Vec<String> {
    let card = scene.panels().find(|panel| panel.role == Role::Rule).expect("the step has a rule");
    let Body::Lines(lines) = &card.body else { panic!("a card holds formulas") };
    let mut spans = lines.items.iter().flat_map(|line| line.text.spans());
    let rank = spans.find(|span| span.text == variable).and_then(|span| span.variable).expect("it has a colour");
    runs(scene, |span| span.variable == Some(rank))
}

fn steps(input: &str, chain: &str, settings: &[(&str, &str)]) -> Vec<Scene> {
    scenes_of(document(input, chain, settings), Lang::En)
}

/// Returns the document that flipping the switch of fine steps leads to.
fn flipped(document: &Document) -> Document {
    let Action::All(actions) = &view(document).stage.unwrap().switches[0].action else { panic!("{document:?}") };
    let [Action::Set { key, value: Some(value) }, Action::Go(step)] = &actions[..] else { panic!("{actions:?}") };
    let mut flipped = document.clone();
    flipped.settings.insert(key.clone(), value.clone());
    flipped.step = *step;
    flipped
}

#[test]
fn a_rewriting_matches_its_scheme() {
    let unrolled = &steps("E -> E+T | T\nT -> i", "remove-left-recursion", &[])[1];
    assert_eq!(underlined(unrolled), ["E+T", "T"]);
    assert_eq!(lit(unrolled), ["TE′", "+TE′", "ε"]);
    assert_eq!(standing_for(unrolled, "α"), ["+T", "+T"]);
    assert_eq!(standing_for(unrolled, "β"), ["T", "T"]);

    let substituted = &steps("S -> Aa | b\nA -> Sd | c", "remove-left-recursion", &[])[1];
    assert_eq!(underlined(substituted), ["Sd"]);
    assert_eq!(lit(substituted), ["Aad", "bd"]);
    assert_eq!(standing_for(substituted, "α₁"), ["Aa", "b", "Aa", "b"]);
    assert_eq!(standing_for(substituted, "β"), ["d", "d", "d"]);

    let factored = &steps("S -> abc | abd | e", "left-factor", &[])[1];
    assert_eq!(underlined(factored), ["abc", "abd"]);
    assert_eq!(standing_for(factored, "α"), ["ab", "ab", "ab"]);
    assert_eq!(standing_for(factored, "β₁"), ["c", "d", "c", "d"]);

    let cleaned = &steps("S -> aB | b\nB -> bB", "clean", &[])[2];
    assert_eq!(underlined(cleaned), ["aB", "bB"]);
    assert_eq!(lit(cleaned), ["b"]);
}

#[test]
fn fine_steps_write_one_line_at_a_time() {
    let scenes = steps("E -> E+T | T\nT -> i", "remove-left-recursion", FINE);
    let written: Vec<_> = scenes.iter().map(|scene| lit(scene).join(" ")).collect();
    assert_eq!(written, ["", "", "TE′", "+TE′ ε", ""]);
}

#[test]
fn a_derivation_underlines_what_it_rewrites_and_lights_what_it_writes() {
    let scene = &steps("S -> AB\nA -> aA | ε\nB -> b", "derive", &[("word", "ab")])[2];
    assert_eq!(underlined(scene), ["A"]);
    assert_eq!(lit(scene), ["aA"]);
    assert_eq!(plain(&board(scene)[1].margin), "A → aA");
}

#[test]
fn the_switch_keeps_the_place_and_the_result() {
    for (input, chain) in [
        (grammar("useless-symbols"), "clean"),
        (grammar("indirect-recursion"), "remove-left-recursion"),
        ("S -> AS | B | a\nA -> b | ε\nB -> S | c".to_owned(), "remove-left-recursion"),
        (grammar("dangling-else"), "left-factor"),
        (grammar("dangling-else"), "ambiguous"),
        ("(a*b)⁺c?".to_owned(), "to-grammar"),
    ] {
        let mut coarse = document(&input, chain, &[]);
        let fine = document(&input, chain, FINE);
        assert_eq!(result_of(&coarse), result_of(&fine), "{chain}");
        assert_eq!(last_scene(&coarse), last_scene(&fine), "{chain}");
        let coarse_steps = view(&coarse).stage.unwrap().steps;
        let fine_steps = view(&fine).stage.unwrap().steps;
        assert!(fine_steps > coarse_steps, "{chain}");
        for step in 0..coarse_steps {
            coarse.step = Step::At(step);
            assert_eq!(flipped(&flipped(&coarse)).step, Step::At(step), "{chain}");
        }
        assert_eq!(flipped(&coarse).step, Step::At(fine_steps - 1), "{chain}");
    }
}

#[test]
fn there_is_no_switch_when_no_step_can_be_cut() {
    assert_eq!(view(&document(&grammar("anbn"), "left-factor", FINE)).stage.unwrap().switches, []);
}

#[test]
fn each_of_the_shortest_words_is_whole_and_parted_from_the_next() {
    let document = document("S -> aSb | bSa | ε", "words", &[]);
    let scene = last_scene(&document);
    let mut words = Vec::new();
    for line in board(&scene) {
        assert!(line.text.width() <= 24, "{}", line.text);
        for word in line.text.spans().split(|span| span.text == ", ") {
            // The stage never breaks a span of letters.
            let [span] = word else { panic!("a word is in several pieces: {word:?}") };
            assert!(span.style == Style::Letter || span.text == "ε");
            words.push(span.text.as_str());
        }
    }
    assert_eq!(words.join(" "), "ε ab ba aabb abab baba bbaa aaabbb aababb ababab abbaab baabba");

    let sentences = last_scene(&super::document(&grammar("sentences"), "words", &[]));
    assert!(board(&sentences).iter().all(|line| !plain(&line.text).contains(',')), "spaced words stand alone");
}
