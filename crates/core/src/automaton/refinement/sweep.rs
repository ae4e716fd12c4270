//! A round that reads every row of the table, in order.
//!
//! 1. The states begin in a group for each class. Each pass over the table then regroups them by a 64-bit key: their
//!    group so far, followed by the classes of their targets on as many letters as fit. One pass is enough for a small
//!    alphabet, and comparing two states is always comparing two integers.
//! 2. In each class the first largest group keeps the id, and the others get new ones.
//! 3. The states take the ids of their groups.
//!
//! The cost is O(k·n) for n states and k letters, with one look-up in a hash table for each state and pass.

use std::ops::Range;

use super::{Refinement, Table};
use crate::StateId;
use crate::automaton::ClassId;
use crate::numbering::Numbering;

/// A browser optimises a wasm function only between two calls, so a long loop goes by batches of so many states.
const BATCH_SIZE: usize = 1024;

/// A sweep keeps its lists from round to round only to spare allocations.
#[derive(Default)]
pub(super) struct Sweep {
    /// Each state is in the group with this index.
    group_of: Vec<u32>,
    /// The groups come by their least state, and `numbering` finds them by key.
    groups: Vec<Group>,
    numbering: Numbering,
}

/// A group is the states of one class that the letters read so far send to the same classes.
struct Group {
    /// The key packs the group of the pass before with the classes of some targets.
    key: u64,
    class: ClassId,
    size: u32,
}

/// `Parts` lists the groups of one class.
#[derive(Clone, Copy, Default)]
struct Parts {
    /// The linked list begins with this group.
    first: Option<usize>,
    /// This is the first of the largest groups.
    largest: usize,
    largest_size: u32,
}

impl Sweep {
    /// Goes from Πₖ₋₁ to Πₖ.
    #[inline(never)]
    pub(super) fn refine(&mut self, table: &Table, refinement: &mut Refinement, round: u32) {
        let states = refinement.class_of.len();
        let group_bits = states.ilog2() + 1;
        let class_bits = refinement.origins.len().ilog2() + 1;
        let letters_per_key = ((u64::BITS - group_bits) / class_bits) as usize;

        self.group_of.clear();
        self.group_of.extend(refinement.class_of.iter().map(|class| class.index() as u32));
        // Even an empty alphabet takes one pass, which makes the groups.
        for first in (0..table.letters.max(1)).step_by(letters_per_key) {
            let letters = first..table.letters.min(first + letters_per_key);
            self.numbering.reset(states.min(2 * self.groups.len()));
            self.groups.clear();
            for batch in batches(states) {
                self.regroup(batch, table, letters.clone(), &refinement.class_of, class_bits);
            }
        }

        self.assign_classes(refinement, round);
        refinement.moved.clear();
        for batch in batches(states) {
            self.move_states(batch, refinement);
        }
    }

    /// Puts some states in new groups, by their old group and the classes that some letters send them to.
    #[inline(never)]
    fn regroup(
        &mut self,
        states: Range<usize>,
        table: &Table,
        letters: Range<usize>,
        class_of: &[ClassId],
        class_bits: u32,
    ) {
        for state in states {
            let mut key = u64::from(self.group_of[state]);
            for target in &table.row(StateId::new(state))[letters.clone()] {
                key = key << class_bits | class_of[target.index()].index() as u64;
            }
            let group = self.numbering.number(key, |group| self.groups[group].key == key);
            if group == self.groups.len() {
                self.groups.push(Group { key, class: class_of[state], size: 0 });
            }
            self.groups[group].size += 1;
            self.group_of[state] = group as u32;
        }
    }

    /// Gives a new class to every group but the first largest of each class.
    #[inline(never)]
    fn assign_classes(&mut self, refinement: &mut Refinement, round: u32) {
        let mut next_in_class = vec![None; self.groups.len()];
        let mut parts_of = vec![Parts::default(); refinement.origins.len()];
        for (index, group) in self.groups.iter().enumerate().rev() {
            let parts = &mut parts_of[group.class.index()];
            next_in_class[index] = parts.first.replace(index);
            if group.size >= parts.largest_size {
                parts.largest = index;
                parts.largest_size = group.size;
            }
        }
        for (parent, parts) in parts_of.iter().enumerate() {
            for index in std::iter::successors(parts.first, |&index| next_in_class[index]) {
                if index != parts.largest {
                    self.groups[index].class = refinement.add_class(ClassId::new(parent), round);
                }
            }
        }
    }

    /// Puts some states in the classes of their groups, and notes those that move.
    #[inline(never)]
    fn move_states(&self, states: Range<usize>, refinement: &mut Refinement) {
        for state in states {
            let class = self.groups[self.group_of[state] as usize].class;
            let old_class = std::mem::replace(&mut refinement.class_of[state], class);
            if class != old_class {
                refinement.moved.push(StateId::new(state));
            }
        }
    }
}

fn batches(states: usize) -> impl Iterator<Item = Range<usize>> {
    (0..states).step_by(BATCH_SIZE).map(move |first| first..states.min(first + BATCH_SIZE))
}
