//! The rounds of Moore's algorithm.
//!
//! They are exactly Π₀, Π₁, … of the textbook. Two things keep them cheap when there are thousands:
//! the largest part of a class that splits keeps the class's id, and a round looks only at states with a
//! target whose id changed in the round before. The others still agree with each other.

use std::hash::{Hash, Hasher};

use hashbrown::HashTable;
use rustc_hash::FxHasher;

use super::partition::Partition;
use super::{ClassId, Dfa, Split};
use crate::StateId;

pub(super) struct Refiner {
    /// The transition table, row by row. It is read at random, so it is kept as small as can be.
    targets: Vec<StateId>,
    letters: usize,
    pub(super) partition: Partition,
    /// For each class, the one that it split from and in which round.
    pub(super) origin: Vec<(ClassId, u32)>,
    pub(super) splits: Vec<Split>,
    /// The sources of the transitions into each state, and where each state's begin.
    sources: Vec<StateId>,
    source_offsets: Vec<u32>,
    /// The states whose class id changed in the last round.
    moved: Vec<StateId>,
    /// The last round in which a state had to be looked at.
    examined: Vec<u32>,
    groups: Vec<Group>,
    /// The index of each group, by the hash of its row.
    known: HashTable<u32>,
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

impl Refiner {
    /// Refines until a round changes nothing.
    pub(super) fn run(dfa: &Dfa) -> Refiner {
        let (mut refiner, mut round) = (Refiner::new(dfa), 1);
        while refiner.refine(round) {
            round += 1;
        }
        refiner
    }

    /// Starts from Π₀. The class of the first state gets the first id.
    fn new(dfa: &Dfa) -> Refiner {
        let count = dfa.state_count();
        let mut source_offsets = vec![0u32; count + 1];
        dfa.transitions().iter().for_each(|transition| source_offsets[transition.to.index()] += 1);
        (0..count).for_each(|state| source_offsets[state + 1] += source_offsets[state]);
        let mut sources = vec![StateId::default(); dfa.transitions().len()];
        for transition in dfa.transitions() {
            source_offsets[transition.to.index()] -= 1;
            sources[source_offsets[transition.to.index()] as usize] = transition.from;
        }

        let (mut partition, mut origin) = (Partition::new(count), vec![(ClassId::new(0), 0)]);
        let moved: Vec<_> =
            dfa.states().filter(|&state| dfa.is_final(state) != dfa.is_final(StateId::new(0))).collect();
        if !moved.is_empty() {
            partition.split_off(ClassId::new(0), &moved);
            origin.push((ClassId::new(0), 0));
        }
        let (splits, groups, known) = (Vec::new(), Vec::new(), HashTable::new());
        Refiner {
            targets: dfa.transitions().iter().map(|transition| transition.to).collect(),
            letters: dfa.alphabet().len(),
            partition,
            origin,
            splits,
            sources,
            source_offsets,
            moved,
            examined: vec![0; count],
            groups,
            known,
            next: vec![None; count],
        }
    }

    /// Goes from Πₖ₋₁ to Πₖ, and tells whether they differ. Every row is read before any class is split.
    fn refine(&mut self, round: u32) -> bool {
        self.known = HashTable::with_capacity(2 * self.groups.len());
        self.groups.clear();
        for target in std::mem::take(&mut self.moved) {
            self.examine_sources(target, round);
        }
        // By class, then by least state, which gives the parts their ids in the order of the table.
        let key = |group: &Group| {
            (self.partition.class[group.least.index()].index() as u64) << 32 | group.least.index() as u64
        };
        let mut order: Vec<_> = self.groups.iter().map(key).zip(0u32..).collect();
        order.sort_unstable_by_key(|entry| entry.0);
        let groups: Vec<_> =
            order.iter().map(|entry| (ClassId::new((entry.0 >> 32) as usize), self.groups[entry.1 as usize])).collect();
        for of_one_class in groups.chunk_by(|a, b| a.0 == b.0) {
            self.split(round, of_one_class);
        }
        !self.moved.is_empty()
    }

    /// Puts each state that leads to `target` in its group, unless it is alone in its class.
    // A browser optimises a wasm function only between two calls, so the hot part of a long loop must be one.
    #[inline(never)]
    fn examine_sources(&mut self, target: StateId, round: u32) {
        let (targets, letters, class) = (&self.targets, self.letters, &self.partition.class);
        let row = |state: StateId| targets[state.index() * letters..][..letters].iter().map(|to| class[to.index()]);
        let hash = |state: StateId| {
            let mut hasher = FxHasher::default();
            class[state.index()].hash(&mut hasher);
            row(state).for_each(|class| class.hash(&mut hasher));
            hasher.finish()
        };
        for &state in &self.sources
            [self.source_offsets[target.index()] as usize..self.source_offsets[target.index() + 1] as usize]
        {
            let is_new = std::mem::replace(&mut self.examined[state.index()], round) != round;
            if !is_new || self.partition.members(class[state.index()]).len() == 1 {
                continue;
            }
            let agrees = |other: StateId| class[other.index()] == class[state.index()] && row(other).eq(row(state));
            let (own, groups) = (hash(state), &mut self.groups);
            match self.known.find(own, |&group| agrees(groups[group as usize].head)) {
                Some(&group) => {
                    let group = &mut groups[group as usize];
                    self.next[state.index()] = Some(group.head);
                    *group = Group { head: state, least: group.least.min(state), size: group.size + 1 };
                }
                None => {
                    self.next[state.index()] = None;
                    groups.push(Group { head: state, least: state, size: 1 });
                    self.known.insert_unique(own, groups.len() as u32 - 1, |&group| hash(groups[group as usize].head));
                }
            }
        }
    }

    /// Parts one class into its groups. The states that were not looked at are a further part.
    #[inline(never)]
    fn split(&mut self, round: u32, groups: &[(ClassId, Group)]) {
        let (class, first_born) = (groups[0].0, self.origin.len());
        let rest = self.partition.members(class).len() as u32 - groups.iter().map(|group| group.1.size).sum::<u32>();
        let largest = groups.iter().map(|group| group.1).rev().max_by_key(|group| group.size);
        let staying = largest.filter(|group| group.size > rest).map(|group| group.head);
        if staying.is_some() && rest > 0 {
            let (start, members) = (self.moved.len(), self.partition.members(class).iter());
            self.moved.extend(members.filter(|state| self.examined[state.index()] != round));
            self.give_class(round, class, start);
        }
        for (_, group) in groups.iter().filter(|group| Some(group.1.head) != staying) {
            let start = self.moved.len();
            self.moved.extend(std::iter::successors(Some(group.head), |state| self.next[state.index()]));
            self.give_class(round, class, start);
        }
        if self.origin.len() > first_born {
            self.splits.push(Split { round: round as usize, class });
        }
    }

    /// Makes a class of the moved states from `start` on.
    fn give_class(&mut self, round: u32, parent: ClassId, start: usize) {
        self.partition.split_off(parent, &self.moved[start..]);
        self.origin.push((parent, round));
    }
}
