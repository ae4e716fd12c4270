//! An automaton that can be changed, for the constructions that keep most of their source.

use super::{Automaton, Transition};
use crate::{Alphabet, Limit, StateId};

/// A draft is an automaton taken apart. Its lists may be in any order until it is finished.
pub(super) struct Draft {
    pub(super) alphabet: Alphabet,
    pub(super) names: Vec<String>,
    pub(super) initial: Vec<StateId>,
    pub(super) finals: Vec<StateId>,
    pub(super) transitions: Vec<Transition>,
}

impl Draft {
    pub(super) fn of(source: &Automaton) -> Draft {
        Draft {
            alphabet: source.alphabet().clone(),
            names: source.names().to_vec(),
            initial: source.initial().to_vec(),
            finals: source.finals().collect(),
            transitions: source.transitions().to_vec(),
        }
    }

    /// Adds a last state, whose name must be new.
    pub(super) fn add_state(&mut self, name: String) -> Result<StateId, Limit> {
        let state = StateId::new(self.names.len());
        self.names.push(name);
        Limit::States.check(self.names.len())?;
        Ok(state)
    }

    /// Adds an ε-move from each of the sources to each of the targets.
    pub(super) fn add_epsilon_moves(&mut self, sources: &[StateId], targets: &[StateId]) -> Result<(), Limit> {
        let added = sources.len().saturating_mul(targets.len());
        Limit::Transitions.check(added.saturating_add(self.transitions.len()))?;
        for &from in sources {
            for &to in targets {
                self.transitions.push(Transition { from, letter: None, to });
            }
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Automaton {
        let mut is_final = vec![false; self.names.len()];
        for state in &self.finals {
            is_final[state.index()] = true;
        }
        Automaton::new(self.alphabet, self.names, self.initial, is_final, self.transitions)
    }
}
