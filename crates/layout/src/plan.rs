//! The plan that an arrangement hands to routing, and how the user's pins are worked into it.

use sagittal_scene::geometry::{Point, Route, STATE_RADIUS, Shape};

use crate::math::max;
use crate::metrics::{Metrics, STATE_GAP};

/// In a graph with pins, an unpinned state stays where it was planned unless its rim is closer than this to another.
/// It is half the usual gap, which gives up some room for the sake of moving fewer states.
const MIN_GAP_WITH_PINS: f32 = STATE_GAP / 2.0;
/// The search for a free spot gives up this many steps away. That only matters for coordinates so large that a step
/// does not change them.
const MAX_SEARCH_RADIUS: i16 = 200;

/// A plan gives each node a place, and each edge a first route.
#[derive(Clone)]
pub(crate) struct Plan {
    pub centers: Vec<Point>,
    pub routes: Vec<Route>,
    /// The routes are part of the design, so routing keeps them unless they run into something.
    pub has_designed_routes: bool,
}

impl Plan {
    /// Returns a plan whose edges are all straight, and free to be routed otherwise.
    pub(crate) fn new(metrics: &Metrics, centers: Vec<Point>) -> Plan {
        Plan { centers, routes: vec![Route::default(); metrics.graph.edges.len()], has_designed_routes: false }
    }

    /// Returns the plan that the pins make, if no node is left to place. That includes the graph without nodes.
    pub(crate) fn from_pins(metrics: &Metrics) -> Option<Plan> {
        let mut centers = Vec::new();
        for node in &metrics.graph.nodes {
            centers.push(node.pinned?);
        }
        Some(Plan::new(metrics, centers))
    }

    /// Returns the plan with pinned nodes where the user put them, and the others moved only if they are in the way.
    pub(crate) fn with_pins(mut self, metrics: &Metrics) -> Plan {
        if !metrics.has_pins() {
            return self;
        }
        for (center, node) in self.centers.iter_mut().zip(&metrics.graph.nodes) {
            if let Some(pin) = node.pinned {
                *center = pin;
            }
        }
        for node in 0..metrics.node_count() {
            if !metrics.is_pinned(node) {
                let is_free = |at| self.has_room_for(metrics, node, at);
                self.centers[node] = nearest_free(self.centers[node], metrics.lattice_step(), &is_free);
            }
        }
        self
    }

    /// Returns whether a node would be clear of all the others if it stood at `at`.
    fn has_room_for(&self, metrics: &Metrics, node: usize, at: Point) -> bool {
        let shape = metrics.shape(node, at);
        let mut others = self.centers.iter().enumerate().filter(|&(other, _)| other != node);
        others.all(|(other, &center)| rim_distance(shape, metrics.shape(other, center)) >= MIN_GAP_WITH_PINS)
    }
}

/// Returns the distance between the rims of two states.
fn rim_distance(a: Shape, b: Shape) -> f32 {
    let across = (a.center.x - b.center.x).abs() - a.stretch - b.stretch;
    let down = a.center.y - b.center.y;
    Point::new(max(across, 0.0), down).length() - 2.0 * STATE_RADIUS
}

/// Returns the first free point on ever larger diamonds of whole steps round `wanted`, each tried from right to left.
pub(crate) fn nearest_free(wanted: Point, step: Point, is_free: &dyn Fn(Point) -> bool) -> Point {
    for radius in 0..MAX_SEARCH_RADIUS {
        for across in (-radius..=radius).rev() {
            let height = radius - across.abs();
            for down in [height, -height] {
                let at = wanted + Point::new(f32::from(across), f32::from(down)).scaled(step);
                if is_free(at) {
                    return at;
                }
            }
        }
    }
    wanted
}
