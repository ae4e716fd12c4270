//! Keeps a drawing steady across a small edit.
//!
//! The previous drawing is made into a candidate: new nodes go beside a neighbour, and a short, cool annealing then
//! moves as little else as will do. That takes about a seventh of the tournament's effort. The candidate gets a bonus,
//! so a fresh placement must be much better to replace it.

use sagittal_scene::geometry::Point;

use super::anneal::Annealer;
use super::candidate::Candidate;
use super::sketch::Sketch;
use super::tournament::effort;
use crate::metrics::Metrics;
use crate::topology::Topology;

/// The previous drawing is annealed with this share of the effort that the tournament gets.
const EFFORT_SHARE: f32 = 0.15;
/// Its annealing starts at this temperature. That is less than a node pays for leaving its previous place, so a node
/// leaves only to mend something.
const TEMPERATURE: f32 = 2.0;
/// Keeping the previous drawing is worth this much, plus [`BONUS_PER_KEPT_NODE`].
const BONUS: f32 = 6.0;
/// Each node that was drawn before adds this. With nine of them, a fresh placement must save three crossings to win.
const BONUS_PER_KEPT_NODE: f32 = 3.0;

/// Returns the previous drawing carried on, if any node was in it.
pub(super) fn candidate(metrics: &Metrics, topology: &Topology, annealer: &mut Annealer) -> Option<Candidate> {
    let nodes = &metrics.graph.nodes;
    let kept_count = nodes.iter().filter(|node| node.previous.is_some()).count();
    if kept_count == 0 {
        return None;
    }

    let mut places: Vec<Option<Point>> = nodes.iter().map(|node| node.pinned.or(node.previous)).collect();
    // The nodes that have a place are settled first, so that the new ones make way for them.
    let (mut order, new_nodes): (Vec<usize>, Vec<usize>) =
        topology.order.iter().partition(|&&node| places[node].is_some());
    let first_place = places[order[0]].expect("the node was chosen for having a place");
    for &node in &new_nodes {
        let beside = topology.neighbours(node).find_map(|neighbour| places[neighbour]).unwrap_or(first_place);
        places[node] = Some(beside + Point::new(metrics.pitch.x, 0.0));
    }
    order.extend(new_nodes);
    let wanted: Vec<Point> = places.into_iter().flatten().collect();

    let mut sketch = Sketch::settled(metrics, topology, &wanted, &order, None);
    sketch.is_anchored = true;
    annealer.bend_all(&mut sketch);
    annealer.anneal(&mut sketch, (effort(topology) * EFFORT_SHARE) as usize, TEMPERATURE);
    // The other candidates pay nothing for the nodes that they move, so neither does this one.
    sketch.is_anchored = false;
    Some(Candidate::new(&sketch, BONUS + BONUS_PER_KEPT_NODE * kept_count as f32))
}

/// Shifts a fresh placement on to the previous one, if there is one, so that the nodes have the least to travel.
pub(super) fn align_with_previous(metrics: &Metrics, centers: &mut [Point]) {
    let mut sum = Point::default();
    let mut count: f32 = 0.0;
    for (node, &center) in metrics.graph.nodes.iter().zip(&*centers) {
        if let Some(previous) = node.previous {
            sum += previous - center;
            count += 1.0;
        }
    }
    let mean_shift = (sum * (1.0 / count.max(1.0))).round();
    for center in centers {
        *center += mean_shift;
    }
}
