//! Text in, values and notes out, and back.
//!
//! A reader never guesses in silence: each guess is a [`Note`], and each failure an [`Error`] with its place.
//! Neither holds a sentence; the lessons put them into words.

pub mod automaton;
mod context;
mod detect;
mod equations;
mod error;
pub mod expression;
pub mod grammar;
mod input;
mod lines;
pub mod link;
mod mend;
mod note;
pub mod reading;
pub mod table;
pub mod word;

pub use error::{Error, Fault};
pub use input::{Input, Value, read, read_common};
pub use note::Note;
