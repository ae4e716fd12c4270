use rustc_hash::FxHashMap;

use super::{Automaton, Transition};
use crate::{Alphabet, StateId};

/// Puts an automaton together from names.
#[derive(Clone, Debug, Default)]
pub struct Builder {
    states: Names,
    letters: Names,
    initial: Vec<StateId>,
    is_final: Vec<bool>,
    /// Letters are indices into `letters`, since their ranks are known only at the end.
    transitions: Vec<(StateId, Option<usize>, StateId)>,
}

#[derive(Clone, Debug, Default)]
struct Names {
    list: Vec<String>,
    indices: FxHashMap<String, usize>,
}

impl Names {
    fn index(&mut self, name: &str) -> usize {
        self.indices.get(name).copied().unwrap_or_else(|| {
            self.indices.insert(name.to_owned(), self.list.len());
            self.list.push(name.to_owned());
            self.list.len() - 1
        })
    }
}

impl Builder {
    /// The state of this name, which is added if it is new.
    pub fn state(&mut self, name: &str) -> StateId {
        let index = self.states.index(name);
        self.is_final.resize(self.states.list.len(), false);
        StateId::new(index)
    }

    /// Adds a letter that no transition need read.
    pub fn letter(&mut self, name: &str) -> &mut Builder {
        self.letters.index(name);
        self
    }

    pub fn set_initial(&mut self, state: StateId) -> &mut Builder {
        self.initial.push(state);
        self
    }

    pub fn set_final(&mut self, state: StateId) -> &mut Builder {
        self.is_final[state.index()] = true;
        self
    }

    /// Adds a transition; `None` is ε.
    pub fn add(&mut self, from: StateId, letter: Option<&str>, to: StateId) -> &mut Builder {
        self.transitions.push((from, letter.map(|name| self.letters.index(name)), to));
        self
    }

    pub fn build(self) -> Automaton {
        let alphabet = Alphabet::new(&self.letters.list);
        let ranks: Vec<_> = self.letters.list.iter().map(|name| alphabet.find(name)).collect();
        let ranked = |(from, letter, to): (_, Option<usize>, _)| Transition {
            from,
            letter: letter.and_then(|index| ranks[index]),
            to,
        };
        let transitions = self.transitions.into_iter().map(ranked).collect();
        Automaton::new(alphabet, self.states.list, self.initial, self.is_final, transitions)
    }
}
