//! Scenes as text and as figure files.

mod figure;
mod latex_text;

pub use figure::{dot, svg, tikz};

mod terminal;
pub use terminal::{heading, scene_text, step_text};
