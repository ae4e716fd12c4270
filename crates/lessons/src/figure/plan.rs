//! Asks for a figure's layout, and keeps it.

use std::rc::Rc;

use sagittal_core::{LetterId, StateId};
use sagittal_layout::{Arrangement, Drawing, Edge, Graph, Node, lay_out};
use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Document, Placement};

use super::{Figure, Guide};
use crate::lesson::Context;

const NEIGHBOURHOOD: usize = 9;
/// How much further apart states stand when their arrows will carry expressions.
const SPREAD: f32 = 1.45;
/// A figure is on the screen in at most so many shapes at once.
const PLANS_KEPT: usize = 2;

/// Some of a figure's states, laid out with the edges between them.
pub(crate) struct Plan {
    /// In the order of `drawing.nodes`.
    pub(crate) states: Vec<StateId>,
    /// In the order of `drawing.routes`; the ends are indices into `states`.
    pub(crate) edges: Vec<(usize, usize, Vec<Option<LetterId>>)>,
    pub(crate) drawing: Drawing,
    wishes: Wishes,
}

/// All that a layout depends on, besides its states.
#[derive(Clone, Default, PartialEq)]
struct Wishes {
    pinned: Placement,
    near: Placement,
    room: Option<Point>,
}

/// What to draw of a figure that is too large to draw whole.
#[derive(Default)]
pub(crate) struct Around {
    /// The most important first.
    pub(crate) states: Vec<StateId>,
    /// The states that they lead to are not wanted.
    pub(crate) is_exact: bool,
}

impl Figure {
    /// Lays out all the states but `hidden`, or those near `around` if they are too many.
    pub(crate) fn plan(
        &self,
        around: &Around,
        hidden: Option<StateId>,
        document: &Document,
        room: Option<Point>,
    ) -> Rc<Plan> {
        let (states, wishes) = match self.is_drawn_whole() {
            true => (self.states().filter(|&state| Some(state) != hidden).collect(), self.wishes(document, room)),
            false => (self.neighbourhood(around, hidden), Wishes { room, ..Wishes::default() }),
        };
        let mut plans = self.0.plans.borrow_mut();
        let known = plans
            .iter()
            .position(|plan| plan.states == states && plan.wishes == wishes)
            .map(|index| plans.remove(index));
        let plan = known.unwrap_or_else(|| Rc::new(self.lay_out(states, wishes)));
        plans.insert(0, plan.clone());
        plans.truncate(PLANS_KEPT);
        plan
    }

    pub(crate) fn bounds(&self, context: &Context) -> Rect {
        self.plan(&Around::default(), None, context.document, None).drawing.bounds
    }

    /// Where the states stood when it was last drawn whole.
    pub(crate) fn last_placement(&self) -> Option<Placement> {
        self.0.plans.borrow().first().and_then(|plan| self.placement(plan))
    }

    pub(crate) fn placement(&self, plan: &Plan) -> Option<Placement> {
        let mut placement = plan.wishes.pinned.clone();
        let nodes = plan.states.iter().zip(&plan.drawing.nodes);
        placement.states =
            nodes.map(|(&state, node)| (self.name(state).to_owned(), node.shape.center.round())).collect();
        self.is_drawn_whole().then_some(placement)
    }

    /// Every state and edge, all in one spot, for a program that lays them out itself.
    pub(crate) fn unplaced(&self) -> Rc<Plan> {
        let edges_of =
            |from: StateId| self.edges(from).into_iter().map(move |(to, letters)| (from.index(), to.index(), letters));
        let edges: Vec<_> = self.states().flat_map(edges_of).collect();
        let mut drawing = Drawing::default();
        drawing.routes.resize(edges.len(), Default::default());
        drawing.nodes.resize(self.state_count(), Default::default());
        self.initial().iter().for_each(|state| drawing.nodes[state.index()].entry = Some(std::f32::consts::PI));
        Rc::new(Plan { states: self.states().collect(), edges, drawing, wishes: Wishes::default() })
    }

    fn wishes(&self, document: &Document, room: Option<Point>) -> Wishes {
        let drawn =
            |other: &Figure| other.placement(&other.plan(&Around::default(), None, document, None)).unwrap_or_default();
        let own = document.placements.get(self.key()).cloned().unwrap_or_default();
        match &self.0.guide {
            Guide::Previous(near) => Wishes { pinned: own, near: near.clone(), room },
            Guide::Like(other) => Wishes { pinned: own, near: drawn(other), room },
            Guide::Over(other) => Wishes { pinned: drawn(other), near: Placement::default(), room },
            Guide::Nothing | Guide::Spread => Wishes { pinned: own, near: Placement::default(), room },
        }
    }

    fn neighbourhood(&self, around: &Around, hidden: Option<StateId>) -> Vec<StateId> {
        let mut near = Vec::new();
        let include = |near: &mut Vec<StateId>, state| {
            if near.len() < NEIGHBOURHOOD && Some(state) != hidden && !near.contains(&state) {
                near.push(state);
            }
        };
        let first = self.initial().first().copied().unwrap_or_default();
        around
            .states
            .iter()
            .chain(around.states.is_empty().then_some(&first))
            .for_each(|&state| include(&mut near, state));
        let mut done = 0;
        while let Some(&state) = near.get(done).filter(|_| !around.is_exact) {
            self.leaving(state).iter().for_each(|transition| include(&mut near, transition.to));
            done += 1;
        }
        near
    }

    fn lay_out(&self, states: Vec<StateId>, wishes: Wishes) -> Plan {
        let (mut graph, mut edges) = (Graph::default(), Vec::new());
        graph.arrangement = if self.is_drawn_whole() { self.0.arrangement.clone() } else { Arrangement::Quick };
        graph.room = wishes.room;
        for (from, &state) in states.iter().enumerate() {
            let name = self.name(state);
            let place =
                |placement: &Placement| placement.states.iter().find(|placed| placed.0 == name).map(|placed| placed.1);
            let mut node = Node::default();
            (node.label, node.initial, node.accepting) =
                (self.label(state), self.is_initial(state), self.is_final(state));
            (node.pinned, node.previous) = (place(&wishes.pinned), place(&wishes.near));
            graph.nodes.push(node);
            for (target, letters) in self.edges(state) {
                let Some(to) = states.iter().position(|&other| other == target) else { continue };
                let mut edge = Edge::default();
                (edge.from, edge.to, edge.label) = (from, to, self.edge_label(&letters));
                edge.bend = wishes
                    .pinned
                    .bends
                    .iter()
                    .find(|bent| bent.0 == name && bent.1 == self.name(target))
                    .map(|bent| bent.2);
                graph.edges.push(edge);
                edges.push((from, to, letters));
            }
        }
        let mut drawing = lay_out(&graph);
        if matches!(self.0.guide, Guide::Spread) && wishes.pinned.states.is_empty() {
            graph
                .nodes
                .iter_mut()
                .zip(&drawing.nodes)
                .for_each(|(node, placed)| node.pinned = Some((placed.shape.center * SPREAD).round()));
            drawing = lay_out(&graph);
        }
        Plan { drawing, states, edges, wishes }
    }
}
