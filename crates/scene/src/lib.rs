//! The plain data that the page and the worker exchange.
//!
//! A [`Document`] says what the user looks at. A [`View`] answers it, and holds the [`Scene`] of one step.
//! Nothing here knows an algorithm, so the page draws a new lesson without a change.

#![deny(missing_docs)]
#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

mod diagram;
mod document;
mod edit;
pub mod geometry;
mod language;
#[doc(hidden)]
pub mod outline;
mod panel;
pub mod protocol;
mod sorting;
mod template;
mod text;
mod tree;
mod view;

pub use diagram::{Class, Diagram, Edge, Emphasis, Frame, Pending, State};
pub use document::{Action, Document, Placement, Settings, Step};
pub use edit::{Edit, Entry};
pub use language::{Lang, Phrase};
pub use panel::{Body, Cell, Line, Panel, Role, Row, Rows, Scene, Table};
#[doc(hidden)]
pub use sorting::sorted_by;
#[doc(hidden)]
pub use template::placeholders_are_among;
pub use text::{Span, Style, Text, Thing};
pub use tree::{Tree, TreeNode};
pub use view::{
    Attempt, Attention, ChainLink, Chapter, Choice, Definition, Example, Field, Group, Place, Problem, Question,
    Reading, Stage, Switch, View,
};
