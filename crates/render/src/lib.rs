//! Writes scenes as text and as figure files.
//!
//! A diagram becomes [`svg()`], [`dot()`] or [`tikz()`], a [`Handout`] becomes [`html()`] or [`latex()`], and a scene
//! becomes plain text. Each writer escapes what users typed, so that it stays text in its format.
//!
//! The enums of `sagittal-scene` are `non_exhaustive`, so a match on one must end with `_`. Each match lists every
//! variant before that arm, and the lints below fail until a new variant is listed too.

#![deny(missing_docs)]
#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

mod figure;
mod handout;
mod html;
mod latex;
mod latex_formula;
mod latex_text;
mod terminal;
mod xml;

pub use figure::{dot, svg, tikz};
pub use handout::{Handout, Section};
pub use html::html;
pub use latex::latex;
pub use terminal::{heading, scene_text, step_text};
