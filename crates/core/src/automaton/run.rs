//! Reads a word in any automaton, by following all of its paths at once.
//!
//! The active states begin as the ε-closure of the initial states. Each letter moves them, and the result is closed
//! again. Every set is kept, so a word of length ℓ takes up to ℓ·n memory for n states, and each letter costs the
//! transitions of the active states and a sort of their targets.
//!
//! No path is stored. One is found on demand, backwards from a final state, by working out again how each set was
//! reached.

use super::state_set::EpsilonCloser;
use super::{Automaton, Transition};
use crate::{LetterId, Limit, StateId};

/// Moving and closing an active state counts as so many operations.
const WORK_PER_ACTIVE_STATE: usize = 20;

/// A run holds the states that an automaton can be in after each prefix of a word, as [`run`] returns them.
#[derive(Clone, Debug)]
pub struct Run {
    automaton: Automaton,
    /// In the word, `None` is a letter from outside the alphabet.
    letters: Vec<Option<LetterId>>,
    /// There is a set for each prefix, up to the first set that is empty.
    active: Vec<Vec<StateId>>,
}

/// Reads a word, given as the names of its letters, and stops early when no state is left.
///
/// A letter from outside the alphabet leaves no state.
///
/// # Errors
///
/// Returns [`Limit::Work`] or [`Limit::Memory`] when too many states are active for too long.
///
/// # Examples
///
/// ```
/// use sagittal_core::automaton::{Builder, run};
///
/// // The words that end in b.
/// let mut builder = Builder::default();
/// let p = builder.state("p");
/// let q = builder.state("q");
/// builder.set_initial(p).set_final(q);
/// builder.add(p, Some("a"), p).add(p, Some("b"), p).add(p, Some("b"), q);
///
/// let trace = run(&builder.build(), &["a".into(), "b".into()])?;
/// assert!(trace.accepts());
/// assert_eq!(trace.active(1), [p]);
/// assert_eq!(trace.reached(), [p, q]);
/// # Ok::<(), sagittal_core::Limit>(())
/// ```
pub fn run(automaton: &Automaton, word: &[String]) -> Result<Run, Limit> {
    let letters: Vec<_> = word.iter().map(|name| automaton.alphabet().find(name)).collect();
    let mut closer = EpsilonCloser::new(automaton);
    let mut active = vec![closer.closure(automaton.initial())];
    let mut states_held = 0;
    for (position, &letter) in letters.iter().enumerate() {
        let before = &active[position];
        if before.is_empty() {
            break;
        }
        states_held += before.len();
        Limit::check_effort(size_of::<StateId>() * states_held, WORK_PER_ACTIVE_STATE * states_held)?;
        let after = match letter {
            Some(letter) => closer.closure(&automaton.moved(before, letter)),
            None => Vec::new(),
        };
        active.push(after);
    }
    Ok(Run { automaton: automaton.clone(), letters, active })
}

impl Run {
    /// Returns how many letters were tried: all of them, or up to the one that left no state.
    pub fn letters_read(&self) -> usize {
        self.active.len() - 1
    }

    /// Returns the letter at this position of the word, or `None` when it is not in the alphabet.
    ///
    /// # Panics
    ///
    /// Panics if the position is past the last letter.
    pub fn letter(&self, position: usize) -> Option<LetterId> {
        self.letters[position]
    }

    /// Returns the states after so many letters, ε-moves included, in increasing order. Past the end there are none.
    pub fn active(&self, letters: usize) -> &[StateId] {
        self.active.get(letters).map_or(&[], Vec::as_slice)
    }

    /// Returns the states that the whole word leads to.
    pub fn reached(&self) -> &[StateId] {
        self.active(self.letters.len())
    }

    /// Tells whether the whole word leads to a final state.
    pub fn accepts(&self) -> bool {
        self.reached().iter().any(|&state| self.automaton.is_final(state))
    }

    /// Returns a path that accepts the word, if one does: the initial state that it starts from, and its transitions.
    pub fn accepting_path(&self) -> Option<(StateId, Vec<Transition>)> {
        let mut state = self.reached().iter().copied().find(|&state| self.automaton.is_final(state))?;
        let mut path = Vec::new();
        for position in (0..=self.letters.len()).rev() {
            let arrivals = self.arrivals(position);
            // Go back along the ε-moves at this position, and then along the letter before it.
            while let Some(transition) = arrivals[self.rank(position, state)] {
                path.push(transition);
                state = transition.from;
                if transition.letter.is_some() {
                    break;
                }
            }
        }
        path.reverse();
        Some((state, path))
    }

    /// Returns the index of a state among those that are active at a position.
    fn rank(&self, position: usize, state: StateId) -> usize {
        self.active[position].binary_search(&state).expect("every state on a path that reads the word is active")
    }

    /// Returns, for each active state, the transition by which a breadth-first search first reaches it.
    ///
    /// An initial state at the start has none. The word must be accepted, so that all of its letters are known.
    fn arrivals(&self, position: usize) -> Vec<Option<Transition>> {
        let automaton = &self.automaton;
        let mut queue = Vec::new();
        if position == 0 {
            queue.extend(automaton.initial().iter().map(|&state| (state, None)));
        } else {
            for &state in &self.active[position - 1] {
                for &transition in automaton.leaving(state) {
                    if transition.letter == self.letters[position - 1] {
                        queue.push((transition.to, Some(transition)));
                    }
                }
            }
        }

        let mut arrivals = vec![None; self.active[position].len()];
        let mut is_seen = vec![false; arrivals.len()];
        let mut done = 0;
        while let Some(&(state, arrival)) = queue.get(done) {
            let rank = self.rank(position, state);
            if !is_seen[rank] {
                is_seen[rank] = true;
                arrivals[rank] = arrival;
                for &transition in automaton.epsilon_moves(state) {
                    queue.push((transition.to, Some(transition)));
                }
            }
            done += 1;
        }
        arrivals
    }
}
