//! Pins, bends and previous places are respected.

use sagittal_layout::{Arrangement, lay_out};
use sagittal_scene::geometry::Point;

use crate::graphs::{add_node, add_transition, random, thompson};
use crate::{bounded, centers};

#[test]
fn pinned_nodes_stay_and_the_others_make_way() {
    let arranged =
        [Arrangement::Free, Arrangement::Quick, Arrangement::Grid((0..8).map(|node| (node % 4, node / 4)).collect())];
    let graphs = arranged.map(|arrangement| {
        let mut graph = random(2, 8, 2);
        graph.arrangement = arrangement;
        graph
    });
    for mut graph in graphs.into_iter().chain([thompson("(a|b)*")]) {
        let free = centers(&lay_out(&graph));
        for count in [1, 3, 8] {
            let pins: Vec<Point> = (0..count).map(|node| free[(node + 1) % 8] + Point::new(3.25, -7.5)).collect();
            for (node, &pin) in graph.nodes.iter_mut().zip(&pins) {
                node.pinned = Some(pin);
            }
            let places = centers(&bounded(&graph));
            assert_eq!(places[..count], pins);
            assert!((0..8).all(|a| (0..a).all(|b| places[a].distance(places[b]) > 60.0)));
        }
    }
}

#[test]
fn bends_are_kept() {
    for mut graph in [random(4, 6, 2), thompson("a*b")] {
        for edge in graph.edges.iter_mut().step_by(2) {
            edge.bend = Some(2.5);
        }
        assert!(bounded(&graph).routes.iter().step_by(2).all(|route| route.bend == 2.5));
    }
}

#[test]
fn a_small_edit_moves_little() {
    let mut moved = 0;
    for seed in 0..12 {
        let mut graph = random(seed, 8, 2);
        let before = centers(&lay_out(&graph));
        for (node, &place) in graph.nodes.iter_mut().zip(&before) {
            node.previous = Some(place);
        }
        assert_eq!(centers(&lay_out(&graph)), before, "seed {seed}");
        let added = add_node(&mut graph, "q");
        add_transition(&mut graph, 5, 'c', added);
        moved += centers(&bounded(&graph)).iter().zip(&before).filter(|(after, before)| after != before).count();
    }
    assert!(moved <= 12, "{moved} states moved");
}
