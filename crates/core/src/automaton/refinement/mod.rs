//! Runs the rounds of Moore's algorithm, which are exactly Π₀, Π₁, … of the textbook.
//!
//! A round splits each class by the classes that its states' targets were in after the round before. Done plainly, that
//! reads the whole table each time, and a chain of n states takes n rounds.
//!
//! What saves it is that the largest part of a class that splits keeps the class's id. A state is said to *move* when
//! its id changes. After Π₀ it then lands in a class at most half as large, so it moves O(log n) times. And two states
//! of a class can only come apart when a target of one of them moved in the round before.
//!
//! # Phases
//!
//! 1. While many states move, [`Sweep`] reads the whole table in order, at O(k·n) a round for k letters. Since there
//!    are O(n log n) moves in all, there are O(log n) such rounds.
//! 2. From then on, [`Sparse`] reads only the rows that lead to a state that moved. So each transition has its row read
//!    O(log n) times, however many rounds there are.
//!
//! # Invariants
//!
//! - A round reads only the ids of the round before: all rows are compared before any id changes.
//! - New ids are given out by round, and then by parent. So the parts of one split have consecutive ids, and the
//!   classes of Πₖ are the first so many.

mod partition;
mod sparse;
mod sweep;

use self::sparse::Sparse;
use self::sweep::Sweep;
use super::{ClassId, Dfa, Split};
use crate::StateId;

/// Rounds sweep while at least one state in so many moves, since following a state costs more than sweeping it.
const SWEEP_RATIO: usize = 8;

/// A refinement is the current partition, with the history of its classes.
pub(super) struct Refinement {
    /// Each state is in this class.
    pub(super) class_of: Vec<ClassId>,
    /// Each class has its origin here.
    pub(super) origins: Vec<Origin>,
    pub(super) splits: Vec<Split>,
    /// These states changed their class id in the last round.
    moved: Vec<StateId>,
}

/// An origin says which class a class split from, and in which round. Those of Π₀ come from class 0, in round 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Origin {
    pub(super) parent: ClassId,
    pub(super) round: u32,
}

impl Refinement {
    /// Refines until a round changes nothing.
    #[inline(never)]
    pub(super) fn of(dfa: &Dfa) -> Refinement {
        let table = Table::of(dfa);
        let mut refinement = Refinement::by_finality(dfa);
        let mut sweep = Sweep::default();
        let mut round = 1;
        while refinement.moved.len() * SWEEP_RATIO >= dfa.state_count() {
            sweep.refine(&table, &mut refinement, round);
            round += 1;
        }
        if refinement.moved.is_empty() { refinement } else { Sparse::new(table, refinement).finish(round) }
    }

    /// Returns Π₀. The class of the first state gets id 0, and the states of the other class count as having moved.
    fn by_finality(dfa: &Dfa) -> Refinement {
        let differs_from_first = |state: &StateId| dfa.is_final(*state) != dfa.is_final(StateId::new(0));
        let moved: Vec<_> = dfa.states().filter(differs_from_first).collect();
        let class_of = dfa.states().map(|state| ClassId::new(usize::from(differs_from_first(&state)))).collect();
        let classes = if moved.is_empty() { 1 } else { 2 };
        let origins = vec![Origin { parent: ClassId::new(0), round: 0 }; classes];
        Refinement { class_of, origins, splits: Vec::new(), moved }
    }

    /// Gives an id to a part of `parent`. The parts of a round must come by increasing parent.
    fn add_class(&mut self, parent: ClassId, round: u32) -> ClassId {
        let origin = Origin { parent, round };
        if self.origins.last() != Some(&origin) {
            self.splits.push(Split { round: round as usize, class: parent });
        }
        self.origins.push(origin);
        ClassId::new(self.origins.len() - 1)
    }
}

/// The table holds the targets of the transitions, row by row. They are read at random, so they are kept small.
struct Table {
    targets: Vec<StateId>,
    letters: usize,
}

impl Table {
    fn of(dfa: &Dfa) -> Table {
        let targets = dfa.transitions().iter().map(|transition| transition.to).collect();
        Table { targets, letters: dfa.alphabet().len() }
    }

    fn row(&self, state: StateId) -> &[StateId] {
        &self.targets[state.index() * self.letters..][..self.letters]
    }
}
