//! The subset construction: its table, its pictures, and what it shows of a large automaton.

use sagittal_scene::{Body, Document, Emphasis, Step};

use crate::{example, last_diagram, narration, rows, scenes, state_count, view};

#[test]
fn the_table_is_filled_a_cell_at_a_time() {
    let scenes = scenes(&example("ends-in-ab"), "subsets");
    assert_eq!(scenes.len(), 8);
    assert_eq!(rows(&scenes[1], 0), ["→ {p} | {p,q}", "{p,q}"]);
    assert_eq!(rows(&scenes[7], 0), ["→ {p} | {p,q} | {p}", "{p,q} | {p,q} | {p,r}", "* {p,r} | {p,q} | {p}"]);
    assert!(narration(&scenes[2]).contains("{p}, already seen"));
    assert!(
        narration(&scenes[4]).ends_with("This subset, {p,r}, is new. It is final, since it holds the final state r.")
    );
}

#[test]
fn a_step_shows_the_move_and_then_its_closure() {
    let scenes = scenes(&example("a-then-b-then-c"), "subsets");
    assert!(narration(&scenes[2]).starts_with("In {0,1,2}, b leads from 1 to 1; the ε-closure adds 2."));
    let source = scenes[2].diagrams().next().unwrap();
    let looks: Vec<_> = source.states.iter().map(|state| (state.class.is_some(), state.emphasis)).collect();
    assert_eq!(looks, [(true, Emphasis::Plain), (true, Emphasis::Lit), (true, Emphasis::Ensuing)]);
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
