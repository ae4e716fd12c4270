use super::{Automaton, Transition};
use crate::StateId;

/// For each state, whether some path leads to it from an initial state.
pub fn reachable(automaton: &Automaton) -> Vec<bool> {
    let mut seen = vec![false; automaton.state_count()];
    let mut pending = automaton.initial().to_vec();
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut seen[state.index()], true) {
            pending.extend(automaton.leaving(state).iter().map(|transition| transition.to));
        }
    }
    seen
}

/// The automaton without its unreachable states. The others keep their order.
pub fn accessible(automaton: &Automaton) -> Automaton {
    restricted(automaton, &reachable(automaton))
}

pub(super) fn restricted(automaton: &Automaton, keep: &[bool]) -> Automaton {
    let kept: Vec<_> = automaton.states().filter(|state| keep[state.index()]).collect();
    if kept.len() == automaton.state_count() {
        return automaton.clone();
    }
    let renumbered = |state| kept.binary_search(&state).ok().map(StateId::new);
    let transition =
        |old: &Transition| Some(Transition { from: renumbered(old.from)?, to: renumbered(old.to)?, ..*old });
    Automaton::new(
        automaton.alphabet().clone(),
        kept.iter().map(|&state| automaton.name(state).to_owned()).collect(),
        automaton.initial().iter().filter_map(|&state| renumbered(state)).collect(),
        kept.iter().map(|&state| automaton.is_final(state)).collect(),
        automaton.transitions().iter().filter_map(transition).collect(),
    )
}
