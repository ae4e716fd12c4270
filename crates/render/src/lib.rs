//! Scenes as text and as figure files.

mod figure;
mod handout;
mod html;
mod latex;
mod latex_text;

pub use figure::{dot, svg, tikz};

mod terminal;
pub use handout::{Handout, Section};
pub use html::html;
pub use latex::latex;
pub use terminal::{heading, scene_text, step_text};
