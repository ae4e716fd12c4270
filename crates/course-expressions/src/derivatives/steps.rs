//! Numbers the fine steps. A cell that is unfolded takes a step for each move and one to conclude; all else takes one.

use sagittal_core::regex::Derivatives;
use sagittal_lesson_kit::Exploration;

use super::board::{Board, Worked};

/// Only so many cells are unfolded, from the first on, so that counting the steps costs little however large the table.
pub(super) const MOST_UNFOLDED_CELLS: usize = 64;

/// This tells which fine steps each coarse step turns into.
pub(super) struct FineSteps {
    /// This has the first fine step of each coarse step, up to one past which nothing is unfolded.
    starts: Vec<usize>,
    /// These derivatives are worked out within the unfolded cells, in this order.
    pub(super) worked: Vec<Worked>,
}

impl FineSteps {
    pub(super) fn new(trace: &Derivatives, table: &Exploration) -> FineSteps {
        let mut starts = vec![0];
        let mut worked = Vec::new();
        let mut cells = 0;
        for coarse in 0..table.steps() {
            let progress = table.working_on(coarse);
            let mut steps = 1;
            if let Some(cell) = progress.cell() {
                if cells == MOST_UNFOLDED_CELLS {
                    break;
                }
                cells += 1;
                let board = Board { trace, cell, named: progress.states, earlier: &worked };
                if let Some((moves, newly_worked)) = board.unfold() {
                    steps += moves.len();
                    worked.extend(newly_worked);
                }
            }
            starts.push(starts[coarse] + steps);
        }
        FineSteps { starts, worked }
    }

    /// Returns the first fine step of a coarse step. Given the number of coarse steps, it returns that of fine steps.
    pub(super) fn first_of(&self, coarse: usize) -> usize {
        let listed = coarse.min(self.starts.len() - 1);
        self.starts[listed] + (coarse - listed)
    }

    /// Returns the coarse step that a fine step is part of.
    pub(super) fn coarse_of(&self, fine: usize) -> usize {
        let listed = self.starts.partition_point(|&start| start <= fine) - 1;
        if self.is_past_limit(listed) { listed + (fine - self.starts[listed]) } else { listed }
    }

    /// Tells whether a coarse step comes after the last cell that may be unfolded.
    pub(super) fn is_past_limit(&self, coarse: usize) -> bool {
        coarse + 1 >= self.starts.len()
    }
}
