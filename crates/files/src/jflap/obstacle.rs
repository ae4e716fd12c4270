//! What keeps a value from being written for JFLAP.

use sagittal_core::Limit;

use super::xml::is_forbidden;
use crate::label::only_char;

/// An obstacle says why JFLAP cannot hold something.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// The value is too large once it is written in JFLAP's signs.
    Limit(Limit),
    /// This letter or terminal has several characters.
    LongLetter(String),
    /// JFLAP would take this letter or terminal for something else.
    Reserved(String),
    /// The expression has an intersection or a complement.
    Extended,
    /// The expression or the grammar is plainly ∅.
    EmptySet,
    /// There are more non-terminals than capitals.
    TooManyNonTerminals,
    /// JFLAP does not have this kind of input.
    Kind,
}

impl From<Limit> for Obstacle {
    fn from(limit: Limit) -> Obstacle {
        Obstacle::Limit(limit)
    }
}

/// Returns the one character of a letter, if it has one and XML can hold it.
pub(super) fn one_character(letter: &str) -> Result<char, Obstacle> {
    match only_char(letter) {
        None => Err(Obstacle::LongLetter(letter.to_owned())),
        Some(character) if is_forbidden(character) => Err(Obstacle::Reserved(letter.to_owned())),
        Some(character) => Ok(character),
    }
}
