//! Transition tables: letters across, states down. They come from spreadsheets, Markdown, LaTeX and PDFs.
//!
//! ```text
//! δ    | a    | b
//! → p  | p, q | p
//!   q  | -    | r
//! * r  | -    | -
//! ```

mod cells;
mod columns;
mod header;
mod marks;
mod read;
mod write;

pub(crate) use header::is_table;
pub(crate) use read::read;
pub use write::write;
