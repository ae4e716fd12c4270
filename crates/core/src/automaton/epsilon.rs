use super::state_set::{Closer, members};
use super::{Automaton, Transition};
use crate::Limit;

/// Keeps the states. Each takes over the lettered transitions of its ε-closure, and is final if that holds a final state.
pub fn remove_epsilon(source: &Automaton) -> Result<Automaton, Limit> {
    let (mut closer, mut closure) = (Closer::new(source), Vec::new());
    let (mut transitions, mut is_final) = (Vec::new(), Vec::new());
    for from in source.states() {
        closure.clear();
        closer.close(&[from], &mut closure);
        let lettered = members(&closure).flat_map(|state| source.leaving(state)).filter(|edge| edge.letter.is_some());
        transitions.extend(lettered.map(|&edge| Transition { from, ..edge }));
        is_final.push(members(&closure).any(|state| source.is_final(state)));
        Limit::Transitions.check(transitions.len())?;
        Limit::check_effort(0, 3 * closer.work)?;
    }
    Ok(Automaton::new(
        source.alphabet().clone(),
        source.names().to_vec(),
        source.initial().to_vec(),
        is_final,
        transitions,
    ))
}
