//! What keeps a value from being written for JFLAP.

use sagittal_core::Limit;

use super::xml::is_forbidden;
use crate::label::single;

/// Why JFLAP cannot hold something.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    Limit(Limit),
    /// A letter or a terminal of several characters.
    LongLetter(String),
    /// A letter or a terminal that JFLAP would take for something else.
    Reserved(String),
    /// An expression with an intersection or a complement.
    Extended,
    /// An expression or a grammar that is plainly ∅.
    EmptySet,
    /// There are more than capitals.
    TooManyNonTerminals,
    /// A kind of input that JFLAP does not have.
    Kind,
}

impl From<Limit> for Obstacle {
    fn from(limit: Limit) -> Obstacle {
        Obstacle::Limit(limit)
    }
}

pub(super) fn one_character(letter: &str) -> Result<char, Obstacle> {
    match single(letter) {
        None => Err(Obstacle::LongLetter(letter.to_owned())),
        Some(character) if is_forbidden(character) => Err(Obstacle::Reserved(letter.to_owned())),
        Some(character) => Ok(character),
    }
}
