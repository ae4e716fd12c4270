//! The figures that a lecturer knows by heart: a chain as a row, a cycle as a ring, and a dense graph as a circle.
//!
//! A row or a ring needs a path from the start through every node but the sink. That is a Hamiltonian path, so it is
//! looked for by backtracking, which gives up after a fixed number of steps. Placing the nodes then takes linear time.
//!
//! The cost of a sketch cannot see that a figure is familiar, so each gets a bonus. A crossing costs 11.

use std::f32::consts::{PI, TAU};

use sagittal_scene::geometry::{Point, Route};

use super::anneal::Annealer;
use super::candidate::Candidate;
use super::sketch::Sketch;
use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::topology::Topology;

/// With more links than this for each node, a row or a ring would be lost among its other edges, and is not tried.
const MAX_LINKS_PER_NODE: usize = 3;
/// The search for a path gives up after this many steps, so a figure that is hard to find is missed.
const MAX_SEARCH_STEPS: u32 = 3000;

/// A row gets this bonus for each node if it is a true chain. With seven nodes, that outweighs a crossing.
const CHAIN_BONUS_PER_NODE: f32 = 1.6;
/// A row with a short cut gets only this, so it wins only if it draws about as well as anything else.
const ROW_BONUS_PER_NODE: f32 = 0.3;
/// Links that fan down from a row to the sink are long, but nobody needs to follow them, so each earns this back.
const SINK_LINK_BONUS: f32 = 1.8;
/// A path with more nodes than this is also tried in several rows, which gives up the single line for larger text.
const MAX_SINGLE_ROW: usize = 8;
/// Below rows with more columns than this, the sink goes half a row lower, so that the links to it lie less flat.
const MAX_COLUMNS_WITH_NEAR_SINK: usize = 4;

/// A ring without chords gets this bonus for each node. With six nodes, that outweighs two crossings.
const PURE_RING_BONUS_PER_NODE: f32 = 4.0;
/// A ring with chords gets only this, as does one with few nodes.
const RING_BONUS_PER_NODE: f32 = 1.3;
/// Each chord takes this off the bonus, on top of what its length and its crossings cost.
const CHORD_COST: f32 = 0.5;
/// With fewer nodes than this, a ring is a triangle or a square: it keeps straight edges and gets the lesser bonus.
const MIN_ROUND_RING: usize = 5;
/// A cycle of fewer nodes than this is no ring at all.
const MIN_RING: usize = 3;
/// Neighbours on a ring of up to this many nodes are [`SMALL_RING_SIDE`] apart.
const MAX_SMALL_RING: usize = 6;
/// This is counted in columns. A small ring fits the room in any case, so it can leave more room inside.
const SMALL_RING_SIDE: f32 = 1.1;
/// Neighbours on a larger ring are this many columns apart, which gives up some room for larger text.
const LARGE_RING_SIDE: f32 = 0.9;
/// A ring with the sink in its middle has a radius of at least this many columns, for the labels on the way there.
const MIN_RADIUS_ROUND_SINK: f32 = 1.1;

/// The circle of a dense graph gives each node at least this many columns of its circumference.
const CIRCLE_COLUMNS_PER_NODE: f32 = 0.5;
/// Its radius squared is at least this many times the area of all the labels, which then cover under a tenth of the
/// disc. More makes labels easier to place, and the text smaller.
const CIRCLE_LABEL_SPACE: f32 = 3.5;
/// In that area, each label counts as this much wider than it is.
const CIRCLE_LABEL_GAP: f32 = 12.0;

/// Returns the rows and the ring that the graph can be drawn as, if any.
pub(super) fn candidates(metrics: &Metrics, topology: &Topology, annealer: &mut Annealer) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    if topology.links.len() > MAX_LINKS_PER_NODE * topology.node_count() {
        return candidates;
    }
    if let Some(path) = spanning_path(topology, &|_| true) {
        candidates.push(rows(metrics, topology, &path, 1, annealer));
        if path.len() > MAX_SINGLE_ROW {
            candidates.push(rows(metrics, topology, &path, fitting_row_count(metrics, path.len()), annealer));
        }
    }
    if let Some(path) = spanning_path(topology, &|path| ends_in_cycle(topology, path)) {
        candidates.push(ring(metrics, topology, &path));
    }
    candidates
}

/// Returns a path as so many rows that run to and fro, with the sink below them.
fn rows(
    metrics: &Metrics,
    topology: &Topology,
    path: &[usize],
    row_count: usize,
    annealer: &mut Annealer,
) -> Candidate {
    let pitch = Point::new(metrics.column_pitch(), metrics.pitch.y);
    let column_count = path.len().div_ceil(row_count);
    let mut sink_cell = Point::new((column_count - 1) as f32 / 2.0, row_count as f32);
    if column_count > MAX_COLUMNS_WITH_NEAR_SINK {
        sink_cell.y += 0.5;
    }
    // Every node but the sink is on the path, and gets its own place below.
    let mut centers = vec![sink_cell.scaled(pitch); topology.node_count()];
    for (index, &node) in path.iter().enumerate() {
        let row = index / column_count;
        let along_row = index % column_count;
        let column = if row.is_multiple_of(2) { along_row } else { column_count - 1 - along_row };
        centers[node] = Point::new(column as f32, row as f32).scaled(pitch);
    }

    let mut sketch = Sketch::new(metrics, topology, centers);
    // The second pass lets the first links react to the bends of the later ones.
    annealer.bend_all(&mut sketch);
    annealer.bend_all(&mut sketch);
    let bonus_per_node = if is_chain(topology) { CHAIN_BONUS_PER_NODE } else { ROW_BONUS_PER_NODE };
    let bonus = topology.node_count() as f32 * bonus_per_node + SINK_LINK_BONUS * topology.sink_degree() as f32;
    Candidate::new(&sketch, bonus)
}

/// Returns the number of rows, at least two, that gives so many nodes about the shape of the room.
fn fitting_row_count(metrics: &Metrics, node_count: usize) -> usize {
    let squared = node_count as f32 * metrics.column_pitch() / metrics.pitch.y * metrics.room.y / metrics.room.x;
    (squared.sqrt() as usize).clamp(2, node_count)
}

/// Returns whether the graph is as deep as a chain without short cuts, in which each state is one letter further from
/// the start.
fn is_chain(topology: &Topology) -> bool {
    // The start has depth 0.
    let deepest = topology.depth.iter().copied().fold(0, i32::max);
    deepest as usize + 1 >= topology.node_count_without_sink()
}

/// Returns a path that ends in a cycle as a clockwise ring, with its tail on the left and the sink in the middle.
fn ring(metrics: &Metrics, topology: &Topology, path: &[usize]) -> Candidate {
    let (tail, cycle) = path.split_at(tail_length(topology, path));
    let pitch = metrics.column_pitch();
    let angle_step = TAU / cycle.len() as f32;
    let half_step = Point::at_angle(angle_step / 2.0);
    let side = pitch * if cycle.len() > MAX_SMALL_RING { LARGE_RING_SIDE } else { SMALL_RING_SIDE };
    let mut radius = side / 2.0 / half_step.y;
    if topology.sink.is_some() {
        radius = radius.max(pitch * MIN_RADIUS_ROUND_SINK);
    }
    let mut centers = vec![Point::default(); topology.node_count()];
    for (index, &node) in cycle.iter().enumerate() {
        centers[node] = (Point::at_angle(PI + angle_step * index as f32) * radius).round();
    }
    for (index, &node) in tail.iter().rev().enumerate() {
        centers[node] = Point::new(-radius - pitch * (index + 1) as f32, 0.0).round();
    }

    // The tail and the cycle have one link for each node of the path. Any other link, but to the sink, is a chord.
    let chord_count = topology.links.len() - topology.sink_degree() - path.len();
    let is_pure = chord_count == 0 && topology.node_count() >= MIN_ROUND_RING;
    let bonus_per_node = if is_pure { PURE_RING_BONUS_PER_NODE } else { RING_BONUS_PER_NODE };
    let bonus = topology.node_count() as f32 * bonus_per_node - CHORD_COST * chord_count as f32;
    let mut candidate = Candidate::new(&Sketch::new(metrics, topology, centers), bonus);

    let has_two_way_link = topology.links.iter().any(|link| link.is_two_way);
    if chord_count == 0 && cycle.len() >= MIN_ROUND_RING && !has_two_way_link {
        // The edges follow the circle, whose arc stands this far from each side of the polygon.
        let sagitta = radius * (1.0 - half_step.x);
        candidate.plan.has_designed_routes = true;
        for (route, edge) in candidate.plan.routes.iter_mut().zip(&metrics.graph.edges) {
            if cycle.contains(&edge.from) && cycle.contains(&edge.to) {
                *route = Route::default().with_bend(sagitta.round());
            }
        }
    }
    candidate
}

/// Returns whether the last node of a path leads back to the first one after its tail.
fn ends_in_cycle(topology: &Topology, path: &[usize]) -> bool {
    let cycle = &path[tail_length(topology, path)..];
    cycle.len() >= MIN_RING && topology.successors[cycle[cycle.len() - 1]].contains(&cycle[0])
}

/// Returns how many nodes of a path come before the first that has more links than a tail would give it. Links to the
/// sink are not counted.
fn tail_length(topology: &Topology, path: &[usize]) -> usize {
    let degree = |node: usize| topology.neighbours(node).filter(|&neighbour| !topology.is_sink(neighbour)).count();
    if degree(path[0]) > 1 {
        return 0;
    }
    1 + path[1..].iter().take_while(|&&node| degree(node) == 2).count()
}

/// Returns all the nodes on a circle with room for every label inside. There, a straight edge passes inside the other
/// states instead of between them.
pub(super) fn circle(metrics: &Metrics, topology: &Topology) -> Plan {
    let count = topology.node_count() as f32;
    let label_area: f32 = metrics.label_sizes.iter().map(|size| (size.x + CIRCLE_LABEL_GAP) * size.y).sum();
    let radius_for_nodes = count * metrics.column_pitch() * CIRCLE_COLUMNS_PER_NODE / TAU;
    let radius_for_labels = (CIRCLE_LABEL_SPACE * label_area).sqrt();
    let radius = radius_for_nodes.max(radius_for_labels);
    let mut centers = vec![Point::default(); topology.node_count()];
    for (index, &node) in topology.order.iter().enumerate() {
        centers[node] = (Point::at_angle(PI + TAU * index as f32 / count) * radius).round();
    }
    Plan::new(metrics, centers)
}

/// Returns a path from the start through every node but the sink, if a bounded search finds one that `suits`.
fn spanning_path(topology: &Topology, suits: &dyn Fn(&[usize]) -> bool) -> Option<Vec<usize>> {
    let mut path = vec![topology.start];
    // For each node of the path, this is how many of its successors were tried.
    let mut tried_counts = vec![0];
    for _ in 0..MAX_SEARCH_STEPS {
        if path.len() == topology.node_count_without_sink() && suits(&path) {
            return Some(path);
        }
        // The path is empty once every way from the start has been tried.
        let last = path.len().checked_sub(1)?;
        let successor = topology.successors[path[last]].get(tried_counts[last]);
        tried_counts[last] += 1;
        match successor {
            Some(&next) => {
                if !path.contains(&next) && !topology.is_sink(next) {
                    path.push(next);
                    tried_counts.push(0);
                }
            }
            None => {
                path.pop();
                tried_counts.pop();
            }
        }
    }
    None
}
