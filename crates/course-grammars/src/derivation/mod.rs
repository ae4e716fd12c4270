//! The ways in which a step shows a derivation: line by line, as a tree that grows, and in words.

mod lines;
mod narration;
mod tree;

pub(crate) use self::lines::{derivation_panel, derivation_so_far, leading_to, produced_by, rewritten_by};
pub(crate) use self::narration::{side_name, tell_derived, tell_move};
pub(crate) use self::tree::{DerivationTree, TreeHighlights, side_by_side};
