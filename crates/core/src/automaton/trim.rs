//! Trims an automaton to its useful states: those that are reachable, and from which a final state is.
//!
//! The second kind are the reachable states of the mirror. So trimming is two searches in linear time, and a sort of
//! the reversed transitions between them. [`distances`] is a plain breadth-first search.

use super::accessible::restricted;
use super::{Automaton, mirror, reachable};

/// Returns for each state the fewest transitions that lead to it from an initial state, if any do.
pub fn distances(automaton: &Automaton) -> Vec<Option<usize>> {
    let mut distances = vec![None; automaton.state_count()];
    let mut queue = automaton.initial().to_vec();
    for state in &queue {
        distances[state.index()] = Some(0);
    }
    let mut done = 0;
    while let Some(&state) = queue.get(done) {
        let distance = distances[state.index()].expect("a state gets its distance as it joins the queue");
        for transition in automaton.leaving(state) {
            if distances[transition.to.index()].is_none() {
                distances[transition.to.index()] = Some(distance + 1);
                queue.push(transition.to);
            }
        }
        done += 1;
    }
    distances
}

/// Tells for each state whether it lies on a path from an initial to a final state.
pub fn useful(automaton: &Automaton) -> Vec<bool> {
    let is_accessible = reachable(automaton);
    let is_coaccessible = reachable(&mirror(automaton));
    is_accessible.into_iter().zip(is_coaccessible).map(|(forwards, backwards)| forwards && backwards).collect()
}

/// Returns the automaton with only its useful states, of which there may be none. They keep their order.
pub fn trim(automaton: &Automaton) -> Automaton {
    restricted(automaton, &useful(automaton))
}
