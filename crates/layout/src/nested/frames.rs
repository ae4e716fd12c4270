//! What each fragment holds, and the frame round it.
//!
//! A fragment holds the nodes of its parts and its own two. An edge is owned by the first fragment that holds both its
//! ends, which takes one scan of the edges for each fragment. A frame is the box round the frames of the parts, the
//! fragment's own two nodes, and the edges that it owns.

use sagittal_scene::geometry::{Arrow, HALO, Point, Rect};

use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::{Fragment, Graph};

/// A frame lies this far outside what it holds. Each level of nesting adds it again, so more makes the text smaller.
const PADDING: f32 = 5.0;
/// The outline of an edge cuts its curve into this many pieces.
const OUTLINE_PIECES: u8 = 10;

/// These are the nodes and edges that a fragment holds, with those of its parts.
pub(super) struct Contents {
    pub nodes: Vec<usize>,
    pub edges: Vec<usize>,
    /// The first so many of `edges` are in no part.
    own_edge_count: usize,
}

impl Contents {
    /// Returns the contents of each fragment.
    pub(super) fn of(graph: &Graph, fragments: &[Fragment]) -> Vec<Contents> {
        let mut all: Vec<Contents> = Vec::new();
        // For each node, this is the latest fragment that was found to hold it.
        let mut holder = vec![None; graph.nodes.len()];
        let mut is_owned = vec![false; graph.edges.len()];
        for (index, fragment) in fragments.iter().enumerate() {
            let mut nodes = Vec::new();
            let nodes_of_parts = fragment.parts.iter().flat_map(|&part| &all[part].nodes);
            for &node in nodes_of_parts.chain([&fragment.start, &fragment.end]) {
                if holder[node] != Some(index) {
                    holder[node] = Some(index);
                    nodes.push(node);
                }
            }

            let mut edges = Vec::new();
            let is_whole = index + 1 == fragments.len();
            for (edge_index, edge) in graph.edges.iter().enumerate() {
                let is_inside = holder[edge.from] == Some(index) && holder[edge.to] == Some(index);
                // The way back over a fragment belongs to the star round it.
                let belongs_to_star = edge.from == fragment.end && edge.to == fragment.start && !is_whole;
                if is_inside && !is_owned[edge_index] && !belongs_to_star {
                    is_owned[edge_index] = true;
                    edges.push(edge_index);
                }
            }
            let own_edge_count = edges.len();
            for &part in &fragment.parts {
                edges.extend_from_slice(&all[part].edges);
            }
            all.push(Contents { nodes, edges, own_edge_count });
        }
        all
    }
}

/// Returns the frame of a fragment, given those of the fragments before it.
pub(super) fn frame(
    metrics: &Metrics,
    plan: &Plan,
    fragment: &Fragment,
    contents: &Contents,
    earlier_frames: &[Rect],
) -> Rect {
    let halo = |node: usize| metrics.shape(node, plan.centers[node]).bounds().grow(HALO);
    let mut bounds = halo(fragment.start).union(halo(fragment.end));
    for &part in &fragment.parts {
        bounds = bounds.union(earlier_frames[part]);
    }
    for &edge in &contents.edges[..contents.own_edge_count] {
        bounds = outline(metrics, plan, edge).fold(bounds, Rect::including);
    }
    bounds.grow(PADDING)
}

/// Returns points along an edge, and the corners of its label.
pub(super) fn outline(metrics: &Metrics, plan: &Plan, edge_index: usize) -> impl Iterator<Item = Point> + use<> {
    let edge = &metrics.graph.edges[edge_index];
    let shape = |node: usize| metrics.shape(node, plan.centers[node]);
    let target = if edge.from == edge.to { None } else { Some(shape(edge.to)) };
    let arrow = Arrow::of_edge(shape(edge.from), target, plan.routes[edge_index], &edge.label);
    let curve = (0..=OUTLINE_PIECES).map(move |step| arrow.point_at(f32::from(step) / f32::from(OUTLINE_PIECES)));
    curve.chain(arrow.label_box(&edge.label).corners())
}
