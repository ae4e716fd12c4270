//! The free arrangement: a search for a good drawing of any automaton.
//!
//! Routing is too slow to judge every placement, so the search works on sketches, whose cost is a cheap estimate
//! (`sketch`, `cost`). It gathers a few candidates from three sources:
//!
//! 1. In a tournament, many first placements are annealed, and the best get more of the effort (`tournament`).
//! 2. The rows and rings that a lecturer would draw are added where they apply (`figures`).
//! 3. The previous drawing is carried on, if there is one (`continuation`).
//!
//! The candidates are then routed, the most promising first, and the one that scores best with its real curves and
//! labels wins. Annealing and routing each have a budget, and the rest takes O(n² + m²) time for each of a bounded
//! number of sketches of n nodes and m links. Only `compact` takes longer, and it runs on small graphs alone.

mod anneal;
mod candidate;
mod compact;
mod continuation;
mod cost;
mod figures;
mod polyline;
mod sketch;
mod stress;
mod symmetry;
mod tournament;

use self::anneal::Annealer;
use self::candidate::Candidate;
use crate::math::argsort;
use crate::metrics::Metrics;
use crate::routing::RoutedPlan;
use crate::topology::Topology;

/// With more edges than this for each node, no search untangles the drawing, so none is spent on it.
const MAX_EDGES_PER_NODE: usize = 5;
/// Once routing has made this many comparisons, the remaining candidates are dropped. That saves time on large graphs,
/// at the risk of missing one that would route better than its sketch suggests.
const ROUTING_BUDGET: usize = 220_000;

/// Returns the best drawing that the search finds, for a graph with at least one node.
pub(crate) fn arrange<'a>(metrics: &'a Metrics) -> RoutedPlan<'a> {
    // An automaton without an initial state is read from its first state.
    let start = metrics.graph.nodes.iter().position(|node| node.initial).unwrap_or(0);
    let topology = Topology::of(metrics.graph, start);
    if metrics.graph.edges.len() > MAX_EDGES_PER_NODE * topology.node_count() {
        return RoutedPlan::new(metrics, figures::circle(metrics, &topology).with_pins(metrics));
    }

    let mut annealer = Annealer::new();
    let mut candidates = tournament::finalists(metrics, &topology, &mut annealer);
    if !metrics.has_pins() {
        candidates.extend(figures::candidates(metrics, &topology, &mut annealer));
        for candidate in &mut candidates {
            continuation::align_with_previous(metrics, &mut candidate.plan.centers);
        }
    }
    if let Some(continued) = continuation::candidate(metrics, &topology, &mut annealer) {
        candidates.push(continued);
    }
    route_best(metrics, &candidates)
}

/// Routes the candidates, the most promising first, and returns the one that turns out best. There must be one.
fn route_best<'a>(metrics: &'a Metrics, candidates: &[Candidate]) -> RoutedPlan<'a> {
    let estimates: Vec<f32> = candidates.iter().map(|candidate| candidate.estimate).collect();
    let order = argsort(&estimates);
    let favourite = &candidates[order[0]];
    let mut best = RoutedPlan::new(metrics, favourite.plan.clone());
    let mut best_score = favourite.placement_cost + best.cost;
    let mut work = best.work();
    for &index in &order[1..] {
        let candidate = &candidates[index];
        // Routing only adds to the cost of the placement.
        let may_win = candidate.placement_cost < best_score;
        if may_win && work < ROUTING_BUDGET {
            let routed = RoutedPlan::new(metrics, candidate.plan.clone());
            work += routed.work();
            let score = candidate.placement_cost + routed.cost;
            if score < best_score {
                best = routed;
                best_score = score;
            }
        }
    }
    best
}
