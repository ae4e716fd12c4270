//! The lessons that work on an expression, and those that give one.
//!
//! Each lesson exports its operation, which `sagittal-course` lists. This crate is internal to Sagittal, and promises
//! no stable interface.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod algebra;
mod derivatives;
mod finite;
mod glushkov;
mod identity;
mod show;
mod simplify;
mod solving;
mod thompson;
mod typed_expression;
mod word;

pub use derivatives::DERIVATIVES;
pub use finite::LIST;
pub use glushkov::GLUSHKOV;
pub use show::show;
pub use simplify::SIMPLIFY;
pub use solving::{ARDEN, ELIMINATE};
pub use thompson::THOMPSON;
pub use word::{COMPARE, FACTORS};
