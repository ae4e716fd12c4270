//! Moore's minimisation: its rounds, its pictures, and the comparison of two states.

use sagittal_lessons::Session;
use sagittal_scene::{Document, Lang, Step, Thing};

use crate::{attention, example, last_diagram, narration, plain, rows, scenes, state_count, view};

#[test]
fn the_course_example_round_by_round() {
    let scenes = scenes(&example("six-states-to-four"), "moore");
    assert_eq!(
        rows(&scenes[6], 1),
        ["Π₀ = {0,1,2,3,4} {5}", "Π₁ = {0,1,3} {2,4} {5}", "Π₂ = {0} {1,3} {2,4} {5}", "Π₃ = Π₂"]
    );
    assert_eq!(
        narration(&scenes[4]),
        "The letter b sends 0 into A, but 1 and 3 into C, so class A splits. We write D for the new class of 0. \
         The word bb is accepted from 1, but not from 0."
    );
}

#[test]
fn equivalent_states_glide_to_one_place() {
    let quotient = scenes(&example("six-states-to-four"), "moore").pop().unwrap();
    let states = &last_diagram(&quotient).states;
    let centre = |key| states.iter().find(|state| state.key == key).unwrap().shape.center;
    assert_eq!((centre(1), centre(2)), (centre(3), centre(4)));
    assert_eq!(states.iter().filter(|state| !state.merged).count(), 4);
}

#[test]
fn the_preparation_is_shown() {
    let scenes = scenes("initial: p\nfinal: q\np a q\nq b q\nlost a p", "moore");
    let drawn =
        |step: usize| last_diagram(&scenes[step]).states.iter().map(|state| state.name.clone()).collect::<Vec<_>>();
    assert!(narration(&scenes[1]).starts_with("No word leads from the initial state to lost."));
    assert!(narration(&scenes[2]).starts_with("State p has no transition on b,"));
    assert_eq!([drawn(1), drawn(2)], [["p", "q", "lost"], ["p", "q", "⊥"]]);
}

#[test]
fn an_automaton_that_needed_a_sink_is_not_said_to_have_been_minimal() {
    let ending = |input| narration(&scenes(input, "moore").pop().unwrap());
    assert!(ending("initial: p\nfinal: q\np a q\nq a p").contains("already"));
    assert!(!ending("initial: p\nfinal: q\np a q").contains("already"));
}

#[test]
fn a_large_class_is_counted_in_full() {
    let mut document = Document::new("(a+b)*a(a+b)^9", "moore");
    document.step = Step::At(1);
    let partition = rows(&view(&document).stage.unwrap().scene, 1).remove(0);
    // There are 1025 subsets, of which 512 are final, and each class spells out 8.
    assert!(partition.contains("(+505)") && partition.contains("(+504)"), "{partition}");
}

#[test]
fn the_traps_and_the_course_sizes() {
    assert!(narration(&scenes("initial: p\nfinal: p q\np a q\nq a p", "moore")[1]).contains("single class"));
    for (expression, size) in [
        ("there|here", 7),
        ("(a+b)*aba(a+b)*", 4),
        ("(a+b)*(ab+ba)(a+b)*", 4),
        ("(a+b)*a(a+b)(a+b)", 8),
        ("(a(ab)*)* + (ab)*", 7),
        ("(a+b)*a(a+b)^9", 1024),
    ] {
        assert_eq!(
            (state_count(expression, "moore"), state_count(expression, "derivatives,moore")),
            (size, size),
            "{expression}"
        );
    }
}

#[test]
fn two_clicked_states_are_compared() {
    let mut document = Document::new(&example("six-states-to-four"), "moore");
    document.step = Step::At(1);
    let compared = |indices: [u32; 2]| {
        let mut attention = attention(Lang::En);
        attention.picked = indices.map(|index| Thing { family: 0, index }).to_vec();
        plain(&Session::default().view(&document, &attention, &|_| ()).stage.unwrap().scene.figures[0].note)
    };
    assert!(compared([1, 3]).starts_with("1 and 3 are equivalent"));
    assert_eq!(
        compared([0, 1]),
        "0 and 1 are in different classes from Π₂ on. The word bb is accepted from 1, but not from 0."
    );
}
