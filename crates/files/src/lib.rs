//! Turns the bytes of a file into a document whose input is typed text, and writes documents and values as files.
//!
//! A file is recognised by its content. Each guess is a [`Note`] that names the [`choice`] which gives the other
//! reading, and each failure an [`Error`] with its line. Neither holds a sentence.
//!
//! ```
//! let file = b"digraph { start -> p; p -> p [label=a]; p [shape=doublecircle] }";
//! let opened = sagittal_files::open(file, &Default::default()).unwrap();
//! assert_eq!(opened.document.input, "initial: p\nfinal: p\np -a-> p\n");
//! ```

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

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
pub use open::{Opened, open, open_in};
