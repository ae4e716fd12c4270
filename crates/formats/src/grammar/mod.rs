//! Grammars as people copy them from notes: compact, spaced, in BNF or in LaTeX.

mod lexer;
mod read;
mod rules;
mod symbols;
mod write;

pub(crate) use read::read;
pub use read::read_symbols;
pub use write::write;

pub use crate::error::GrammarFault;
pub use crate::note::GrammarNote;
