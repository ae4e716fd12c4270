//! Where the states, curves and labels of an automaton go. The same graph always gives the same drawing.
//!
//! [`lay_out`] works in two stages. An [`Arrangement`] proposes a plan, which is a place for each state. Routing then
//! settles curves, loops and labels round the states. Both stages bound their work by counts, never by a clock.
//!
//! Wherever there is a choice, the option of least cost wins. All costs are on one scale, on which a crossing of two
//! edges costs 11 in a small drawing. The weights are a matter of taste and follow from no theory, so each one's
//! documentation says only what it trades against what. Lengths are in pixels at natural size.
//!
//! Options often tie or nearly tie. Adding the same terms in another order, or drawing random numbers in another
//! order, can therefore change a drawing.

#![deny(missing_docs)]

mod free;
mod graph;
mod math;
mod metrics;
mod nested;
mod plan;
mod routing;
mod rows;
mod segment;
mod topology;
mod tree;

use sagittal_scene::geometry::{Point, Rect, Route, Shape};

pub use crate::graph::{Arrangement, Edge, Fragment, Graph, Joint, Node};
use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::routing::RoutedPlan;
pub use crate::tree::lay_out_tree;

/// A drawing says where each part of a [`Graph`] goes.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    /// There is one for each node of the graph, in the same order.
    pub nodes: Vec<PlacedNode>,
    /// There is one route for each edge of the graph, in the same order.
    pub routes: Vec<Route>,
    /// There is one frame for each fragment of [`Arrangement::Nested`], and none in other arrangements.
    pub frames: Vec<Rect>,
    /// The bounds hold everything that is drawn, with a margin.
    pub bounds: Rect,
}

/// A placed node is a state with its place, and with the places of what goes round it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PlacedNode {
    /// The shape gives the state's place and size.
    pub shape: Shape,
    /// For an initial state, this is the direction from its centre to the tail of its arrow, in radians.
    pub entry: Option<f32>,
    /// This leads from the centre to a free spot for the letter of the state's class.
    pub tag_offset: Point,
}

/// Returns a drawing of a graph, in the arrangement that the graph asks for.
///
/// # Panics
///
/// Panics if an edge or a fragment names a node that the graph lacks, or if a fragment comes before one of its parts.
pub fn lay_out(graph: &Graph) -> Drawing {
    let metrics = Metrics::of(graph);
    let routed = match (&graph.arrangement, Plan::from_pins(&metrics)) {
        // Frames are wanted even when the user has placed every node.
        (Arrangement::Nested(fragments), _) => return nested::draw(&metrics, fragments),
        (_, Some(pinned)) => RoutedPlan::new(&metrics, pinned),
        (Arrangement::Free, None) => free::arrange(&metrics),
        (Arrangement::Quick, None) => RoutedPlan::new(&metrics, rows::neighbourhood(&metrics).with_pins(&metrics)),
        (Arrangement::Grid(cells), None) => RoutedPlan::new(&metrics, rows::grid(&metrics, cells).with_pins(&metrics)),
    };
    routed.spread_if_colliding().into_drawing(Vec::new())
}
