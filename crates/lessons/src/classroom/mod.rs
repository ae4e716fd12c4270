//! What turns lessons into a class: questions, exercises, fresh problems, the gallery and handouts.

pub(crate) mod about;
pub(crate) mod another;
pub(crate) mod exercise;
pub(crate) mod gallery;
pub(crate) mod handout;
pub(crate) mod question;
