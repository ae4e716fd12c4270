//! What a lesson is, and what it is made with. This crate is internal to Sagittal, and promises no stable interface.
//!
//! An [`Operation`] is what a menu offers. Given a [`Job`], it runs its algorithm and returns a [`Lesson`], which turns
//! any step of the trace into a scene and hands an [`Outcome`] to the next operation. A [`Catalogue`] lists operations
//! for a session. The rest is the material of scenes: [`Figure`], [`Picture`], [`worksheet`], [`wording`], [`question`].
//!
//! Nothing here names an algorithm, so a new lesson needs no change to this crate.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod answer;
mod argument;
pub mod board;
mod catalogue;
mod context;
pub mod exercise;
mod exploration;
mod figure;
mod job;
mod lesson;
mod operation;
mod outcome;
mod pace;
mod panels;
mod picture;
pub mod question;
mod refusal;
mod requirement;
mod script;
pub mod tape;
mod term;
mod tree_figure;
mod variant;
pub mod wording;
pub mod worksheet;

pub use answer::{Answer, Verdict, Word, WordList, to_json};
pub use argument::{Argument, Form, FormKind};
pub use catalogue::{Catalogue, CatalogueEntry, Fit, Topic};
pub use context::{Context, Medium, OperationTitles, run_after};
pub use exploration::{Exploration, FilledCell, TableProgress, TableStep};
pub use figure::{Figure, FigureLayout, formula_label};
pub use job::Job;
pub use lesson::{Lesson, LessonResult, Rounds, chapter, chapters_among, scene};
pub use operation::{About, Operation};
pub use outcome::Outcome;
pub use pace::{Moment, Pace};
pub use panels::{AUTOMATON, WORKING, in_role, main_panel};
pub use picture::{Picture, lit_if};
pub use refusal::{Refusal, limit_message};
pub use requirement::Requirement;
pub use script::{IDEA, RESULT, Script};
pub use term::{Scope, Term};
pub use tree_figure::{TreeFigure, TreeFigureNode};
pub use variant::{FINE_STEPS, SHORT_TABLE, Variant};
