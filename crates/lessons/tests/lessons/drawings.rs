//! What a drawing tells the page besides its states and edges.

use sagittal_scene::geometry::{Point, Rect, label_size};
use sagittal_scene::{Diagram, Document, Lang};

use crate::{example, last_diagram, scenes, scenes_of};

/// Returns the subset automaton at each step that has a pending transition.
fn with_pending(input: &str) -> Vec<Diagram> {
    let mut document = Document::new(input, "subsets");
    document.settings.insert("detail".to_owned(), "rules".to_owned());
    let scenes = scenes_of(document, Lang::En);
    scenes.iter().map(last_diagram).filter(|diagram| diagram.pending.is_some()).cloned().collect()
}

#[test]
fn a_pending_transition_points_at_no_state_and_covers_no_label() {
    for input in ["(a+b)*aba(a+b)*", "(ca*b+b)(aa*b+b)*", "a*", &example("ends-in-ab")] {
        let diagrams = with_pending(input);
        assert!(!diagrams.is_empty(), "{input}");
        for diagram in diagrams {
            let pending = diagram.pending.as_ref().unwrap();
            let from = diagram.states[pending.from].shape;
            for part in [pending.mark_box(from), pending.arrow(from).label_box(&pending.label)] {
                assert!(diagram.states.iter().all(|state| state.shape.distance_to_box(part) > 0.0), "{input}");
                assert!(
                    diagram.edges.iter().all(|edge| !diagram.arrow(edge).label_box(&edge.label).meets(part)),
                    "{input}"
                );
            }
        }
    }
}

#[test]
fn labels_that_have_grown_keep_off_the_states() {
    for chain in ["thompson", "subsets", "moore"] {
        let scenes = scenes("(a+b)*aba(a+b)*", chain);
        let diagram = last_diagram(scenes.last().unwrap());
        assert!(diagram.label_growth > 0.0, "{chain}");
        for edge in &diagram.edges {
            let size = label_size(&edge.label) * (1.0 + diagram.label_growth);
            let center = diagram.arrow(edge).label_center(edge.route, edge.from == edge.to, size);
            let ink = Rect::centered(center, size.scaled(Point::new(0.9, 0.7)));
            assert!(diagram.states.iter().all(|state| state.shape.distance_to_box(ink) >= 0.0), "{chain}");
        }
    }
}

#[test]
fn a_label_that_fills_its_state_cannot_grow_much() {
    let growth = |input: &str| last_diagram(&scenes(input, "")[0]).label_growth;
    assert!(growth("initial: p\nfinal: acceptation\np -a-> acceptation") < 0.2);
    assert!(growth("initial: p\nfinal: q\np -a-> q") > 0.4);
}

#[test]
fn the_edges_of_an_elimination_carry_formulas() {
    for scene in scenes(&example("ends-in-ab"), "eliminate") {
        assert!(scene.diagrams().flat_map(|diagram| &diagram.edges).all(|edge| !edge.formula.is_empty()));
    }
    assert!(scenes(&example("ends-in-ab"), "eliminate")[0].diagrams().any(|diagram| !diagram.edges.is_empty()));
}
