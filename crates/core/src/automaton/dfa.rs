//! Automata that are known to be deterministic and complete.

use std::ops::Deref;
use std::sync::Arc;

use super::{Automaton, Parts, StateNames, Transition};
use crate::{Alphabet, LetterId, StateId};

/// A `Dfa` is an automaton that is deterministic and complete, so that its transitions form a table.
///
/// It dereferences to its [`Automaton`].
///
/// ```
/// use sagittal_core::automaton::{Builder, Dfa, complete};
///
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// builder.set_initial(p).set_final(q).add(p, Some("a"), q);
/// let partial = builder.build();
/// assert_eq!(Dfa::new(&partial), None);
///
/// let dfa = Dfa::new(&complete(&partial)?).unwrap();
/// let a = dfa.alphabet().find("a").unwrap();
/// assert_eq!(dfa.name(dfa.after(p, &[a, a])), "⊥");
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa(Automaton);

impl Dfa {
    /// Returns the automaton as a `Dfa`, or `None` unless it is deterministic and complete. It takes constant time.
    pub fn new(automaton: &Automaton) -> Option<Dfa> {
        let is_dfa = automaton.0.is_table && automaton.initial().len() == 1;
        if is_dfa { Some(Dfa(automaton.clone())) } else { None }
    }

    /// Makes a `Dfa` from a table that holds the targets row by row, with a row for each entry of `is_final`.
    pub(crate) fn from_table(
        alphabet: &Alphabet,
        names: StateNames,
        start: StateId,
        is_final: Vec<bool>,
        table: &[StateId],
    ) -> Dfa {
        let letters = alphabet.len();
        debug_assert_eq!(table.len(), is_final.len() * letters);
        let transition = |(cell, &to): (usize, &StateId)| Transition {
            from: StateId::new(cell / letters),
            letter: Some(LetterId::new(cell % letters)),
            to,
        };
        Dfa(Automaton(Arc::new(Parts {
            alphabet: alphabet.clone(),
            names,
            initial: vec![start],
            transitions: table.iter().enumerate().map(transition).collect(),
            offsets: (0..is_final.len() + 1).map(|state| (state * letters) as u32).collect(),
            is_final,
            is_table: true,
        })))
    }

    /// Returns the initial state.
    pub fn start(&self) -> StateId {
        self.initial()[0]
    }

    /// Returns the state that a letter leads to.
    pub fn target(&self, state: StateId, letter: LetterId) -> StateId {
        self.transitions()[self.cell(state, letter)].to
    }

    /// Returns the rank of a cell when the table is read row by row, which is also the index of its transition.
    pub fn cell(&self, state: StateId, letter: LetterId) -> usize {
        state.index() * self.alphabet().len() + letter.index()
    }

    /// Returns the reachable states, named 0, 1, … in breadth-first order. Isomorphic automata come out equal.
    pub fn numbered(&self) -> Dfa {
        let new_start = StateId::new(0);
        let mut new_ids = vec![None; self.state_count()];
        new_ids[self.start().index()] = Some(new_start);
        let mut order = vec![self.start()];
        let mut table = Vec::new();
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for transition in self.leaving(state) {
                let target = *new_ids[transition.to.index()].get_or_insert_with(|| {
                    order.push(transition.to);
                    StateId::new(order.len() - 1)
                });
                table.push(target);
            }
            done += 1;
        }
        let names = StateNames::lazy(order.len(), |number: usize| number.to_string());
        let is_final = order.iter().map(|&state| self.is_final(state)).collect();
        Dfa::from_table(self.alphabet(), names, new_start, is_final, &table)
    }

    /// Returns the same automaton with each state's name passed through `rename`, which must keep names distinct.
    pub fn renamed(&self, rename: impl Fn(&str) -> String) -> Dfa {
        self.named(|state| rename(self.name(state)))
    }

    /// Returns the same automaton with the names that `name_of` gives its states, which must be distinct.
    pub fn named(&self, name_of: impl Fn(StateId) -> String) -> Dfa {
        let names = self.states().map(name_of).collect();
        let initial = self.initial().to_vec();
        let is_final = self.states().map(|state| self.is_final(state)).collect();
        Dfa(Automaton::new(self.alphabet().clone(), names, initial, is_final, self.transitions().to_vec()))
    }

    /// Returns the state that a word leads to from `state`.
    pub fn after(&self, state: StateId, word: &[LetterId]) -> StateId {
        word.iter().fold(state, |state, &letter| self.target(state, letter))
    }
}

impl Deref for Dfa {
    type Target = Automaton;

    fn deref(&self) -> &Automaton {
        &self.0
    }
}
