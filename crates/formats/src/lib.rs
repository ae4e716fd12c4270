//! Reads typed text into values and notes, and writes values back as text.
//!
//! A reader never guesses in silence: each guess is a [`Note`], and each failure an [`Error`] with its place.
//! Neither holds a sentence; the lessons put them into words.
//!
//! [`read`] detects the kind of a text and hands it to the reader of that kind. The reader normalizes what was pasted
//! from a PDF or from LaTeX, parses the result, and maps every span back to the text as it was given.
//!
//! ```
//! use sagittal_formats::{Note, Value, read};
//!
//! let input = read("(a+b)*ab", &Default::default()).unwrap();
//! assert!(matches!(input.value, Value::Expression(_)));
//! assert_eq!(input.notes, [Note::PlusIsUnion]);
//! ```

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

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
mod normalize;
mod note;
pub mod reading;
mod setting;
pub mod table;
pub mod word;

pub use error::{Error, Fault};
pub use input::{Input, Value, read, read_common};
pub use note::Note;
