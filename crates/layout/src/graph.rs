//! What is to be drawn.

use sagittal_scene::geometry::Point;

/// A graph is an automaton as layout sees it, with the user's wishes for its drawing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Graph {
    /// The nodes are the states. Edges and fragments know them by their index here.
    pub nodes: Vec<Node>,
    /// There is at most one edge for each ordered pair of nodes.
    pub edges: Vec<Edge>,
    /// The arrangement chooses how the nodes are placed.
    pub arrangement: Arrangement,
    /// The drawing is to fit a room of this width and height. `None` stands for the usual 800×480.
    pub room: Option<Point>,
}

/// A node is a state to be placed.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Node {
    /// The label decides how wide the state is.
    pub label: String,
    /// The state is initial, so it gets an entry arrow.
    pub initial: bool,
    /// The state is final, so it is never taken for a sink.
    pub accepting: bool,
    /// The user put the state here, and it stays exactly here.
    pub pinned: Option<Point>,
    /// The state stood here in an earlier drawing. It stays near, if that draws well.
    pub previous: Option<Point>,
}

/// An edge stands for all the transitions from one state to another.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    /// The source has this index in [`Graph::nodes`].
    pub from: usize,
    /// The target has this index in [`Graph::nodes`].
    pub to: usize,
    /// The label decides how much room is needed beside the edge.
    pub label: String,
    /// The user gave the edge this bend, and it is kept.
    pub bend: Option<f32>,
}

/// An arrangement is a method of placing the nodes.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Arrangement {
    /// Searches for the best of many placements.
    #[default]
    Free,
    /// Puts nodes in columns by their distance from the first one, without a search. It suits a neighbourhood that
    /// changes at every step.
    Quick,
    /// Follows the structure of an expression. Parts come before the fragment that holds them, and the last fragment
    /// is the whole.
    Nested(Vec<Fragment>),
    /// Puts each node in the given column and row.
    Grid(Vec<(usize, usize)>),
}

/// A fragment is the piece of a Thompson automaton that stands for one subexpression.
#[derive(Clone, Debug, PartialEq)]
pub struct Fragment {
    /// The fragment is entered at this node.
    pub start: usize,
    /// The fragment is left from this node.
    pub end: usize,
    /// The parts are the indices of earlier fragments.
    pub parts: Vec<usize>,
    /// The joint says how the parts are put together.
    pub joint: Joint,
}

/// A joint is a way of putting the parts of a [`Fragment`] together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Joint {
    /// The fragment has no parts: it is two nodes, with one edge or none.
    Leaf,
    /// The parts lie end to end. `start` belongs to the first, and `end` to the last.
    Series,
    /// The parts lie one above the other, between two nodes of the fragment's own.
    Parallel,
    /// One part lies between two nodes of the fragment's own. An edge may skip the part, and another may go back
    /// over it.
    Around,
}
