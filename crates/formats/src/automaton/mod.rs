//! Automata as they are typed: `keyword:` lines, and a transition a line.
//!
//! ```text
//! alphabet: a b      # This line and the next are optional.
//! states: p q r
//! initial: p
//! final: r
//! p -a,b-> p
//! p a q              # The arrow is optional too.
//! q -b-> r, p
//! ```

mod edit;
mod read;
mod source;
mod statement;
mod write;

pub use edit::{edit, edit_in};
pub use read::read_letters;
pub(crate) use read::{note_missing_marks, read};
pub use write::{write, write_in};

pub use crate::lines::spelt;
