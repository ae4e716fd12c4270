//! The course's grammars, as the page sees them.

#[path = "grammars_board.rs"]
mod board;
#[path = "grammars_ll1.rs"]
mod ll1;
#[path = "grammars_short_table.rs"]
mod short_table;

use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Body, Document, Lang, Scene, Step, Text};
use serde_json::{Value, json};

use crate::{example, narration, plain, result_of, rows, scenes, scenes_of, state_count, view};

fn grammar(name: &str) -> String {
    example(&format!("grammar-{name}"))
}

fn document(input: &str, chain: &str, settings: &[(&str, &str)]) -> Document {
    let mut document = Document::new(input, chain);
    document.settings.extend(settings.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())));
    document.step = Step::Last;
    document
}

fn last_scene(document: &Document) -> Scene {
    view(document).stage.unwrap().scene
}

fn source(input: &str, chain: &str) -> String {
    Session::default().export(&Document::new(input, chain), Lang::En, Format::Source).unwrap()
}

fn holds(input: &str, chain: &str, key: &str, value: &str) -> Value {
    result_of(&document(input, chain, &[(key, value)]))["holds"].clone()
}

fn refusal(input: &str, chain: &str, settings: &[(&str, &str)]) -> String {
    plain(&view(&document(input, chain, settings)).problem.unwrap().message)
}

/// Returns the action of the first button with these words on it.
fn button(text: &Text, words: &str) -> Action {
    for spans in text.spans().chunk_by(|a, b| a.action == b.action) {
        let label: String = spans.iter().map(|span| plain(&span.text)).collect();
        if let Some(action) = spans[0].action.as_deref()
            && label == words
        {
            return action.clone();
        }
    }
    panic!("there is no button {words} in {text}")
}

#[test]
fn the_reading_names_both_kinds_of_symbol_and_warns() {
    let reading = view(&Document::new("S -> aSb | B | ε\nC -> c", "")).reading.unwrap();
    assert!(plain(&reading.summary).ends_with("non-terminals {S, C, B} and terminals {a, b, c}."));
    let notes: Vec<_> = reading.notes.iter().map(plain).collect();
    assert_eq!(notes, ["There is no rule for B.", "No derivation from the start symbol reaches C."]);
}

#[test]
fn the_examples_have_their_class_and_their_first_words() {
    for (name, class, words) in [
        ("five-states", "right-linear", "acb aabacb"),
        ("ba-star-a", "right-linear", "a baa babaa"),
        ("a-star-or-b-star", "right-linear", "ε a b aa bb"),
        ("odd-a", "right-linear", "a ab ba aaa"),
        ("left-linear", "left-linear", "a aba ababa"),
        ("left-linear-chain", "left-linear", "aab aabab"),
        ("anbn", "linear", "ε ab aabb"),
        ("mixed-sides", "linear", "ε ab aabb"),
        ("as-many-a-as-b", "context-free", "ε ab ba aabb abab abba baab baba bbaa"),
        ("sums", "context-free", "ε ab ba aabb abab abba baab baba bbaa"),
        ("a-plus-b-plus", "context-free", "ε ab aab abb aaab"),
        ("a-star-b-star", "context-free", "ε a b aa ab bb"),
        ("arithmetic", "context-free", "IDF NUM ( IDF ) ( NUM )"),
        ("sentences", "context-free", "le chat suit le chat"),
        ("anbncn", "unrestricted", "abc aabbcc aaabbbccc"),
    ] {
        assert_eq!(result_of(&Document::new(&grammar(name), "classify"))["class"], class, "{name}");
        assert!(source(&grammar(name), "words").replace('\n', " ").starts_with(words), "{name}");
    }
    assert!(narration(scenes(&grammar("anbncn"), "classify").last().unwrap()).contains("non-contracting"));
}

#[test]
fn regular_grammars_go_into_any_chain() {
    assert_eq!(state_count(&grammar("five-states"), "to-automaton"), 5);
    for (name, expression) in [
        ("five-states", "(aab)*acb"),
        ("ba-star-a", "(ba)*a"),
        ("a-star-or-b-star", "a*|b*"),
        ("left-linear", "a(ba)*"),
        ("left-linear-chain", "aab(ab)*"),
        ("odd-a", "b*a(b|ab*a)*"),
    ] {
        assert_eq!(holds(&grammar(name), "equivalent", "with", expression), true, "{name}");
        assert_eq!(holds(expression, "equivalent", "with", &grammar(name)), true, "{name}");
    }
    let union = document("S -> aS | ε", "union,to-grammar", &[("with", "S -> Sb | b")]);
    let union = Session::default().export(&union, Lang::En, Format::Source).unwrap();
    assert_eq!(holds(&union, "equivalent", "with", "a*|b*"), true, "{union}");
}

#[test]
fn a_star_gets_a_new_axiom_and_every_result_reads_back() {
    assert_eq!(holds("(a*b)*", "to-grammar,derive", "word", "a"), false);
    for text in
        ["(a*b)*", "(a|ε)⁺b?", "[ab]{1,3}c", "a∅", "S*\\+", "~(ab)", "initial: 0 1\nfinal: 1\n0 -1-> 1\n1 -0-> 2"]
    {
        assert_eq!(holds(&source(text, "to-grammar"), "equivalent", "with", text), true, "{text}");
    }
}

#[test]
fn a_refusal_names_the_rule_at_fault() {
    assert!(
        refusal(&grammar("mixed-sides"), "moore", &[]).contains("B → Ab is not right-linear and A → aB is not left")
    );
    assert!(refusal("a*", "union", &[("with", "S -> aSb | ε")]).contains("S → aSb has terminals on both sides"));
    assert!(refusal(&grammar("anbncn"), "ll1", &[]).contains("cB → Bc has several symbols on its left side"));
    assert!(refusal("(a|b){2000}", "to-grammar", &[]).contains("limit of 5,000 rules"));
    let offers_moore = |name| {
        let menu = view(&Document::new(&grammar(name), "")).menu;
        menu.iter().flat_map(|group| &group.choices).any(|choice| choice.name == "moore")
    };
    assert!(offers_moore("odd-a") && !offers_moore("anbn"));
}

#[test]
fn a_word_is_derived_from_either_side() {
    let derivation = |side| {
        let scene = last_scene(&document("S -> AB\nA -> aA | ε\nB -> b", "derive", &[("word", "ab"), ("side", side)]));
        rows(&scene, 0).iter().map(|row| row.split(" | ").next().unwrap()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(derivation("leftmost"), "S ⇒ AB ⇒ aAB ⇒ aB ⇒ ab");
    assert_eq!(derivation("rightmost"), "S ⇒ AB ⇒ Ab ⇒ aAb ⇒ ab");
    let failure = narration(&last_scene(&document(&grammar("arithmetic"), "derive", &[("word", "IDF+*NUM")])));
    assert!(
        failure.starts_with("After IDF +,") && failure.contains("(, IDF or NUM can come next, but the word has *"),
        "{failure}"
    );
    assert_eq!(holds("S -> SAA | a\naA -> a", "derive", "word", "ε"), Value::Null);
    assert_eq!(holds(&grammar("anbncn"), "derive", "word", "aabbc"), false);
}

#[test]
fn deriving_by_hand_tells_a_dead_end() {
    let scene = |moves| last_scene(&document(&grammar("anbn"), "derive-by-hand", &[("word", "ab"), ("moves", moves)]));
    let Body::Lines(choices) = &scene("0.0").worksheet[1].body else { panic!("no choices") };
    let erase = Action::All(vec![Action::set("moves", "0.0_1.1"), Action::Go(Step::Last)]);
    assert_eq!(button(&choices.items[1].text, "S → ε"), erase);
    assert!(narration(&scene("0.0_1.1")).contains("That is the word"));
    assert!(narration(&scene("0.0_1.0")).contains("dead end"));
    assert_eq!(narration(&scene("0.0_7.9_1.1")), narration(&scene("0.0")));
}

#[test]
fn ambiguity_is_shown_or_bounded() {
    let verdict = |name| result_of(&Document::new(&grammar(name), "ambiguous"));
    assert_eq!(verdict("as-many-a-as-b")["witness"], json!([]));
    assert_eq!(verdict("a-star-or-b-star")["witness"], json!([]));
    assert_eq!(verdict("dangling-else")["witness"].as_array().unwrap().len(), 9);
    assert_eq!((&verdict("sums")["holds"], &verdict("arithmetic")["holds"]), (&json!(false), &Value::Null));
}

#[test]
fn the_repairs_give_the_textbook_grammars() {
    assert_eq!(source(&grammar("useless-symbols"), "clean"), "alphabet: a b c\nS -> aS | b\n");
    assert_eq!(source("E -> E+T | T\nT -> i", "remove-left-recursion"), "E -> TE'\nE' -> +TE' | ε\nT -> i\n");
    assert_eq!(
        source(&grammar("indirect-recursion"), "remove-left-recursion"),
        "S -> Aa | b\nA -> bdA' | A'\nA' -> cA' | adA' | ε\n"
    );
    assert_eq!(source(&grammar("dangling-else"), "left-factor"), "S -> if c then S S' | x\nS' -> ε | else S\n");
}

#[test]
fn every_step_of_every_example_speaks_briefly_in_both_languages() {
    let files =
        std::fs::read_dir(format!("{}/../../examples", env!("CARGO_MANIFEST_DIR"))).unwrap().map(Result::unwrap);
    for file in files.filter(|file| file.file_name().to_string_lossy().starts_with("grammar-")) {
        let input = std::fs::read_to_string(file.path()).unwrap();
        let menu = view(&Document::new(&input, "")).menu;
        let own = menu.iter().take(3).flat_map(|group| &group.choices).map(|choice| choice.name.as_str());
        for (name, lang) in own.flat_map(|name| [(name, Lang::En), (name, Lang::Fr)]) {
            for scene in scenes_of(Document::new(&input, name), lang) {
                assert!((20..=250).contains(&scene.narration.width()), "{input}{name}: {}", narration(&scene));
            }
        }
    }
}

#[test]
fn long_chains_and_long_words_need_no_deep_stack() {
    let chain: String = (0..2_000).map(|n| format!("N{n} -> N{} x\n", n + 1)).collect::<String>() + "N2000 -> z";
    let word = format!("z{}", " x".repeat(2_000));
    let work = move || {
        for operation in ["ll1", "derive", "parse", "words", "ambiguous", "clean", "remove-left-recursion"] {
            let view = view(&document(&chain, operation, &[("word", &word)]));
            assert_eq!(view.problem, None, "{operation}");
            for panel in view.stage.unwrap().scene.panels() {
                assert!(!matches!(&panel.body, Body::Tree(tree) if tree.nodes.len() > 1_500), "{operation}");
            }
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_grammar_of_type_1_owns_up_to_its_empty_rule() {
    let verdict = |input: &str| narration(&last_scene(&document(input, "classify", &[])));
    let with_empty_rule = verdict("S -> aA | ε\naA -> ab");
    assert!(with_empty_rule.contains("keeps its context (except S → ε, which is allowed)"), "{with_empty_rule}");
    assert!(!verdict("S -> aA\naA -> ab").contains("except"));
}
