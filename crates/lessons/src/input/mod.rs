//! What is said of the input itself.

pub(crate) mod mistake;
pub(crate) mod reading;
pub(crate) mod show;
