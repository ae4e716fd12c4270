//! The finer steps of the subset construction, and how they match the steps that fill a whole cell each.
//!
//! Every cell takes the same number of fine steps, except that one which leads to ∅ has nothing to unfold and takes
//! one. So a step is found by arithmetic and binary search, whatever the size of the table.

use sagittal_lesson_kit::Exploration;

/// This is how much of the work on a cell, or on the initial state, a step does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    /// The step reads the letter from each state. At the start, it gives the initial states.
    Move,
    /// The step takes the ε-closure of what was reached. At the start, this gives the first subset.
    Closure,
    /// The step asks whether the subset is new, and draws the transition.
    Arrival,
    /// The step does all the work at once.
    Whole,
}

/// The phases of the table's steps, which are called coarse here.
pub(super) struct FineSteps {
    of_start: &'static [Phase],
    of_cell: &'static [Phase],
    /// These coarse steps lead to ∅. They are in increasing order.
    to_sink: Vec<usize>,
    coarse_steps: usize,
}

impl FineSteps {
    pub(super) fn new(table: &Exploration, has_epsilon_moves: bool, has_initial_state: bool) -> FineSteps {
        let closes_start = has_epsilon_moves && has_initial_state;
        FineSteps {
            of_start: if closes_start { &[Phase::Move, Phase::Closure] } else { &[Phase::Whole] },
            of_cell: if has_epsilon_moves {
                &[Phase::Move, Phase::Closure, Phase::Arrival]
            } else {
                &[Phase::Move, Phase::Arrival]
            },
            to_sink: table.steps_to_sink(),
            coarse_steps: table.steps(),
        }
    }

    /// Returns the number of fine steps.
    pub(super) fn count(&self) -> usize {
        self.first_of(self.coarse_steps - 1) + 1
    }

    /// Returns the first fine step of a coarse one.
    pub(super) fn first_of(&self, coarse: usize) -> usize {
        let Some(earlier_cells) = coarse.checked_sub(1) else { return 0 };
        let to_sink = self.to_sink.partition_point(|&step| step < coarse);
        self.of_start.len() + (earlier_cells - to_sink) * self.of_cell.len() + to_sink
    }

    /// Returns the coarse step that a fine one belongs to, and which part of its work it does.
    pub(super) fn locate(&self, fine: usize) -> (usize, Phase) {
        let mut coarse = 0;
        let mut too_far = self.coarse_steps;
        while coarse + 1 < too_far {
            let middle = coarse.midpoint(too_far);
            if self.first_of(middle) <= fine {
                coarse = middle;
            } else {
                too_far = middle;
            }
        }
        (coarse, self.phases(coarse)[fine - self.first_of(coarse)])
    }

    fn phases(&self, coarse: usize) -> &'static [Phase] {
        if coarse == 0 {
            self.of_start
        } else if coarse + 1 == self.coarse_steps || self.to_sink.binary_search(&coarse).is_ok() {
            &[Phase::Whole]
        } else {
            self.of_cell
        }
    }
}
