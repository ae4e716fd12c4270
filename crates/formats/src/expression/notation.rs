//! The signs in which the user wrote an expression.

use sagittal_core::Alphabet;

/// A notation holds the signs that the user writes with, so that results can follow them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notation {
    pub union: &'static str,
    pub epsilon: &'static str,
    pub empty: &'static str,
}

impl Default for Notation {
    fn default() -> Notation {
        Notation { union: "+", epsilon: "ε", empty: "∅" }
    }
}

impl Notation {
    /// Returns the notation with `1` for ε and `0` for ∅, unless either digit is a letter.
    pub(crate) fn with_digit_constants(self, alphabet: &Alphabet) -> Option<Notation> {
        if alphabet.find("0").is_some() || alphabet.find("1").is_some() {
            return None;
        }
        Some(Notation { epsilon: "1", empty: "0", ..self })
    }
}
