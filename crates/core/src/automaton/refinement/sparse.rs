//! Rounds that look only at states with a target whose id changed in the round before. The others still agree with each
//! other. That keeps a round cheap when there are thousands.

use super::partition::{Partition, bucketed};
use super::{Refinement, Table};
use crate::StateId;
use crate::automaton::ClassId;
use crate::numbering::{Numbering, digest};

pub(super) struct Sparse {
    table: Table,
    refinement: Refinement,
    partition: Partition,
    /// The sources of the transitions into each state, and where each state's begin.
    sources: Vec<StateId>,
    source_offsets: Vec<u32>,
    /// The last round in which a state had to be looked at.
    examined: Vec<u32>,
    groups: Vec<Group>,
    numbering: Numbering,
    /// For each state in a group, the next one in it.
    next: Vec<Option<StateId>>,
}

/// States of one class whose rows agree: each letter sends them to one class.
#[derive(Clone, Copy)]
struct Group {
    head: StateId,
    least: StateId,
    size: u32,
}

impl Sparse {
    #[inline(never)]
    pub(super) fn new(table: Table, refinement: Refinement) -> Sparse {
        let count = refinement.class.len();
        let arrivals = table.targets.iter().enumerate().map(|(cell, to)| (to.index(), cell / table.letters));
        let (sources, source_offsets) = bucketed(count, arrivals);
        Sparse {
            partition: Partition::new(&refinement.class, refinement.origin.len()),
            table,
            refinement,
            sources,
            source_offsets,
            examined: vec![0; count],
            groups: Vec::new(),
            numbering: Numbering::default(),
            next: vec![None; count],
        }
    }

    /// Refines from this round on, until one changes nothing.
    pub(super) fn finish(mut self, mut round: u32) -> Refinement {
        while !self.refinement.moved.is_empty() {
            self.refine(round);
            round += 1;
        }
        self.refinement
    }

    /// Goes from Πₖ₋₁ to Πₖ. Every row is read before any class is split.
    #[inline(never)]
    fn refine(&mut self, round: u32) {
        self.numbering.reset(2 * self.groups.len());
        self.groups.clear();
        for target in std::mem::take(&mut self.refinement.moved) {
            self.examine_sources(target, round);
        }
        // By class, then by least state, which gives the parts their ids in the order of the table.
        let key = |group: &Group| {
            (self.refinement.class[group.least.index()].index() as u64) << 32 | group.least.index() as u64
        };
        let mut order: Vec<_> = self.groups.iter().map(key).zip(0u32..).collect();
        order.sort_unstable_by_key(|entry| entry.0);
        let groups: Vec<_> =
            order.iter().map(|entry| (ClassId::new((entry.0 >> 32) as usize), self.groups[entry.1 as usize])).collect();
        for of_one_class in groups.chunk_by(|a, b| a.0 == b.0) {
            self.split(round, of_one_class);
        }
    }

    /// Puts each state that leads to `target` in its group, unless it is alone in its class.
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    fn examine_sources(&mut self, target: StateId, round: u32) {
        let class = &self.refinement.class;
        let classes = |state: StateId| {
            [state].into_iter().chain(self.table.row(state).iter().copied()).map(|state| class[state.index()])
        };
        for &state in &self.sources
            [self.source_offsets[target.index()] as usize..self.source_offsets[target.index() + 1] as usize]
        {
            let is_new = std::mem::replace(&mut self.examined[state.index()], round) != round;
            if !is_new || self.partition.members(class[state.index()]).len() == 1 {
                continue;
            }
            let own = digest(classes(state).map(|class| class.index() as u64));
            let number = self.numbering.number(own, |group| classes(self.groups[group].head).eq(classes(state)));
            self.next[state.index()] = self.groups.get(number).map(|group| group.head);
            match self.groups.get_mut(number) {
                Some(group) => *group = Group { head: state, least: group.least.min(state), size: group.size + 1 },
                None => self.groups.push(Group { head: state, least: state, size: 1 }),
            }
        }
    }

    /// Parts one class into its groups. The states that were not looked at are a further part.
    #[inline(never)]
    fn split(&mut self, round: u32, groups: &[(ClassId, Group)]) {
        let class = groups[0].0;
        let rest = self.partition.members(class).len() as u32 - groups.iter().map(|group| group.1.size).sum::<u32>();
        let largest = groups.iter().map(|group| group.1).rev().max_by_key(|group| group.size);
        let staying = largest.filter(|group| group.size > rest).map(|group| group.head);
        if staying.is_some() && rest > 0 {
            let (start, members) = (self.refinement.moved.len(), self.partition.members(class).iter());
            self.refinement.moved.extend(members.filter(|state| self.examined[state.index()] != round));
            self.give_class(round, class, start);
        }
        for (_, group) in groups.iter().filter(|group| Some(group.1.head) != staying) {
            let start = self.refinement.moved.len();
            self.refinement.moved.extend(std::iter::successors(Some(group.head), |state| self.next[state.index()]));
            self.give_class(round, class, start);
        }
    }

    /// Makes a class of the moved states from `start` on.
    fn give_class(&mut self, round: u32, parent: ClassId, start: usize) {
        let new = self.refinement.add_class(parent, round);
        let Refinement { class, moved, .. } = &mut self.refinement;
        moved[start..].iter().for_each(|state| class[state.index()] = new);
        self.partition.split_off(parent, &moved[start..]);
    }
}
