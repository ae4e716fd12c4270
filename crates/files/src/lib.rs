//! The bytes of a file to a document whose input is typed text, and back.
//!
//! A file is recognised by its content. Each guess is a [`Note`] that names the [`choice`] which gives the other
//! reading, and each failure an [`Error`] with its line. Neither holds a sentence.

mod automatarium;
pub mod choice;
mod content;
mod decode;
mod dot;
mod draft;
mod error;
mod guesses;
pub mod jflap;
mod label;
mod note;
mod open;
pub mod own;
mod placement;

pub use error::{Error, Fault, Machine};
pub use note::Note;
pub use open::{Opened, open};
