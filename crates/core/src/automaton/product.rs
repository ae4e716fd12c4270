//! The product of two deterministic automata, which read the same word together.
//!
//! A state of the product is a pair of states, and a letter moves both. The pairs are explored breadth first from the
//! pair of initial states, letters in order, so each is first met by the first word that leads to it. [`product`]
//! explores them all, and [`search`] stops at the first that is accepted.
//!
//! Each reachable pair costs one look-up in a hash table for each letter. There are at most n₁·n₂ pairs.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Dfa, StateNames};
use crate::{LetterId, Limit, StateId, subscripted};

/// This function tells, from whether each of two automata accepts, whether their product does.
pub type Keep = fn(bool, bool) -> bool;

/// A `Product` is the result of [`product`], with the pair that each state stands for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// The automaton is built row by row, and its states are numbered as they are met.
    pub dfa: Dfa,
    /// Each of its states stands for a state of the first automaton and one of the second.
    pub pairs: Vec<(StateId, StateId)>,
}

/// A `Search` is the trace of [`search`], which looks breadth first for a pair that the product accepts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// The pairs are listed as they are met. If one is accepted, it is the last.
    pub pairs: Vec<(StateId, StateId)>,
    /// This tells whether the last pair is accepted.
    pub is_found: bool,
    /// Each pair but the first was first reached from the pair with this index, by this letter.
    arrivals: Vec<(usize, LetterId)>,
}

impl Search {
    /// Returns the first word, by length and then by alphabet, that leads to the pair with this index.
    pub fn word_to(&self, mut pair: usize) -> Vec<LetterId> {
        let mut word = Vec::new();
        while let Some((previous, letter)) = self.arrival(pair) {
            word.push(letter);
            pair = previous;
        }
        word.reverse();
        word
    }

    /// Returns the index of the pair, and the letter, that first lead to a pair. The first pair has none.
    pub fn arrival(&self, pair: usize) -> Option<(usize, LetterId)> {
        if pair == 0 { None } else { Some(self.arrivals[pair - 1]) }
    }

    /// Returns the first word that the product accepts, if it accepts any.
    pub fn witness(&self) -> Option<Vec<LetterId>> {
        if self.is_found { Some(self.word_to(self.pairs.len() - 1)) } else { None }
    }
}

/// Builds the reachable part of the product, in which `keep` says which pairs are final.
///
/// Both automata must have the same alphabet, which [`widened`](super::widened) can give them.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when too many pairs are reachable.
///
/// # Panics
///
/// May panic if the alphabets differ.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::{Builder, Dfa, product};
///
/// // The words whose length is a multiple of n.
/// let multiples = |n: usize| {
///     let mut builder = Builder::default();
///     let states: Vec<_> = (0..n).map(|rest| builder.state(&rest.to_string())).collect();
///     for rest in 0..n {
///         builder.add(states[rest], Some("a"), states[(rest + 1) % n]);
///     }
///     builder.set_initial(states[0]).set_final(states[0]);
///     Dfa::new(&builder.build()).unwrap()
/// };
///
/// let both = product(&multiples(2), &multiples(3), |even, triple| even && triple)?;
/// assert_eq!(both.dfa.names(), ["(0,0)", "(1,1)", "(0,2)", "(1,0)", "(0,1)", "(1,2)"]);
/// assert_eq!(both.dfa.finals().count(), 1);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn product(first: &Dfa, second: &Dfa, keep: Keep) -> Result<Product, Limit> {
    let (Search { pairs, .. }, table) = explore(first, second, |_, _| false)?;
    let is_final = pairs.iter().map(|&(p, q)| keep(first.is_final(p), second.is_final(q))).collect();
    let names = StateNames::Listed(pair_names(first, second, &pairs));
    let dfa = Dfa::from_table(first.alphabet(), names, StateId::new(0), is_final, &table);
    Ok(Product { dfa, pairs })
}

/// Names the pairs `(p,q)`; or P₀, P₁, … when commas in the states' names would make two of them read alike.
fn pair_names(first: &Dfa, second: &Dfa, pairs: &[(StateId, StateId)]) -> Vec<String> {
    let names: Vec<_> = pairs.iter().map(|&(p, q)| format!("({},{})", first.name(p), second.name(q))).collect();
    let distinct = names.iter().collect::<FxHashSet<_>>().len();
    if distinct == names.len() { names } else { (0..names.len()).map(|index| subscripted("P", index)).collect() }
}

/// Explores the product until it meets a pair that `keep` accepts. Both automata must have the same alphabet.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when too many pairs are met first.
///
/// # Panics
///
/// May panic if the alphabets differ.
pub fn search(first: &Dfa, second: &Dfa, keep: Keep) -> Result<Search, Limit> {
    let (search, _) = explore(first, second, keep)?;
    Ok(search)
}

/// Returns the pairs up to the first that `stops_at` accepts, and as much of the transition table as is filled by then.
fn explore(first: &Dfa, second: &Dfa, stops_at: Keep) -> Result<(Search, Vec<StateId>), Limit> {
    let is_goal = |(p, q): (StateId, StateId)| stops_at(first.is_final(p), second.is_final(q));
    let start = (first.start(), second.start());
    let mut search = Search { pairs: vec![start], is_found: is_goal(start), arrivals: Vec::new() };
    let mut ids = FxHashMap::from_iter([(start, StateId::new(0))]);
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(&(p, q)) = search.pairs.get(done) {
        for letter in first.alphabet().letters() {
            if search.is_found {
                return Ok((search, table));
            }
            let pair = (first.target(p, letter), second.target(q, letter));
            let target = *ids.entry(pair).or_insert_with(|| {
                search.pairs.push(pair);
                search.arrivals.push((done, letter));
                search.is_found = is_goal(pair);
                StateId::new(search.pairs.len() - 1)
            });
            table.push(target);
        }
        done += 1;
        Limit::check_automaton(search.pairs.len(), first.alphabet().len())?;
    }
    Ok((search, table))
}
