//! Removes ε-moves and keeps the states.
//!
//! δ′(p, a) is the union of δ(q, a) over the states q in the ε-closure of p, and p is final when that closure holds a
//! final state. Each state is closed on its own, so n states and m transitions cost up to n·m, which is also how many
//! transitions the result may have.

use super::state_set::{EpsilonCloser, members};
use super::{Automaton, Transition};
use crate::Limit;

/// A state of a closure is visited to find it, to copy its transitions, and to see whether it is final.
const WORK_PER_VISIT: usize = 3;

/// Returns an automaton with the same states and the same language, and no ε-move.
///
/// Each state takes over the lettered transitions of its ε-closure, and is final if that holds a final state.
///
/// # Errors
///
/// Returns [`Limit::Transitions`] or [`Limit::Work`] when the closures are too large.
pub fn remove_epsilon(source: &Automaton) -> Result<Automaton, Limit> {
    let mut closer = EpsilonCloser::new(source);
    let mut closure = Vec::new();
    let mut transitions = Vec::new();
    let mut is_final = Vec::new();
    for from in source.states() {
        closure.clear();
        closer.close(&[from], &mut closure);
        for state in members(&closure) {
            for &transition in source.leaving(state) {
                if transition.letter.is_some() {
                    transitions.push(Transition { from, ..transition });
                }
            }
        }
        is_final.push(members(&closure).any(|state| source.is_final(state)));
        Limit::Transitions.check(transitions.len())?;
        Limit::check_work(WORK_PER_VISIT * closer.work)?;
    }
    let initial = source.initial().to_vec();
    Ok(Automaton::new(source.alphabet().clone(), source.names().to_vec(), initial, is_final, transitions))
}
