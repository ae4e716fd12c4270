//! The LL(1) table as a panel, with a row for each non-terminal and a column for each look-ahead.

use sagittal_core::LetterId;
use sagittal_core::grammar::{Member, VariableId};
use sagittal_lesson_kit::{Context, Medium, worksheet};
use sagittal_scene::{Cell, Panel, Row, Style, Text};

use super::Sets;
use crate::panels::{PARSE_TABLE_LIST, columns_note};
use crate::writer::{truncated, window};

const COLUMNS_ON_SCREEN: usize = 40;
const COLUMNS_OFF_SCREEN: usize = 4 * COLUMNS_ON_SCREEN;
const MOST_RULES_IN_A_CELL: usize = 4;
/// The cross that marks a conflict is a chip in this colour, which is rose.
const CONFLICT_COLOUR: u32 = 4;

/// A view says how much of the table is filled, and what is lit and kept in view.
#[derive(Clone, Copy)]
pub(crate) struct TableView {
    pub(crate) filled_rows: usize,
    pub(crate) row: Option<VariableId>,
    pub(crate) column: Option<Member>,
}

impl TableView {
    /// All the rows are filled, and nothing is lit.
    pub(crate) const WHOLE: TableView = TableView { filled_rows: usize::MAX, row: None, column: None };
}

impl Sets {
    pub(crate) fn parse_table_panel(&self, view: TableView, context: &Context) -> Panel {
        let columns = self.columns_in_view(view, context);
        let mut header = vec![Text::default()];
        for &next in &columns {
            header.push(self.writer.letter_or_end(next).lit_if(view.column == Some(next)));
        }
        let row = |index: usize| self.parse_table_row(VariableId::new(index), &columns, view);
        let focus = view.row.map(VariableId::index);
        let rows = worksheet::rows(context, PARSE_TABLE_LIST, self.grammar().names().len(), focus, row);
        let all_columns = self.grammar().alphabet().len() + 1;
        Panel::table(header, rows).noting(columns_note(columns.len(), all_columns, context.lang))
    }

    /// Returns as many look-aheads as fit, out of the letters in order and then the end of the input.
    fn columns_in_view(&self, view: TableView, context: &Context) -> Vec<Member> {
        let letters = self.grammar().alphabet().len();
        let width = if context.medium == Medium::Screen { COLUMNS_ON_SCREEN } else { COLUMNS_OFF_SCREEN };
        let focus = match self.column_in_focus(view) {
            Some(Some(letter)) => letter.index(),
            Some(None) => letters,
            None => 0,
        };
        let lookahead = |index: usize| if index < letters { Some(LetterId::new(index)) } else { None };
        window(letters + 1, focus, width).map(lookahead).collect()
    }

    /// Returns the column that is lit, or else the first that the first rule of the lit row goes in.
    fn column_in_focus(&self, view: TableView) -> Option<Member> {
        if view.column.is_some() {
            return view.column;
        }
        let first_rule = *self.grammar().rules_of(view.row?).first()?;
        self.ll1.directors(first_rule).first().copied()
    }

    fn parse_table_row(&self, variable: VariableId, columns: &[Member], view: TableView) -> Row {
        let is_filled = variable.index() < view.filled_rows;
        let is_lit = view.row == Some(variable);
        let mut cells = vec![Cell::new(self.writer.variable(variable))];
        for &next in columns {
            let text = if is_filled { self.parse_table_cell(variable, next) } else { Text::default() };
            cells.push(Cell::new(text).lit_if(is_lit && view.column == Some(next)));
        }
        Row::new(cells).lit_if(is_lit)
    }

    /// A cell holds right sides only, since its row gives the left side.
    fn parse_table_cell(&self, variable: VariableId, next: Member) -> Text {
        let right_sides = self.ll1.cell(variable, next).map(|rule| self.writer.right_side(rule));
        let right_sides = truncated(right_sides, MOST_RULES_IN_A_CELL);
        let is_conflict = right_sides.len() > 1;
        let text = Text::join(right_sides, Text::styled(" | ", Style::Soft));
        if is_conflict { Text::styled("✗", Style::Class(CONFLICT_COLOUR)) + " " + text } else { text }
    }
}
