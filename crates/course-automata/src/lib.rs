//! The lessons that work on an automaton, and give an automaton or an answer.
//!
//! Each lesson exports its operation, which `sagittal-course` lists. This crate is internal to Sagittal, and promises
//! no stable interface.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

// The lessons.
mod accepts;
mod closure;
mod code;
mod compare;
mod complete;
mod epsilon;
mod exercise;
mod glance;
mod moore;
mod residuals;
mod show;
mod subsets;
mod test_words;
mod trim;

// What several lessons share.
mod scene_parts;
mod second_input;
mod side;
mod word_input;
mod word_run;

pub use accepts::ACCEPTS;
pub use closure::{COMPLEMENT, CONCAT, DIFFERENCE, INTERSECTION, INVERSE_MORPHISM, MIRROR, MORPHISM, STAR, UNION};
pub use code::CODE;
pub use compare::{EQUIVALENT, INCLUDED};
pub use complete::COMPLETE;
pub use epsilon::REMOVE_EPSILON;
pub use exercise::EXERCISE;
pub use glance::GLANCE;
pub use moore::MOORE;
pub use residuals::{RESIDUAL, RESIDUALS};
pub use show::show;
pub use subsets::SUBSETS;
pub use test_words::TEST_WORDS;
pub use trim::TRIM;
