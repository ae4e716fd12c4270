//! What is to be drawn.

use sagittal_scene::geometry::Point;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// At most one for each ordered pair of nodes.
    pub edges: Vec<Edge>,
    pub arrangement: Arrangement,
    /// The width and height of the room to fit, when it is not the usual 800×480.
    pub room: Option<Point>,
}

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Node {
    pub label: String,
    pub initial: bool,
    pub accepting: bool,
    /// Where the user put it. It stays exactly there.
    pub pinned: Option<Point>,
    /// Where it stood in an earlier drawing. It stays near, if that draws well.
    pub previous: Option<Point>,
}

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// The bend that the user gave it.
    pub bend: Option<f32>,
}

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Arrangement {
    /// The best of several placements.
    #[default]
    Free,
    /// Columns by distance from the first node, without a search: for a neighbourhood that changes at every step.
    Quick,
    /// By the structure of an expression. Parts come before the fragment that holds them; the last is the whole.
    Nested(Vec<Fragment>),
    /// The column and the row of each node.
    Grid(Vec<(usize, usize)>),
}

/// A piece of a Thompson automaton, from its node `start` to its node `end`.
#[derive(Clone, Debug, PartialEq)]
pub struct Fragment {
    pub start: usize,
    pub end: usize,
    /// Indices of earlier fragments.
    pub parts: Vec<usize>,
    pub joint: Joint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Joint {
    /// Two nodes, with one edge or none.
    Leaf,
    /// Parts end to end. `start` and `end` belong to the first and the last.
    Series,
    /// Parts one above the other, between two nodes of its own.
    Parallel,
    /// One part between two nodes of its own; an edge may skip the part, and another may go back over it.
    Around,
}
