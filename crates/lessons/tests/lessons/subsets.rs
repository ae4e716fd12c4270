//! The subset construction: its table, its pictures, and what it shows of a large automaton.

use sagittal_lessons::Session;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Attempt, Body, Document, Emphasis, Lang, Scene, Step};

use crate::{asked, example, last_diagram, narration, plain, result_of, rows, scenes, scenes_of, state_count, view};

/// The subsets of this automaton are named S₀, S₁, …, though none has more than four states.
const FACTOR_ABA: &str = "initial: q0\nfinal: q3\nq0 a,b q0\nq0 a q1\nq1 b q2\nq2 a q3\nq3 a,b fin\nfin a,b fin";

/// These inputs have ε-transitions or none, a sink or none, and short subsets or long ones.
const VARIED: [&str; 7] =
    ["(a+b)*ab", "ab+c", FACTOR_ABA, "initial: p\nfinal: q\np a q\nq b q", "ε", "states: p", "states: p q\np -ε-> q"];

fn in_detail(input: &str) -> Document {
    let mut document = Document::new(input, "subsets");
    document.settings.insert("detail".to_owned(), "rules".to_owned());
    document
}

fn labels(scene: &Scene) -> Vec<&str> {
    last_diagram(scene).states.iter().map(|state| state.label.as_str()).collect()
}

/// Returns the step that the switch leads to from a step.
fn switched(document: &Document, step: usize) -> usize {
    let mut document = document.clone();
    document.step = Step::At(step);
    let action = view(&document).stage.unwrap().switches.remove(0).action;
    let Action::All(actions) = action else { panic!("{action:?}") };
    let Action::Go(Step::At(step)) = actions[1] else { panic!("{actions:?}") };
    step
}

#[test]
fn the_table_is_filled_a_cell_at_a_time() {
    let scenes = scenes(&example("ends-in-ab"), "subsets");
    assert_eq!(scenes.len(), 8);
    assert_eq!(rows(&scenes[1], 0), ["→ {p} | {p,q}", "{p,q}"]);
    assert_eq!(rows(&scenes[7], 0), ["→ {p} | {p,q} | {p}", "{p,q} | {p,q} | {p,r}", "* {p,r} | {p,q} | {p}"]);
    assert!(narration(&scenes[2]).contains("leads to {p}. We have met this set before"));
    assert!(
        narration(&scenes[4]).ends_with("{p, r}. This is a new state. It contains the final state r, so it is final.")
    );
}

#[test]
fn a_step_shows_the_move_and_then_its_closure() {
    let scenes = scenes(&example("a-then-b-then-c"), "subsets");
    assert!(
        narration(&scenes[2])
            .starts_with("Reading b from the states of {0,1,2} leads to {1}, whose ε-closure is {1, 2}.")
    );
    let source = scenes[2].diagrams().next().unwrap();
    let looks: Vec<_> = source.states.iter().map(|state| (state.class.is_some(), state.emphasis)).collect();
    assert_eq!(looks, [(true, Emphasis::Plain), (true, Emphasis::Lit), (true, Emphasis::Ensuing)]);
}

#[test]
fn fine_steps_part_the_move_from_its_closure_and_draw_the_transition_last() {
    let scenes = scenes_of(in_detail(&example("a-then-b-then-c")), Lang::En);
    assert_eq!((labels(&scenes[0]), labels(&scenes[1])), (vec!["?"], vec!["{0,1,2}"]));
    let [moved, closed, arrived] = &scenes[5..8] else { panic!() };
    assert_eq!(rows(moved, 1), ["δ(0, b) = ∅", "δ(1, b) = {1}", "δ(2, b) = ∅", "δ({0,1,2}, b) = {1} | union"]);
    assert_eq!(rows(closed, 1)[4], "δ′({0,1,2}, b) = {1, 2} | ε-closure");
    for scene in [moved, closed] {
        assert!(last_diagram(scene).pending.is_some());
        assert_eq!(rows(scene, 0), ["→ * {0,1,2} | {0,1,2} | ?"]);
        assert_eq!((labels(scene).len(), last_diagram(scene).edges.len()), (1, 1));
    }
    assert!(last_diagram(arrived).pending.is_none());
    assert_eq!(labels(arrived), ["{0,1,2}", "{1,2}"]);
}

#[test]
fn the_switch_keeps_the_place_and_the_result() {
    for input in VARIED {
        let coarse = Document::new(input, "subsets");
        let fine = in_detail(input);
        assert_eq!(result_of(&coarse), result_of(&fine));
        let coarse_scenes = scenes_of(coarse.clone(), Lang::En);
        let fine_scenes = scenes_of(fine.clone(), Lang::En);
        let owners: Vec<_> = (0..fine_scenes.len()).map(|step| switched(&fine, step)).collect();
        assert!(owners.is_sorted(), "{input}");
        for (step, scene) in coarse_scenes.iter().enumerate() {
            assert_eq!(Some(switched(&coarse, step)), owners.iter().position(|&owner| owner == step), "{input}");
            let last = &fine_scenes[owners.iter().rposition(|&owner| owner == step).unwrap()];
            assert_eq!((rows(last, 0), last_diagram(last)), (rows(scene, 0), last_diagram(scene)), "{input}");
        }
    }
}

#[test]
fn a_fine_question_asks_for_the_move_alone_and_then_for_its_closure() {
    let mut document = in_detail("(a+b)*ab");
    let mut session = Session::default();
    for (step, wrong, right) in [(0, "0", "0-2 4 7 8"), (1, "1–4 6–10", "3 9"), (2, "3 9", "{1–4, 6–10}")] {
        document.step = Step::At(step);
        assert!(asked(&mut session, &document, wrong, 1).unwrap().if_right.is_none(), "{wrong}");
        assert!(asked(&mut session, &document, right, 1).unwrap().if_right.is_some(), "{right}");
    }
}

#[test]
fn short_subsets_are_shown_as_sets_and_keep_their_names() {
    let document = Document::new(FACTOR_ABA, "subsets");
    assert_eq!(result_of(&document)["states"][1], "S₁");
    let mut at_the_end = document.clone();
    at_the_end.step = Step::Last;
    let dot = Session::default().export(&at_the_end, Lang::En, Format::Dot(0)).unwrap();
    assert!(dot.contains("S₁") && !dot.contains("q0"), "{dot}");

    let last = scenes_of(document, Lang::En).pop().unwrap();
    assert_eq!(labels(&last)[..4], ["{q0}", "{q0,q1}", "{q0,q2}", "{q0,q1,q3}"]);
    assert_eq!(rows(&last, 0)[1], "{q0,q1} | {q0,q1} | {q0,q2}");
    for chain in ["subsets,moore", "subsets,complement", "subsets,trim"] {
        assert_eq!(labels(&scenes(FACTOR_ABA, chain)[0])[1], "{q0,q1}", "{chain}");
    }
    assert!(labels(&scenes(FACTOR_ABA, "subsets,eliminate")[0]).contains(&"{q0,q1}"));
}

#[test]
fn a_later_question_takes_the_sets_that_it_shows() {
    let mut document = Document::new(FACTOR_ABA, "subsets,moore");
    document.step = Step::At(1);
    let mut session = Session::default();
    let solution = plain(&asked(&mut session, &document, "", Attempt::SOLUTION).unwrap().feedback);
    let solution = solution.trim_start_matches("The answer is ").trim_end_matches('.');
    assert!(solution.contains("{q0"), "{solution}");
    assert!(asked(&mut session, &document, solution, 1).unwrap().if_right.is_some());
}

#[test]
fn long_subsets_are_listed_in_the_table_in_full_size() {
    let last = scenes("(a+b)*ab", "subsets").pop().unwrap();
    assert_eq!(rows(&last, 0)[1], "S₁ | {1–4, 6–10} | S₁ | S₃");
    let Body::Table(table) = &last.worksheet[0].body else { panic!() };
    assert!(table.rows.items.iter().flat_map(|row| &row.cells).all(|cell| !cell.aside));
}

#[test]
fn a_fine_step_of_a_large_construction_is_found_at_once() {
    let mut document = in_detail("(a+b)*a(a+b)^15");
    document.step = Step::At(300_000);
    let stage = view(&document).stage.unwrap();
    assert_eq!(stage.steps, 2 + 3 * 2 * 65_537 + 1);
    assert_eq!(plain(&stage.scene.topic), "S₄₉₉₉₉, letter b");
}

#[test]
fn a_table_that_leaves_letters_out_says_so() {
    let letters: Vec<_> = (0..120).map(|number| format!("x{number}")).collect();
    let input = format!("initial: p\nfinal: q\np -ε-> q\nq -{}-> q", letters.join(","));
    for operation in ["complete", "remove-epsilon"] {
        let note = plain(&scenes(&input, operation).pop().unwrap().worksheet[0].note);
        assert_eq!(note, "The table shows the first 100 letters, out of 120.");
    }
}

#[test]
fn the_course_sizes() {
    let factor_aba = "initial: 0\nfinal: 3\n0 a,b 0\n0 a 1\n1 b 2\n2 a 3\n3 a,b 3";
    assert_eq!((state_count(factor_aba, "subsets"), state_count(factor_aba, "moore")), (6, 4));
    let second_table = "initial: p\nfinal: s\np -a-> q, r\np b p\nq a s\nr -b-> r, s\ns a s\ns b r";
    let last = scenes(second_table, "subsets").pop().unwrap();
    let wanted = [
        "→ {p} | {q,r} | {p}",
        "{q,r} | {s} | {r,s}",
        "* {s} | {s} | {r}",
        "* {r,s} | {s} | {r,s}",
        "{r} | ∅ | {r,s}",
        "∅ | ∅ | ∅",
    ];
    assert_eq!(rows(&last, 0), wanted);
}

#[test]
fn a_large_construction_shows_a_neighbourhood_and_a_window() {
    let mut document = Document::new("(a+b)*a(a+b)^15", "subsets");
    document.step = Step::At(100_000);
    let stage = view(&document).stage.unwrap();
    assert_eq!(stage.steps, 2 * 65_537 + 2);
    assert!(last_diagram(&stage.scene).states.iter().any(|state| state.name == "S₄₉₉₉₉"));
    let Body::Table(table) = &stage.scene.worksheet[0].body else { panic!() };
    assert!(table.rows.items.len() < 50 && table.rows.items[49_999 - table.rows.first].lit);
}
