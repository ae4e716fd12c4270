//! How much room the panels of a lesson need at most, so that the stage can be arranged once and then hold still.
//!
//! These types only pass from the worker to the page of the same build, and promise no stable interface. Lengths of
//! text are in em, so they hold at any type size.

use serde::{Deserialize, Serialize};

use crate::Role;
use crate::geometry::Point;

/// An outline has a slot for each panel that some step shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    /// These slots hold every step of the chapter in view.
    pub chapter: Vec<Slot>,
    /// These slots also hold the chapters next to it that have the same panels.
    pub neighbourhood: Vec<Slot>,
}

/// A slot is the place of one panel through many steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    /// The key tells which panel of a scene goes here.
    pub key: SlotKey,
    /// This is the weightiest role that the panel has at any step.
    pub role: Role,
    /// The panel carries every step, so it can never wait behind a tab.
    pub is_always_main: bool,
    /// The widest title is this wide, in the em of its own smaller type. It is 0 if there is none.
    pub title_width: f32,
    /// The same holds for the widest note.
    pub note_width: f32,
    /// The panel has boxes to type in below its body.
    pub has_entries: bool,
    /// The body needs this room.
    pub needs: Needs,
}

/// A panel is known from step to step by its kind, and by its rank among the panels of that kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SlotKey {
    /// The panel is in the worksheet, not among the figures.
    pub is_in_worksheet: bool,
    /// The panel is of this kind.
    pub kind: SlotKind,
    /// So many panels like it come before it.
    pub rank: usize,
}

/// The kind of a slot comes from its panel's body, unless the panel is a rule or a reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SlotKind {
    /// The slot holds an automaton.
    Diagram,
    /// The slot holds a tree.
    Tree,
    /// The slot holds a table.
    Table,
    /// The slot holds formulas.
    Lines,
    /// The slot holds a rule in general form.
    Rule,
    /// The slot holds a table or formulas that are only there to look back at.
    Reference,
}

/// A picture is scaled as a whole, whereas writing flows into the width that it is given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Needs {
    /// The picture has this size at its own scale.
    Picture(Point),
    /// The body is a table or formulas.
    Writing(Writing),
}

/// This is the room that a table or a list of formulas needs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Writing {
    /// In less than this width, something that cannot be broken sticks out.
    pub narrowest: f32,
    /// In this width, no row takes more than one line.
    pub widest: f32,
    /// These are the widths of a table's columns. Formulas have three: left sides, right sides and margins.
    pub columns: Vec<f32>,
    /// The body is this high in its widest width.
    pub unbroken: Heights,
    /// The body is this high in each of a fixed series of widths, as far as they are less than its widest.
    pub broken: Vec<Heights>,
}

/// Writing that is too high for its card is folded round what the step is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Heights {
    /// In this height, nothing is folded away.
    pub whole: f32,
    /// In this height, only lines that are long done with are folded away.
    pub current: f32,
    /// In less than this height, some of what the step is about is out of view.
    pub essential: f32,
}
