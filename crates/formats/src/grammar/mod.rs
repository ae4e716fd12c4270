//! Grammars as people copy them from notes: compact, spaced, in BNF or in LaTeX.
//!
//! ```text
//! S → aSb | ε
//! expr -> expr + term | id
//! <list> ::= <item> "," <list>
//! $S_1 \to aS_1b \mid \varepsilon$
//! ```

mod lexer;
mod notes;
mod parser;
mod read;
mod symbols;
mod write;

pub(crate) use read::read;
pub use read::read_symbols;
pub use write::write;

pub use crate::error::GrammarFault;
pub use crate::note::GrammarNote;
