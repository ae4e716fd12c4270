//! The lessons that work on an automaton.

pub(crate) mod moore;
pub(crate) mod subsets;
