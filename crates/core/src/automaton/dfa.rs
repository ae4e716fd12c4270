use std::ops::Deref;
use std::sync::Arc;

use super::{Automaton, Parts, StateNames, Transition};
use crate::{Alphabet, LetterId, StateId};

/// An automaton that is deterministic and complete, so that its transitions form a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa(Automaton);

impl Dfa {
    /// `None` unless the automaton is deterministic and complete.
    pub fn new(automaton: &Automaton) -> Option<Dfa> {
        (automaton.0.is_table && automaton.initial().len() == 1).then(|| Dfa(automaton.clone()))
    }

    /// `table` holds the targets row by row.
    pub(crate) fn from_table(
        alphabet: &Alphabet,
        names: StateNames,
        start: StateId,
        is_final: Vec<bool>,
        table: &[StateId],
    ) -> Dfa {
        let letters = alphabet.len();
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

    pub fn start(&self) -> StateId {
        self.initial()[0]
    }

    pub fn target(&self, state: StateId, letter: LetterId) -> StateId {
        self.transitions()[self.cell(state, letter)].to
    }

    /// The rank of a cell when the table is read row by row: also the index of its transition.
    pub fn cell(&self, state: StateId, letter: LetterId) -> usize {
        state.index() * self.alphabet().len() + letter.index()
    }

    /// The reachable states, named 0, 1, … in breadth-first order. Isomorphic automata come out equal.
    pub fn numbered(&self) -> Dfa {
        let (mut order, mut number) = (vec![self.start()], vec![None; self.state_count()]);
        number[self.start().index()] = Some(StateId::new(0));
        let (mut table, mut done) = (Vec::new(), 0);
        while let Some(&state) = order.get(done) {
            for transition in self.leaving(state) {
                table.push(*number[transition.to.index()].get_or_insert_with(|| {
                    order.push(transition.to);
                    StateId::new(order.len() - 1)
                }));
            }
            done += 1;
        }
        let names = StateNames::ruled(order.len(), |number: usize| number.to_string());
        Dfa::from_table(
            self.alphabet(),
            names,
            StateId::new(0),
            order.iter().map(|&state| self.is_final(state)).collect(),
            &table,
        )
    }

    /// `rename` must keep names distinct.
    pub fn renamed(&self, rename: impl Fn(&str) -> String) -> Dfa {
        let (names, is_final) = self.states().map(|state| (rename(self.name(state)), self.is_final(state))).unzip();
        Dfa(Automaton::new(
            self.alphabet().clone(),
            names,
            self.initial().to_vec(),
            is_final,
            self.transitions().to_vec(),
        ))
    }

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
