//! Seeded random cases, held against brute force on short words.

mod brute;
mod constructions;
mod expressions;
mod moore;
mod random;
mod rewriting;
mod subsets;
