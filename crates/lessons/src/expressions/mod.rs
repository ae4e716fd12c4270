//! The lessons that work on an expression.

pub(crate) mod derivatives;
pub(crate) mod thompson;
