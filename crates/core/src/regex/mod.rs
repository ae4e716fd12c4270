//! Regular expressions: as typed ([`Expression`]), and as computed with ([`Pool`]).

mod derivatives;
mod expression;
mod pool;
mod system;
mod thompson;
mod working;

pub use derivatives::{Derivatives, derivatives};
pub use expression::{Expression, Kind, Node};
pub use pool::{Pool, Term, TermId};
pub use system::{Summand, System};
pub use thompson::{Construction, Fragment, Thompson, thompson};
pub use working::{Rule, Working};
