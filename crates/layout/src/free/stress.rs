//! Makes first placements in which distances on the page follow distances in the graph.
//!
//! This is stress minimisation by stochastic gradient descent. From random places, each pair of nodes in turn is pulled
//! or pushed towards its distance in the graph, with a weight of one over that distance squared, and ever more gently.
//!
//! For n nodes and m links, the distances take one breadth-first search from each node, or O(n (n + m)) time and O(n²)
//! room. Each layout then takes a fixed number of rounds of O(n²) time.

use fastrand::Rng;
use sagittal_scene::geometry::Point;

use super::anneal::random_index;
use super::symmetry::Symmetry;
use crate::math::min;
use crate::segment::EPSILON;
use crate::topology::Topology;

/// Every pair is visited this many times. More rounds would take longer, and bring the stress nearer its minimum.
const ROUNDS: usize = 16;
/// The nodes start at random in a square whose side is this many links long.
const START_SQUARE: f32 = 4.0;
/// The step size starts at the number of nodes, and each round multiplies it by this. A faster decay settles sooner,
/// and leaves less time to unfold.
const STEP_DECAY: f32 = 0.6;
/// Each round then adds this, so the step size tends to 0.075 instead of to 0.
const STEP_FLOOR: f32 = 0.03;

/// This is the number of links between every two nodes.
pub(super) struct Distances {
    rows: Vec<Vec<f32>>,
}

impl Distances {
    pub(super) fn of(topology: &Topology) -> Distances {
        Distances { rows: (0..topology.node_count()).map(|source| distances_from(topology, source)).collect() }
    }

    /// Returns a place for each node, in units of one link, that keeps the symmetry if one is given.
    pub(super) fn stress_layout(&self, rng: &mut Rng, symmetry: Option<&Symmetry>) -> Vec<Point> {
        let count = self.rows.len();
        let mut points: Vec<Point> = (0..count).map(|_| random_point(rng)).collect();
        let mut step_size = count as f32;
        for _ in 0..ROUNDS {
            let first = random_index(rng, count);
            for node in (first..count).chain(0..first) {
                self.relax_pairs(&mut points, node, step_size);
            }
            if let Some(symmetry) = symmetry {
                points = symmetrised(&points, symmetry);
            }
            step_size = STEP_DECAY * step_size + STEP_FLOOR;
        }
        points
    }

    /// Moves a node and each node before it towards their distance in the graph, but never past it.
    fn relax_pairs(&self, points: &mut [Point], node: usize, step_size: f32) {
        for (earlier, &distance) in self.rows[node][..node].iter().enumerate() {
            let offset = points[earlier] - points[node];
            let pull = min(step_size / (distance * distance), 1.0);
            let excess_share = 1.0 - distance / (offset.length() + EPSILON);
            let shift = offset * (0.5 * pull * excess_share);
            points[node] += shift;
            points[earlier] += -shift;
        }
    }
}

/// Returns the number of links from one node to each node, by a breadth-first search.
fn distances_from(topology: &Topology, source: usize) -> Vec<f32> {
    // Separate components are set apart by one link, plus half the side of a square that would hold all the nodes.
    let apart = 1.0 + (topology.node_count() as f32).sqrt() / 2.0;
    let mut distances = vec![apart; topology.node_count()];
    let mut seen = vec![false; topology.node_count()];
    distances[source] = 0.0;
    seen[source] = true;
    let mut queue = vec![source];
    let mut queue_head = 0;
    while let Some(&node) = queue.get(queue_head) {
        queue_head += 1;
        // No path leads through the sink: it is next to everything, and would pull the rest into a ball.
        if topology.is_sink(node) && node != source {
            continue;
        }
        for neighbour in topology.neighbours(node) {
            if !seen[neighbour] {
                seen[neighbour] = true;
                distances[neighbour] = distances[node] + 1.0;
                queue.push(neighbour);
            }
        }
    }
    distances
}

fn random_point(rng: &mut Rng) -> Point {
    let x = rng.f32() - 0.5;
    let y = rng.f32() - 0.5;
    Point::new(x, y) * START_SQUARE
}

/// Returns the points with each moved halfway to the image of its partner.
fn symmetrised(points: &[Point], symmetry: &Symmetry) -> Vec<Point> {
    let pairs = points.iter().zip(&symmetry.partners);
    pairs.map(|(point, &partner)| point.towards(symmetry.image(points[partner]), 0.5)).collect()
}
