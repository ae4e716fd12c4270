//! Sagittal's lessons, for a program to run: every operation of the course, in French and English.
//!
//! A [`Session`] is the one way in: the page's worker and the command line both hand it a document.
//!
//! ```
//! use sagittal_lessons::Session;
//! use sagittal_scene::{Attention, Document, Step};
//!
//! let mut document = Document::new("(a+b)*ab", "moore");
//! document.step = Step::Last;
//! let view = Session::default().view(&document, &Attention::default(), &|_| ());
//! let stage = view.stage.unwrap();
//! assert_eq!(stage.chain.last().unwrap().outcome, "3\u{a0}states");
//! ```
//!
//! This crate is the stable interface. It hands the course to a session, both of which are in internal crates, and it
//! shows none of their types.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]
#![deny(missing_docs)]

pub mod files;
mod gallery;
mod session;

pub use gallery::{examples, first_visit};
use sagittal_formats::link::Damage;
use sagittal_scene::{Lang, Text};
pub use session::Session;

/// Says what is wrong with a link, and what to do.
pub fn link_damage(damage: &Damage, lang: Lang) -> Text {
    sagittal_session::link_damage(damage, lang)
}
