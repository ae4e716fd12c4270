//! Alphabets, and the order in which letters and other names are listed.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::LetterId;
use crate::sorting::sorted;

/// An alphabet is a set of letters in [`natural_order`]. A letter is any non-empty string. Cloning is cheap.
///
/// ```
/// use sagittal_core::{Alphabet, LetterId};
///
/// let coins = Alphabet::new(["100", "25", "50", "25"]);
/// assert_eq!(coins.names(), ["25", "50", "100"]);
/// assert_eq!(coins.find("50"), Some(LetterId::new(1)));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet(Arc<[String]>);

impl Alphabet {
    /// Makes an alphabet of letters that may come in any order, and more than once.
    pub fn new<S: Into<String>>(letters: impl IntoIterator<Item = S>) -> Alphabet {
        let given: Vec<String> = letters.into_iter().map(Into::into).collect();
        let keys = sorted(given.iter().map(|letter| NaturalKey::of(letter)));
        let mut letters: Vec<_> = keys.into_iter().map(|key| key.name.to_owned()).collect();
        letters.dedup();
        Alphabet(letters.into())
    }

    /// Returns the number of letters.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Tells whether there is no letter.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the ids of the letters, in order.
    pub fn letters(&self) -> impl ExactSizeIterator<Item = LetterId> + Clone + use<> {
        (0..self.len()).map(LetterId::new)
    }

    /// Returns the names of the letters, in order.
    pub fn names(&self) -> &[String] {
        &self.0
    }

    /// Returns the name of a letter.
    pub fn name(&self, letter: LetterId) -> &str {
        &self.0[letter.index()]
    }

    /// Returns a word as the names of its letters.
    pub fn spell(&self, word: &[LetterId]) -> Vec<String> {
        word.iter().map(|&letter| self.name(letter).to_owned()).collect()
    }

    /// Returns the letter of this name, if the alphabet has it.
    pub fn find(&self, name: &str) -> Option<LetterId> {
        self.0.binary_search_by(|letter| natural_order(letter, name)).ok().map(LetterId::new)
    }

    /// Returns the letter of this name, which must be among those that the alphabet was made from.
    pub(crate) fn id_of(&self, name: &str) -> LetterId {
        self.find(name).expect("the alphabet was made with this letter")
    }
}

/// Compares in dictionary order, except that a number at the end counts by its value: `25` comes before `100`, and `q2`
/// before `q10`.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    NaturalKey::of(a).cmp(&NaturalKey::of(b))
}

/// The fields are compared in turn. After the same stem, a longer name ends in more digits, so in a larger number.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NaturalKey<'a> {
    stem: &'a str,
    length: usize,
    name: &'a str,
}

impl NaturalKey<'_> {
    fn of(name: &str) -> NaturalKey<'_> {
        NaturalKey { stem: name.trim_end_matches(|c: char| c.is_ascii_digit()), length: name.len(), name }
    }
}
