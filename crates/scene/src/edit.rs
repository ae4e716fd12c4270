//! Changes made in a drawing or in a table. States are known by name, and letters as they would be typed.

use serde::{Deserialize, Serialize};

use crate::geometry::Point;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Edit {
    AddState {
        text: String,
        at: Option<Point>,
    },
    Rename {
        state: String,
        text: String,
    },
    /// Makes all of them initial, unless all are.
    ToggleInitial(Vec<String>),
    ToggleFinal(Vec<String>),
    /// Replaces the letters between two states; no letters, no edge.
    SetLetters {
        from: String,
        to: String,
        text: String,
    },
    /// Replaces a cell of the table; `None` is the column of ε.
    SetTargets {
        from: String,
        letter: Option<String>,
        text: String,
    },
    AddLetters {
        text: String,
    },
    Remove {
        states: Vec<String>,
        edges: Vec<(String, String)>,
    },
    /// Like the two below, it applies to results too, and changes no text.
    Move {
        figure: String,
        states: Vec<(String, Point)>,
    },
    Bend {
        figure: String,
        from: String,
        to: String,
        bend: f32,
    },
    /// Forgets what was moved and bent.
    Tidy {
        figure: String,
    },
}

impl Edit {
    /// What the user types to make this edit, if anything.
    pub fn text_mut(&mut self) -> Option<&mut String> {
        match self {
            Edit::AddState { text, .. }
            | Edit::Rename { text, .. }
            | Edit::SetLetters { text, .. }
            | Edit::SetTargets { text, .. }
            | Edit::AddLetters { text } => Some(text),
            _ => None,
        }
    }
}

/// A box to type in. It starts with the edit's text, and makes the edit with what was typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    pub label: String,
    pub edit: Edit,
}

impl Entry {
    pub fn new(label: String, edit: Edit) -> Entry {
        Entry { label, edit }
    }
}
