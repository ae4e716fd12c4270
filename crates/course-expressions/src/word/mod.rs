//! The lessons on a single word: what it is made of, and how another lies in it.

mod compare;
mod factors;

use sagittal_core::regex::Expression;
use sagittal_lesson_kit::{Job, Word};

pub use self::compare::COMPARE;
pub use self::factors::FACTORS;

/// Returns the letters of an expression, if it is nothing but letters in a row.
fn word_of(expression: &Expression) -> Option<Word> {
    let letters = expression.as_word()?;
    Some(letters.into_iter().map(str::to_owned).collect())
}

/// Returns the operand of an operation that requires a word.
fn operand_word(job: &Job) -> Word {
    word_of(job.expression()).expect("the operation requires an expression that is a word")
}
