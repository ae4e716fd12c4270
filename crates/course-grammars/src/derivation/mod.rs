//! The two ways in which a step shows a derivation: line by line, and as a tree that grows.

mod lines;
mod tree;

pub(crate) use self::lines::{derivation_panel, derivation_so_far, last_produced};
pub(crate) use self::tree::{DerivationTree, TreeHighlights, side_by_side};
