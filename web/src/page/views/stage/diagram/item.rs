//! The things in a diagram that can be selected.

use sagittal_scene::geometry::Rect;
use sagittal_scene::{Diagram, Edge, State};
use web_sys::Element;

/// A state or an edge. It is known by names, which outlast the indices of any one diagram.
#[derive(Clone, PartialEq)]
pub(super) enum Item {
    State(String),
    Edge { from: String, to: String },
}

impl Item {
    pub(super) fn state(diagram: &Diagram, index: usize) -> Item {
        Item::State(diagram.states[index].name.clone())
    }

    pub(super) fn edge(diagram: &Diagram, edge: &Edge) -> Item {
        Item::Edge { from: diagram.states[edge.from].name.clone(), to: diagram.states[edge.to].name.clone() }
    }

    /// Returns every state of a diagram, then every edge.
    pub(super) fn all(diagram: &Diagram) -> impl Iterator<Item = Item> {
        let states = (0..diagram.states.len()).map(|index| Item::state(diagram, index));
        states.chain(diagram.edges.iter().map(|edge| Item::edge(diagram, edge)))
    }

    /// Returns the box of a state, or of an edge's label, if it is drawn.
    pub(super) fn bounds(&self, diagram: &Diagram) -> Option<Rect> {
        match self {
            Item::State(name) => Some(find_state(diagram, name)?.shape.bounds()),
            Item::Edge { from, to } => {
                let edge = &diagram.edges[find_edge(diagram, from, to)?];
                Some(diagram.arrow(edge).label_box(&edge.label))
            }
        }
    }

    /// Returns the state or edge whose group an element is.
    pub(super) fn of_element(element: &Element) -> Option<Item> {
        if let Some(name) = element.get_attribute("data-name") {
            return Some(Item::State(name));
        }
        Some(Item::Edge { from: element.get_attribute("data-from")?, to: element.get_attribute("data-to")? })
    }
}

pub(super) fn find_state<'a>(diagram: &'a Diagram, name: &str) -> Option<&'a State> {
    diagram.states.iter().find(|state| state.name == name)
}

/// Returns the index of the edge between two states that are known by name.
pub(super) fn find_edge(diagram: &Diagram, from: &str, to: &str) -> Option<usize> {
    diagram.edges.iter().position(|edge| diagram.states[edge.from].name == from && diagram.states[edge.to].name == to)
}
