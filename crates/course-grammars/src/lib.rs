//! The lessons that work on a grammar, and those that give one.
//!
//! Each lesson exports its operation, which `sagittal-course` lists. This crate is internal to Sagittal, and promises
//! no stable interface.
//!
//! The lessons share a few parts. `writer` turns symbols and rules into text, with the `marks` of a blackboard, and
//! `panels` lists them. `target_word` holds the word that the user asks about, `derivation` shows how a word is
//! derived, and `sets` holds FIRST, FOLLOW and the LL(1) table. As in `sagittal-core`, a *variable* is a non-terminal,
//! a *form* is a string of symbols in a derivation, and a rule is known by its index in the grammar.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod ambiguous;
mod by_hand;
mod classify;
mod derivation;
mod derive;
mod first_of;
mod ll1;
mod marks;
mod panels;
mod parse;
mod repair;
mod sets;
mod shortest_words;
mod show;
mod target_word;
mod to_automaton;
mod to_grammar;
mod writer;

pub use ambiguous::AMBIGUOUS;
pub use by_hand::DERIVE_BY_HAND;
pub use classify::{CLASSIFY, not_context_free, not_regular};
pub use derive::DERIVE;
pub use first_of::FIRST_OF;
pub use ll1::{FIRST, FOLLOW, LL1};
pub use parse::PARSE;
pub use repair::{CLEAN, LEFT_FACTOR, REMOVE_LEFT_RECURSION};
pub use shortest_words::SHORTEST_WORDS;
pub use show::show;
pub use to_automaton::TO_AUTOMATON;
pub use to_grammar::{FROM_AUTOMATON, FROM_EXPRESSION};
