//! What each fragment holds, and the box round it.

use sagittal_scene::geometry::{Arrow, HALO, Point, Rect};

use crate::plan::{Plan, Setting};
use crate::{Fragment, Graph};

/// From what a fragment holds to its frame.
const PADDING: f32 = 5.0;

pub(super) struct Contents {
    /// Its nodes, with those of its parts.
    pub nodes: Vec<usize>,
    /// Its edges, with those of its parts. The first `own_edges` are in no part.
    pub edges: Vec<usize>,
    own_edges: usize,
}

impl Contents {
    pub(super) fn of(graph: &Graph, fragments: &[Fragment]) -> Vec<Contents> {
        let mut all: Vec<Contents> = Vec::new();
        let mut holder = vec![None; graph.nodes.len()];
        let mut claimed = vec![false; graph.edges.len()];
        for (index, fragment) in fragments.iter().enumerate() {
            let mut nodes = Vec::new();
            for &node in
                fragment.parts.iter().flat_map(|&part| &all[part].nodes).chain([&fragment.start, &fragment.end])
            {
                if holder[node].replace(index) != Some(index) {
                    nodes.push(node);
                }
            }
            let mut edges = Vec::new();
            for (edge, ends) in graph.edges.iter().enumerate() {
                // The way back over a fragment belongs to the star round it.
                let goes_back = (ends.from, ends.to) == (fragment.end, fragment.start) && index + 1 < fragments.len();
                if holder[ends.from] == Some(index) && holder[ends.to] == Some(index) && !claimed[edge] && !goes_back {
                    claimed[edge] = true;
                    edges.push(edge);
                }
            }
            let own_edges = edges.len();
            edges.extend(fragment.parts.iter().flat_map(|&part| &all[part].edges));
            all.push(Contents { nodes, edges, own_edges });
        }
        all
    }
}

/// The frame of a fragment, given those of the fragments before it.
pub(super) fn frame(
    setting: &Setting,
    plan: &Plan,
    fragment: &Fragment,
    contents: &Contents,
    earlier: &[Rect],
) -> Rect {
    let [start, end] =
        [fragment.start, fragment.end].map(|node| setting.shape(node, plan.centers[node]).bounds().grow(HALO));
    let held = fragment.parts.iter().map(|&part| earlier[part]).fold(start.union(end), Rect::union);
    let edges = contents.edges[..contents.own_edges].iter().flat_map(|&edge| outline(setting, plan, edge));
    edges.fold(held, Rect::including).grow(PADDING)
}

/// Points along an edge, and the corners of its label.
pub(super) fn outline(setting: &Setting, plan: &Plan, index: usize) -> impl Iterator<Item = Point> + use<> {
    let edge = &setting.graph.edges[index];
    let [from, to] = [edge.from, edge.to].map(|node| setting.shape(node, plan.centers[node]));
    let arrow = Arrow::of_edge(from, (edge.from != edge.to).then_some(to), plan.routes[index], &edge.label);
    (0..=10u8).map(move |step| arrow.point_at(f32::from(step) / 10.0)).chain(arrow.label_box(&edge.label).corners())
}
