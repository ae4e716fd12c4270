//! The forms that an operation can require of its operand.

use crate::outcome::Outcome;

/// A requirement is an operation's precondition. A session meets it, by conversions if need be, before it calls the
/// operation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Requirement {
    /// Any expression will do.
    Expression,
    /// The expression must have no intersection and no complement.
    PlainExpression,
    /// The expression must be a single word.
    Word,
    /// The expression must have no star.
    FiniteExpression,
    /// Any automaton will do.
    Automaton,
    /// The automaton must be deterministic, though it may lack transitions.
    Deterministic,
    /// The automaton must be deterministic and complete.
    Complete,
    /// Any grammar will do.
    Grammar,
    /// The grammar must be context-free.
    ContextFree,
    /// The grammar must be right-linear or left-linear.
    RegularGrammar,
}

impl Requirement {
    /// Tells whether only an automaton can meet the requirement.
    pub fn is_automaton(self) -> bool {
        matches!(self, Requirement::Automaton | Requirement::Deterministic | Requirement::Complete)
    }

    /// Tells whether an outcome meets the requirement as it stands.
    pub fn is_met_by(self, outcome: &Outcome) -> bool {
        match (self, outcome) {
            (Requirement::Expression, Outcome::Expression(_)) => true,
            (Requirement::PlainExpression, Outcome::Expression(expression)) => !expression.is_extended(),
            (Requirement::Word, Outcome::Expression(expression)) => expression.as_word().is_some(),
            (Requirement::FiniteExpression, Outcome::Expression(expression)) => expression.is_finite_in_form(),
            (Requirement::Automaton, Outcome::Automaton(_)) => true,
            (Requirement::Deterministic, Outcome::Automaton(figure)) => figure.is_deterministic(),
            (Requirement::Complete, Outcome::Automaton(figure)) => {
                figure.is_deterministic() && figure.is_complete_dfa()
            }
            (Requirement::Grammar, Outcome::Grammar(_)) => true,
            (Requirement::ContextFree, Outcome::Grammar(grammar)) => grammar.is_context_free(),
            (Requirement::RegularGrammar, Outcome::Grammar(grammar)) => grammar.is_regular(),
            (_, Outcome::Expression(_) | Outcome::Automaton(_) | Outcome::Grammar(_) | Outcome::Answer(_)) => false,
        }
    }
}
