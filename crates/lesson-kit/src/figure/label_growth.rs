//! Measures how much larger the labels of a drawing could be set, which keeps them legible when it is shown small.

use sagittal_layout::{Drawing, Graph};
use sagittal_scene::geometry::{Arrow, FONT_SIZE, Point, RING_INSET, Rect, Shape, label_size};
use sagittal_typeset::label;

/// Labels grow in steps of this share of their size, and by so many steps at most.
const GROWTH_STEP: f32 = 0.05;
const MOST_STEPS: u8 = 10;
/// Every two labels are compared, so those of a drawing with more edges than this keep their size.
const MOST_EDGES: usize = 400;
/// The ink of a label fills about this share of the width and of the height of its box.
const INK: Point = Point::new(0.92, 0.7);
/// Two labels are told apart if their ink is this far apart.
const LABEL_GAP: f32 = 3.0;

/// Returns the greatest share of their size by which labels can grow, still fit their states, and meet nothing more.
pub(super) fn label_growth(graph: &Graph, drawing: &Drawing) -> f32 {
    if graph.edges.len() > MOST_EDGES {
        return 0.0;
    }
    let clashes_at_first = count_clashes(graph, drawing, 1.0);
    for steps in (1..=MOST_STEPS).rev() {
        let growth = GROWTH_STEP * f32::from(steps);
        if states_hold_labels(graph, drawing, 1.0 + growth)
            && count_clashes(graph, drawing, 1.0 + growth) <= clashes_at_first
        {
            return growth;
        }
    }
    0.0
}

fn states_hold_labels(graph: &Graph, drawing: &Drawing, factor: f32) -> bool {
    graph.nodes.iter().zip(&drawing.nodes).all(|(node, placed)| {
        let inset = if node.accepting { RING_INSET } else { 0.0 };
        let room = placed.shape.bounds().width() - 2.0 * inset;
        label_size(&label::characters(&label::of_name(&node.label))).x * INK.x * factor + LABEL_GAP <= room
    })
}

/// Counts the times that the label of an edge meets a state or another label, or leaves the bounds.
fn count_clashes(graph: &Graph, drawing: &Drawing, factor: f32) -> usize {
    let shape = |index: usize| -> Shape { drawing.nodes[index].shape };
    // A label that stands on the edge of the drawing moves outwards by this much, for which the page leaves room.
    let bounds = drawing.bounds.grow((factor - 1.0) * FONT_SIZE / 2.0);
    let mut inks: Vec<Rect> = Vec::new();
    let mut clashes = 0;
    for (edge, &route) in graph.edges.iter().zip(&drawing.routes) {
        let is_loop = edge.from == edge.to;
        let arrow = Arrow::of_edge(shape(edge.from), (!is_loop).then(|| shape(edge.to)), route, &edge.label);
        let size = label_size(&edge.label) * factor;
        let ink = Rect::centered(arrow.label_center(route, is_loop, size), size.scaled(INK));
        clashes += usize::from(bounds.union(ink) != bounds);
        clashes += drawing.nodes.iter().filter(|node| node.shape.distance_to_box(ink) < 0.0).count();
        clashes += inks.iter().filter(|other| other.meets(ink.grow(LABEL_GAP))).count();
        inks.push(ink);
    }
    clashes
}
