//! The lessons that work on an automaton, and give an automaton or an answer.
//!
//! Each lesson exports its operation, which `sagittal-course` lists. This crate is internal to Sagittal, and promises
//! no stable interface.

#![deny(missing_docs)]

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
mod second_input;
mod show;
mod subsets;
mod test_words;
mod trim;

pub use accepts::ACCEPTS;
pub use closure::gluing::{CONCAT, STAR, UNION};
pub use closure::morphism::{INVERSE_MORPHISM, MORPHISM};
pub use closure::product::{DIFFERENCE, INTERSECTION};
pub use closure::swapping::{COMPLEMENT, MIRROR};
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
