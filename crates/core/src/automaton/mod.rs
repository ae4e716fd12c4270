//! Finite automata, and one algorithm a file.
//!
//! An [`Automaton`] is put together with a [`Builder`]. A [`Dfa`] is one that is known to be deterministic and
//! complete, which the algorithms that need a transition table ask for.

mod accessible;
mod builder;
mod canonical;
mod closure;
mod complete;
mod dfa;
mod draft;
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
pub use canonical::{canonical, parting_word};
pub use closure::{complement, concatenation, mirror, star, started_from, union, widened};
pub use complete::{complete, missing_transitions};
pub use dfa::Dfa;
pub use epsilon::remove_epsilon;
pub use language::{counts_by_length, shortest_words, useful_cycle};
pub use moore::{ClassId, Moore, Split, moore};
pub use morphism::{Image, image, inverse_image};
pub use product::{Keep, Product, Search, product, search};
pub use run::{Run, run};
pub use subsets::{Subsets, subsets};
pub use trim::{distances, trim, useful};

pub(crate) use self::names::StateNames;
use self::state_set::EpsilonCloser;
use crate::sorting::sorted;
use crate::{Alphabet, LetterId, StateId};

/// A transition leads from a state to a state, and reads a letter or nothing. Transitions compare field by field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition {
    /// The transition leaves this state.
    pub from: StateId,
    /// The transition reads this letter. `None` is ε.
    pub letter: Option<LetterId>,
    /// The transition enters this state.
    pub to: StateId,
}

/// This is the reason why an automaton is not deterministic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nondeterminism {
    /// It has no initial state, or several.
    InitialStates,
    /// This transition reads no letter.
    EpsilonMove(Transition),
    /// These two transitions leave one state with one letter.
    Choice(Transition, Transition),
}

/// A finite automaton may have any number of initial states, and ε-moves. It never changes, and is cheap to clone.
///
/// [`Builder`] shows how to make one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton(Arc<Parts>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    alphabet: Alphabet,
    names: StateNames,
    /// The initial states are sorted and without repeats.
    initial: Vec<StateId>,
    is_final: Vec<bool>,
    /// The transitions are sorted and without repeats.
    transitions: Vec<Transition>,
    /// The transitions of state n are those from `offsets[n]` up to `offsets[n + 1]`.
    offsets: Vec<u32>,
    /// This holds when every state has one transition for each letter, and no other.
    is_table: bool,
}

impl Automaton {
    /// Makes an automaton from parts in any order. `names` must be distinct, and `is_final` has an entry for each.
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

    /// Returns the alphabet, which may have letters that no transition reads.
    pub fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    /// Returns the number of states.
    pub fn state_count(&self) -> usize {
        self.0.is_final.len()
    }

    /// Returns the states, in increasing order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// Returns the name of a state.
    pub fn name(&self, state: StateId) -> &str {
        self.0.names.get(state.index())
    }

    /// Returns the names of all the states.
    ///
    /// A computed automaton spells its names only when they are asked for, so [`Automaton::name`] is cheaper for a few.
    pub fn names(&self) -> &[String] {
        self.0.names.all()
    }

    /// Returns enough of the names to show what they all look like.
    fn sample_names(&self) -> impl Iterator<Item = &str> {
        self.0.names.samples()
    }

    /// Returns the initial states, in increasing order.
    pub fn initial(&self) -> &[StateId] {
        &self.0.initial
    }

    /// Tells whether a state is initial.
    pub fn is_initial(&self, state: StateId) -> bool {
        self.0.initial.binary_search(&state).is_ok()
    }

    /// Tells whether a state is final.
    pub fn is_final(&self, state: StateId) -> bool {
        self.0.is_final[state.index()]
    }

    /// Returns the final states, in increasing order.
    pub fn finals(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_final(state))
    }

    /// Returns the transitions by source, then by letter (ε first), then by target.
    pub fn transitions(&self) -> &[Transition] {
        &self.0.transitions
    }

    /// Returns the transitions that leave a state, by letter (ε first) and then by target.
    pub fn leaving(&self, state: StateId) -> &[Transition] {
        let start = self.0.offsets[state.index()] as usize;
        let end = self.0.offsets[state.index() + 1] as usize;
        &self.0.transitions[start..end]
    }

    /// Returns the ε-moves that leave a state. They come first among its transitions.
    fn epsilon_moves(&self, state: StateId) -> impl Iterator<Item = &Transition> {
        self.leaving(state).iter().take_while(|transition| transition.letter.is_none())
    }

    /// Returns the states that one transition on a letter, or on ε for `None`, leads to, in increasing order.
    pub fn targets(&self, state: StateId, letter: Option<LetterId>) -> impl Iterator<Item = StateId> + Clone {
        let leaving = self.leaving(state);
        let first = leaving.partition_point(|transition| transition.letter < letter);
        leaving[first..]
            .iter()
            .take_while(move |transition| transition.letter == letter)
            .map(|transition| transition.to)
    }

    /// Returns the arrows out of a state as a diagram draws them: each target with its letters, by first letter.
    pub fn edges(&self, state: StateId) -> Vec<(StateId, Vec<Option<LetterId>>)> {
        let by_target = sorted(self.leaving(state).iter().map(|transition| (transition.to, transition.letter)));
        let arrows = by_target.chunk_by(|(to, _), (next_to, _)| to == next_to).map(|parallel| {
            let (to, first_letter) = parallel[0];
            (first_letter, to, parallel)
        });
        sorted(arrows)
            .into_iter()
            .map(|(_, to, parallel)| (to, parallel.iter().map(|&(_, letter)| letter).collect()))
            .collect()
    }

    /// Tells whether some transition reads no letter.
    pub fn has_epsilon_moves(&self) -> bool {
        !self.0.is_table && self.transitions().iter().any(|transition| transition.letter.is_none())
    }

    /// Returns the states that one transition on a letter reaches from some of `states`, in increasing order.
    pub fn moved(&self, states: &[StateId], letter: LetterId) -> Vec<StateId> {
        let mut reached: Vec<_> = states.iter().flat_map(|&state| self.targets(state, Some(letter))).collect();
        reached.sort_unstable();
        reached.dedup();
        reached
    }

    /// Returns the ε-closure of `states`, in increasing order: all that ε-moves reach from them, themselves included.
    pub fn closure(&self, states: &[StateId]) -> Vec<StateId> {
        EpsilonCloser::new(self).closure(states)
    }

    /// Returns the first reason why the automaton is not deterministic, or `None` when it is.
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
        // The transitions are sorted, so two in the same cell of the table are neighbours.
        let mut neighbours = self.transitions().windows(2);
        let pair = neighbours.find(|pair| pair[0].from == pair[1].from && pair[0].letter == pair[1].letter)?;
        Some(Nondeterminism::Choice(pair[0], pair[1]))
    }

    /// Tells whether a state is a sink: it is not final, and no transition leads from it to another state.
    pub fn is_sink(&self, state: StateId) -> bool {
        !self.is_final(state) && self.leaving(state).iter().all(|transition| transition.to == state)
    }

    /// Returns `wanted`, with as many primes as it takes to differ from every state's name.
    pub fn fresh_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.names().contains(&name) {
            name.push('′');
        }
        name
    }
}
