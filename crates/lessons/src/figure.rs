//! An automaton with its layout. One lesson's result and the next one's source are the same figure, so nothing jumps.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::ops::Deref;
use std::rc::Rc;

use sagittal_core::automaton::Automaton;
use sagittal_core::regex::System;
use sagittal_core::{LetterId, StateId};
use sagittal_formats::automaton::spelt;
use sagittal_formats::expression::compact_letters;
use sagittal_layout::{Arrangement, Drawing, Edge, Graph, Node, lay_out};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Text, Thing};

use crate::wording::{self, clipped};

pub(crate) const INPUT: &str = Document::INPUT_FIGURE;
/// Beyond so many states, only a neighbourhood is drawn.
const DRAWN_WHOLE: usize = 104;
const NEIGHBOURHOOD: usize = 9;
const LONGEST_LABEL: usize = 24;

#[derive(Clone)]
pub(crate) struct Figure(Rc<Shared>);

struct Shared {
    name: String,
    automaton: Automaton,
    arrangement: Arrangement,
    /// Where states of these names stood before the text was changed.
    previous: Placement,
    system: Option<System>,
    is_deterministic: OnceCell<bool>,
    plan: RefCell<Option<Rc<Plan>>>,
}

/// Some of a figure's states, laid out with the edges between them.
pub(crate) struct Plan {
    /// In the order of `drawing.nodes`.
    pub(crate) states: Vec<StateId>,
    /// In the order of `drawing.routes`; the ends are indices into `states`.
    pub(crate) edges: Vec<(usize, usize, Vec<Option<LetterId>>)>,
    pub(crate) drawing: Drawing,
    placement: Placement,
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
    pub(crate) fn new(name: &str, automaton: &Automaton) -> Figure {
        Figure::arranged(name, automaton, Arrangement::Free)
    }

    pub(crate) fn arranged(name: &str, automaton: &Automaton, arrangement: Arrangement) -> Figure {
        Figure::following(name, automaton, arrangement, None, Placement::default())
    }

    /// The drawing stays near the previous one if the two automata have most of their states in common.
    pub(crate) fn of_input(automaton: &Automaton, system: Option<System>, previous: Placement) -> Figure {
        let kept = previous.states.iter().filter(|(name, _)| automaton.names().contains(name)).count();
        let is_alike = kept >= 4 && 3 * kept >= 2 * automaton.state_count().max(previous.states.len());
        Figure::following(
            INPUT,
            automaton,
            Arrangement::Free,
            system,
            if is_alike { previous } else { Placement::default() },
        )
    }

    fn following(
        name: &str,
        automaton: &Automaton,
        arrangement: Arrangement,
        system: Option<System>,
        previous: Placement,
    ) -> Figure {
        let (name, automaton) = (name.to_owned(), automaton.clone());
        Figure(Rc::new(Shared {
            name,
            automaton,
            arrangement,
            previous,
            system,
            is_deterministic: OnceCell::new(),
            plan: RefCell::default(),
        }))
    }

    /// Whether its drawing depends on the one before, so that the text alone would not give it again.
    pub(crate) fn follows_another(&self) -> bool {
        !self.0.previous.states.is_empty()
    }

    /// Where the states stood when it was last drawn whole.
    pub(crate) fn last_placement(&self) -> Option<Placement> {
        self.0.plan.borrow().as_ref().and_then(|plan| self.placement(plan))
    }

    pub(crate) fn placement(&self, plan: &Plan) -> Option<Placement> {
        let mut placement = plan.placement.clone();
        let nodes = plan.states.iter().zip(&plan.drawing.nodes);
        placement.states =
            nodes.map(|(&state, node)| (self.name(state).to_owned(), node.shape.center.round())).collect();
        self.is_drawn_whole().then_some(placement)
    }

    /// Its key among the document's placements.
    pub(crate) fn key(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn is_deterministic(&self) -> bool {
        *self.0.is_deterministic.get_or_init(|| self.nondeterminism().is_none())
    }

    pub(crate) fn is_complete_dfa(&self) -> bool {
        self.is_deterministic() && self.transitions().len() == self.state_count() * self.alphabet().len()
    }

    /// The equations that it was typed as.
    pub(crate) fn system(&self) -> Option<&System> {
        self.0.system.as_ref()
    }

    pub(crate) fn is_drawn_whole(&self) -> bool {
        self.state_count() <= DRAWN_WHOLE
    }

    /// Figures that are on the screen together have names of different lengths, one being made from the other.
    pub(crate) fn family(&self) -> u32 {
        if self.0.name == INPUT { 0 } else { self.0.name.len() as u32 }
    }

    pub(crate) fn thing(&self, state: StateId) -> Thing {
        Thing { family: self.family(), index: state.index() as u32 }
    }

    pub(crate) fn label(&self, state: StateId) -> String {
        clipped(self.name(state), LONGEST_LABEL)
    }

    /// A state's name, which marks the state wherever it is shown.
    pub(crate) fn state(&self, state: StateId) -> Text {
        Text::math(self.label(state)).about(self.thing(state))
    }

    pub(crate) fn set(&self, states: &[StateId], most: usize) -> Text {
        wording::set(states.iter().map(|&state| self.state(state)), most)
    }

    pub(crate) fn tight_set(&self, states: &[StateId], most: usize) -> Text {
        wording::tight_set(states.iter().map(|&state| self.state(state)), most)
    }

    pub(crate) fn list(&self, states: &[StateId], lang: Lang) -> Text {
        wording::list(states.iter().map(|&state| self.state(state)), lang)
    }

    /// "a, b" or "0–9".
    pub(crate) fn edge_label(&self, letters: &[Option<LetterId>]) -> String {
        let names: Vec<_> =
            letters.iter().map(|letter| letter.map_or("ε", |letter| self.alphabet().name(letter))).collect();
        clipped(&compact_letters(&names, '–').join(", "), LONGEST_LABEL)
    }

    /// Its letters as they would be typed.
    pub(crate) fn typed_label(&self, letters: &[Option<LetterId>]) -> String {
        let typed =
            letters.iter().map(|letter| letter.map_or("ε".to_owned(), |letter| spelt(self.alphabet().name(letter))));
        typed.collect::<Vec<_>>().join(", ")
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
        Rc::new(Plan { states: self.states().collect(), edges, drawing, placement: Placement::default(), room: None })
    }

    /// Lays out all the states but `hidden`, or those near `around` if they are too many.
    pub(crate) fn plan(
        &self,
        around: &Around,
        hidden: Option<StateId>,
        placement: Option<&Placement>,
        room: Option<Point>,
    ) -> Rc<Plan> {
        let states = match self.is_drawn_whole() {
            true => self.states().filter(|&state| Some(state) != hidden).collect(),
            false => self.neighbourhood(around, hidden),
        };
        let placement = placement.filter(|_| self.is_drawn_whole()).cloned().unwrap_or_default();
        let mut cached = self.0.plan.borrow_mut();
        let kept =
            cached.take().filter(|plan| plan.states == states && plan.placement == placement && plan.room == room);
        cached.insert(kept.unwrap_or_else(|| Rc::new(self.lay_out(states, placement, room)))).clone()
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

    fn lay_out(&self, states: Vec<StateId>, placement: Placement, room: Option<Point>) -> Plan {
        let index: BTreeMap<_, _> = states.iter().enumerate().map(|(index, &state)| (state, index)).collect();
        let mut graph = Graph::default();
        graph.arrangement = if self.is_drawn_whole() { self.0.arrangement.clone() } else { Arrangement::Quick };
        graph.room = room;
        let mut edges = Vec::new();
        for (from, &state) in states.iter().enumerate() {
            let name = self.name(state);
            let mut node = Node::default();
            (node.label, node.initial, node.accepting) =
                (self.label(state), self.is_initial(state), self.is_final(state));
            node.pinned = placement.states.iter().find(|placed| placed.0 == name).map(|placed| placed.1);
            node.previous = self.0.previous.states.iter().find(|placed| placed.0 == name).map(|placed| placed.1);
            graph.nodes.push(node);
            for (target, letters) in self.edges(state) {
                let Some(&to) = index.get(&target) else { continue };
                let mut edge = Edge::default();
                (edge.from, edge.to, edge.label) = (from, to, self.edge_label(&letters));
                edge.bend = placement
                    .bends
                    .iter()
                    .find(|bent| bent.0 == name && bent.1 == self.name(target))
                    .map(|bent| bent.2);
                graph.edges.push(edge);
                edges.push((from, to, letters));
            }
        }
        Plan { drawing: lay_out(&graph), states, edges, placement, room }
    }
}

impl Deref for Figure {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.0.automaton
    }
}
