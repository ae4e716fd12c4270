//! Finds the states that can be reached from an initial state, and drops the others.
//!
//! One pass goes through the states in order, and marks the targets of each marked state. A target ahead of the pass
//! will have its turn. One behind it has missed its turn, so it is explored at once, depth first. Constructions number
//! their states as they reach them, so the pass seldom has to go back, and reads the transitions in order.
//!
//! Each transition is read at most once, so marking takes linear time. Renumbering costs a binary search for each end
//! of a transition.

use super::{Automaton, Transition};
use crate::StateId;

/// Tells for each state whether some path leads to it from an initial state.
pub fn reachable(automaton: &Automaton) -> Vec<bool> {
    let mut is_reached = vec![false; automaton.state_count()];
    for state in automaton.initial() {
        is_reached[state.index()] = true;
    }
    let mut behind = Vec::new();
    for front in automaton.states() {
        if is_reached[front.index()] {
            explore(automaton, front, &mut is_reached, &mut behind);
        }
    }
    is_reached
}

/// Marks the targets of `front`, and goes on from those that the pass has left behind. `behind` is an empty stack.
// A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
#[inline(never)]
fn explore(automaton: &Automaton, front: StateId, is_reached: &mut [bool], behind: &mut Vec<StateId>) {
    let mut next = Some(front);
    while let Some(state) = next {
        for transition in automaton.leaving(state) {
            let was_reached = std::mem::replace(&mut is_reached[transition.to.index()], true);
            if !was_reached && transition.to < front {
                behind.push(transition.to);
            }
        }
        next = behind.pop();
    }
}

/// Returns the automaton without its unreachable states. The others keep their order.
pub fn accessible(automaton: &Automaton) -> Automaton {
    restricted(automaton, &reachable(automaton))
}

/// Returns the automaton with only the states that are kept, and the transitions between them.
pub(super) fn restricted(automaton: &Automaton, is_kept: &[bool]) -> Automaton {
    let kept: Vec<_> = automaton.states().filter(|state| is_kept[state.index()]).collect();
    if kept.len() == automaton.state_count() {
        return automaton.clone();
    }
    let renumbered = |state| kept.binary_search(&state).ok().map(StateId::new);
    let mut transitions = Vec::new();
    for old in automaton.transitions() {
        if let Some(from) = renumbered(old.from)
            && let Some(to) = renumbered(old.to)
        {
            transitions.push(Transition { from, letter: old.letter, to });
        }
    }
    let names = kept.iter().map(|&state| automaton.name(state).to_owned()).collect();
    let initial = automaton.initial().iter().filter_map(|&state| renumbered(state)).collect();
    let is_final = kept.iter().map(|&state| automaton.is_final(state)).collect();
    Automaton::new(automaton.alphabet().clone(), names, initial, is_final, transitions)
}
