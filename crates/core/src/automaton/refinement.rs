//! The rounds of Moore's algorithm.
//!
//! They are exactly Π₀, Π₁, … of the textbook. Two things keep them cheap when there are thousands:
//! the largest part of a class that splits keeps the class's id, and a round looks only at states with a
//! target whose id changed in the round before. The others still agree with each other.

use super::partition::Partition;
use super::{ClassId, Dfa, Split};
use crate::StateId;

pub(super) struct Refiner<'a> {
    dfa: &'a Dfa,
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
    examined: Vec<usize>,
}

impl Refiner<'_> {
    /// Refines until a round changes nothing.
    pub(super) fn run(dfa: &Dfa) -> Refiner<'_> {
        let (mut refiner, mut round) = (Refiner::new(dfa), 1);
        while refiner.refine(round) {
            round += 1;
        }
        refiner
    }

    /// Starts from Π₀. The class of the first state gets the first id.
    fn new(dfa: &Dfa) -> Refiner<'_> {
        let mut source_offsets = vec![0u32; dfa.state_count() + 1];
        dfa.transitions().iter().for_each(|transition| source_offsets[transition.to.index()] += 1);
        (0..dfa.state_count()).for_each(|state| source_offsets[state + 1] += source_offsets[state]);
        let mut sources = vec![StateId::default(); dfa.transitions().len()];
        for transition in dfa.transitions() {
            source_offsets[transition.to.index()] -= 1;
            sources[source_offsets[transition.to.index()] as usize] = transition.from;
        }

        let mut partition = Partition::new(dfa.state_count());
        let mut origin = vec![(ClassId::new(0), 0)];
        let moved: Vec<_> =
            dfa.states().filter(|&state| dfa.is_final(state) != dfa.is_final(StateId::new(0))).collect();
        if !moved.is_empty() {
            partition.split_off(ClassId::new(0), &moved);
            origin.push((ClassId::new(0), 0));
        }
        let examined = vec![0; dfa.state_count()];
        Refiner { dfa, partition, origin, splits: Vec::new(), sources, source_offsets, moved, examined }
    }

    /// Goes from Πₖ₋₁ to Πₖ, and tells whether they differ.
    fn refine(&mut self, round: usize) -> bool {
        // A row is a state's class and then its targets' classes, all read before any class is split.
        let width = self.dfa.alphabet().len() + 1;
        let suspects = self.suspects(round);
        let mut rows = Vec::with_capacity(suspects.len() * width);
        for &state in &suspects {
            let targets = self.dfa.leaving(state).iter().map(|transition| transition.to);
            rows.extend([state].into_iter().chain(targets).map(|state| self.partition.class[state.index()]));
        }
        let mut sorted: Vec<_> = rows.chunks(width).zip(suspects).collect();
        sorted.sort_unstable();
        for of_one_class in sorted.chunk_by(|a, b| a.0[0] == b.0[0]) {
            self.split(round, of_one_class);
        }
        !self.moved.is_empty()
    }

    /// The states that lead to one that moved, unless they are alone in their class.
    fn suspects(&mut self, round: usize) -> Vec<StateId> {
        let mut suspects = Vec::new();
        for target in self.moved.drain(..) {
            let range = self.source_offsets[target.index()] as usize..self.source_offsets[target.index() + 1] as usize;
            for &state in &self.sources[range] {
                let is_new = std::mem::replace(&mut self.examined[state.index()], round) != round;
                if is_new && self.partition.members(self.partition.class[state.index()]).len() > 1 {
                    suspects.push(state);
                }
            }
        }
        suspects
    }

    /// Parts the suspects of one class by their rows. The rest of the class is a further part.
    fn split(&mut self, round: usize, suspects: &[(&[ClassId], StateId)]) {
        let class = suspects[0].0[0];
        let groups = || suspects.chunk_by(|a, b| a.0 == b.0);
        let rest = self.partition.members(class).len() - suspects.len();
        let largest = groups().min_by_key(|group| (std::cmp::Reverse(group.len()), group[0].1));
        let staying = largest.filter(|group| group.len() > rest).map(|group| group[0].1);

        let first_born = self.origin.len();
        if staying.is_some() && rest > 0 {
            let start = self.moved.len();
            let members = self.partition.members(class).iter();
            self.moved.extend(members.filter(|state| self.examined[state.index()] != round));
            self.give_class(round, class, start);
        }
        for group in groups().filter(|group| Some(group[0].1) != staying) {
            let start = self.moved.len();
            self.moved.extend(group.iter().map(|&(_, state)| state));
            self.give_class(round, class, start);
        }
        if self.origin.len() > first_born {
            self.splits.push(Split { round, class });
        }
    }

    /// Makes a class of the moved states from `start` on.
    fn give_class(&mut self, round: usize, parent: ClassId, start: usize) {
        self.partition.split_off(parent, &self.moved[start..]);
        self.origin.push((parent, round as u32));
    }
}
