//! Measures a table as browsers lay one out: each column gets its least width, and a share of what is left.

use sagittal_scene::geometry::text_width;
use sagittal_scene::outline::Writing;
use sagittal_scene::{Cell, Entry, Row, Table, Text};

use super::{LEADING, is_marked, line_count, rows_that_matter, stack, widest_of, writing};
use crate::setter::pieces;
use crate::width::unbroken_widths;

/// A row whose cells take one line is this high, in em.
pub const TABLE_ROW: f32 = 1.5;
/// A cell leaves this much blank on its two sides together.
const CELL_PADDING: f32 = 0.7;
/// A box to type in is this much wider than its text, within these widths.
const ENTRY_PADDING: f32 = 0.5;
const NARROWEST_ENTRY: f32 = 1.8;
const WIDEST_ENTRY: f32 = 14.0;
/// Each switch before such a box is this wide, as in the style sheet.
const SWITCH_WIDTH: f32 = 1.1;
/// A cell of up to this many characters stays on one line.
const LONGEST_UNBROKEN_CELL: usize = 12;
/// A legend in a long list is cut short, so it asks for no more than this width.
const WIDEST_LEGEND_IN_A_LONG_LIST: f32 = 12.0;

/// Tells whether a cell may take several lines.
pub fn cell_wraps(text: &Text) -> bool {
    text.width() > LONGEST_UNBROKEN_CELL
}

/// Tells whether the step is about a row, or about something in it.
pub fn row_matters(row: &Row) -> bool {
    row.lit || row.cells.iter().any(|cell| cell.lit || is_marked(&cell.text))
}

pub(super) fn measure(table: &Table) -> Writing {
    let is_long = table.rows.items.len() < table.rows.total;
    let header: Vec<_> = table.header.iter().map(|text| runs(text, !is_long)).collect();
    let row_runs = |row: &Row| row.cells.iter().map(|cell| cell_runs(cell, is_long)).collect::<Vec<_>>();
    let body: Vec<_> = table.rows.items.iter().map(row_runs).collect();

    let column_count = body.iter().map(Vec::len).fold(header.len(), usize::max);
    let mut least = vec![0.0_f32; column_count];
    let mut most = vec![0.0_f32; column_count];
    for row in body.iter().chain([&header]) {
        for (column, runs) in row.iter().enumerate() {
            least[column] = least[column].max(widest_of(runs.iter().copied()) + CELL_PADDING);
            most[column] = most[column].max(runs.iter().sum::<f32>() + CELL_PADDING);
        }
    }
    let narrowest: f32 = least.iter().sum();
    let widest: f32 = most.iter().sum();

    let essential = rows_that_matter(&table.rows, row_matters);
    writing(most.clone(), narrowest, widest, |width| {
        let share = if widest > narrowest { ((width - narrowest) / (widest - narrowest)).clamp(0.0, 1.0) } else { 1.0 };
        let room = |column: usize| least[column] + share * (most[column] - least[column]) - CELL_PADDING;
        let height = |row: &Vec<Vec<f32>>| {
            let lines = row.iter().enumerate().map(|(column, runs)| line_count(runs, room(column), 0.0));
            TABLE_ROW + (lines.fold(1.0, f32::max) - 1.0) * LEADING
        };
        stack(&body.iter().map(height).collect::<Vec<_>>(), 0, essential.clone(), height(&header))
    })
}

/// Returns the width of a box to type in, which holds its text whole.
pub fn entry_width(entry: &Entry) -> f32 {
    let typed = entry.edit.clone().text_mut().map_or(0.0, |text| text_width(text, 1.0));
    (typed + ENTRY_PADDING).clamp(NARROWEST_ENTRY, WIDEST_ENTRY)
}

fn cell_runs(cell: &Cell, is_long: bool) -> Vec<f32> {
    let mut runs = runs(&cell.text, !is_long);
    if let Some(entry) = &cell.entry {
        return vec![SWITCH_WIDTH * cell.text.spans().len() as f32 + entry_width(entry)];
    }
    if cell.aside && is_long {
        runs[0] = runs[0].min(WIDEST_LEGEND_IN_A_LONG_LIST);
    }
    runs
}

/// Returns at least one run.
fn runs(text: &Text, may_wrap: bool) -> Vec<f32> {
    let runs = unbroken_widths(&pieces(text));
    if may_wrap && cell_wraps(text) { runs } else { vec![runs.iter().sum()] }
}
