//! How mathematics is set, and how much room it takes. This crate is internal to Sagittal, and promises no stable
//! interface.
//!
//! A formula is described once, as a [`Text`](sagittal_scene::Text) whose styles tell letters from names and from
//! syntax. [`pieces`] makes every typographic decision about it: what is an operator, where spaces go, what is raised,
//! and where a line may break. The page, print and LaTeX only spell those pieces, so they agree. [`room`]
//! measures whole panels from the same pieces, for the stage to be arranged by.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod breaks;
pub mod label;
pub mod markup;
mod name;
mod piece;
pub mod room;
mod script;
mod setter;
mod width;

pub use name::{NamePart, name};
pub use piece::{Gap, Kind, Piece, sides};
pub use script::small_characters;
pub use setter::pieces;
