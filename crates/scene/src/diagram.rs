//! An automaton as it is drawn at one step: its states, its edges, and the frames round its fragments.

use serde::{Deserialize, Serialize};

use crate::geometry::{Arrow, FONT_SIZE, Point, Rect, Route, Shape};
use crate::{Text, Thing};

/// A diagram is an automaton as it is drawn at one step.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagram {
    /// This names the automaton in [`Document::placements`](crate::Document::placements). It is empty when only a part
    /// is drawn.
    pub figure: String,
    /// The bounds hold the finished drawing, so that the view does not move while it is revealed.
    pub bounds: Rect,
    /// These states are revealed so far.
    pub states: Vec<State>,
    /// These edges are revealed so far.
    pub edges: Vec<Edge>,
    /// The frames are drawn behind the states and edges.
    pub frames: Vec<Frame>,
    /// Clicking a state tells the lesson.
    pub pickable: bool,
    /// The automaton is the input, so states and edges can be added and changed.
    pub editable: bool,
    /// The user has moved something in it.
    pub is_arranged: bool,
    /// This transition is being worked out.
    #[serde(default)]
    pub pending: Option<Pending>,
    /// When the drawing is shown small, its labels have room to grow by this share of their size.
    #[serde(default)]
    #[doc(hidden)]
    pub label_growth: f32,
    /// In a diagram that is editable, these are the first letters of the alphabet as they would be typed.
    #[serde(default)]
    #[doc(hidden)]
    pub sample_letters: String,
}

impl Diagram {
    /// Works out the curve of one of the diagram's edges.
    pub fn arrow(&self, edge: &Edge) -> Arrow {
        let to = (edge.from != edge.to).then(|| self.states[edge.to].shape);
        Arrow::of_edge(self.states[edge.from].shape, to, edge.route, &edge.label)
    }

    /// Returns the box round the pending transition and its source, which may stand out of the bounds.
    pub fn pending_bounds(&self) -> Option<Rect> {
        let pending = self.pending.as_ref()?;
        let from = self.states[pending.from].shape;
        Some(from.bounds().union(pending.mark_box(from)).union(pending.arrow(from).label_box(&pending.label)))
    }
}

/// The emphasis of something that is drawn says what part it plays in the step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Emphasis {
    /// It plays no special part.
    #[default]
    Plain,
    /// The step is about it.
    Lit,
    /// It is lit in its turn, as a closure is after a move.
    Ensuing,
    /// The step starts from it.
    Origin,
    /// It is set aside.
    Faint,
}

/// A state is drawn as a circle or a pill round its label.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct State {
    /// The key is the same from step to step, so that the state glides instead of being drawn anew.
    pub key: u32,
    /// The thing ties the state to the other places that show it.
    pub thing: Thing,
    /// The name is given in full.
    pub name: String,
    /// The label is the name, shortened if need be.
    pub label: String,
    /// The shape gives the state's place and size.
    pub shape: Shape,
    /// For an initial state, this is the direction from its centre to the tail of its arrow, in radians.
    pub entry: Option<f32>,
    /// The state is final, so it has an inner ring.
    pub accepting: bool,
    /// The state takes the colour and the letter of this class.
    pub class: Option<Class>,
    /// This leads from the centre to a free spot for the letter of the class.
    pub tag_offset: Point,
    /// The emphasis says what part the state plays in the step.
    pub emphasis: Emphasis,
    /// The state has glided into another, and is hidden.
    pub merged: bool,
}

/// A class of states is shown by a colour, and by a letter for those who cannot tell colours apart.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    /// The index chooses the colour, modulo [`Class::COLOURS`].
    pub index: u32,
    /// The tag is the letter. It may be left empty.
    pub tag: String,
}

impl Class {
    /// There are this many colours before they repeat.
    pub const COLOURS: u32 = 8;
}

/// An edge stands for all the transitions from one state to another.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edge {
    /// The key is the same from step to step, like [`State::key`].
    pub key: (u32, u32),
    /// The source has this index in [`Diagram::states`].
    pub from: usize,
    /// The target has this index in [`Diagram::states`].
    pub to: usize,
    /// The label is drawn beside the curve.
    pub label: String,
    /// In a diagram that is editable, these are the edge's letters as they would be typed.
    pub typed: String,
    /// The route says how the curve runs and where the label sits.
    pub route: Route,
    /// The emphasis says what part the edge plays in the step.
    pub emphasis: Emphasis,
    /// If the label is an expression, this is what to typeset. It is empty if the label lists letters.
    #[serde(default)]
    pub formula: Text,
}

/// A pending transition has no target yet. It is drawn as a dashed arrow from its state to a question mark.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pending {
    /// The source has this index in [`Diagram::states`].
    pub from: usize,
    /// The label is drawn beside the arrow.
    pub label: String,
    /// The arrow leaves the state in this direction, in radians.
    pub angle: f32,
    /// The arrow is this long, from the rim to its tip.
    pub length: f32,
    /// The route says where the label sits. The arrow is always straight.
    pub route: Route,
}

impl Pending {
    /// This stands where the target would.
    pub const MARK: &str = "?";

    /// Returns the arrow, given the shape of its source.
    pub fn arrow(&self, from: Shape) -> Arrow {
        Arrow::of_exit(from, self.angle, self.length, self.route, &self.label)
    }

    /// Returns the box of the question mark, given the shape of the source.
    pub fn mark_box(&self, from: Shape) -> Rect {
        let outwards = Point::at_angle(self.angle);
        let center = from.rim(outwards) + outwards * (self.length + 0.7 * FONT_SIZE);
        Rect::centered(center, Point::new(0.6 * FONT_SIZE, FONT_SIZE))
    }
}

/// A frame is a box round a fragment of the automaton.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Frame {
    /// The key is the same from step to step, like [`State::key`].
    pub key: u32,
    /// The frame runs along this box.
    pub rect: Rect,
    /// The emphasis says what part the fragment plays in the step.
    pub emphasis: Emphasis,
}
