//! Every operation. A new one is a line here, and no change to the page.

use sagittal_scene::Phrase;

use crate::lesson::{Job, Outcome, Taught};
use crate::{automata, expressions};

pub(crate) struct Operation {
    /// Its name in links and on the command line, which never changes.
    pub(crate) name: &'static str,
    pub(crate) title: Phrase,
    pub(crate) topic: Topic,
    pub(crate) need: Need,
    pub(crate) teach: fn(&Job) -> Taught,
}

/// A heading of the menu.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Topic {
    Build,
    Transform,
}

pub(crate) const TOPICS: &[(Topic, Phrase)] = &[
    (Topic::Build, Phrase("Build an automaton", "Construire un automate")),
    (Topic::Transform, Phrase("Transform", "Transformer")),
];

/// What an operation must be handed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Expression,
    /// One without intersection and complement.
    PlainExpression,
    Automaton,
    Deterministic,
}

/// How an outcome stands to a need.
pub(crate) enum Fit {
    Ready,
    /// This operation brings it nearer.
    Through(&'static str),
    Never,
}

const fn operation(
    name: &'static str,
    title: Phrase,
    topic: Topic,
    need: Need,
    teach: fn(&Job) -> Taught,
) -> Operation {
    Operation { name, title, topic, need, teach }
}

#[rustfmt::skip]
pub(crate) const OPERATIONS: &[Operation] = &[
    operation("derivatives", Phrase("Derivatives (Brzozowski)", "Dérivées (Brzozowski)"), Topic::Build, Need::Expression, expressions::derivatives::teach),
    operation("thompson", Phrase("Thompson’s construction", "Construction de Thompson"), Topic::Build, Need::PlainExpression, expressions::thompson::teach),
    operation("subsets", Phrase("Determinise (subsets)", "Déterminiser"), Topic::Transform, Need::Automaton, automata::subsets::teach),
    operation("moore", Phrase("Minimise (Moore)", "Minimiser (Moore)"), Topic::Transform, Need::Deterministic, automata::moore::teach),
];

/// The operation that does nothing, since every chain starts by showing its input.
pub(crate) const SHOW: &str = "show";

pub(crate) fn find(name: &str) -> Option<&'static Operation> {
    OPERATIONS.iter().find(|operation| operation.name == name)
}

impl Need {
    pub(crate) fn fit(self, outcome: &Outcome) -> Fit {
        match (outcome, self) {
            (Outcome::Expression(_), Need::Expression) | (Outcome::Automaton(_), Need::Automaton) => Fit::Ready,
            (Outcome::Expression(expression), Need::PlainExpression) if expression.is_extended() => Fit::Never,
            (Outcome::Expression(_), Need::PlainExpression) => Fit::Ready,
            (Outcome::Expression(expression), _) if expression.is_extended() => Fit::Through("derivatives"),
            (Outcome::Expression(_), _) => Fit::Through("thompson"),
            (Outcome::Automaton(figure), Need::Deterministic) if figure.is_deterministic() => Fit::Ready,
            (Outcome::Automaton(_), Need::Deterministic) => Fit::Through("subsets"),
            (Outcome::Automaton(_), _) => Fit::Never,
        }
    }
}
