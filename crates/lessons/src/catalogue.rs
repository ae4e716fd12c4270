//! What an operation is. Each family lists its own, and a new one needs no change to the page.

use sagittal_scene::Phrase;

use crate::argument::Argument;
use crate::classroom::exercise;
use crate::lesson::{Job, Outcome, Taught};
use crate::refusal::Refusal;
use crate::{automata, expressions, grammars};

pub(crate) struct Operation {
    /// Its name in links and on the command line, which never changes. Operations on different kinds may share one.
    pub(crate) name: &'static str,
    pub(crate) title: Phrase,
    pub(crate) topic: Topic,
    pub(crate) need: Need,
    pub(crate) arguments: &'static [Argument],
    pub(crate) teach: fn(&Job) -> Taught,
}

/// A heading of the menu.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Topic {
    Derive,
    Parse,
    Repair,
    Build,
    Transform,
    Convert,
    Ask,
    Combine,
    Words,
    /// In no menu.
    Unlisted,
}

pub(crate) const TOPICS: &[(Topic, Phrase)] = &[
    (Topic::Derive, Phrase("Derivations", "Dérivations")),
    (Topic::Parse, Phrase("LL(1) analysis", "Analyse LL(1)")),
    (Topic::Repair, Phrase("Rewrite the grammar", "Réécrire la grammaire")),
    (Topic::Build, Phrase("Build an automaton", "Construire un automate")),
    (Topic::Transform, Phrase("Transform", "Transformer")),
    (Topic::Convert, Phrase("Convert", "Convertir")),
    (Topic::Ask, Phrase("Ask", "Interroger")),
    (Topic::Combine, Phrase("Closure properties", "Propriétés de clôture")),
    (Topic::Words, Phrase("Words", "Mots")),
];

/// What an operation must be handed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Expression,
    /// One without intersection and complement.
    PlainExpression,
    /// An expression that is a single word.
    Word,
    /// An expression with no star.
    FiniteExpression,
    Automaton,
    Deterministic,
    /// Deterministic and complete.
    Complete,
    Grammar,
    ContextFree,
    /// Right-linear or left-linear.
    RegularGrammar,
}

/// How an outcome stands to a need.
pub(crate) enum Fit {
    Ready,
    /// This operation brings it nearer.
    Through(&'static str),
    Never,
}

/// The operation that does nothing, since every chain starts by showing its input.
pub(crate) const SHOW: &str = "show";

/// False in the build that the page loads first. Testing this constant lets the linker leave the rarer things out.
pub(crate) const IS_WHOLE: bool = cfg!(feature = "every-lesson");

const fn is_in_first_load(name: &str) -> bool {
    matches!(name.as_bytes(), b"thompson" | b"subsets" | b"moore" | b"derivatives")
}

fn deferred(_: &Job) -> Taught {
    Err(Refusal::Deferred)
}

impl Operation {
    pub(crate) const fn new(
        name: &'static str,
        title: Phrase,
        topic: Topic,
        need: Need,
        teach: fn(&Job) -> Taught,
    ) -> Operation {
        // Decided while compiling, so that the linker never sees a lesson that is left out.
        let teach = if IS_WHOLE || is_in_first_load(name) { teach } else { deferred };
        Operation { name, title, topic, need, arguments: &[], teach }
    }

    pub(crate) const fn taking(self, arguments: &'static [Argument]) -> Operation {
        Operation { arguments: if IS_WHOLE { arguments } else { &[] }, ..self }
    }
}

pub(crate) fn operations() -> impl Iterator<Item = &'static Operation> + Clone {
    [grammars::OPERATIONS, expressions::OPERATIONS, automata::OPERATIONS, grammars::CONVERSIONS, exercise::OPERATIONS]
        .into_iter()
        .flatten()
}

/// The operation of this name that suits an outcome best: as it is, or else after a conversion.
pub(crate) fn find(name: &str, outcome: &Outcome) -> Option<&'static Operation> {
    operations().filter(|operation| operation.name == name).min_by_key(|operation| match operation.need.fit(outcome) {
        Fit::Ready => 0,
        Fit::Through(_) => 1,
        // Its refusal says what keeps a grammar from becoming an automaton.
        Fit::Never if operation.need.is_automaton() => 2,
        Fit::Never => 3,
    })
}

impl Need {
    pub(crate) fn is_automaton(self) -> bool {
        matches!(self, Need::Automaton | Need::Deterministic | Need::Complete)
    }

    pub(crate) fn fit(self, outcome: &Outcome) -> Fit {
        let ready_or = |is_ready: bool, otherwise| if is_ready { Fit::Ready } else { otherwise };
        match outcome {
            Outcome::Expression(expression) => match self {
                Need::Expression => Fit::Ready,
                Need::Word => ready_or(expression.as_word().is_some(), Fit::Never),
                Need::FiniteExpression => ready_or(expression.is_finite_in_form(), Fit::Never),
                Need::PlainExpression => ready_or(!expression.is_extended(), Fit::Through("eliminate")),
                _ if !self.is_automaton() => Fit::Never,
                _ => Fit::Through(if expression.is_extended() { "derivatives" } else { "thompson" }),
            },
            Outcome::Automaton(figure) => match self {
                Need::Automaton => Fit::Ready,
                Need::Deterministic | Need::Complete if !figure.is_deterministic() => Fit::Through("subsets"),
                Need::Deterministic => Fit::Ready,
                Need::Complete => ready_or(figure.is_complete_dfa(), Fit::Through("complete")),
                _ => Fit::Never,
            },
            Outcome::Grammar(_) if !IS_WHOLE => Fit::Never,
            Outcome::Grammar(grammar) => match self {
                Need::Grammar => Fit::Ready,
                Need::ContextFree => ready_or(grammar.is_context_free(), Fit::Never),
                Need::RegularGrammar => ready_or(grammar.is_regular(), Fit::Never),
                _ if self.is_automaton() && grammar.is_regular() => Fit::Through(grammars::TO_AUTOMATON),
                _ => Fit::Never,
            },
            Outcome::Answer(_) => Fit::Never,
        }
    }
}
