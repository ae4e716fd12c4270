//! Reading a word.

use super::state_set::{Closer, members};
use super::{Automaton, Transition};
use crate::{LetterId, Limit, StateId};

/// The states that an automaton can be in after each prefix of a word.
#[derive(Clone, Debug)]
pub struct Run {
    automaton: Automaton,
    /// `None` is a letter from outside the alphabet.
    letters: Vec<Option<LetterId>>,
    active: Vec<Vec<StateId>>,
}

/// Stops early when no state is left.
pub fn run(automaton: &Automaton, word: &[String]) -> Result<Run, Limit> {
    let letters: Vec<_> = word.iter().map(|name| automaton.alphabet().find(name)).collect();
    let (mut closer, mut held) = (Closer::new(automaton), 0);
    let mut close = |states: &[StateId]| {
        let mut closure = Vec::new();
        closer.close(states, &mut closure);
        members(&closure).collect::<Vec<_>>()
    };
    let mut active = vec![close(automaton.initial())];
    for letter in &letters {
        let Some(before) = active.last().filter(|states| !states.is_empty()) else { break };
        held += before.len();
        Limit::check_effort(4 * held, 20 * held)?;
        active.push(letter.map(|letter| close(&automaton.moved(before, letter))).unwrap_or_default());
    }
    Ok(Run { automaton: automaton.clone(), letters, active })
}

impl Run {
    /// How many letters were tried: all of them, or up to the one that left no state.
    pub fn letters_read(&self) -> usize {
        self.active.len() - 1
    }

    /// `None` when the letter at this position is not in the alphabet.
    pub fn letter(&self, position: usize) -> Option<LetterId> {
        self.letters[position]
    }

    /// After so many letters, ε-moves included, in increasing order.
    pub fn active(&self, letters: usize) -> &[StateId] {
        self.active.get(letters).map_or(&[], Vec::as_slice)
    }

    /// The states that the whole word leads to.
    pub fn reached(&self) -> &[StateId] {
        self.active(self.letters.len())
    }

    pub fn accepts(&self) -> bool {
        self.reached().iter().any(|&state| self.automaton.is_final(state))
    }

    /// A path that accepts the word: the initial state that it starts from, and its transitions.
    pub fn accepting_path(&self) -> Option<(StateId, Vec<Transition>)> {
        let mut at = self.reached().iter().copied().find(|&state| self.automaton.is_final(state))?;
        let mut path = Vec::new();
        for position in (0..=self.letters.len()).rev() {
            let (active, arrivals) = (self.active(position), self.arrivals(position));
            while let Some(transition) = arrivals[active.binary_search(&at).ok()?] {
                path.push(transition);
                at = transition.from;
                if transition.letter.is_some() {
                    break;
                }
            }
        }
        path.reverse();
        Some((at, path))
    }

    /// For each active state, the transition by which it is first reached; none for an initial state at the start.
    fn arrivals(&self, position: usize) -> Vec<Option<Transition>> {
        let (active, automaton) = (self.active(position), &self.automaton);
        let mut queue: Vec<_> = match position.checked_sub(1) {
            None => automaton.initial().iter().map(|&state| (state, None)).collect(),
            Some(before) => {
                let leaving = self.active(before).iter().flat_map(|&state| automaton.leaving(state));
                leaving.filter(|edge| edge.letter == self.letters[before]).map(|&edge| (edge.to, Some(edge))).collect()
            }
        };
        let (mut arrivals, mut is_seen, mut done) = (vec![None; active.len()], vec![false; active.len()], 0);
        while let Some(&(state, arrival)) = queue.get(done) {
            if let Ok(index) = active.binary_search(&state)
                && !std::mem::replace(&mut is_seen[index], true)
            {
                arrivals[index] = arrival;
                queue.extend(
                    automaton
                        .leaving(state)
                        .iter()
                        .filter(|edge| edge.letter.is_none())
                        .map(|&edge| (edge.to, Some(edge))),
                );
            }
            done += 1;
        }
        arrivals
    }
}
