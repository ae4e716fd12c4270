//! Automata as typed: `keyword:` lines, and a transition a line.

mod edit;
mod read;
mod statement;
mod write;

pub use edit::edit;
pub use read::read_letters;
pub(crate) use read::{note_unfinished, read};
pub use write::write;

pub use crate::lines::spelt;
