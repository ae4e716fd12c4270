//! Names for the non-terminals and states that a construction adds.

use rustc_hash::FxHashSet;

use crate::{Alphabet, subscripted};

/// `FreshNames` hands out names that no symbol has, and each only once.
pub(super) struct FreshNames {
    taken: FxHashSet<String>,
    /// One count serves all the stems.
    last_subscript: usize,
}

impl FreshNames {
    pub(super) fn besides(alphabet: &Alphabet, names: &[String]) -> FreshNames {
        FreshNames { taken: alphabet.names().iter().chain(names).cloned().collect(), last_subscript: 0 }
    }

    /// Returns `wanted`, or else that with a prime or two, or else with a subscript.
    pub(super) fn claim(&mut self, wanted: &str) -> String {
        let stem = wanted.trim_end_matches('\'');
        for name in [wanted.to_owned(), format!("{stem}'"), format!("{stem}''")] {
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
        loop {
            self.last_subscript += 1;
            let name = subscripted(stem, self.last_subscript);
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
