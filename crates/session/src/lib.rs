//! Answers questions about documents: reads the input, runs its chain of operations, and builds views and files.
//! This crate is internal to Sagittal, and promises no stable interface: programs use `sagittal-lessons`.
//!
//! A [`Session`] is handed a [`Catalogue`](sagittal_lesson_kit::Catalogue), and names no lesson itself. The page's small
//! worker and its whole one differ only in their catalogues.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod another;
mod chain;
mod exercise;
mod export;
mod files;
mod glossary;
mod grade;
mod input;
mod menu;
mod outline;
mod problem;
mod question;
mod session;
mod subject;
mod view;
mod workspace;

pub use exercise::demand;
pub use files::{OpenedFile, OtherReading, open_file};
pub use grade::{CounterExample, Reference};
pub use input::link_damage;
pub use session::Session;
