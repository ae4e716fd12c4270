//! The cells of the long table, as a step leaves them.

use sagittal_core::grammar::{Member, Symbol};
use sagittal_lesson_kit::Context;
use sagittal_scene::{Cell, Panel, Text, say};

use super::{CellPosition, RoundStep, RoundsTable};
use crate::ll1::grid::{Grid, read_set};
use crate::sets::Sets;

/// These are the sets that a step reads.
#[derive(Default)]
pub(super) struct Reading<'a> {
    /// It reads these rows in the column before its own. Each comes with the rank of its variable in the rule.
    pub(super) rows: Vec<(usize, u8)>,
    /// A step of FOLLOW also reads the FIRST sets of these symbols.
    pub(super) first_sets: &'a [Symbol],
}

impl RoundsTable {
    /// Shows the table after a step.
    pub(super) fn panel(&self, sets: &Sets, step: usize, reading: &Reading, context: &Context) -> Option<Panel> {
        let lang = context.lang;
        let grid = Grid {
            function: self.function,
            rows: &self.rows,
            columns: self.last_round + 1,
            current_column: self.filled_up_to(step).round,
            current_rank: self.position_at(step).map_or(0, |position| position.rank),
            is_finished: self.step(step) == RoundStep::End,
            first_sets_read: reading.first_sets,
            heading: &|round| Text::math(self.column_name(round, lang)),
            cell: &|rank, round| self.cell(sets, CellPosition { round, rank }, step, reading, context),
        };
        let mut skipping = Text::default();
        if step == 0 && self.skips_unchanged_cells() {
            skipping = say!(lang, "We stop only at cells that change.", "On ne s’arrête qu’aux cases qui changent.");
        }
        Some(grid.panel(sets, context)?.noting(context.offer(skipping)))
    }

    fn cell(&self, sets: &Sets, position: CellPosition, step: usize, reading: &Reading, context: &Context) -> Cell {
        let CellPosition { round, rank } = position;
        let filled_up_to = self.filled_up_to(step);
        // A row that never changes has no step, so its cell is written as soon as its column is begun.
        let written_at = if rank < self.computed_rows { position } else { CellPosition { round, rank: 0 } };
        if written_at > filled_up_to {
            return Cell::default();
        }

        let row = self.rows[rank];
        let set = self.function.set(row);
        let members = self.rounds(sets).set(row, round);
        let read_as = reading.rows.iter().find(|&&(read, _)| read == row && round + 1 == filled_up_to.round);
        if let Some(&(_, variable)) = read_as {
            return Cell::new(read_set(sets.braced(set, &members), variable));
        }
        let is_variable = rank < sets.grammar().names().len();
        let buttons = |news: &[Member]| Cell::new(sets.buttons_for_cell(set, &members, news, context));
        match self.step(step) {
            RoundStep::Start if is_variable && !members.is_empty() => buttons(&[]).lit_if(true),
            RoundStep::Cell { .. } if position == filled_up_to => {
                buttons(&self.rounds(sets).gained(row, round)).lit_if(true)
            }
            RoundStep::End if round == self.last_round => buttons(&[]).lit_if(is_variable),
            RoundStep::Start | RoundStep::Cell { .. } | RoundStep::End => sets.quiet_cell(set, &members),
        }
    }
}
