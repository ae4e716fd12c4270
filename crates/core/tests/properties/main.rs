//! Seeded random cases, held against brute force on short words.

mod brute;
mod expressions;
mod moore;
mod random;
mod subsets;
