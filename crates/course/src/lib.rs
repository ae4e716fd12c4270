//! The course: which lessons there are, how one leads to another, and the examples that show them off.
//! This crate is internal to Sagittal, and promises no stable interface: programs use `sagittal-lessons`.
//!
//! The lessons themselves are in a crate for each family: automata, expressions and grammars.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

mod catalogue;
mod conversions;
mod first_load;
mod gallery;
mod glossary;

pub use catalogue::CATALOGUE;
pub use first_load::FIRST_LOAD;
pub use gallery::{Activity, GALLERY, GalleryChapter, GalleryEntry, exercise_keywords, first_visit};
