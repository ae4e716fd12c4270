//! Rounds that look only at the states with a target that moved in the round before.
//!
//! The other states of a class still agree with each other, and differ from all of those. That keeps a round cheap when
//! there are thousands of rounds. A round has three steps:
//!
//! 1. Each source of a state that moved is *examined*: it is put in a group by its signature, which is its class
//!    followed by the classes of its targets.
//! 2. The groups are sorted by class.
//! 3. Each class is split into its groups and its unexamined rest. The largest of those keeps the id.
//!
//! The cost is a row of the table for each state that is examined, and the sort of the groups.

use super::partition::{Buckets, Partition};
use super::{Refinement, Table};
use crate::StateId;
use crate::automaton::ClassId;
use crate::numbering::{Numbering, digest};

pub(super) struct Sparse {
    table: Table,
    refinement: Refinement,
    partition: Partition,
    /// Each state's bucket holds the sources of the transitions into it.
    sources: Buckets,
    /// Each state was last examined in this round.
    examined_in: Vec<u32>,
    /// These are the groups of the current round, which `numbering` finds by signature.
    groups: Vec<Group>,
    numbering: Numbering,
    /// Each state in a group is followed by this one, so that a group is a linked list.
    next: Vec<Option<StateId>>,
}

/// A group is the examined states of one class whose rows agree: each letter sends them to one class.
#[derive(Clone, Copy)]
struct Group {
    class: ClassId,
    /// The linked list begins with this state.
    head: StateId,
    least: StateId,
    size: u32,
}

impl Group {
    /// Orders groups by class and then by least state, which gives the parts their ids in the order of the table.
    fn sort_key(&self) -> u64 {
        (self.class.index() as u64) << 32 | self.least.index() as u64
    }
}

impl Sparse {
    #[inline(never)]
    pub(super) fn new(table: Table, refinement: Refinement) -> Sparse {
        let states = refinement.class_of.len();
        let cells = table.targets.iter().enumerate();
        let sources = Buckets::new(states, cells.map(|(cell, to)| (to.index(), StateId::new(cell / table.letters))));
        Sparse {
            partition: Partition::new(&refinement.class_of, refinement.origins.len()),
            table,
            refinement,
            sources,
            examined_in: vec![0; states],
            groups: Vec::new(),
            numbering: Numbering::default(),
            next: vec![None; states],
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
        let mut order: Vec<_> = self.groups.iter().map(Group::sort_key).zip(0u32..).collect();
        order.sort_unstable_by_key(|&(key, _)| key);
        let groups: Vec<_> = order.iter().map(|&(_, index)| self.groups[index as usize]).collect();
        for of_one_class in groups.chunk_by(|a, b| a.class == b.class) {
            self.split(round, of_one_class);
        }
    }

    /// Puts each state that leads to `target` in its group, unless it is alone in its class.
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    fn examine_sources(&mut self, target: StateId, round: u32) {
        let class_of = &self.refinement.class_of;
        let signature = |state: StateId| {
            let targets = self.table.row(state).iter().copied();
            [state].into_iter().chain(targets).map(|state| class_of[state.index()])
        };
        for &state in self.sources.get(target.index()) {
            let was_examined = std::mem::replace(&mut self.examined_in[state.index()], round) == round;
            let class = class_of[state.index()];
            if was_examined || self.partition.members(class).len() == 1 {
                continue;
            }
            let hash = digest(signature(state).map(|class| class.index() as u64));
            let number = self.numbering.number(hash, |group| signature(self.groups[group].head).eq(signature(state)));
            if let Some(group) = self.groups.get_mut(number) {
                self.next[state.index()] = Some(group.head);
                group.head = state;
                group.least = group.least.min(state);
                group.size += 1;
            } else {
                self.next[state.index()] = None;
                self.groups.push(Group { class, head: state, least: state, size: 1 });
            }
        }
    }

    /// Splits one class into its groups, of which there is at least one, and the states that were not examined.
    #[inline(never)]
    fn split(&mut self, round: u32, groups: &[Group]) {
        let class = groups[0].class;
        let examined: u32 = groups.iter().map(|group| group.size).sum();
        let unexamined = self.partition.members(class).len() as u32 - examined;

        // The first largest part keeps the id. `None` is the unexamined part, which comes before the groups.
        let mut staying = None;
        let mut staying_size = unexamined;
        for (index, group) in groups.iter().enumerate() {
            if group.size > staying_size {
                staying = Some(index);
                staying_size = group.size;
            }
        }

        if staying.is_some() && unexamined > 0 {
            // Going through the whole class is no waste here, since most of it was examined.
            let start = self.refinement.moved.len();
            for &state in self.partition.members(class) {
                if self.examined_in[state.index()] != round {
                    self.refinement.moved.push(state);
                }
            }
            self.make_class(round, class, start);
        }
        for (index, group) in groups.iter().enumerate() {
            if Some(index) != staying {
                let start = self.refinement.moved.len();
                let members = std::iter::successors(Some(group.head), |state| self.next[state.index()]);
                self.refinement.moved.extend(members);
                self.make_class(round, class, start);
            }
        }
    }

    /// Makes a class of the moved states from the index `start` on.
    fn make_class(&mut self, round: u32, parent: ClassId, start: usize) {
        let class = self.refinement.add_class(parent, round);
        let members = &self.refinement.moved[start..];
        for state in members {
            self.refinement.class_of[state.index()] = class;
        }
        self.partition.split_off(parent, members);
    }
}
