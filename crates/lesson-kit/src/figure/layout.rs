//! Asks for a figure's layout, and keeps it so that the next step need not ask again.

use std::f32::consts::PI;
use std::rc::Rc;

use sagittal_core::{LetterId, StateId};
use sagittal_layout::{Arrangement, Drawing, Edge, Graph, Node, lay_out};
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Document, Placement};

use super::label_growth::label_growth;
use super::{Figure, LayoutGuide};

/// So many states are drawn of a figure that is too large to draw whole.
const NEIGHBOURHOOD: usize = 9;
/// States stand this much further apart when their arrows will carry expressions.
const SPREAD: f32 = 1.45;
/// A figure is on the screen in at most so many shapes at once.
const LAYOUTS_KEPT: usize = 2;

/// This holds some of a figure's states, laid out with the edges between them.
pub struct FigureLayout {
    /// The states are in the order of the drawing's nodes.
    pub(crate) states: Vec<StateId>,
    /// The edges are in the order of the drawing's routes.
    pub(crate) edges: Vec<LayoutEdge>,
    /// The drawing has the positions, the curves and the frames.
    pub drawing: Drawing,
    /// The labels have room to grow by this share of their size.
    pub(crate) label_growth: f32,
    constraints: Constraints,
}

/// An edge gathers all the transitions from one state to another. Its ends are indices into the layout's states.
pub(crate) struct LayoutEdge {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) letters: Vec<Option<LetterId>>,
}

/// The constraints are all that a layout depends on besides its states, so they are its key in the cache.
#[derive(Clone, Default, PartialEq)]
struct Constraints {
    /// These states and edges must be exactly here.
    pinned: Placement,
    /// These states should stay near here.
    near: Placement,
    room: Option<Point>,
}

/// A focus says what to draw of a figure that is too large to draw whole.
#[derive(Default)]
pub(crate) struct Focus {
    /// The most important state comes first.
    pub(crate) states: Vec<StateId>,
    /// The states that these lead to are not wanted.
    pub(crate) is_exact: bool,
}

impl Figure {
    /// Returns the rectangle that the figure fills when it is drawn plainly.
    pub fn bounds(&self, document: &Document) -> Rect {
        self.plain_layout(document).drawing.bounds
    }

    /// Returns where the states stood when the figure was last drawn, if it was drawn whole.
    pub fn last_placement(&self) -> Option<Placement> {
        self.placement(self.0.layouts.borrow().first()?)
    }

    /// Lays out all the states but `hidden`, or those near the focus if they are too many.
    pub(crate) fn layout(
        &self,
        focus: &Focus,
        hidden: Option<StateId>,
        document: &Document,
        room: Option<Point>,
    ) -> Rc<FigureLayout> {
        if self.is_drawn_whole() {
            let states = self.states().filter(|&state| Some(state) != hidden).collect();
            self.cached_layout(states, self.constraints(document, room))
        } else {
            self.cached_layout(self.neighbourhood(focus, hidden), Constraints { room, ..Constraints::default() })
        }
    }

    /// Returns every state and edge, all in one spot, for a program that lays them out itself.
    pub(crate) fn without_positions(&self) -> FigureLayout {
        let mut edges = Vec::new();
        for from in self.states() {
            for (to, letters) in self.edges(from) {
                edges.push(LayoutEdge { from: from.index(), to: to.index(), letters });
            }
        }
        let mut drawing = Drawing::default();
        drawing.routes.resize(edges.len(), Default::default());
        drawing.nodes.resize(self.state_count(), Default::default());
        for state in self.initial() {
            drawing.nodes[state.index()].entry = Some(PI);
        }
        FigureLayout {
            states: self.states().collect(),
            edges,
            drawing,
            label_growth: 0.0,
            constraints: Constraints::default(),
        }
    }

    fn plain_layout(&self, document: &Document) -> Rc<FigureLayout> {
        self.layout(&Focus::default(), None, document, None)
    }

    fn cached_layout(&self, states: Vec<StateId>, constraints: Constraints) -> Rc<FigureLayout> {
        let mut layouts = self.0.layouts.borrow_mut();
        let known = layouts.iter().position(|layout| layout.states == states && layout.constraints == constraints);
        let layout = match known {
            Some(index) => layouts.remove(index),
            None => Rc::new(self.lay_out(states, constraints)),
        };
        layouts.insert(0, layout.clone());
        layouts.truncate(LAYOUTS_KEPT);
        layout
    }

    /// Returns `None` for a neighbourhood, whose positions mean nothing at another step.
    fn placement(&self, layout: &FigureLayout) -> Option<Placement> {
        if !self.is_drawn_whole() {
            return None;
        }
        let mut placement = layout.constraints.pinned.clone();
        placement.states.clear();
        for (&state, node) in layout.states.iter().zip(&layout.drawing.nodes) {
            placement.states.push((self.name(state).to_owned(), node.shape.center.round()));
        }
        Some(placement)
    }

    fn constraints(&self, document: &Document, room: Option<Point>) -> Constraints {
        // A figure that is too large to draw whole guides nothing.
        let placement_of = |other: &Figure| other.placement(&other.plain_layout(document)).unwrap_or_default();
        let moved_by_user = document.placements.get(self.key()).cloned().unwrap_or_default();
        let mut constraints = Constraints { pinned: moved_by_user, near: Placement::default(), room };
        match &self.0.guide {
            LayoutGuide::Previous(previous) => constraints.near = previous.clone(),
            LayoutGuide::Like(source) => constraints.near = placement_of(source),
            LayoutGuide::Over(base) => constraints.pinned = placement_of(base),
            LayoutGuide::None | LayoutGuide::Spread => {}
        }
        constraints
    }

    /// Takes the states in focus, or else the initial one, and then those that they lead to, breadth first.
    fn neighbourhood(&self, focus: &Focus, hidden: Option<StateId>) -> Vec<StateId> {
        let mut near = Vec::new();
        let include = |near: &mut Vec<StateId>, state| {
            if near.len() < NEIGHBOURHOOD && Some(state) != hidden && !near.contains(&state) {
                near.push(state);
            }
        };
        for &state in &focus.states {
            include(&mut near, state);
        }
        if focus.states.is_empty() {
            // An automaton with no initial state is shown from its first state.
            include(&mut near, self.initial().first().copied().unwrap_or(StateId::new(0)));
        }
        if focus.is_exact {
            return near;
        }
        let mut followed = 0;
        while let Some(&state) = near.get(followed) {
            for transition in self.leaving(state) {
                include(&mut near, transition.to);
            }
            followed += 1;
        }
        near
    }

    fn lay_out(&self, states: Vec<StateId>, constraints: Constraints) -> FigureLayout {
        let edges = self.edges_among(&states);
        let mut graph = Graph::default();
        graph.arrangement = if self.is_drawn_whole() { self.0.arrangement.clone() } else { Arrangement::Quick };
        graph.room = constraints.room;
        graph.nodes = states.iter().map(|&state| self.graph_node(state, &constraints)).collect();
        graph.edges = edges.iter().map(|edge| self.graph_edge(edge, &states, &constraints)).collect();

        let mut drawing = lay_out(&graph);
        if matches!(self.0.guide, LayoutGuide::Spread) && constraints.pinned.states.is_empty() {
            for (node, placed) in graph.nodes.iter_mut().zip(&drawing.nodes) {
                node.pinned = Some((placed.shape.center * SPREAD).round());
            }
            drawing = lay_out(&graph);
        }
        let label_growth = label_growth(&graph, &drawing);
        FigureLayout { states, edges, drawing, label_growth, constraints }
    }

    fn edges_among(&self, states: &[StateId]) -> Vec<LayoutEdge> {
        let mut edges = Vec::new();
        for (from, &state) in states.iter().enumerate() {
            for (target, letters) in self.edges(state) {
                if let Some(to) = states.iter().position(|&other| other == target) {
                    edges.push(LayoutEdge { from, to, letters });
                }
            }
        }
        edges
    }

    fn graph_node(&self, state: StateId, constraints: &Constraints) -> Node {
        let position_in = |placement: &Placement| {
            let (_, position) = placement.states.iter().find(|(name, _)| name == self.name(state))?;
            Some(*position)
        };
        let mut node = Node::default();
        node.label = self.label(state);
        node.initial = self.is_initial(state);
        node.accepting = self.is_final(state);
        node.pinned = position_in(&constraints.pinned);
        node.previous = position_in(&constraints.near);
        node
    }

    fn graph_edge(&self, laid_out: &LayoutEdge, states: &[StateId], constraints: &Constraints) -> Edge {
        let source = self.name(states[laid_out.from]);
        let target = self.name(states[laid_out.to]);
        let bent = constraints.pinned.bends.iter().find(|(from, to, _)| from == source && to == target);
        let mut edge = Edge::default();
        edge.from = laid_out.from;
        edge.to = laid_out.to;
        edge.label = self.edge_label(&laid_out.letters);
        edge.bend = bent.map(|&(_, _, bend)| bend);
        edge
    }
}
