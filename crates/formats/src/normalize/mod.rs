//! Turns text copied from a PDF, a word processor or LaTeX into what would have been typed.
//!
//! For instance `$(𝑎 \cup b)^{\ast}$` becomes `(a ∪ b)*`. One pass from left to right either keeps or replaces what
//! comes next, and logs each replacement, so that a span of the result can be mapped back to the original.
//!
//! Comments, and whatever is in straight double quotes or after a backslash, are left as they are.

mod latex;
mod normalized;
mod scanner;
mod unicode;

pub(crate) use scanner::{Dialect, normalize};
pub(crate) use unicode::is_rewritten;
