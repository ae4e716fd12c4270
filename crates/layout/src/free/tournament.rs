//! Finds the few best sketches of a graph by a tournament.
//!
//! The first entrant is a layered placement. The others are stress layouts from random starts, and every second one is
//! held to a symmetry if the graph has any. Each heat anneals the best sketches so far, and keeps a result only if it
//! is better. So most of the effort goes to the sketches that show promise.
//!
//! The effort is a fixed amount of work for a small graph, and grows with the number of nodes up to 100 for a large
//! one.

use std::f32::consts::TAU;

use sagittal_scene::geometry::{Point, Rect};

use super::anneal::Annealer;
use super::candidate::Candidate;
use super::compact::compact;
use super::sketch::Sketch;
use super::stress::Distances;
use super::symmetry::Symmetry;
use crate::math::argsort;
use crate::metrics::Metrics;
use crate::rows::layers;
use crate::topology::Topology;

/// Up to this many nodes, a graph is small: many sketches compete, and symmetries are looked for. A larger graph gets
/// less variety, so that each of a few sketches gets more rounds.
const MAX_SMALL_NODES: usize = 24;

/// A heat is one stage of the tournament.
#[derive(Clone, Copy)]
struct Heat {
    /// So many of the best sketches take part.
    entrants: usize,
    /// They divide this share of the effort among them.
    effort_share: f32,
    /// Annealing starts at this temperature. Above 11, a move may add a crossing in order to get out of a rut.
    temperature: f32,
}

/// The first heat says how many sketches are made, and the last how many become candidates. The last is cool, so it
/// only polishes them.
type Schedule = [Heat; 4];

const SMALL_SCHEDULE: Schedule = [
    Heat { entrants: 14, effort_share: 0.3, temperature: 15.0 },
    Heat { entrants: 6, effort_share: 0.3, temperature: 25.0 },
    Heat { entrants: 3, effort_share: 0.25, temperature: 20.0 },
    Heat { entrants: 5, effort_share: 0.15, temperature: 2.5 },
];
const LARGE_SCHEDULE: Schedule = [
    Heat { entrants: 3, effort_share: 0.15, temperature: 4.0 },
    Heat { entrants: 1, effort_share: 0.4, temperature: 12.0 },
    Heat { entrants: 1, effort_share: 0.3, temperature: 6.0 },
    Heat { entrants: 1, effort_share: 0.15, temperature: 2.0 },
];

/// A small graph gets this much annealing, in the units of [`work_per_round`]. More buys better drawings with time.
const SMALL_GRAPH_WORK: f32 = 5.4e5;
/// A large graph gets this much for each node.
const WORK_PER_NODE: f32 = 8e4;
/// The work stops growing at this many nodes, so larger graphs get rougher drawings instead of longer waits.
const MAX_BUDGETED_NODES: f32 = 100.0;
/// No graph gets more rounds than this for each node, so that a tiny one does not spend the whole budget.
const MAX_ROUNDS_PER_NODE: f32 = 300.0;

/// A link of a stress layout is made this many pitches long. The slack lets more nodes have the lattice point that they
/// want, at the price of a larger sketch for annealing to shrink.
const LINK_LENGTH: f32 = 1.3;
/// A stress layout of a small graph is also tried turned by these sixteenths of a turn.
const SMALL_GRAPH_TURNS: [f32; 4] = [-2.0, -1.0, 1.0, 2.0];
/// A large graph has fewer stress layouts, and each is tried at more angles.
const LARGE_GRAPH_TURNS: [f32; 12] = [-3.0, -2.5, -2.0, -1.5, -1.0, -0.5, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0];

/// Runs the tournament, and returns its best few sketches as candidates. There is at least one.
pub(super) fn finalists(metrics: &Metrics, topology: &Topology, annealer: &mut Annealer) -> Vec<Candidate> {
    let is_small = is_small(topology);
    let schedule = if is_small { SMALL_SCHEDULE } else { LARGE_SCHEDULE };
    let [first_heat, .., last_heat] = schedule;
    let symmetries = if is_small && !metrics.has_pins() { Symmetry::find(topology) } else { Vec::new() };

    let mut sketches = first_sketches(metrics, topology, &symmetries, first_heat.entrants, annealer);
    let mut scores: Vec<f32> = sketches.iter().map(score).collect();
    let effort = effort(topology);
    for heat in schedule {
        let rounds = (effort * heat.effort_share) as usize / heat.entrants;
        // Compacting is slow, so it waits until the field is as small as in the last heat.
        let compacts = is_small && heat.entrants <= last_heat.entrants;
        for index in argsort(&scores).into_iter().take(heat.entrants) {
            let mut sketch = sketches[index].clone();
            annealer.anneal(&mut sketch, rounds, heat.temperature);
            if compacts {
                compact(&mut sketch);
            }
            let new_score = score(&sketch);
            if new_score < scores[index] {
                sketches[index] = sketch;
                scores[index] = new_score;
            }
        }
    }

    let mut finalists = Vec::new();
    for index in argsort(&scores).into_iter().take(last_heat.entrants) {
        let sketch = &mut sketches[index];
        sketch.flip_to_read_downwards();
        finalists.push(Candidate::new(sketch, symmetry_bonus(sketch)));
    }
    finalists
}

/// Returns how many rounds of annealing the tournament gets in all.
pub(super) fn effort(topology: &Topology) -> f32 {
    let nodes = topology.node_count() as f32;
    let work = if is_small(topology) { SMALL_GRAPH_WORK } else { WORK_PER_NODE * nodes.min(MAX_BUDGETED_NODES) };
    (work / work_per_round(topology)).min(nodes * MAX_ROUNDS_PER_NODE)
}

/// Returns an estimate of what a round of annealing takes: a node and each of its links are compared with the whole
/// sketch.
fn work_per_round(topology: &Topology) -> f32 {
    /// Comparing with a link is counted as this many times as slow as comparing with a node.
    const LINK_WEIGHT: f32 = 1.5;
    /// The work that does not depend on the size of the sketch is counted as this many nodes.
    const OVERHEAD: f32 = 10.0;

    let nodes = topology.node_count() as f32;
    let links = topology.links.len() as f32;
    let mean_degree = 2.0 * links / nodes;
    (mean_degree + 1.0) * (LINK_WEIGHT * links + nodes + OVERHEAD)
}

fn is_small(topology: &Topology) -> bool {
    topology.node_count() <= MAX_SMALL_NODES
}

/// Returns what a sketch is ranked by. Lower is better.
fn score(sketch: &Sketch) -> f32 {
    sketch.cost() - symmetry_bonus(sketch)
}

fn symmetry_bonus(sketch: &Sketch) -> f32 {
    match sketch.symmetry {
        Some(symmetry) => symmetry.bonus_per_node * sketch.centers.len() as f32,
        None => 0.0,
    }
}

/// Returns `count` sketches to start from.
fn first_sketches<'a>(
    metrics: &'a Metrics,
    topology: &'a Topology,
    symmetries: &'a [Symmetry],
    count: usize,
    annealer: &mut Annealer,
) -> Vec<Sketch<'a>> {
    let distances = Distances::of(topology);
    let mut sketches = vec![Sketch::on_lattice(metrics, topology, &layers(topology), None)];
    for index in 1..count {
        // The sketches of odd index take the symmetries in turn.
        let is_symmetric = index % 2 == 1 && !symmetries.is_empty();
        let symmetry = if is_symmetric { Some(&symmetries[index / 2 % symmetries.len()]) } else { None };
        let points = distances.stress_layout(&mut annealer.rng, symmetry);
        sketches.push(best_rotation(metrics, topology, &points, symmetry));
    }
    sketches
}

/// Returns a stress layout as a sketch, with its start towards the left and turned the way that costs least.
fn best_rotation<'a>(
    metrics: &'a Metrics,
    topology: &'a Topology,
    points: &[Point],
    symmetry: Option<&'a Symmetry>,
) -> Sketch<'a> {
    // This returns the sketch in which the unit vector `axis` has been turned to point right.
    let rotated = |axis: Point| {
        let cells: Vec<Point> =
            points.iter().map(|&point| Point::new(point.dot(axis), axis.cross(point)) * LINK_LENGTH).collect();
        Sketch::on_lattice(metrics, topology, &cells, symmetry)
    };
    let center = Rect::enclosing(points.iter().copied()).center();
    let from_start = (center - points[topology.start]).unit();
    if symmetry.is_some() {
        // Only a half turn is sure to keep the axis of a symmetry.
        return rotated(Point::new(from_start.x.signum(), 0.0));
    }

    let mut best = rotated(from_start);
    let mut best_cost = best.cost();
    let turns: &[f32] = if is_small(topology) { &SMALL_GRAPH_TURNS } else { &LARGE_GRAPH_TURNS };
    for sixteenths in turns {
        let sketch = rotated(Point::at_angle(from_start.angle() + sixteenths * TAU / 16.0));
        let cost = sketch.cost();
        if cost < best_cost {
            best = sketch;
            best_cost = cost;
        }
    }
    best
}
