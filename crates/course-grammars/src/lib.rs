//! The lessons that work on a grammar, and those that give one.
//!
//! Each lesson exports its operation, which `sagittal-course` lists. This crate is internal to Sagittal, and promises
//! no stable interface.

#![deny(missing_docs)]

mod ambiguous;
mod by_hand;
mod classify;
mod derive;
mod from_automaton;
mod from_expression;
mod growth;
mod parse;
mod repair;
mod search;
mod sets;
mod show;
mod to_automaton;
mod word;
mod words;
mod writing;

pub use ambiguous::AMBIGUOUS;
pub use by_hand::DERIVE_BY_HAND;
pub use classify::CLASSIFY;
pub use classify::{not_context_free, not_regular};
pub use derive::DERIVE;
pub use from_automaton::FROM_AUTOMATON;
pub use from_expression::FROM_EXPRESSION;
pub use parse::PARSE;
pub use repair::{CLEAN, LEFT_FACTOR, REMOVE_LEFT_RECURSION};
pub use sets::string::FIRST_OF;
pub use sets::{FIRST, FOLLOW, LL1};
pub use show::show;
pub use to_automaton::TO_AUTOMATON;
pub use words::SHORTEST_WORDS;
