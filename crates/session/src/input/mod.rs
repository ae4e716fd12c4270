//! What is said of the input itself, and how an edit changes it.

pub(crate) mod editing;
pub(crate) mod field;
mod grammar;
mod link;
pub(crate) mod mistake;
mod other_reading;
pub(crate) mod reading;

pub use link::link_damage;
