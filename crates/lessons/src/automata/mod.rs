//! The lessons that work on an automaton.

pub(crate) mod accepts;
pub(crate) mod moore;
pub(crate) mod subsets;

use sagittal_scene::Phrase;

use crate::catalogue::{Need, Operation, Topic};

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    Operation::new("subsets", Phrase("Determinise (subsets)", "Déterminiser"), Topic::Transform, Need::Automaton, subsets::teach),
    Operation::new("moore", Phrase("Minimise (Moore)", "Minimiser (Moore)"), Topic::Transform, Need::Deterministic, moore::teach),
];
