use std::cmp::Ordering;
use std::sync::Arc;

use crate::LetterId;
use crate::sorting::sorted;

/// A set of letters in [`natural_order`]. A letter is any non-empty string. Cheap to clone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet(Arc<[String]>);

impl Alphabet {
    pub fn new<S: Into<String>>(letters: impl IntoIterator<Item = S>) -> Alphabet {
        let letters: Vec<String> = letters.into_iter().map(Into::into).collect();
        let mut letters: Vec<_> =
            sorted(letters.iter().map(|letter| key(letter))).into_iter().map(|key| key.2.to_owned()).collect();
        letters.dedup();
        Alphabet(letters.into())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn letters(&self) -> impl ExactSizeIterator<Item = LetterId> + Clone + use<> {
        (0..self.len()).map(LetterId::new)
    }

    pub fn names(&self) -> &[String] {
        &self.0
    }

    pub fn name(&self, letter: LetterId) -> &str {
        &self.0[letter.index()]
    }

    /// A word as the names of its letters.
    pub fn spell(&self, word: &[LetterId]) -> Vec<String> {
        word.iter().map(|&letter| self.name(letter).to_owned()).collect()
    }

    pub fn find(&self, name: &str) -> Option<LetterId> {
        self.0.binary_search_by(|letter| natural_order(letter, name)).ok().map(LetterId::new)
    }
}

/// Dictionary order, except that a number at the end counts by its value: `25` before `100`, `q2` before `q10`.
pub fn natural_order(a: &str, b: &str) -> Ordering {
    key(a).cmp(&key(b))
}

fn key(name: &str) -> (&str, usize, &str) {
    (name.trim_end_matches(|c: char| c.is_ascii_digit()), name.len(), name)
}
