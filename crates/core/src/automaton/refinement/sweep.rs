//! A round that reads every row of the table, in order.

use std::ops::Range;

use super::{Refinement, Table};
use crate::StateId;
use crate::automaton::ClassId;
use crate::numbering::Numbering;

/// A browser optimises a wasm function only between two calls, so a long loop goes by batches of so many states.
const BATCH: usize = 1024;

/// Its lists are kept from round to round only to spare allocations.
#[derive(Default)]
pub(super) struct Sweep {
    /// For each state, its group: the states of its class that the letters read so far send to the same classes.
    group_of: Vec<u32>,
    /// By least state.
    groups: Vec<Group>,
    numbering: Numbering,
}

struct Group {
    /// The earlier group and the classes of some targets, packed.
    key: u64,
    class: ClassId,
    size: u32,
}

impl Sweep {
    /// Goes from Πₖ₋₁ to Πₖ.
    #[inline(never)]
    pub(super) fn refine(&mut self, table: &Table, refinement: &mut Refinement, round: u32) {
        let (states, classes) = (refinement.class.len(), refinement.origin.len());
        let batches = || (0..states).step_by(BATCH).map(|first| first..states.min(first + BATCH));
        let class_bits = classes.ilog2() + 1;
        let letters_in_a_key = ((u64::BITS - states.ilog2() - 1) / class_bits) as usize;
        self.group_of.clear();
        self.group_of.extend(refinement.class.iter().map(|class| class.index() as u32));
        for first in (0..table.letters.max(1)).step_by(letters_in_a_key) {
            let letters = first..table.letters.min(first + letters_in_a_key);
            self.numbering.reset(states.min(2 * self.groups.len()));
            self.groups.clear();
            batches().for_each(|batch| self.regroup(batch, table, letters.clone(), &refinement.class, class_bits));
        }
        self.name_groups(refinement, round);
        refinement.moved.clear();
        batches().for_each(|batch| self.move_states(batch, refinement));
    }

    #[inline(never)]
    fn regroup(&mut self, states: Range<usize>, table: &Table, letters: Range<usize>, class: &[ClassId], bits: u32) {
        for state in states {
            let targets = &table.row(StateId::new(state))[letters.clone()];
            let pack = |key: u64, to: &StateId| key << bits | class[to.index()].index() as u64;
            let key = targets.iter().fold(self.group_of[state].into(), pack);
            let group = self.numbering.number(key, |group| self.groups[group].key == key);
            if group == self.groups.len() {
                self.groups.push(Group { key, class: class[state], size: 0 });
            }
            self.groups[group].size += 1;
            self.group_of[state] = group as u32;
        }
    }

    /// Gives a new class to every group but the first largest of each class.
    #[inline(never)]
    fn name_groups(&mut self, refinement: &mut Refinement, round: u32) {
        // Each class's groups as a linked list, and the one that stays.
        let (mut next, mut lists) = (vec![None; self.groups.len()], vec![(None, 0, 0); refinement.origin.len()]);
        for (index, group) in self.groups.iter().enumerate().rev() {
            let (head, staying, most) = &mut lists[group.class.index()];
            next[index] = head.replace(index);
            if group.size >= *most {
                (*staying, *most) = (index, group.size);
            }
        }
        for (parent, &(head, staying, _)) in lists.iter().enumerate() {
            for index in std::iter::successors(head, |&index| next[index]).filter(|&index| index != staying) {
                self.groups[index].class = refinement.add_class(ClassId::new(parent), round);
            }
        }
    }

    #[inline(never)]
    fn move_states(&self, states: Range<usize>, refinement: &mut Refinement) {
        for state in states {
            let class = self.groups[self.group_of[state] as usize].class;
            if std::mem::replace(&mut refinement.class[state], class) != class {
                refinement.moved.push(StateId::new(state));
            }
        }
    }
}
