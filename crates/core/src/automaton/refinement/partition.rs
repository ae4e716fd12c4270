//! The two indices that sparse rounds need: the members of each class, and states listed by bucket.

use std::ops::Range;

use crate::StateId;
use crate::automaton::ClassId;

/// A partition lists the members of each class, so that moving some states out of a class costs as much as those
/// states.
pub(super) struct Partition {
    /// Every class is a range of this list.
    states: Vec<StateId>,
    /// Each state stands at this index of `states`.
    positions: Vec<u32>,
    /// Each class is this range of `states`.
    ranges: Vec<Range<u32>>,
}

impl Partition {
    pub(super) fn new(class_of: &[ClassId], classes: usize) -> Partition {
        let by_class = class_of.iter().enumerate().map(|(state, class)| (class.index(), StateId::new(state)));
        let Buckets { states, offsets } = Buckets::new(classes, by_class);
        let mut positions = vec![0; states.len()];
        for (position, state) in states.iter().enumerate() {
            positions[state.index()] = position as u32;
        }
        let ranges = offsets.windows(2).map(|ends| ends[0]..ends[1]).collect();
        Partition { states, positions, ranges }
    }

    /// Returns the states of a class, in no order.
    pub(super) fn members(&self, class: ClassId) -> &[StateId] {
        let range = &self.ranges[class.index()];
        &self.states[range.start as usize..range.end as usize]
    }

    /// Makes the next class of some of a class's states, by swapping them to the end of its range.
    pub(super) fn split_off(&mut self, class: ClassId, leaving: &[StateId]) {
        let old_end = self.ranges[class.index()].end;
        let mut end = old_end;
        for &state in leaving {
            end -= 1;
            let position = self.positions[state.index()];
            let displaced = self.states[end as usize];
            self.states.swap(position as usize, end as usize);
            self.positions[displaced.index()] = position;
            self.positions[state.index()] = end;
        }
        self.ranges[class.index()].end = end;
        self.ranges.push(end..old_end);
    }
}

/// `Buckets` holds lists of states end to end, in one allocation.
pub(super) struct Buckets {
    states: Vec<StateId>,
    /// Bucket n is the states from `offsets[n]` up to `offsets[n + 1]`.
    offsets: Vec<u32>,
}

impl Buckets {
    /// Puts each state in the bucket that it is paired with, in linear time: the sizes of the buckets give their
    /// offsets.
    ///
    /// With `sort_unstable` instead, the chain of `bench/` took a fifth longer: 0.94 ms of CPU time against 0.78 ms, by
    /// the medians of 45 runs each, with the two builds in turn.
    pub(super) fn new(buckets: usize, entries: impl Iterator<Item = (usize, StateId)> + Clone) -> Buckets {
        let mut offsets = vec![0u32; buckets + 1];
        for (bucket, _) in entries.clone() {
            offsets[bucket] += 1;
        }
        for bucket in 0..buckets {
            offsets[bucket + 1] += offsets[bucket];
        }
        // Each offset is the end of its bucket. Filling from the end brings it down to the start.
        let mut states = vec![StateId::default(); offsets[buckets] as usize];
        for (bucket, state) in entries {
            offsets[bucket] -= 1;
            states[offsets[bucket] as usize] = state;
        }
        Buckets { states, offsets }
    }

    pub(super) fn get(&self, bucket: usize) -> &[StateId] {
        &self.states[self.offsets[bucket] as usize..self.offsets[bucket + 1] as usize]
    }
}
