//! FIRST, FOLLOW, the LL(1) table and predictive parsing.

use sagittal_lessons::Session;
use sagittal_scene::{Action, Body, Document, Lang, Row, Scene, Step, Style, Table};
use serde_json::json;

use super::{button, document, grammar, holds, last_scene};
use crate::{asked, attention, narration, plain, result_of, rows, scenes};

fn table(scene: &Scene) -> &Table {
    let Body::Table(table) = &scene.figures[0].body else { panic!("no table") };
    table
}

/// Returns the rows of a scene's table, with their cells parted by ` | `, up to the last that is filled.
pub(super) fn table_rows(scene: &Scene) -> Vec<String> {
    let written = |row: &Row| row.cells.iter().map(|cell| plain(&cell.text)).collect::<Vec<_>>().join(" | ");
    table(scene).rows.items.iter().map(|row| written(row).trim_end_matches([' ', '|']).to_owned()).collect()
}

#[test]
fn the_table_of_first_is_the_courses_cell_for_cell() {
    let steps = scenes(&grammar("nullable-left-recursion"), "first");
    let cells =
        |scene, row: usize| table(scene).rows.items[row].cells.iter().map(|cell| plain(&cell.text)).collect::<Vec<_>>();
    let end = steps.last().unwrap();
    assert_eq!(table(end).header.iter().map(plain).collect::<Vec<_>>(), ["", "p₀", "p₁", "p₂", "p₃"]);
    assert_eq!(cells(end, 0), ["S", "{ε}", "{ε}", "{a, ε}", "{a, ε}"]);
    assert_eq!(cells(end, 1), ["Sa", "∅", "{a}", "{a}", "{a}"]);
    assert_eq!(cells(&steps[2], 1), ["Sa", "∅", "{a}", "", ""]);
    assert_eq!(rows(&steps[2], 0), ["p₁(Sa) = (p₀(S) ∖ {ε}) ∪ p₀(a)", "= ∅ ∪ {a}", "= {a}"]);
}

#[test]
fn the_ll1_table_is_ruled_and_holds_whole_rules() {
    let end = last_scene(&document("S -> aSb | ab | ε", "ll1", &[]));
    assert!(table(&end).is_ruled);
    assert_eq!(table_rows(&end), ["S | ✗ S → aSb, S → ab | S → ε | S → ε"]);
}

#[test]
fn a_director_set_is_asked_before_it_is_shown() {
    let mut document = Document::new("S -> aSb | ε", "ll1");
    let steps = scenes(&document.input, "ll1");
    let step = steps.iter().position(|scene| narration(scene).starts_with("The director set")).unwrap();
    assert_eq!(table_rows(&steps[step]), ["S → aSb | {a} | – | {a}", "S → ε | {ε} | {b, $}"]);
    document.step = Step::At(step);
    let judged = |answer| asked(&mut Session::default(), &document, answer, 1).unwrap();
    assert!(judged("b $").if_right.is_some());
    assert!(plain(&judged("b").feedback).starts_with("$ is missing: it is in FOLLOW(S)"));
    assert!(plain(&judged("a b $").feedback).starts_with("a does not belong: it is neither in FIRST(ε)"));
}

#[test]
fn follow_begins_with_the_first_sets_in_view() {
    let steps = scenes("S -> Ab\nA -> a | ε", "follow");
    assert_eq!(plain(&table(&steps[0]).header[1]), "FIRST");
    assert_eq!(table_rows(&steps[0]), ["S | {a, b} | {$}", "A | {a, ε} | ∅"]);
}

#[test]
fn a_terminal_that_is_a_sign_is_a_letter_in_every_cell() {
    for scene in scenes("S -> A%S | A\nA -> % | ε", "ll1") {
        let Body::Table(table) = &scene.figures[0].body else { continue };
        let spans = table.rows.items.iter().flat_map(|row| &row.cells).flat_map(|cell| cell.text.spans());
        let signs: Vec<_> = spans.filter(|span| span.text.contains('%')).collect();
        assert!(!signs.is_empty() && signs.iter().all(|span| span.style == Style::Letter), "{}", narration(&scene));
    }
}

#[test]
fn the_courses_sets() {
    let sets = |input: &str| result_of(&Document::new(input, "ll1"));
    assert_eq!(sets(&grammar("loop"))["first"], json!({"S": []}));
    assert_eq!(sets(&grammar("empty-word"))["first"], json!({"S": [""]}));
    let chain = sets(&grammar("nullable-chain"));
    assert_eq!(chain["first"], json!({"S": ["c"], "T": ["c", ""], "U": ["c", ""]}));
    assert_eq!(chain["follow"], json!({"S": ["+", "$"], "T": ["+", "c", "$"], "U": ["+", "$"]}));
    assert_eq!(chain["conflicts"], json!([["T", "c"]]));
    assert_eq!(sets(&grammar("sums"))["conflicts"], json!([]));
    let dollar = sets("S -> S$ | ε");
    assert_eq!((&dollar["end"], &dollar["follow"]["S"]), (&json!("#"), &json!(["$", "#"])));
    let typed = document(&grammar("arithmetic-ll1"), "first-of", &[("string", "T′E')i")]);
    assert_eq!(result_of(&typed)["first"], json!([")", "*", "+"]));
}

#[test]
fn clicking_a_member_shows_a_derivation() {
    let document = document(&grammar("arithmetic-ll1"), "follow", &[]);
    let end = last_scene(&document);
    let Action::Pick(member) = button(&table(&end).rows.items[4].cells.last().unwrap().text, "+") else { panic!() };
    let mut attention = attention(Lang::En);
    attention.picked.push(member);
    let scene = Session::default().view(&document, &attention, &|_| ()).stage.unwrap().scene;
    assert_eq!(narration(&scene), "We have + ∈ FOLLOW(F) because E ⇒* F+TE′, where + comes just after F.");
    assert_eq!(rows(&scene, 0).len(), 4);
}

#[test]
fn a_conflict_shows_two_inputs_and_offers_the_repair_that_fits() {
    for (input, sentence, repair, name) in [
        (
            "S -> Sa | b",
            "S → Sa leads to the word ba, and S → b to the word b.",
            "Remove left recursion",
            "remove-left-recursion",
        ),
        ("S -> cA\nA -> ab | ac", "After reading c, the parser", "Left factoring", "left-factor"),
        ("S -> aB | a\nB -> bB", "the table gives two rules", "Remove useless symbols", "clean"),
    ] {
        let steps = scenes(input, "ll1");
        let conflict = &steps[steps.len() - 2];
        assert!(narration(conflict).contains(sentence), "{}", narration(conflict));
        let preferred = [("detail".to_owned(), "rules".to_owned())].into();
        let as_from_a_menu = Action::RunWith { run: vec![name.to_owned()], preferred };
        assert_eq!(button(&steps[steps.len() - 1].narration, repair), as_from_a_menu);
        assert_eq!(result_of(&Document::new(input, &format!("{name},ll1")))["conflicts"], json!([]));
    }
}

#[test]
fn the_parser_keeps_its_trace_and_says_what_it_expected() {
    let end = |name, word| last_scene(&document(&grammar(name), "parse", &[("word", word)]));
    assert_eq!(
        rows(&end("anbn", "ab"), 0),
        ["S$ | ab$ | S → aSb", "aSb$ | ab$ | read a", "Sb$ | b$ | S → ε", "b$ | b$ | read b", "$ | $ | ✓ accept"]
    );
    assert!(
        narration(&end("arithmetic-ll1", "i+*i"))
            .contains("no rule for T when the next symbol is *: we expected ( or i.")
    );
    assert!(narration(&end("anbn", "aab")).contains("expected b"));
    assert!(holds(&grammar("arithmetic"), "parse", "word", "NUM").is_null());
}
