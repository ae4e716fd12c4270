//! The constructions that show regular languages closed under an operation.
//!
//! Each one copies its operands, changes which states are initial or final, and adds at most one state and some
//! ε-moves. The operands' states come first and keep their order; a new state comes last. Two operands share the union
//! of their alphabets. The cost is that of copying and sorting the transitions.

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::{Automaton, Dfa, Transition};
use crate::{Alphabet, Limit, StateId};

/// Swaps final and non-final states, which complements the language because the automaton is deterministic and
/// complete.
pub fn complement(dfa: &Dfa) -> Automaton {
    let mut draft = Draft::of(dfa);
    draft.finals = dfa.states().filter(|&state| !dfa.is_final(state)).collect();
    draft.finish()
}

/// Reverses the transitions and swaps initial and final states, so that the words are read backwards.
pub fn mirror(source: &Automaton) -> Automaton {
    let mut draft = Draft::of(source);
    draft.initial = source.finals().collect();
    draft.finals = source.states().filter(|&state| source.is_initial(state)).collect();
    for transition in &mut draft.transitions {
        std::mem::swap(&mut transition.from, &mut transition.to);
    }
    draft.finish()
}

/// Returns the same automaton with other initial states. When a word u leads to them, its language is the residual
/// u⁻¹L.
pub fn started_from(source: &Automaton, initial: &[StateId]) -> Automaton {
    let mut draft = Draft::of(source);
    draft.initial = initial.to_vec();
    draft.finish()
}

/// Returns the same automaton over the union of its alphabet and `more`. The ids of its letters may change.
pub fn widened(source: &Automaton, more: &Alphabet) -> Automaton {
    let mut draft = Draft::of(source);
    draft.alphabet = Alphabet::new([source.alphabet().names(), more.names()].concat());
    let new_ids: Vec<_> = source.alphabet().names().iter().map(|name| draft.alphabet.id_of(name)).collect();
    for transition in &mut draft.transitions {
        transition.letter = transition.letter.map(|old| new_ids[old.index()]);
    }
    draft.finish()
}

/// Adds a state that is both initial and final, with ε to the old initial states and ε back from the old final ones.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when the result would be too large.
pub fn star(source: &Automaton) -> Result<Automaton, Limit> {
    let mut draft = Draft::of(source);
    let hub = draft.add_state(source.fresh_name("i"))?;
    let old_finals = std::mem::replace(&mut draft.finals, vec![hub]);
    draft.initial = vec![hub];
    draft.add_epsilon_moves(&[hub], source.initial())?;
    draft.add_epsilon_moves(&old_finals, &[hub])?;
    Ok(draft.finish())
}

/// Adds an initial state with ε to the initial states of both automata. If names clash, all of the second's get a
/// prime.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when the result would be too large.
pub fn union(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    let both = disjoint_union(first, second)?;
    let mut draft = Draft::of(&both);
    let start = draft.add_state(both.fresh_name("i"))?;
    draft.add_epsilon_moves(&[start], both.initial())?;
    draft.initial = vec![start];
    Ok(draft.finish())
}

/// Adds ε from the first's final states to the second's initial states. If names clash, all of the second's get a
/// prime.
///
/// # Errors
///
/// Returns [`Limit::States`] or [`Limit::Transitions`] when the result would be too large.
pub fn concatenation(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    let mut draft = Draft::of(&disjoint_union(first, second)?);
    let is_of_first = |state: &StateId| state.index() < first.state_count();
    let entries = draft.initial.split_off(draft.initial.partition_point(is_of_first));
    let finals_of_second = draft.finals.split_off(draft.finals.partition_point(is_of_first));
    let exits = std::mem::replace(&mut draft.finals, finals_of_second);
    draft.add_epsilon_moves(&exits, &entries)?;
    Ok(draft.finish())
}

/// Returns both automata side by side, as one.
fn disjoint_union(first: &Automaton, second: &Automaton) -> Result<Automaton, Limit> {
    Limit::States.check(first.state_count() + second.state_count())?;
    let mut draft = Draft::of(&widened(first, second.alphabet()));
    let second = widened(second, first.alphabet());
    let shifted = |state: StateId| StateId::new(first.state_count() + state.index());
    draft.names.extend(primed_apart(second.names(), first.names()));
    draft.initial.extend(second.initial().iter().copied().map(shifted));
    draft.finals.extend(second.finals().map(shifted));
    for &Transition { from, letter, to } in second.transitions() {
        draft.transitions.push(Transition { from: shifted(from), letter, to: shifted(to) });
    }
    Ok(draft.finish())
}

/// Returns the names, all with as many primes as it takes for none of them to be taken.
fn primed_apart(names: &[String], taken: &[String]) -> Vec<String> {
    let taken: FxHashSet<_> = taken.iter().collect();
    let mut names = names.to_vec();
    while names.iter().any(|name| taken.contains(name)) {
        for name in &mut names {
            name.push('′');
        }
    }
    names
}
