//! Judges a drawing from its public geometry alone, with none of the layout's own shortcuts.

use sagittal_layout::{Drawing, Graph};
use sagittal_scene::geometry::{Arrow, Point};

pub(crate) fn arrows(graph: &Graph, drawing: &Drawing) -> Vec<Arrow> {
    let shape = |node: usize| drawing.nodes[node].shape;
    let edges = graph.edges.iter().zip(&drawing.routes);
    edges
        .map(|(edge, &route)| {
            let to = if edge.from == edge.to { None } else { Some(shape(edge.to)) };
            Arrow::of_edge(shape(edge.from), to, route, &edge.label)
        })
        .collect()
}

pub(crate) fn samples(arrow: &Arrow) -> Vec<Point> {
    (0..=41u8).map(|step| arrow.point_at(f32::from(step) / 41.0)).collect()
}

/// Returns every overlap of states or labels, and every edge through a state.
pub(crate) fn collisions(graph: &Graph, drawing: &Drawing) -> Vec<String> {
    let arrows = arrows(graph, drawing);
    let labels: Vec<_> =
        arrows.iter().zip(&graph.edges).map(|(arrow, edge)| arrow.label_box(&edge.label).grow(-1.0)).collect();
    let mut found = Vec::new();
    for (node, placed) in drawing.nodes.iter().enumerate() {
        let shape = placed.shape;
        if drawing.nodes[..node]
            .iter()
            .any(|other| other.shape.distance_to_box(shape.bounds().grow(-shape.radius)) < shape.radius)
        {
            found.push(format!("state {node} is on another"));
        }
        for (edge, arrow) in arrows.iter().enumerate() {
            if samples(arrow).iter().any(|&point| shape.distance(point) < -3.0) {
                found.push(format!("edge {edge} runs through state {node}"));
            }
            if shape.distance_to_box(labels[edge]) < 0.0 {
                found.push(format!("label {edge} is on state {node}"));
            }
        }
    }
    let overlapping = (0..labels.len()).filter(|&edge| labels[..edge].iter().any(|other| other.meets(labels[edge])));
    found.extend(overlapping.map(|edge| format!("label {edge} is on another")));
    found
}

pub(crate) fn crossings(graph: &Graph, drawing: &Drawing) -> usize {
    let curves: Vec<Vec<Point>> = arrows(graph, drawing).iter().map(samples).collect();
    let parts =
        |a: &[Point], b: &[Point]| ((a[1] - a[0]).cross(b[0] - a[0]) > 0.0) != ((a[1] - a[0]).cross(b[1] - a[0]) > 0.0);
    let mut count = 0;
    for (index, curve) in curves.iter().enumerate() {
        for other in curves[..index].iter().flat_map(|other| other.windows(2)) {
            count += curve.windows(2).filter(|piece| parts(piece, other) && parts(other, piece)).count();
        }
    }
    count
}
