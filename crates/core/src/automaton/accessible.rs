use super::{Automaton, Transition};
use crate::StateId;

/// For each state, whether some path leads to it from an initial state.
pub fn reachable(automaton: &Automaton) -> Vec<bool> {
    let mut seen = vec![false; automaton.state_count()];
    automaton.initial().iter().for_each(|state| seen[state.index()] = true);
    // Constructions number their states as they reach them, so one pass in order seldom has to go back.
    let mut behind = Vec::new();
    for front in automaton.states() {
        if seen[front.index()] {
            explore(automaton, front, &mut seen, &mut behind);
        }
    }
    seen
}

/// Marks the targets of `front`, and goes on from those that the pass has left behind.
#[inline(never)]
fn explore(automaton: &Automaton, front: StateId, seen: &mut [bool], behind: &mut Vec<StateId>) {
    let mut next = Some(front);
    while let Some(state) = next {
        for transition in automaton.leaving(state) {
            if !std::mem::replace(&mut seen[transition.to.index()], true) && transition.to < front {
                behind.push(transition.to);
            }
        }
        next = behind.pop();
    }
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
