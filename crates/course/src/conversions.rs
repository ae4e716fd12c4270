//! The operations that a chain puts in by itself, so that any lesson can start from any kind of input.
//!
//! A link counts these in its `at`, and stores placements under their names. So these choices may never change.

use sagittal_course_automata as automata;
use sagittal_course_expressions as expressions;
use sagittal_course_grammars as grammars;
use sagittal_lesson_kit::{Outcome, Requirement};
use sagittal_scene::{Lang, Text};

// Only the names are taken, so that a catalogue which lacks one of these lessons does not link it.
const THOMPSON: &str = expressions::THOMPSON.name;
const DERIVATIVES: &str = expressions::DERIVATIVES.name;
const ELIMINATE: &str = expressions::ELIMINATE.name;
const SUBSETS: &str = automata::SUBSETS.name;
const COMPLETE: &str = automata::COMPLETE.name;
const TO_AUTOMATON: &str = grammars::TO_AUTOMATON.name;

/// Names the operation that brings an outcome one step nearer to a requirement that it does not meet.
pub(crate) fn conversion(requirement: Requirement, outcome: &Outcome) -> Option<&'static str> {
    match outcome {
        // Only an automaton gets rid of ∩ and ¬. This operation requires one, so derivatives come before it.
        Outcome::Expression(_) if requirement == Requirement::PlainExpression => Some(ELIMINATE),
        Outcome::Expression(expression) if requirement.is_automaton() => {
            Some(if expression.is_extended() { DERIVATIVES } else { THOMPSON })
        }
        Outcome::Automaton(figure) if requirement.is_automaton() => {
            Some(if figure.is_deterministic() { COMPLETE } else { SUBSETS })
        }
        Outcome::Grammar(grammar) if requirement.is_automaton() && grammar.is_regular() => Some(TO_AUTOMATON),
        Outcome::Expression(_) | Outcome::Automaton(_) | Outcome::Grammar(_) | Outcome::Answer(_) => None,
    }
}

/// Names the rule at fault when a grammar is of too wide a class for the operation with this title.
pub(crate) fn explain_unmet(requirement: Requirement, outcome: &Outcome, title: &str, lang: Lang) -> Option<Text> {
    match outcome {
        Outcome::Grammar(grammar) if requirement.is_automaton() || requirement == Requirement::RegularGrammar => {
            Some(grammars::not_regular(grammar, lang))
        }
        Outcome::Grammar(grammar) if requirement == Requirement::ContextFree => {
            Some(grammars::not_context_free(grammar, title, lang))
        }
        Outcome::Expression(_) | Outcome::Automaton(_) | Outcome::Grammar(_) | Outcome::Answer(_) => None,
    }
}
