use super::accessible::restricted;
use super::{Automaton, mirror, reachable};

/// For each state, the fewest transitions that lead to it from an initial state, if any do.
pub fn distances(automaton: &Automaton) -> Vec<Option<usize>> {
    let mut distances = vec![None; automaton.state_count()];
    let (mut order, mut done) = (automaton.initial().to_vec(), 0);
    order.iter().for_each(|state| distances[state.index()] = Some(0));
    while let Some(&state) = order.get(done) {
        for transition in automaton.leaving(state) {
            if distances[transition.to.index()].is_none() {
                distances[transition.to.index()] = distances[state.index()].map(|distance| distance + 1);
                order.push(transition.to);
            }
        }
        done += 1;
    }
    distances
}

/// For each state, whether it lies on a path from an initial to a final state.
pub fn useful(automaton: &Automaton) -> Vec<bool> {
    reachable(automaton)
        .into_iter()
        .zip(reachable(&mirror(automaton)))
        .map(|(forwards, backwards)| forwards && backwards)
        .collect()
}

/// The automaton with only its useful states, of which there may be none.
pub fn trim(automaton: &Automaton) -> Automaton {
    restricted(automaton, &useful(automaton))
}
