//! What every drawing must satisfy, and how the well-known automata must look.

mod flaws;
mod graphs;
mod looks;
mod structure;
mod user_choices;

use sagittal_layout::{Arrangement, Drawing, Graph, lay_out};
use sagittal_scene::geometry::{Arrow, HALO, Point, Rect};

fn centers(drawing: &Drawing) -> Vec<Point> {
    drawing.nodes.iter().map(|node| node.shape.center).collect()
}

fn holds(outer: Rect, inner: Rect) -> bool {
    outer.union(inner) == outer
}

/// Lays a graph out, and checks that the bounds hold everything.
#[track_caller]
fn bounded(graph: &Graph) -> Drawing {
    let drawing = lay_out(graph);
    assert_eq!((drawing.nodes.len(), drawing.routes.len()), (graph.nodes.len(), graph.edges.len()));
    let mut points: Vec<Point> = drawing.frames.iter().flat_map(|frame| frame.corners()).collect();
    for (node, placed) in graph.nodes.iter().zip(&drawing.nodes) {
        assert_eq!(placed.entry.is_some(), node.initial);
        points.extend(placed.shape.bounds().grow(HALO).corners());
        points.push(placed.shape.center + placed.tag_offset);
        if let Some(angle) = placed.entry {
            points.push(Arrow::of_entry(placed.shape, angle).curve[0]);
        }
    }
    for (arrow, edge) in flaws::arrows(graph, &drawing).iter().zip(&graph.edges) {
        points.extend(flaws::samples(arrow).into_iter().chain(arrow.label_box(&edge.label).corners()));
    }
    assert_eq!(points.iter().find(|&&point| !drawing.bounds.contains(point)), None, "outside {:?}", drawing.bounds);
    drawing
}

/// Lays a graph out, and checks too that nothing overlaps.
#[track_caller]
fn clean(graph: &Graph) -> Drawing {
    let drawing = bounded(graph);
    assert_eq!(flaws::collisions(graph, &drawing), Vec::<String>::new(), "in {graph:?}");
    drawing
}

#[test]
fn nothing_overlaps_up_to_sixteen_states() {
    for seed in 0..48 {
        clean(&graphs::random(seed, 1 + seed as usize % 16, 2 + seed as usize / 16));
    }
}

#[test]
fn nothing_overlaps_over_a_wide_alphabet() {
    for (states, letters) in [(3, 26), (6, 10), (8, 26), (16, 8), (16, 26)] {
        clean(&graphs::random(1, states, letters));
    }
}

#[test]
fn nothing_overlaps_with_long_names() {
    for seed in 0..8 {
        let mut graph = graphs::random(seed, 7, 2);
        for (index, node) in graph.nodes.iter_mut().enumerate() {
            node.label = format!("{{{}q}}", "p₁,".repeat(index));
        }
        assert!(clean(&graph).nodes[6].shape.stretch > 50.0);
    }
}

#[test]
fn nothing_overlaps_in_columns_or_on_a_grid() {
    for seed in 0..12 {
        let mut graph = graphs::random(seed, 12, 2);
        graph.arrangement = Arrangement::Quick;
        clean(&graph);
        graph.arrangement = Arrangement::Grid((0..12).map(|node| (node % 4, node / 4)).collect());
        let places = centers(&clean(&graph));
        assert!((0..12).all(|node| places[node] == Point::new(places[node % 4].x, places[node / 4 * 4].y)));
    }
}

#[test]
fn odd_graphs_are_drawn() {
    for arrangement in
        [Arrangement::Free, Arrangement::Quick, Arrangement::Nested(Vec::new()), Arrangement::Grid(Vec::new())]
    {
        for (states, initial) in [(0, 0), (1, 1), (7, 0), (7, 3)] {
            let moves = if states > 4 { vec![(0, 'a', 1), (2, 'b', 3), (3, 'a', 2), (4, 'a', 4)] } else { Vec::new() };
            let mut graph = graphs::automaton(states, moves);
            for (index, node) in graph.nodes.iter_mut().enumerate() {
                node.initial = index < initial;
            }
            graph.arrangement = arrangement.clone();
            assert!(clean(&graph).bounds.width() > 0.0);
        }
    }
}

#[test]
fn large_graphs_are_drawn_with_their_states_apart() {
    for letters in [2, 26] {
        let places = centers(&bounded(&graphs::random(3, 100, letters)));
        assert!((0..100).all(|a| (0..a).all(|b| places[a].distance(places[b]) > 70.0)));
    }
}

#[test]
fn the_same_graph_gives_the_same_drawing() {
    let graph = graphs::random(5, 11, 2);
    assert_eq!(lay_out(&graph), lay_out(&graph));
}
