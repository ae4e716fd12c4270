//! The lessons that work on an expression.

pub(crate) mod derivatives;
pub(crate) mod thompson;

use sagittal_scene::Phrase;

use crate::catalogue::{Need, Operation, Topic};

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    Operation::new("derivatives", Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"), Topic::Build, Need::Expression, derivatives::teach),
    Operation::new("thompson", Phrase("Thompson’s construction", "Construction de Thompson"), Topic::Build, Need::PlainExpression, thompson::teach),
];
