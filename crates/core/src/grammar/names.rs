use rustc_hash::FxHashSet;

use crate::{Alphabet, subscripted};

/// Hands out names that no symbol has.
pub(super) struct Names {
    taken: FxHashSet<String>,
    numbered: usize,
}

impl Names {
    pub(super) fn besides(alphabet: &Alphabet, names: &[String]) -> Names {
        Names { taken: alphabet.names().iter().chain(names).cloned().collect(), numbered: 0 }
    }

    /// `wanted`, or else that with a prime or two, or else with an index.
    pub(super) fn fresh(&mut self, wanted: &str) -> String {
        let stem = wanted.trim_end_matches('\'');
        let mut primed = [wanted.to_owned(), format!("{stem}'"), format!("{stem}''")].into_iter();
        loop {
            let name = primed.next().unwrap_or_else(|| {
                self.numbered += 1;
                subscripted(stem, self.numbered)
            });
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
