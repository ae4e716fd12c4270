//! Automata, regular expressions and grammars, with every step of their algorithms.
//!
//! An algorithm gives its result together with a trace of small records, from which any step can be shown.
//! There is no I/O, no sentence and no geometry here, and no output depends on hash order.
//!
//! ```
//! use sagittal_core::automaton::{Builder, moore, subsets};
//!
//! // The words that end in ab.
//! let mut builder = Builder::default();
//! let p = builder.state("p");
//! let q = builder.state("q");
//! let r = builder.state("r");
//! builder.set_initial(p).set_final(r);
//! builder.add(p, Some("a"), p).add(p, Some("b"), p).add(p, Some("a"), q).add(q, Some("b"), r);
//!
//! let determinised = subsets(&builder.build(), &|_| ())?;
//! assert_eq!(determinised.members(determinised.dfa().start()), [p]);
//! assert_eq!(moore(determinised.dfa()).quotient().state_count(), 3);
//! # Ok::<(), sagittal_core::Limit>(())
//! ```
//!
//! # Ids and panics
//!
//! States, letters, non-terminals, rules and terms are known by their indices. An index has a meaning only for the
//! value that gave it out. A function that is handed one from elsewhere may panic, as a slice does when it is indexed
//! out of bounds. That holds throughout the crate, so a `# Panics` section lists only other causes, or an index that
//! the caller has to make up.
//!
//! # Limits
//!
//! A computation that can blow up returns the [`Limit`] that it would have passed. Limits are counted and never timed,
//! so the speed of the machine plays no part in what is refused.

#![deny(missing_docs)]
#![warn(clippy::missing_errors_doc)]

mod alphabet;
pub mod automaton;
pub mod grammar;
mod ids;
mod limit;
mod numbering;
pub mod regex;
mod sorting;

pub use alphabet::{Alphabet, natural_order};
pub use ids::{LetterId, StateId, subscripted};
pub use limit::{Limit, Progress};
