//! Completes an automaton, so that every state has a transition on every letter.
//!
//! The empty cells of the transition table all lead to a new state, the sink ⊥, which loops on every letter and is not
//! final. The language does not change. Each cell of a row that is not plainly full costs one binary search.

use super::draft::Draft;
use super::{Automaton, Transition};
use crate::{LetterId, Limit, StateId};

/// Returns the empty cells of the transition table, row by row.
pub fn missing_transitions(automaton: &Automaton) -> impl Iterator<Item = (StateId, LetterId)> {
    let rows_to_check = if automaton.0.is_table { 0 } else { automaton.state_count() };
    (0..rows_to_check)
        .map(StateId::new)
        .filter(|&state| !reads_each_letter_once(automaton, state))
        .flat_map(|state| automaton.alphabet().letters().map(move |letter| (state, letter)))
        .filter(|&(state, letter)| automaton.targets(state, Some(letter)).next().is_none())
}

fn reads_each_letter_once(automaton: &Automaton, state: StateId) -> bool {
    let letters_read = automaton.leaving(state).iter().map(|transition| transition.letter);
    letters_read.eq(automaton.alphabet().letters().map(Some))
}

/// Sends every missing transition to a new last state, the sink ⊥. A complete automaton stays as it is.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when the full table would be too large.
pub fn complete(automaton: &Automaton) -> Result<Automaton, Limit> {
    if missing_transitions(automaton).next().is_none() {
        return Ok(automaton.clone());
    }
    let alphabet = automaton.alphabet();
    Limit::check_automaton(automaton.state_count() + 1, alphabet.len())?;

    let mut draft = Draft::of(automaton);
    let sink = draft.add_state(automaton.fresh_name("⊥"))?;
    for (from, letter) in missing_transitions(automaton) {
        draft.transitions.push(Transition { from, letter: Some(letter), to: sink });
    }
    for letter in alphabet.letters() {
        draft.transitions.push(Transition { from: sink, letter: Some(letter), to: sink });
    }
    Ok(draft.finish())
}
