//! What is said of the input itself.

mod automaton;
mod badges;
pub(crate) mod editing;
pub(crate) mod mistake;
pub(crate) mod reading;
pub(crate) mod show;
