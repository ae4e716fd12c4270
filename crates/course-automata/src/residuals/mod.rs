//! The residual by one word, and the automaton of all the residuals. This file holds how both write a residual.

mod automaton;
mod by_word;

use sagittal_core::automaton::Automaton;
use sagittal_core::regex::{Expression, System, solve};
use sagittal_formats::expression::{Purpose, Writer};
use sagittal_lesson_kit::Context;
use sagittal_scene::Text;

pub use self::automaton::RESIDUALS;
pub use self::by_word::RESIDUAL;

/// Beyond so many states, an expression for a residual would be too long to read.
const MOST_STATES_FOR_EXPRESSION: usize = 12;

/// Writes u⁻¹L, with brackets round a word of several letters.
fn residual_name(word: Text, letters: usize) -> Text {
    if letters > 1 { Text::math("(") + word + Text::math(")⁻¹L") } else { word + Text::math("⁻¹L") }
}

/// Returns an expression for an automaton's language, unless the automaton is too large or solving passes a limit.
fn expression_of(automaton: &Automaton) -> Option<Expression> {
    if automaton.state_count() > MOST_STATES_FOR_EXPRESSION {
        return None;
    }
    let adds_start = false;
    let (system, _) = System::of(automaton, adds_start);
    let solution = solve(&system, &[]).ok()?;
    Some(Expression::new(solution.algebra.node(solution.result), automaton.alphabet().names()))
}

/// Writes an expression in the user's notation, cut after `most` letters.
fn written_expression(expression: &Expression, most: usize, context: &Context) -> Text {
    Writer::new(expression.alphabet(), context.notation, Purpose::Worksheet).up_to(most).node(expression.root()).text
}
