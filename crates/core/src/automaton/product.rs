//! Two automata that read the same word together. Both must have one alphabet.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Automaton, Dfa, accessible, complete, moore, subsets, widened};
use crate::{LetterId, Limit, StateId, subscripted};

/// From whether each of two automata accepts, whether their product does.
pub type Keep = fn(bool, bool) -> bool;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// Built row by row, its states numbered as they are met.
    pub dfa: Dfa,
    pub pairs: Vec<(StateId, StateId)>,
}

/// A search of the product, breadth first, for a pair that it accepts.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Search {
    /// As they are met. If one is accepted, it is the last.
    pub pairs: Vec<(StateId, StateId)>,
    pub is_found: bool,
    /// For each pair but the first, the pair and the letter that first lead to it.
    arrivals: Vec<(usize, LetterId)>,
}

impl Search {
    /// The first word, by length and then by alphabet, that leads to a pair.
    pub fn word_to(&self, pair: usize) -> Vec<LetterId> {
        let steps = std::iter::successors(self.arrival(pair), |&(before, _)| self.arrival(before));
        let mut word: Vec<_> = steps.map(|(_, letter)| letter).collect();
        word.reverse();
        word
    }

    pub fn arrival(&self, pair: usize) -> Option<(usize, LetterId)> {
        pair.checked_sub(1).map(|index| self.arrivals[index])
    }

    pub fn witness(&self) -> Option<Vec<LetterId>> {
        self.is_found.then(|| self.word_to(self.pairs.len() - 1))
    }
}

/// The reachable pairs only.
pub fn product(first: &Dfa, second: &Dfa, keep: Keep) -> Result<Product, Limit> {
    let (Search { pairs, .. }, table) = explore(first, second, |_, _| false)?;
    let is_final = pairs.iter().map(|&(p, q)| keep(first.is_final(p), second.is_final(q))).collect();
    let mut names: Vec<_> = pairs.iter().map(|&(p, q)| format!("({},{})", first.name(p), second.name(q))).collect();
    if names.iter().collect::<FxHashSet<_>>().len() < names.len() {
        names = (0..names.len()).map(|index| subscripted("P", index)).collect();
    }
    Ok(Product {
        dfa: Dfa::from_table(first.alphabet(), super::StateNames::Listed(names), StateId::new(0), is_final, &table),
        pairs,
    })
}

pub fn search(first: &Dfa, second: &Dfa, keep: Keep) -> Result<Search, Limit> {
    explore(first, second, keep).map(|(search, _)| search)
}

/// The minimal complete automaton of any automaton's language, its states numbered breadth first.
pub fn canonical(source: &Automaton) -> Result<Dfa, Limit> {
    let deterministic = source.nondeterminism().is_none().then(|| complete(&accessible(source))).transpose()?;
    let dfa = match deterministic.as_ref().and_then(Dfa::new) {
        Some(dfa) => dfa,
        None => subsets(source, &|_| ())?.dfa().clone(),
    };
    Ok(moore(&dfa).quotient().numbered())
}

/// A shortest word that just one of two automata accepts, whatever their alphabets.
pub fn parting_word(first: &Automaton, second: &Automaton) -> Result<Option<Vec<String>>, Limit> {
    let (one, other) = (canonical(&widened(first, second.alphabet()))?, canonical(&widened(second, first.alphabet()))?);
    Ok(search(&one, &other, |a, b| a != b)?.witness().map(|word| one.alphabet().spell(&word)))
}

fn explore(first: &Dfa, second: &Dfa, stops_at: Keep) -> Result<(Search, Vec<StateId>), Limit> {
    let stops = |(p, q): (StateId, StateId)| stops_at(first.is_final(p), second.is_final(q));
    let start = (first.start(), second.start());
    let mut search = Search { pairs: vec![start], is_found: stops(start), arrivals: Vec::new() };
    let (mut known, mut table, mut done) = (FxHashMap::from_iter([(start, StateId::new(0))]), Vec::new(), 0);
    while let Some(&(p, q)) = search.pairs.get(done) {
        for letter in first.alphabet().letters() {
            if search.is_found {
                return Ok((search, table));
            }
            let pair = (first.target(p, letter), second.target(q, letter));
            table.push(*known.entry(pair).or_insert_with(|| {
                search.pairs.push(pair);
                search.arrivals.push((done, letter));
                search.is_found = stops(pair);
                StateId::new(search.pairs.len() - 1)
            }));
        }
        done += 1;
        Limit::check_automaton(search.pairs.len(), first.alphabet().len())?;
    }
    Ok((search, table))
}
