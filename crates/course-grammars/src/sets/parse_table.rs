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
const MOST_RULES_IN_A_CELL: usize = 3;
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
            header.push(self.writer.letter_or_end(next).underlined_if(view.column == Some(next)));
        }
        let row = |index: usize| self.parse_table_row(VariableId::new(index), &columns, view);
        let focus = view.row.map(VariableId::index);
        let rows = worksheet::rows(context, PARSE_TABLE_LIST, self.grammar().names().len(), focus, row);
        let all_columns = self.grammar().alphabet().len() + 1;
        let table = Panel::ruled_table(header, rows).titled(context.lang.pick("LL(1) table", "Table LL(1)").into());
        table.noting(columns_note(columns.len(), all_columns, context.lang))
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

    /// Lights the cell of the view, or if the view has no column, every cell of its row that holds a rule.
    fn parse_table_row(&self, variable: VariableId, columns: &[Member], view: TableView) -> Row {
        let is_filled = variable.index() < view.filled_rows;
        let is_current = view.row == Some(variable);
        let mut cells = vec![Cell::new(self.writer.variable(variable).underlined_if(is_current))];
        for &next in columns {
            let text = if is_filled { self.parse_table_cell(variable, next) } else { Text::default() };
            let is_lit = is_current && view.column.map_or(!text.is_empty(), |column| column == next);
            cells.push(Cell::new(text).lit_if(is_lit));
        }
        Row::new(cells)
    }

    fn parse_table_cell(&self, variable: VariableId, next: Member) -> Text {
        let rules = truncated(self.ll1.cell(variable, next).map(|rule| self.writer.rule(rule)), MOST_RULES_IN_A_CELL);
        let is_conflict = rules.len() > 1;
        let text = Text::join(rules, ", ");
        if is_conflict { Text::styled("✗", Style::Class(CONFLICT_COLOUR)) + "\u{a0}" + text } else { text }
    }
}
