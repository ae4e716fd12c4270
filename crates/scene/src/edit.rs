//! Changes made in a drawing or in a table. States are known by name, and letters as they would be typed.

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

/// An edit is one change to the input automaton, or to the way that a figure is drawn.
///
/// [`Edit::Move`], [`Edit::Bend`] and [`Edit::Tidy`] change no text, so they apply to results too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Edit {
    /// Adds a state.
    AddState {
        /// The user typed this name.
        text: String,
        /// The user chose this centre, if any.
        at: Option<Point>,
    },
    /// Gives a state another name.
    Rename {
        /// The state has this name before the edit.
        state: String,
        /// The user typed this new name.
        text: String,
    },
    /// Makes all these states initial or, if they all are, none of them.
    ToggleInitial(Vec<String>),
    /// Makes all these states final or, if they all are, none of them.
    ToggleFinal(Vec<String>),
    /// Replaces the letters between two states.
    SetLetters {
        /// The edge leaves this state.
        from: String,
        /// The edge enters this state.
        to: String,
        /// The user typed these letters. With none, the edge is removed.
        text: String,
    },
    /// Replaces a cell of the transition table.
    SetTargets {
        /// The cell is in the row of this state.
        from: String,
        /// The cell is in the column of this letter. `None` is the column of ε.
        letter: Option<String>,
        /// The user typed these targets.
        text: String,
    },
    /// Adds letters to the alphabet.
    AddLetters {
        /// The user typed these letters.
        text: String,
    },
    /// Removes states and edges.
    Remove {
        /// These states are removed.
        states: Vec<String>,
        /// These edges are removed. Each is a source and a target.
        edges: Vec<(String, String)>,
    },
    /// Moves states.
    Move {
        /// The states are in this [`Diagram::figure`](crate::Diagram::figure).
        figure: String,
        /// Each entry is a state and its new centre.
        states: Vec<(String, Point)>,
    },
    /// Bends an edge, or turns a loop.
    Bend {
        /// The edge is in this [`Diagram::figure`](crate::Diagram::figure).
        figure: String,
        /// The edge leaves this state.
        from: String,
        /// The edge enters this state.
        to: String,
        /// The edge takes this [`Route::bend`](crate::geometry::Route::bend).
        bend: f32,
    },
    /// Forgets what was moved and bent.
    Tidy {
        /// This [`Diagram::figure`](crate::Diagram::figure) is laid out afresh.
        figure: String,
    },
    /// Leads all the transitions of an edge to another state.
    Redirect {
        /// The edge leaves this state.
        from: String,
        /// The edge enters this state before the edit.
        to: String,
        /// The edge enters this state after the edit.
        new_to: String,
    },
}

impl Edit {
    /// Returns what the user types to make this edit, if anything.
    pub fn text_mut(&mut self) -> Option<&mut String> {
        match self {
            Edit::AddState { text, .. }
            | Edit::Rename { text, .. }
            | Edit::SetLetters { text, .. }
            | Edit::SetTargets { text, .. }
            | Edit::AddLetters { text } => Some(text),
            Edit::ToggleInitial(_)
            | Edit::ToggleFinal(_)
            | Edit::Remove { .. }
            | Edit::Redirect { .. }
            | Edit::Move { .. }
            | Edit::Bend { .. }
            | Edit::Tidy { .. } => None,
        }
    }
}

/// An entry is a box to type in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// The label says what to type.
    pub label: String,
    /// The box starts with the text of this edit, and makes the edit with what was typed.
    pub edit: Edit,
}

impl Entry {
    /// Returns a box that makes an edit.
    pub fn new(label: String, edit: Edit) -> Entry {
        Entry { label, edit }
    }
}
