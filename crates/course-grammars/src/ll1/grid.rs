//! The panel of a table of sets, long or short: a row for each set, and a column for each round or pass.

use std::ops::Range;

use sagittal_core::grammar::{Symbol, VariableId};
use sagittal_lesson_kit::{Context, Medium, worksheet};
use sagittal_scene::{Cell, Panel, Role, Row, Text};

use super::set_function::SetFunction;
use crate::panels::{MAIN_LIST, columns_note};
use crate::sets::cards::STRING;
use crate::sets::{SetId, Sets, first_name, invitation_to_click};

/// A slide has room for this many columns beside the working.
const COLUMNS_ON_SCREEN: usize = 5;
const COLUMNS_OFF_SCREEN: usize = 30;

/// A grid is a table of sets as a step leaves it. A *rank* is where a row stands, from the top.
pub(super) struct Grid<'a> {
    pub(super) function: SetFunction,
    /// These are the numbers of the rows, by rank.
    pub(super) rows: &'a [usize],
    pub(super) columns: usize,
    /// The step is in this column, and in the row of this rank.
    pub(super) current_column: usize,
    pub(super) current_rank: usize,
    /// The table is finished, so a written solution holds it.
    pub(super) is_finished: bool,
    /// The table of FOLLOW begins with a column for the FIRST sets. The step reads those of these symbols.
    pub(super) first_sets_read: &'a [Symbol],
    pub(super) heading: &'a dyn Fn(usize) -> Text,
    /// This function gives the cell at a rank and in a column.
    pub(super) cell: &'a dyn Fn(usize, usize) -> Cell,
}

impl Grid<'_> {
    pub(super) fn panel(&self, sets: &Sets, context: &Context) -> Option<Panel> {
        worksheet::panel(context, self.is_finished, || self.table(sets, context))
    }

    fn table(&self, sets: &Sets, context: &Context) -> Panel {
        let lang = context.lang;
        let recalls_first = self.function == SetFunction::Follow;
        let columns = self.columns_in_view(context);
        let mut header = vec![Text::default()];
        if recalls_first {
            header.push(first_name(lang).into());
        }
        header.extend(columns.clone().map(self.heading));
        let row = |rank: usize| {
            let mut cells = vec![Cell::new(sets.row_string(self.rows[rank]))];
            if recalls_first {
                cells.push(self.first_cell(sets, VariableId::new(self.rows[rank])));
            }
            cells.extend(columns.clone().map(|column| (self.cell)(rank, column)));
            Row::new(cells)
        };
        let rows = worksheet::rows(context, MAIN_LIST, self.rows.len(), Some(self.current_rank), row);
        let invitation = if self.is_finished { invitation_to_click(context) } else { Text::default() };
        let table = Panel::table(header, rows).titled(self.function.name(lang).into()).in_role(Role::Main);
        // On the screen the columns slide as the steps go, and their headings say which are in view.
        let left_out = if context.medium == Medium::Screen {
            Text::default()
        } else {
            columns_note(columns.len(), self.columns, lang)
        };
        table.noting(left_out).noting(invitation)
    }

    /// Returns as many columns as fit. They slide so as to end with the one being filled.
    fn columns_in_view(&self, context: &Context) -> Range<usize> {
        let width = if context.medium == Medium::Screen { COLUMNS_ON_SCREEN } else { COLUMNS_OFF_SCREEN };
        let first = (self.current_column + 1).saturating_sub(width);
        first..self.columns.min(first + width)
    }

    fn first_cell(&self, sets: &Sets, variable: VariableId) -> Cell {
        let set = SetId::First(variable.index());
        let text = sets.braced(set, &sets.members(set));
        let is_read = self.first_sets_read.contains(&Symbol::Variable(variable));
        Cell::new(if is_read { read_set(text, STRING) } else { text })
    }
}

/// Marks a set that the step reads, in the colour of a rule's variable. It is not lit, as it may be far from the step's cell.
pub(super) fn read_set(set: Text, rank: u8) -> Text {
    set.as_variable(rank).underlined()
}
