use super::{Automaton, Transition};
use crate::{LetterId, Limit, StateId};

/// The empty cells of the transition table, row by row.
pub fn missing_transitions(automaton: &Automaton) -> impl Iterator<Item = (StateId, LetterId)> {
    let row = |state| automaton.alphabet().letters().map(move |letter| (state, letter));
    let is_full = |&state: &StateId| {
        automaton.leaving(state).iter().map(|edge| edge.letter).eq(automaton.alphabet().letters().map(Some))
    };
    automaton
        .states()
        .take_while(|_| !automaton.0.is_table)
        .filter(move |state| !is_full(state))
        .flat_map(row)
        .filter(|&(state, letter)| automaton.targets(state, Some(letter)).next().is_none())
}

/// Sends every missing transition to a new last state, the sink ⊥. A complete automaton stays as it is.
pub fn complete(automaton: &Automaton) -> Result<Automaton, Limit> {
    let alphabet = automaton.alphabet();
    if missing_transitions(automaton).next().is_none() {
        return Ok(automaton.clone());
    }
    Limit::check_automaton(automaton.state_count() + 1, alphabet.len())?;
    let sink = StateId::new(automaton.state_count());
    let cells = missing_transitions(automaton).chain(alphabet.letters().map(|letter| (sink, letter)));
    let added = cells.map(|(from, letter)| Transition { from, letter: Some(letter), to: sink });
    Ok(Automaton::new(
        alphabet.clone(),
        automaton.names().iter().cloned().chain([automaton.fresh_name("⊥")]).collect(),
        automaton.initial().to_vec(),
        automaton.states().map(|state| automaton.is_final(state)).chain([false]).collect(),
        automaton.transitions().iter().copied().chain(added).collect(),
    ))
}
