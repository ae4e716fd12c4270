use serde::{Deserialize, Serialize};

use crate::Thing;
use crate::geometry::{Point, Rect, Route, Shape};

/// An automaton as it is drawn at one step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagram {
    /// Names the automaton in [`Document::placements`](crate::Document::placements). Empty when only a part is drawn.
    pub figure: String,
    /// Holds the finished drawing, so that the view does not move while it is revealed.
    pub bounds: Rect,
    pub states: Vec<State>,
    pub edges: Vec<Edge>,
    pub frames: Vec<Frame>,
    /// Clicking a state tells the lesson.
    pub pickable: bool,
    /// It is the input, so states and edges can be added and changed.
    pub editable: bool,
    /// The user has moved something in it.
    pub is_arranged: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Emphasis {
    #[default]
    Plain,
    /// What the step is about.
    Lit,
    /// Lit in its turn, as a closure is after a move.
    Ensuing,
    /// Where the step starts from.
    Origin,
    /// Set aside.
    Faint,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct State {
    /// The same from step to step, so that the state glides instead of being drawn anew.
    pub key: u32,
    pub thing: Thing,
    pub name: String,
    /// The name, shortened if need be.
    pub label: String,
    pub shape: Shape,
    /// For an initial state, the direction from its centre to the tail of its arrow, in radians.
    pub entry: Option<f32>,
    pub accepting: bool,
    pub class: Option<Class>,
    /// From the centre to a free spot for the letter of its class.
    pub tag_offset: Point,
    pub emphasis: Emphasis,
    /// It has glided into another state, and is no longer seen.
    pub merged: bool,
}

/// A colour, and a letter for those who cannot tell colours apart. The letter may be left empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    pub index: u32,
    pub tag: String,
}

impl Class {
    /// How many colours there are before they repeat.
    pub const COLOURS: u32 = 8;
}

/// All the transitions from one state to another.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edge {
    /// The same from step to step, like [`State::key`].
    pub key: (u32, u32),
    /// An index into [`Diagram::states`], like `to`.
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// Its letters as they would be typed, in a diagram that is editable.
    pub typed: String,
    pub route: Route,
    pub emphasis: Emphasis,
}

/// A box round a fragment of the automaton.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Frame {
    pub key: u32,
    pub rect: Rect,
    pub emphasis: Emphasis,
}
