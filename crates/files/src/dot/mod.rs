//! Graphviz graphs. DOT has no notion of an automaton, so this reads the ways in which people draw one.
//!
//! ```text
//! digraph {
//!     start [shape=point]; q [shape=doublecircle]
//!     start -> p
//!     p -> q [label="a, b"]
//! }
//! ```

mod graph;
mod label;
mod lexer;
mod parser;
mod read;
mod roles;
mod text;

pub(crate) use parser::is_dot;
pub(crate) use read::read;
