//! What a deterministic automaton tells of its language at a glance.

use super::{Automaton, Transition, useful};
use crate::{LetterId, StateId};

/// The first words of the language, by length and then by alphabet. The automaton must be deterministic.
pub fn shortest_words(automaton: &Automaton, count: usize) -> Vec<Vec<LetterId>> {
    let is_useful = useful(automaton);
    // Only the first `count` words that lead to a state can begin one of the first `count` words of the language.
    let mut visits = vec![0; automaton.state_count()];
    let mut queue: Vec<(StateId, Option<(u32, LetterId)>)> =
        automaton.initial().iter().map(|&state| (state, None)).collect();
    let (mut words, mut done) = (Vec::new(), 0);
    while let Some(&(state, arrival)) = queue.get(done).filter(|_| words.len() < count) {
        if automaton.is_final(state) {
            let mut word: Vec<_> =
                std::iter::successors(arrival, |&(before, _)| queue[before as usize].1).map(|step| step.1).collect();
            word.reverse();
            words.push(word);
        }
        for edge in automaton.leaving(state).iter().filter(|edge| is_useful[edge.to.index()]) {
            if let Some(letter) = edge.letter.filter(|_| visits[edge.to.index()] < count) {
                visits[edge.to.index()] += 1;
                queue.push((edge.to, Some((done as u32, letter))));
            }
        }
        done += 1;
    }
    words
}

/// How many words of each length up to `longest` are accepted; `None` past 2⁶⁴. The automaton must be deterministic.
pub fn counts_by_length(automaton: &Automaton, longest: usize) -> Vec<Option<u64>> {
    let sum = |a: Option<u64>, b: Option<u64>| a?.checked_add(b?);
    let mut from: Vec<_> = automaton.states().map(|state| Some(u64::from(automaton.is_final(state)))).collect();
    let count_and_lengthen = |_| {
        let count = automaton.initial().iter().map(|state| from[state.index()]).fold(Some(0), sum);
        let onwards = |state| automaton.leaving(state).iter().map(|edge| from[edge.to.index()]).fold(Some(0), sum);
        from = automaton.states().map(onwards).collect();
        count
    };
    (0..=longest).map(count_and_lengthen).collect()
}

/// A cycle among the useful states. Without ε-moves, there is one exactly when the language is infinite.
pub fn useful_cycle(automaton: &Automaton) -> Option<Vec<Transition>> {
    let mut is_open = useful(automaton);
    let mut is_on_path = vec![false; automaton.state_count()];
    // Each state of the path, with how many of its transitions were tried.
    let mut path: Vec<(StateId, usize)> = Vec::new();
    let mut starts = automaton.initial().iter();
    loop {
        let next = match path.last_mut() {
            None => *starts.next()?,
            Some((state, tried)) if *tried < automaton.leaving(*state).len() => {
                *tried += 1;
                automaton.leaving(*state)[*tried - 1].to
            }
            Some(&mut (state, _)) => {
                is_on_path[state.index()] = false;
                path.pop();
                continue;
            }
        };
        if is_on_path[next.index()] {
            let cycle = path.iter().skip_while(|(state, _)| *state != next);
            return Some(cycle.map(|&(state, tried)| automaton.leaving(state)[tried - 1]).collect());
        }
        if std::mem::take(&mut is_open[next.index()]) {
            is_on_path[next.index()] = true;
            path.push((next, 0));
        }
    }
}
