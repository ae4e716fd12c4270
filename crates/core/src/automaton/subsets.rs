//! The subset construction.

use super::mover::Mover;
use super::state_set::{Block, members};
use super::{Automaton, Dfa, StateNames};
use crate::limit::report;
use crate::numbering::{Numbering, digest};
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
    let mut search = Search {
        letters: source.alphabet().len(),
        mover: Mover::new(source),
        sets: Sets { blocks: Vec::new(), bounds: vec![0] },
        known: Numbering::default(),
        table: Vec::new(),
        is_final: Vec::new(),
    };
    search.mover.start(&mut search.sets.blocks);
    search.sets.settle(&mut search.known);
    while search.is_final.len() < search.sets.len() {
        search.fill_row()?;
        report(progress, search.is_final.len());
    }
    let Search { sets, table, is_final, .. } = search;
    let dfa = Dfa::from_table(source.alphabet(), names(source, &sets), StateId::new(0), is_final, &table);
    Ok(Subsets { dfa, sets })
}

struct Search<'a> {
    letters: usize,
    mover: Mover<'a>,
    sets: Sets,
    known: Numbering,
    table: Vec<StateId>,
    /// One for each row that is filled.
    is_final: Vec<bool>,
}

impl Search<'_> {
    #[inline(never)]
    fn fill_row(&mut self) -> Result<(), Limit> {
        self.is_final.push(self.mover.leave(self.sets.get(StateId::new(self.is_final.len()))));
        for letter in 0..self.letters {
            self.mover.read(letter, &mut self.sets.blocks);
            self.table.push(self.sets.settle(&mut self.known));
            Limit::check_effort(size_of_val(&self.sets.blocks[..]), self.mover.work())?;
        }
        Limit::check_automaton(self.sets.len(), self.letters)
    }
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
    fn settle(&mut self, known: &mut Numbering) -> StateId {
        let start = self.bounds[self.len()] as usize;
        let new = &self.blocks[start..];
        let own = digest(new.iter().map(|block| u64::from(block.index) << 32 | u64::from(block.bits)));
        let subset = known.number(own, |subset| self.get(StateId::new(subset)) == new);
        match subset == self.len() {
            true => self.bounds.push(self.blocks.len() as u32),
            false => self.blocks.truncate(start),
        }
        StateId::new(subset)
    }
}

fn names(source: &Automaton, sets: &Sets) -> StateNames {
    let spelt = |index| {
        let names: Vec<_> = members(sets.get(StateId::new(index))).map(|state| source.name(state)).collect();
        let name = if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(",")) };
        // A comma in a member's name could make two subsets read alike.
        (name.chars().count() <= SHORT_NAME && !names.iter().any(|name| name.contains(','))).then_some(name)
    };
    if source.state_count().max(sets.len()) <= FEW
        && let Some(names) = (0..sets.len()).map(spelt).collect()
    {
        return StateNames::Listed(names);
    }
    let empty = sets.bounds.windows(2).position(|ends| ends[0] == ends[1]);
    StateNames::ruled(sets.len(), move |index| if Some(index) == empty { "∅".into() } else { subscripted("S", index) })
}
