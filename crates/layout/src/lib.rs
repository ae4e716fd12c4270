//! Where the states, curves and labels of an automaton go. The same graph always gives the same drawing.
//!
//! An arrangement proposes a plan: a place for each state. Routing then settles curves, loops and labels round it.

mod free;
mod graph;
mod nested;
mod plan;
mod routing;
mod rows;
mod segment;
mod topology;
mod tree;

use sagittal_scene::geometry::{Point, Rect, Route, Shape};

pub use crate::graph::{Arrangement, Edge, Fragment, Graph, Joint, Node};
use crate::plan::{Plan, Setting};
use crate::routing::Routed;
pub use crate::tree::lay_out_tree;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    pub nodes: Vec<PlacedNode>,
    /// One for each edge.
    pub routes: Vec<Route>,
    /// One for each fragment of [`Arrangement::Nested`].
    pub frames: Vec<Rect>,
    pub bounds: Rect,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct PlacedNode {
    pub shape: Shape,
    pub entry: Option<f32>,
    pub tag_offset: Point,
}

pub fn lay_out(graph: &Graph) -> Drawing {
    let setting = Setting::of(graph);
    let routed = match &graph.arrangement {
        Arrangement::Nested(fragments) => return nested::draw(&setting, fragments),
        _ if graph.nodes.iter().all(|node| node.pinned.is_some()) => {
            Routed::roomy(&setting, Plan::new(&setting, graph.nodes.iter().filter_map(|node| node.pinned).collect()))
        }
        Arrangement::Free => free::best(&setting),
        Arrangement::Quick => Routed::roomy(&setting, rows::neighbourhood(&setting).with_pins(&setting)),
        Arrangement::Grid(cells) => Routed::roomy(&setting, rows::grid(&setting, cells).with_pins(&setting)),
    };
    routed.into_drawing(Vec::new())
}
