//! Regular expressions, in the algebraic notation (`(a+b)*a + 1`) and in the bar notation (`(a|b)*a | ε`).

mod formula;
mod lexer;
mod notation;
mod parser;
mod read;
mod token;
mod write;

pub use formula::{Binding, Formula};
pub use notation::Notation;
pub(crate) use read::{choose_digit_meaning, read, read_part};
pub use write::{Purpose, Writer, compact_letters, write};
