use std::ops::Range;

use crate::StateId;
use crate::automaton::ClassId;

/// The members of each class, where moving some states out of a class costs as much as those states.
pub(super) struct Partition {
    /// Every class is a range of this list.
    states: Vec<StateId>,
    position: Vec<u32>,
    ranges: Vec<Range<u32>>,
}

impl Partition {
    pub(super) fn new(class_of: &[ClassId], classes: usize) -> Partition {
        let (states, offsets) =
            bucketed(classes, class_of.iter().enumerate().map(|(state, class)| (class.index(), state)));
        let mut position = vec![0; states.len()];
        states.iter().zip(0..).for_each(|(state, place)| position[state.index()] = place);
        Partition { states, position, ranges: offsets.windows(2).map(|ends| ends[0]..ends[1]).collect() }
    }

    pub(super) fn members(&self, class: ClassId) -> &[StateId] {
        let range = &self.ranges[class.index()];
        &self.states[range.start as usize..range.end as usize]
    }

    /// Makes the next class of some of a class's states.
    pub(super) fn split_off(&mut self, class: ClassId, leaving: &[StateId]) {
        let old_end = self.ranges[class.index()].end;
        let mut end = old_end;
        for &state in leaving {
            end -= 1;
            let (from, last) = (self.position[state.index()], self.states[end as usize]);
            self.states.swap(from as usize, end as usize);
            self.position[last.index()] = from;
            self.position[state.index()] = end;
        }
        self.ranges[class.index()].end = end;
        self.ranges.push(end..old_end);
    }
}

/// States listed by bucket, and where each bucket begins and the last one ends.
pub(super) fn bucketed(
    buckets: usize,
    pairs: impl Iterator<Item = (usize, usize)> + Clone,
) -> (Vec<StateId>, Vec<u32>) {
    let mut offsets = vec![0u32; buckets + 1];
    pairs.clone().for_each(|(bucket, _)| offsets[bucket] += 1);
    (0..buckets).for_each(|bucket| offsets[bucket + 1] += offsets[bucket]);
    let mut states = vec![StateId::default(); offsets[buckets] as usize];
    for (bucket, state) in pairs {
        offsets[bucket] -= 1;
        states[offsets[bucket] as usize] = StateId::new(state);
    }
    (states, offsets)
}
