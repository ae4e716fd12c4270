//! The rounds of Moore's algorithm.
//!
//! They are exactly Π₀, Π₁, … of the textbook. The largest part of a class that splits keeps the class's id, so a state
//! changes id only a few times. While many do, a round sweeps the whole table; after that, it follows the few that did.

mod partition;
mod sparse;
mod sweep;

use self::sparse::Sparse;
use self::sweep::Sweep;
use super::{ClassId, Dfa, Split};
use crate::StateId;

/// Rounds sweep while at least one state in so many moves, since following a state costs more than sweeping it.
const SWEPT_FOR_ONE: usize = 8;

pub(super) struct Refinement {
    /// Each state's class.
    pub(super) class: Vec<ClassId>,
    /// For each class, the one that it split from and in which round.
    pub(super) origin: Vec<(ClassId, u32)>,
    pub(super) splits: Vec<Split>,
    /// The states whose class id changed in the last round.
    moved: Vec<StateId>,
}

/// The targets of the transitions, row by row. They are read at random, so they are kept as small as can be.
struct Table {
    targets: Vec<StateId>,
    letters: usize,
}

impl Refinement {
    /// Refines until a round changes nothing.
    #[inline(never)]
    pub(super) fn of(dfa: &Dfa) -> Refinement {
        let targets = dfa.transitions().iter().map(|transition| transition.to).collect();
        let table = Table { targets, letters: dfa.alphabet().len() };
        let (mut refinement, mut sweep, mut round) = (Refinement::first(dfa), Sweep::default(), 1);
        while refinement.moved.len() * SWEPT_FOR_ONE >= dfa.state_count() {
            sweep.refine(&table, &mut refinement, round);
            round += 1;
        }
        if refinement.moved.is_empty() { refinement } else { Sparse::new(table, refinement).finish(round) }
    }

    /// Π₀. The class of the first state gets the first id.
    fn first(dfa: &Dfa) -> Refinement {
        let differs = |state: &StateId| dfa.is_final(*state) != dfa.is_final(StateId::new(0));
        let moved: Vec<_> = dfa.states().filter(differs).collect();
        let class = dfa.states().map(|state| ClassId::new(differs(&state).into())).collect();
        let origin = vec![(ClassId::new(0), 0); if moved.is_empty() { 1 } else { 2 }];
        Refinement { class, origin, splits: Vec::new(), moved }
    }

    /// Gives an id to a part of `parent`. The parts of a round must come by increasing parent.
    fn add_class(&mut self, parent: ClassId, round: u32) -> ClassId {
        if self.origin.last() != Some(&(parent, round)) {
            self.splits.push(Split { round: round as usize, class: parent });
        }
        self.origin.push((parent, round));
        ClassId::new(self.origin.len() - 1)
    }
}

impl Table {
    fn row(&self, state: StateId) -> &[StateId] {
        &self.targets[state.index() * self.letters..][..self.letters]
    }
}
