//! The values that flow along a chain of operations.

use std::rc::Rc;

use sagittal_core::Alphabet;
use sagittal_core::grammar::Grammar;
use sagittal_core::regex::Expression;
use sagittal_formats::{Input, Value};
use sagittal_scene::Placement;

use crate::answer::Answer;
use crate::figure::Figure;

/// An outcome is what one operation hands to the next. It is cheap to clone.
///
/// Match it without a wildcard wherever the kind matters, so that the compiler lists the places that a new kind needs.
#[derive(Clone)]
pub enum Outcome {
    /// The outcome is a regular expression.
    Expression(Expression),
    /// The outcome is an automaton, with the drawing that the next lesson starts from.
    Automaton(Figure),
    /// The outcome is a grammar of any class.
    Grammar(Grammar),
    /// The outcome is not a language, so no operation applies to it.
    Answer(Rc<dyn Answer>),
}

impl Outcome {
    /// Returns the value of a text that was read. An automaton is drawn near `previous` if it is much the same one.
    pub fn of_input(input: &Input, previous: Placement) -> Outcome {
        match &input.value {
            Value::Expression(expression) => Outcome::Expression(expression.clone()),
            Value::Automaton(automaton) => {
                Outcome::Automaton(Figure::of_input(automaton, input.system.clone(), previous))
            }
            Value::Grammar(grammar) => Outcome::Grammar(grammar.clone()),
            _ => unreachable!("every kind of value is listed above"),
        }
    }

    /// Returns the letters of the language. An answer has none.
    pub fn alphabet(&self) -> Alphabet {
        match self {
            Outcome::Expression(expression) => expression.alphabet().clone(),
            Outcome::Automaton(figure) => figure.alphabet().clone(),
            Outcome::Grammar(grammar) => grammar.alphabet().clone(),
            Outcome::Answer(_) => Alphabet::default(),
        }
    }

    /// Returns the expression, if the outcome is one.
    pub fn as_expression(&self) -> Option<&Expression> {
        let Outcome::Expression(expression) = self else { return None };
        Some(expression)
    }

    /// Returns the automaton, if the outcome is one.
    pub fn as_figure(&self) -> Option<&Figure> {
        let Outcome::Automaton(figure) = self else { return None };
        Some(figure)
    }

    /// Returns the grammar, if the outcome is one.
    pub fn as_grammar(&self) -> Option<&Grammar> {
        let Outcome::Grammar(grammar) = self else { return None };
        Some(grammar)
    }

    /// Tells whether the outcome ends its chain.
    pub fn is_answer(&self) -> bool {
        match self {
            Outcome::Answer(_) => true,
            Outcome::Expression(_) | Outcome::Automaton(_) | Outcome::Grammar(_) => false,
        }
    }
}

impl From<Figure> for Outcome {
    fn from(figure: Figure) -> Outcome {
        Outcome::Automaton(figure)
    }
}

impl<A: Answer + 'static> From<A> for Outcome {
    fn from(answer: A) -> Outcome {
        Outcome::Answer(Rc::new(answer))
    }
}
