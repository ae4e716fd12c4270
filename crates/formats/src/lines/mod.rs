//! What the line-based syntaxes share: comments, quotes, lists and `keyword:` lines.
//!
//! ```text
//! final: p, "the end" {q,r}   # A comment runs to the end of its line.
//! ```
//!
//! Everything works on a [`Piece`], a slice that remembers its offset, so that an error can point into the text.

mod header;
mod list;
mod piece;
mod spelling;

pub(crate) use header::Keyword;
pub(crate) use list::{Item, ListedLetter, letter_range};
pub(crate) use piece::{Piece, is_dash, lines, raw_lines};
pub use spelling::spelt;
pub(crate) use spelling::{is_epsilon, is_long, quoted};
