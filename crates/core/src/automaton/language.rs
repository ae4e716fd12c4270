//! What a deterministic automaton tells of its language at a glance: its first words, how many it has of each length,
//! and whether it is infinite.
//!
//! For m transitions:
//!
//! - The first k words come from a breadth-first search of paths that enters each state at most k times, in O(k·m).
//! - The counts come from a table of how many words of each length each state accepts, at O(m) for each length.
//! - The language is infinite when a depth-first search among the useful states meets its own path, in O(m) once
//!   those are known.

use super::{Automaton, Transition, useful};
use crate::{LetterId, StateId};

/// A prefix is a word that the search has read, with the state that it leads to.
#[derive(Clone, Copy)]
struct Prefix {
    state: StateId,
    /// The word is that of an earlier prefix, given by its index, followed by a letter. `None` is the empty word.
    arrival: Option<(u32, LetterId)>,
}

/// Returns the first `count` words of the language, by length and then by alphabet.
///
/// The automaton must be deterministic, but need not be complete. Otherwise the words may be the wrong ones.
pub fn shortest_words(automaton: &Automaton, count: usize) -> Vec<Vec<LetterId>> {
    let is_useful = useful(automaton);
    // Only the first `count` words that lead to a state can begin one of the first `count` words of the language.
    let mut visits = vec![0; automaton.state_count()];
    let mut queue: Vec<_> = automaton.initial().iter().map(|&state| Prefix { state, arrival: None }).collect();
    let mut words = Vec::new();
    let mut done = 0;
    while done < queue.len() && words.len() < count {
        let state = queue[done].state;
        if automaton.is_final(state) {
            words.push(spell(&queue, done));
        }
        for &Transition { letter, to, .. } in automaton.leaving(state) {
            let Some(letter) = letter else { continue };
            if is_useful[to.index()] && visits[to.index()] < count {
                visits[to.index()] += 1;
                queue.push(Prefix { state: to, arrival: Some((done as u32, letter)) });
            }
        }
        done += 1;
    }
    words
}

/// Returns the word of the prefix with this index.
fn spell(prefixes: &[Prefix], mut index: usize) -> Vec<LetterId> {
    let mut word = Vec::new();
    while let Some((shorter, letter)) = prefixes[index].arrival {
        word.push(letter);
        index = shorter as usize;
    }
    word.reverse();
    word
}

/// Returns how many words of each length, from 0 to `longest`, are accepted. A count that overflows 64 bits is `None`.
///
/// The automaton must be deterministic. Otherwise it is the accepting paths that are counted.
pub fn counts_by_length(automaton: &Automaton, longest: usize) -> Vec<Option<u64>> {
    let add = |sum: Option<u64>, count: Option<u64>| sum?.checked_add(count?);
    // Each state accepts so many words of the current length.
    let mut accepted: Vec<_> = automaton.states().map(|state| Some(u64::from(automaton.is_final(state)))).collect();
    let mut counts = Vec::new();
    for _ in 0..=longest {
        counts.push(automaton.initial().iter().map(|state| accepted[state.index()]).fold(Some(0), add));
        let one_longer = |state| {
            let by_target = automaton.leaving(state).iter().map(|transition| accepted[transition.to.index()]);
            by_target.fold(Some(0), add)
        };
        accepted = automaton.states().map(one_longer).collect();
    }
    counts
}

/// A frame is a state on the path of a depth-first search.
struct Frame {
    state: StateId,
    /// So many of its transitions have been followed. The last of them leads to the next state on the path.
    followed: usize,
}

/// Returns a cycle among the useful states. Without ε-moves, there is one exactly when the language is infinite.
pub fn useful_cycle(automaton: &Automaton) -> Option<Vec<Transition>> {
    let mut is_to_visit = useful(automaton);
    let mut is_on_path = vec![false; automaton.state_count()];
    let mut path: Vec<Frame> = Vec::new();
    let mut starts = automaton.initial().iter();
    loop {
        let next = if let Some(top) = path.last_mut() {
            let Some(transition) = automaton.leaving(top.state).get(top.followed) else {
                is_on_path[top.state.index()] = false;
                path.pop();
                continue;
            };
            top.followed += 1;
            transition.to
        } else {
            *starts.next()?
        };
        if is_on_path[next.index()] {
            let cycle = path.iter().skip_while(|frame| frame.state != next);
            return Some(cycle.map(|frame| automaton.leaving(frame.state)[frame.followed - 1]).collect());
        }
        if is_to_visit[next.index()] {
            is_to_visit[next.index()] = false;
            is_on_path[next.index()] = true;
            path.push(Frame { state: next, followed: 0 });
        }
    }
}
