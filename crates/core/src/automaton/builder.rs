//! Puts an automaton together from the names of its states and letters.

use rustc_hash::FxHashMap;

use super::{Automaton, Transition};
use crate::{Alphabet, StateId};

/// A builder puts an automaton together from names. States are numbered in the order in which they are first named.
///
/// ```
/// use sagittal_core::automaton::Builder;
///
/// // The language a*b*, with an ε-move.
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// builder.set_initial(p).set_final(q);
/// builder.add(p, Some("a"), p).add(p, None, q).add(q, Some("b"), q);
/// let automaton = builder.build();
///
/// assert_eq!(automaton.alphabet().names(), ["a", "b"]);
/// assert_eq!(automaton.closure(&[p]), [p, q]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Builder {
    states: Interner,
    letters: Interner,
    initial: Vec<StateId>,
    is_final: Vec<bool>,
    transitions: Vec<PendingTransition>,
}

#[derive(Clone, Debug)]
struct PendingTransition {
    from: StateId,
    /// The letter is an index into [`Builder::letters`], since its rank in the alphabet is known only at the end.
    letter: Option<usize>,
    to: StateId,
}

/// An interner numbers names in the order in which it meets them.
#[derive(Clone, Debug, Default)]
struct Interner {
    names: Vec<String>,
    indices: FxHashMap<String, usize>,
}

impl Interner {
    fn intern(&mut self, name: &str) -> usize {
        if let Some(&index) = self.indices.get(name) {
            return index;
        }
        let index = self.names.len();
        self.indices.insert(name.to_owned(), index);
        self.names.push(name.to_owned());
        index
    }
}

impl Builder {
    /// Returns the state of this name, which is added if it is new.
    pub fn state(&mut self, name: &str) -> StateId {
        let index = self.states.intern(name);
        self.is_final.resize(self.states.names.len(), false);
        StateId::new(index)
    }

    /// Adds a letter that no transition need read.
    pub fn letter(&mut self, name: &str) -> &mut Builder {
        self.letters.intern(name);
        self
    }

    /// Makes a state initial, beside any that already are.
    pub fn set_initial(&mut self, state: StateId) -> &mut Builder {
        self.initial.push(state);
        self
    }

    /// Makes a state final, beside any that already are.
    pub fn set_final(&mut self, state: StateId) -> &mut Builder {
        self.is_final[state.index()] = true;
        self
    }

    /// Adds a transition, and its letter if that is new. `None` is ε.
    pub fn add(&mut self, from: StateId, letter: Option<&str>, to: StateId) -> &mut Builder {
        let letter = letter.map(|name| self.letters.intern(name));
        self.transitions.push(PendingTransition { from, letter, to });
        self
    }

    /// Returns the automaton. A transition that was added twice is kept once.
    pub fn build(self) -> Automaton {
        let alphabet = Alphabet::new(&self.letters.names);
        let ids: Vec<_> = self.letters.names.iter().map(|name| alphabet.id_of(name)).collect();
        let resolve =
            |PendingTransition { from, letter, to }| Transition { from, letter: letter.map(|at| ids[at]), to };
        let transitions = self.transitions.into_iter().map(resolve).collect();
        Automaton::new(alphabet, self.states.names, self.initial, self.is_final, transitions)
    }
}
