//! Finite automata, and one algorithm a file.

mod accessible;
mod builder;
mod closure;
mod complete;
mod dfa;
mod epsilon;
mod language;
mod moore;
mod morphism;
mod mover;
mod names;
mod product;
mod refinement;
mod run;
mod state_set;
mod subsets;
mod trim;

use std::sync::Arc;

pub use accessible::{accessible, reachable};
pub use builder::Builder;
pub use closure::{complement, concatenation, mirror, star, started_from, union, widened};
pub use complete::{complete, missing_transitions};
pub use dfa::Dfa;
pub use epsilon::remove_epsilon;
pub use language::{counts_by_length, shortest_words, useful_cycle};
pub use moore::{ClassId, Moore, Split, moore};
pub use morphism::{Image, image, inverse_image};
pub use product::{Keep, Product, Search, canonical, parting_word, product, search};
pub use run::{Run, run};
pub use subsets::{Subsets, subsets};
pub use trim::{distances, trim, useful};

pub(crate) use self::names::StateNames;
use crate::sorting::sorted;
use crate::{Alphabet, LetterId, StateId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition {
    pub from: StateId,
    /// `None` is ε.
    pub letter: Option<LetterId>,
    pub to: StateId,
}

/// Why an automaton is not deterministic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nondeterminism {
    /// It has none, or several.
    InitialStates,
    EpsilonMove(Transition),
    /// Two transitions leave one state with one letter.
    Choice(Transition, Transition),
}

/// A finite automaton, with any number of initial states and ε-moves. It never changes, and is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton(Arc<Parts>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    alphabet: Alphabet,
    names: StateNames,
    initial: Vec<StateId>,
    is_final: Vec<bool>,
    /// Sorted and without repeats.
    transitions: Vec<Transition>,
    /// Where each state's transitions begin, and where the last one's end.
    offsets: Vec<u32>,
    /// Every state has one transition for each letter, and no other.
    is_table: bool,
}

impl Automaton {
    /// `names` are distinct, and `is_final` has an entry for each.
    pub(crate) fn new(
        alphabet: Alphabet,
        names: Vec<String>,
        mut initial: Vec<StateId>,
        is_final: Vec<bool>,
        mut transitions: Vec<Transition>,
    ) -> Automaton {
        initial.sort_unstable();
        initial.dedup();
        transitions.sort_unstable();
        transitions.dedup();
        let mut offsets = vec![0; names.len() + 1];
        for transition in &transitions {
            offsets[transition.from.index() + 1] += 1;
        }
        for state in 0..names.len() {
            offsets[state + 1] += offsets[state];
        }
        let cells = (0..names.len()).flat_map(|state| alphabet.letters().map(move |letter| (state, Some(letter))));
        let is_table = transitions.iter().map(|transition| (transition.from.index(), transition.letter)).eq(cells);
        let names = StateNames::Listed(names);
        Automaton(Arc::new(Parts { alphabet, names, initial, is_final, transitions, offsets, is_table }))
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    pub fn state_count(&self) -> usize {
        self.0.is_final.len()
    }

    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    pub fn name(&self, state: StateId) -> &str {
        self.0.names.get(state.index())
    }

    pub fn names(&self) -> &[String] {
        self.0.names.all()
    }

    fn sample_names(&self) -> impl Iterator<Item = &str> {
        self.0.names.samples()
    }

    /// In increasing order.
    pub fn initial(&self) -> &[StateId] {
        &self.0.initial
    }

    pub fn is_initial(&self, state: StateId) -> bool {
        self.0.initial.binary_search(&state).is_ok()
    }

    pub fn is_final(&self, state: StateId) -> bool {
        self.0.is_final[state.index()]
    }

    pub fn finals(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_final(state))
    }

    /// By source, then letter (ε first), then target.
    pub fn transitions(&self) -> &[Transition] {
        &self.0.transitions
    }

    pub fn leaving(&self, state: StateId) -> &[Transition] {
        &self.0.transitions[self.0.offsets[state.index()] as usize..self.0.offsets[state.index() + 1] as usize]
    }

    pub fn targets(&self, state: StateId, letter: Option<LetterId>) -> impl Iterator<Item = StateId> + Clone {
        let leaving = self.leaving(state);
        let first = leaving.partition_point(|transition| transition.letter < letter);
        leaving[first..]
            .iter()
            .take_while(move |transition| transition.letter == letter)
            .map(|transition| transition.to)
    }

    /// The arrows out of a state, as a diagram draws them: each target with its letters, by first letter.
    pub fn edges(&self, state: StateId) -> Vec<(StateId, Vec<Option<LetterId>>)> {
        let by_target = sorted(self.leaving(state).iter().map(|transition| (transition.to, transition.letter)));
        let edges = by_target.chunk_by(|a, b| a.0 == b.0).map(|parallel| (parallel[0].1, parallel[0].0, parallel));
        sorted(edges)
            .into_iter()
            .map(|(_, to, parallel)| (to, parallel.iter().map(|transition| transition.1).collect()))
            .collect()
    }

    pub fn has_epsilon_moves(&self) -> bool {
        !self.0.is_table && self.transitions().iter().any(|transition| transition.letter.is_none())
    }

    /// The states that one transition on a letter reaches from some of `states`, in increasing order.
    pub fn moved(&self, states: &[StateId], letter: LetterId) -> Vec<StateId> {
        let mut reached: Vec<_> = states.iter().flat_map(|&state| self.targets(state, Some(letter))).collect();
        reached.sort_unstable();
        reached.dedup();
        reached
    }

    /// The ε-closure of `states`, in increasing order.
    pub fn closure(&self, states: &[StateId]) -> Vec<StateId> {
        let mut closure = Vec::new();
        state_set::Closer::new(self).close(states, &mut closure);
        state_set::members(&closure).collect()
    }

    /// `None` when the automaton is deterministic.
    pub fn nondeterminism(&self) -> Option<Nondeterminism> {
        if self.initial().len() != 1 {
            return Some(Nondeterminism::InitialStates);
        }
        if self.0.is_table {
            return None;
        }
        if let Some(&transition) = self.transitions().iter().find(|transition| transition.letter.is_none()) {
            return Some(Nondeterminism::EpsilonMove(transition));
        }
        let mut neighbours = self.transitions().windows(2);
        let pair = neighbours.find(|pair| (pair[0].from, pair[0].letter) == (pair[1].from, pair[1].letter))?;
        Some(Nondeterminism::Choice(pair[0], pair[1]))
    }

    /// Not final, and no transition leads out of it.
    pub fn is_sink(&self, state: StateId) -> bool {
        !self.is_final(state) && self.leaving(state).iter().all(|transition| transition.to == state)
    }

    /// `wanted`, with as many primes as it takes to differ from every state's name.
    pub fn fresh_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.names().contains(&name) {
            name.push('′');
        }
        name
    }
}
