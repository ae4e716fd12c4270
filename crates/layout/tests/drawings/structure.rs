//! What the nested arrangement of a Thompson automaton must satisfy.

use fastrand::Rng;
use sagittal_layout::Arrangement;
use sagittal_scene::geometry::Point;

use crate::graphs::thompson;
use crate::{centers, clean, flaws, holds};

fn random_expression(rng: &mut Rng, size: u32) -> String {
    if size == 1 {
        return rng.char('a'..='c').to_string();
    }
    let cut = rng.u32(1..size);
    match rng.u32(..7) {
        choice @ 0..3 => format!("({}){}", random_expression(rng, size - 1), ["*", "+", "?"][choice as usize]),
        3 | 4 => random_expression(rng, cut) + &random_expression(rng, size - cut),
        _ => random_expression(rng, cut) + "|" + &random_expression(rng, size - cut),
    }
}

#[test]
fn frames_nest_and_nothing_crosses() {
    let mut rng = Rng::with_seed(1);
    for size in (0..200).map(|round| 1 + round % 20) {
        let expression = random_expression(&mut rng, size);
        let graph = thompson(&expression);
        let drawing = clean(&graph);
        assert_eq!(flaws::crossings(&graph, &drawing), 0, "{expression}");
        let Arrangement::Nested(fragments) = &graph.arrangement else { unreachable!() };
        for (fragment, &frame) in fragments.iter().zip(&drawing.frames) {
            assert!(
                [fragment.start, fragment.end].iter().all(|&node| holds(frame, drawing.nodes[node].shape.bounds()))
            );
            for (rank, &part) in fragment.parts.iter().enumerate() {
                assert!(holds(frame, drawing.frames[part]), "{expression}");
                let overlaps = |&earlier: &usize| drawing.frames[earlier].meets(drawing.frames[part]);
                assert!(!fragment.parts[..rank].iter().any(overlaps), "{expression}");
            }
        }
    }
}

#[test]
fn only_a_long_concatenation_is_folded() {
    let short = centers(&clean(&thompson("abc")));
    assert!(short.iter().all(|center| center.y == short[0].y));
    let long = clean(&thompson("(a|b)*aba(a|b)*")).bounds;
    assert!(long.width() < 2.0 * long.height());
}

#[test]
fn long_rows_are_joined_through_the_gap_between_them() {
    let mut graph = thompson(&"(a|b)".repeat(16));
    graph.room = Some(Point::new(1040.0, 200.0));
    let bounds = clean(&graph).bounds;
    assert!(bounds.height() < 700.0, "{bounds:?}");
}
