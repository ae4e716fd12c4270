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
    /// The expression must have no star, no ⁺ and no complement.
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
        match self {
            Requirement::Automaton | Requirement::Deterministic | Requirement::Complete => true,
            Requirement::Expression
            | Requirement::PlainExpression
            | Requirement::Word
            | Requirement::FiniteExpression
            | Requirement::Grammar
            | Requirement::ContextFree
            | Requirement::RegularGrammar => false,
        }
    }

    /// Tells whether an outcome meets the requirement as it stands.
    pub fn is_met_by(self, outcome: &Outcome) -> bool {
        let expression = outcome.as_expression();
        let figure = outcome.as_figure();
        let grammar = outcome.as_grammar();
        match self {
            Requirement::Expression => expression.is_some(),
            Requirement::PlainExpression => expression.is_some_and(|expression| !expression.is_extended()),
            Requirement::Word => expression.is_some_and(|expression| expression.as_word().is_some()),
            Requirement::FiniteExpression => expression.is_some_and(|expression| expression.is_finite_in_form()),
            Requirement::Automaton => figure.is_some(),
            Requirement::Deterministic => figure.is_some_and(|figure| figure.is_deterministic()),
            Requirement::Complete => figure.is_some_and(|figure| figure.is_complete_dfa()),
            Requirement::Grammar => grammar.is_some(),
            Requirement::ContextFree => grammar.is_some_and(|grammar| grammar.is_context_free()),
            Requirement::RegularGrammar => grammar.is_some_and(|grammar| grammar.is_regular()),
        }
    }
}
