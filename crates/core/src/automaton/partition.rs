use std::ops::Range;

use super::ClassId;
use crate::StateId;

/// Classes of states, where moving some states out of a class costs as much as those states.
pub(super) struct Partition {
    pub(super) class: Vec<ClassId>,
    /// Every class is a range of this list.
    states: Vec<StateId>,
    position: Vec<u32>,
    ranges: Vec<Range<u32>>,
}

impl Partition {
    /// One class that holds every state.
    pub(super) fn new(states: usize) -> Partition {
        Partition {
            class: vec![ClassId::new(0); states],
            states: (0..states).map(StateId::new).collect(),
            position: (0..states as u32).collect(),
            ranges: std::iter::once(0..states as u32).collect(),
        }
    }

    pub(super) fn members(&self, class: ClassId) -> &[StateId] {
        let range = &self.ranges[class.index()];
        &self.states[range.start as usize..range.end as usize]
    }

    /// Makes a new class of some of a class's states.
    pub(super) fn split_off(&mut self, class: ClassId, leaving: &[StateId]) -> ClassId {
        let (new, old_end) = (ClassId::new(self.ranges.len()), self.ranges[class.index()].end);
        let mut end = old_end;
        for &state in leaving {
            end -= 1;
            let (from, last) = (self.position[state.index()], self.states[end as usize]);
            self.states.swap(from as usize, end as usize);
            self.position[last.index()] = from;
            self.position[state.index()] = end;
            self.class[state.index()] = new;
        }
        self.ranges[class.index()].end = end;
        self.ranges.push(end..old_end);
        new
    }
}
