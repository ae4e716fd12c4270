//! The lessons that work on an expression, and those that give one.

mod derivatives;
mod finite;
mod glushkov;
mod simplify;
pub(crate) mod solving;
mod thompson;
mod word;

use sagittal_scene::Phrase;

use crate::catalogue::Need::{Expression, FiniteExpression, PlainExpression, Word};
use crate::catalogue::Operation;
use crate::catalogue::Topic::{Build, Convert, Words};

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    Operation::new("derivatives", Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"), Build, Expression, derivatives::teach),
    Operation::new("thompson", Phrase("Thompson’s construction", "Construction de Thompson"), Build, PlainExpression, thompson::teach),
    Operation::new("glushkov", Phrase("Glushkov’s automaton", "Automate de Glushkov"), Build, PlainExpression, glushkov::teach),
    Operation::new("simplify", Phrase("Simplify", "Simplifier"), Convert, Expression, simplify::teach),
    Operation::new("factors", Phrase("Prefixes, suffixes, factors", "Préfixes, suffixes, facteurs"), Words, Word, word::teach_factors),
    Operation::new("compare", Phrase("Compare with a word", "Comparer à un mot"), Words, Word, word::teach_comparison).taking(&[word::OTHER]),
    Operation::new("list", Phrase("List its words", "Énumérer ses mots"), Words, FiniteExpression, finite::teach),
];
