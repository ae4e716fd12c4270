//! How the well-known automata must look.

use std::f32::consts::PI;

use sagittal_scene::geometry::Point;

use crate::graphs::{automaton, random};
use crate::{centers, clean, flaws};

#[test]
fn a_chain_is_a_row_with_arcs() {
    let moves = [(0, 'a', 1), (0, 'b', 0), (1, 'a', 1), (1, 'b', 2), (2, 'a', 3), (2, 'b', 0), (3, 'a', 3)];
    let drawing = clean(&automaton(4, moves));
    assert!(centers(&drawing).windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x));
    assert_eq!([0, 3, 4].map(|edge| drawing.routes[edge].bend), [0.0; 3]);
    assert_eq!(drawing.nodes[0].entry, Some(PI));
}

#[test]
fn a_cycle_is_a_ring() {
    for length in [5, 7, 12] {
        let places = centers(&clean(&automaton(length, (0..length).map(|node| (node, 'a', (node + 1) % length)))));
        let middle = places.iter().fold(Point::default(), |sum, &place| sum + place) * (1.0 / length as f32);
        assert!(places.iter().all(|place| (place.distance(middle) - (middle.x - places[0].x)).abs() < 2.0));
    }
}

#[test]
fn twin_branches_mirror_each_other() {
    let branches = [(0, 'a', 1), (0, 'b', 3), (1, 'b', 2), (3, 'b', 4), (2, 'b', 5), (4, 'b', 5)];
    let mut graph = automaton(6, branches.into_iter().chain((1..6).map(|node| (node, 'a', node))));
    graph.nodes[5].accepting = true;
    let places = centers(&clean(&graph));
    assert!([0, 1, 2, 5].windows(2).all(|pair| places[pair[0]].x < places[pair[1]].x));
    assert!(places[1].y < places[0].y && places[0].y == places[5].y);
    for (upper, lower) in [(1, 3), (2, 4)] {
        assert_eq!(places[lower], Point::new(places[upper].x, 2.0 * places[0].y - places[upper].y));
    }
}

#[test]
fn the_sink_goes_under_the_word() {
    let moves = (0..5).map(|node| (node, 'a', node + 1)).chain((0..6).map(|node| (node, 'b', 5)));
    let places = centers(&clean(&automaton(6, moves)));
    assert!(places[..5].iter().all(|place| place.y == places[0].y && place.y < places[5].y));
}

#[test]
fn classroom_automata_start_on_the_left_and_seldom_cross() {
    let mut crossings = 0;
    for seed in 0..20 {
        let graph = random(seed, 8, 2);
        let drawing = clean(&graph);
        crossings += flaws::crossings(&graph, &drawing);
        assert!(drawing.nodes[0].shape.center.x < drawing.bounds.center().x, "seed {seed}");
    }
    assert!(crossings <= 10, "{crossings} crossings");
}
