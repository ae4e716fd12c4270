//! Regular expressions, and one algorithm a file.
//!
//! An expression has three representations, each for one use:
//!
//! - An [`Expression`] is the tree as it was typed. Every algorithm starts from one.
//! - A [`Pool`] holds expressions to compute with. It applies the basic laws by itself, so that equal derivatives meet.
//! - An [`Algebra`] holds expressions to rewrite. It applies no law but associativity, so that each can be shown.

mod algebra;
mod arden;
mod derivatives;
mod expression;
mod finite;
mod glushkov;
mod identity;
mod laws;
mod pattern;
mod pool;
mod residuals;
mod simplify;
mod system;
mod thompson;
mod working;

pub use algebra::{Algebra, Form};
pub use arden::{Gathering, Line, Monomial, Move, Solution, solve};
pub use derivatives::{Derivatives, derivatives};
pub use expression::{Expression, Kind, Node};
pub use finite::{Relation, factors, languages};
pub use glushkov::{Glushkov, glushkov};
pub use identity::Identity;
pub use laws::{Law, Rewrite};
pub use pattern::{Outline, Pattern};
pub use pool::{Pool, Term, TermId};
pub use residuals::Residuals;
pub use simplify::{Rewriting, Simplification, simplify};
pub use system::{Summand, System};
pub use thompson::{Construction, Fragment, Thompson, thompson};
pub use working::{Rule, Working};
