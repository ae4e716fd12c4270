//! FIRST and FOLLOW in the short table, and the switch between it and the long one.

use sagittal_lessons::Session;
use sagittal_scene::{Action, Document, Lang, Role, Scene, Step};

use super::ll1::table_rows;
use super::{document, grammar};
use crate::{asked, narration, plain, result_of, rows, scenes_of, view};

const EXPRESSIONS: &str = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";
const OPERATIONS: [&str; 3] = ["first", "follow", "ll1"];

fn short(input: &str, operation: &str) -> Document {
    document(input, operation, &[("rows", "nonterminals")])
}

fn inputs() -> Vec<String> {
    let examples = ["loop", "empty-word", "nullable-left-recursion", "nullable-chain", "sums", "dangling-else"];
    examples.into_iter().map(grammar).chain([EXPRESSIONS.to_owned()]).collect()
}

fn at(document: &Document, step: usize) -> Document {
    let mut document = document.clone();
    document.step = Step::At(step);
    document
}

fn scene_of(document: &Document) -> Scene {
    view(document).stage.unwrap().scene
}

/// Returns the document as the switch leaves it.
fn switched(document: &Document) -> Document {
    let stage = view(document).stage.unwrap();
    let [switch] = &stage.switches[..] else { panic!("there is one switch") };
    let Action::All(actions) = &switch.action else { panic!("{switch:?}") };
    let Action::Go(step) = actions[1] else { panic!("{switch:?}") };
    let value = if switch.is_on { "all" } else { "nonterminals" };
    assert_eq!(actions[0], Action::set("rows", value));
    let mut document = document.clone();
    document.settings.insert("rows".to_owned(), value.to_owned());
    document.step = step;
    document
}

#[test]
fn there_is_a_row_for_each_non_terminal_and_a_column_for_each_pass() {
    assert_eq!(
        table_rows(&scene_of(&short(EXPRESSIONS, "first"))),
        [
            "E | ∅ | ∅ | ∅ | {(, id} | {(, id}",
            "E′ | {ε} | {+, ε} | {+, ε} | {+, ε} | {+, ε}",
            "T | ∅ | ∅ | {(, id} | {(, id} | {(, id}",
            "T′ | {ε} | {*, ε} | {*, ε} | {*, ε} | {*, ε}",
            "F | ∅ | {(, id} | {(, id} | {(, id} | {(, id}",
        ]
    );
}

#[test]
fn a_step_shows_the_rule_its_inclusion_and_what_that_adds() {
    let steps = scenes_of(short(EXPRESSIONS, "first"), Lang::En);
    let step = steps.iter().find(|scene| narration(scene).ends_with("to FIRST(T).")).unwrap();
    assert_eq!(rows(step, 0), ["T → F T′", "FIRST(F T′) ⊆ FIRST(T)", "{(, id} ⊆ FIRST(T)"]);
    assert_eq!(rows(step, 1), ["FIRST(γ) ⊆ FIRST(X)"]);
}

#[test]
fn every_step_speaks_briefly_and_has_a_main_panel() {
    for input in inputs().into_iter().chain([grammar("arithmetic"), "S -> ∅".to_owned()]) {
        for lang in [Lang::En, Lang::Fr] {
            for scene in scenes_of(short(&input, "ll1"), lang) {
                assert!(scene.narration.width() <= 240, "{input}: {}", narration(&scene));
                assert!(scene.panels().any(|panel| panel.role == Role::Main), "{input}: {}", narration(&scene));
            }
        }
    }
}

#[test]
fn both_tables_give_the_same_result() {
    for input in inputs() {
        for operation in OPERATIONS {
            assert_eq!(result_of(&short(&input, operation)), result_of(&document(&input, operation, &[])), "{input}");
        }
    }
}

#[test]
fn the_switch_keeps_the_ends_and_always_lands_on_a_step() {
    for input in inputs() {
        for operation in OPERATIONS {
            for document in [short(&input, operation), document(&input, operation, &[])] {
                let steps = view(&document).stage.unwrap().steps;
                let other_steps = view(&switched(&document)).stage.unwrap().steps;
                assert_eq!(switched(&at(&document, 0)).step, Step::At(0));
                assert_eq!(switched(&at(&document, steps - 1)).step, Step::At(other_steps - 1));
                for step in 0..steps {
                    assert!(matches!(switched(&at(&document, step)).step, Step::At(other) if other < other_steps));
                }
            }
        }
    }
}

#[test]
fn the_switch_leads_to_the_step_that_adds_the_same_member_and_back() {
    let document = short(EXPRESSIONS, "ll1");
    let steps = scenes_of(document.clone(), Lang::En);
    for (in_short, in_long) in [
        ("We add ( and id to FIRST(T).", "We add ( to p₄(T)."),
        ("We add ) to FOLLOW(F).", "We add ) to f₃(F)."),
        ("The rule T′ → ε produces no terminal", "The rule T′ → ε produces no terminal"),
    ] {
        let step = steps.iter().position(|scene| narration(scene).contains(in_short)).unwrap();
        let there = switched(&at(&document, step));
        assert!(narration(&scene_of(&there)).contains(in_long), "{}", narration(&scene_of(&there)));
        assert_eq!(switched(&there).step, Step::At(step), "{in_short}");
    }
}

#[test]
fn a_question_accepts_its_solution_and_not_what_the_table_shows() {
    let document = short(EXPRESSIONS, "ll1");
    let mut session = Session::default();
    let mut questions = 0;
    for step in 0..view(&document).stage.unwrap().steps {
        let document = at(&document, step);
        let Some(question) = asked(&mut session, &document, "∅", 9) else { continue };
        let feedback = plain(&question.feedback);
        let solution = feedback.split_once("The answer is ").unwrap().1.trim_end_matches('.');
        assert!(asked(&mut session, &document, solution, 1).unwrap().if_right.is_some(), "{feedback}");
        // The latest cell of the row in question is on the screen.
        let prompt = plain(&question.prompt);
        if let Some(variable) = prompt.strip_suffix(") hold now?").and_then(|start| start.rsplit('(').next()) {
            let table = table_rows(&scene_of(&document));
            let row = table.iter().find(|row| row.starts_with(&format!("{variable} |"))).unwrap();
            let shown = row.rsplit(" | ").next().unwrap();
            assert!(asked(&mut session, &document, shown, 1).unwrap().if_right.is_none(), "{prompt}");
        }
        questions += 1;
    }
    assert!(questions > 15, "only {questions} were asked");
}

#[test]
fn a_wrong_answer_is_told_why() {
    let document = short("S -> Ab\nA -> a | ε", "first");
    for (step, answer, feedback) in [
        (0, "S", "A is missing: look at the rule A → ε."),
        (0, "A, S", "S does not belong: none of its right sides is made only of nullable symbols."),
        (3, "∅", "b is missing: it is in FIRST(Ab)."),
        (3, "a, b", "a does not belong: it will come later, but this step does not bring it."),
        (3, "b, ε", "ε does not belong: S is not nullable."),
        (4, "a", "ε is missing: it is already in FIRST(A), and a set never loses a member."),
    ] {
        let question = asked(&mut Session::default(), &at(&document, step), answer, 1).unwrap();
        assert_eq!(plain(&question.feedback), feedback);
    }
}

#[test]
fn a_long_chain_takes_two_steps_a_pass_and_shows_a_few_columns() {
    let chain: String = (0..2_000).map(|n| format!("N{n} -> N{} x\n", n + 1)).collect::<String>() + "N2000 -> z";
    let stage = view(&short(&chain, "first")).stage.unwrap();
    assert_eq!(stage.steps, 2 + 1 + 2 * 2_001 + 1);
    let table = table_rows(&stage.scene);
    assert!(table.len() < 100);
    assert_eq!(table[0], "N0 | ∅ | ∅ | ∅ | {z} | {z}");
}
