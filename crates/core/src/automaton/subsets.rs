//! The subset construction.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::state_set::{Block, Closer, members};
use super::{Automaton, Dfa};
use crate::limit::report;
use crate::{Limit, Progress, StateId, subscripted};

/// Subsets are named by their members when states and subsets are this few, and no name is longer than [`SHORT_NAME`].
const FEW: usize = 12;
const SHORT_NAME: usize = 10;

/// The result and the trace of the subset construction.
///
/// The table is filled row by row and subsets are numbered as they are met, so the table itself is the trace.
#[derive(Clone, Debug)]
pub struct Subsets {
    dfa: Dfa,
    sets: Sets,
}

impl Subsets {
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The source's states in a subset, in increasing order.
    pub fn members(&self, subset: StateId) -> Vec<StateId> {
        members(self.sets.get(subset)).collect()
    }
}

/// Determinises breadth first, letters in order. Only reachable subsets are built, ∅ among them.
pub fn subsets(source: &Automaton, progress: Progress) -> Result<Subsets, Limit> {
    let letters = source.alphabet().len();
    let mut closer = Closer::new(source);
    let mut sets = Sets { blocks: Vec::new(), bounds: vec![0] };
    let mut known = HashTable::new();
    closer.close(source.initial(), &mut sets.blocks);
    sets.settle(&mut known);

    let (mut table, mut is_final) = (Vec::new(), Vec::new());
    let mut moves = vec![Vec::new(); letters];
    while is_final.len() < sets.len() {
        is_final.push(gather(source, sets.get(StateId::new(is_final.len())), &mut moves));
        for moved in &mut moves {
            closer.close(moved, &mut sets.blocks);
            table.push(sets.settle(&mut known));
            moved.clear();
            Limit::check_effort(size_of_val(&sets.blocks[..]), closer.work)?;
        }
        Limit::check_automaton(sets.len(), letters)?;
        report(progress, is_final.len());
    }
    let dfa = Dfa::from_table(source.alphabet(), names(source, &sets), StateId::new(0), is_final, &table);
    Ok(Subsets { dfa, sets })
}

/// Sorts the transitions out of a subset by letter, and tells whether it holds a final state.
// A browser optimises a wasm function only between two calls, so the hot parts of a long loop must be functions.
#[inline(never)]
fn gather(source: &Automaton, subset: &[Block], moves: &mut [Vec<StateId>]) -> bool {
    let mut holds_a_final = false;
    for state in members(subset) {
        holds_a_final |= source.is_final(state);
        for transition in source.leaving(state) {
            if let Some(letter) = transition.letter {
                moves[letter.index()].push(transition.to);
            }
        }
    }
    holds_a_final
}

/// All the subsets, end to end.
#[derive(Clone, Debug)]
struct Sets {
    blocks: Vec<Block>,
    bounds: Vec<u32>,
}

impl Sets {
    fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    fn get(&self, subset: StateId) -> &[Block] {
        &self.blocks[self.bounds[subset.index()] as usize..self.bounds[subset.index() + 1] as usize]
    }

    /// Keeps the blocks past the last subset as a new one, or drops them if they repeat a known one.
    #[inline(never)]
    fn settle(&mut self, known: &mut HashTable<StateId>) -> StateId {
        let start = self.bounds[self.len()] as usize;
        let hash = FxBuildHasher.hash_one(&self.blocks[start..]);
        if let Some(&subset) = known.find(hash, |&subset| self.get(subset) == &self.blocks[start..]) {
            self.blocks.truncate(start);
            return subset;
        }
        let subset = StateId::new(self.len());
        self.bounds.push(self.blocks.len() as u32);
        known.insert_unique(hash, subset, |&subset| FxBuildHasher.hash_one(self.get(subset)));
        subset
    }
}

fn names(source: &Automaton, sets: &Sets) -> Vec<String> {
    let all = (0..sets.len()).map(|index| (index, sets.get(StateId::new(index))));
    let spelt = |set: &[Block]| {
        let names: Vec<_> = members(set).take(SHORT_NAME).map(|state| source.name(state)).collect();
        let name = format!("{{{}}}", names.join(","));
        // A comma in a member's name could make two subsets read alike.
        (name.chars().count() <= SHORT_NAME && !names.iter().any(|name| name.contains(','))).then_some(name)
    };
    let by_members = source.state_count().max(sets.len()) <= FEW && all.clone().all(|(_, set)| spelt(set).is_some());
    let name = |(index, set): (usize, &[Block])| match set {
        [] => "∅".to_owned(),
        _ => by_members.then(|| spelt(set)).flatten().unwrap_or_else(|| subscripted("S", index)),
    };
    all.map(name).collect()
}
