//! Scenes as text and as figure files.

mod figure;
mod latex_text;

pub use figure::{dot, svg, tikz};
