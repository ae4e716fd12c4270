//! The catalogue of operations, and the lessons that turn their steps into scenes.
//!
//! A [`Session`] is the one way in: the worker and the command line both hand it a document.

mod answer;
mod argument;
mod automata;
mod catalogue;
mod chain;
mod classroom;
mod exploration;
mod export;
mod expressions;
mod figure;
pub mod files;
mod grammars;
mod input;
mod json;
mod lesson;
mod menu;
mod outline;
mod picture;
mod refusal;
mod script;
mod second;
mod session;
mod wording;
mod work;
mod worksheet;

pub use classroom::gallery::{examples, first_visit};
pub use refusal::link_damage;
pub use session::Session;
