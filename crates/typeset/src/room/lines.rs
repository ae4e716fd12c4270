//! Measures formulas as the page sets them: left sides in a column, then right sides, then margins.

use sagittal_scene::outline::Writing;
use sagittal_scene::{Line, Rows};

use super::{LEADING, ROUNDING, SMALL, is_marked, line_count, rows_that_matter, stack, widest_of, writing};
use crate::piece::sides;
use crate::setter::pieces;
use crate::width::unbroken_widths;

/// A formula that takes one line is this high, in em.
pub const LINE_ROW: f32 = 1.46;
/// This much is left blank between a formula and its margin, in em.
pub const MARGIN_GAP: f32 = 1.0;
/// A formula that goes on is indented by this much.
const INDENT: f32 = 0.95;
/// Left sides that take more than this share of the width leave too little for the right ones.
const WIDEST_LEFT_SHARE: f32 = 0.42;
/// The rows of a long list never break, and it scrolls sideways rather than ask for more than this width.
const WIDEST_LONG_LIST: f32 = 24.0;
/// Of the lines that are done with at the top of a working, a reader still looks back at so many.
const RECENT_LINES: usize = 3;

/// These are the widths of the runs of a line, between which it can break.
struct Runs {
    /// This is `None` for a line with no relation to align on.
    left: Option<f32>,
    right: Vec<f32>,
    whole: Vec<f32>,
    margin: Vec<f32>,
}

/// Tells whether lines are aligned on their relations, given the columns of their measure and the width that they have.
pub fn is_aligned(columns: &[f32], width: f32) -> bool {
    let &[left, right, _] = columns else { return false };
    left + right <= width || left <= WIDEST_LEFT_SHARE * width
}

/// Returns the width of the left sides of some lines, or `None` if they cannot be aligned in `width`.
pub fn left_column(lines: &Rows<Line>, width: f32) -> Option<f32> {
    let columns = columns(&lines.items.iter().map(Runs::of).collect::<Vec<_>>());
    is_aligned(&columns, width).then_some(columns[0])
}

/// Tells whether the step is about a line.
pub fn line_matters(line: &Line) -> bool {
    is_marked(&line.text) || is_marked(&line.margin)
}

pub(super) fn measure(lines: &Rows<Line>) -> Writing {
    let runs: Vec<_> = lines.items.iter().map(Runs::of).collect();
    let columns = columns(&runs);
    let left = columns[0];
    let widest = widest_of(runs.iter().map(|line| line.formula_width(Some(left)) + line.margin_room()));
    let is_long = lines.items.len() < lines.total;
    let longest_run = widest_of(runs.iter().flat_map(|line| &line.whole).copied());
    let narrowest = if is_long { widest.min(WIDEST_LONG_LIST) } else { (longest_run + INDENT).min(widest) };

    let old_rows = lines.items.iter().take_while(|line| line.is_past).count().saturating_sub(RECENT_LINES);
    let essential = rows_that_matter(lines, line_matters);
    writing(columns.clone(), narrowest, widest, |width| {
        let left = is_aligned(&columns, width).then_some(left);
        let height = |line: &Runs| if is_long { LINE_ROW } else { line.height(left, width) };
        stack(&runs.iter().map(height).collect::<Vec<_>>(), old_rows, essential.clone(), 0.0)
    })
}

/// Returns the widths of the left sides, the right sides and the margins.
fn columns(lines: &[Runs]) -> Vec<f32> {
    let left = widest_of(lines.iter().filter_map(|line| line.left));
    // A line with no relation starts under the left sides.
    let right = widest_of(lines.iter().map(|line| line.formula_width(Some(left)) - left));
    let margin = widest_of(lines.iter().map(|line| sum(&line.margin)));
    vec![left, right, margin]
}

impl Runs {
    fn of(line: &Line) -> Runs {
        let formula = pieces(&line.text);
        let (left, right) = sides(&formula, true);
        let margin = unbroken_widths(&pieces(&line.margin));
        Runs {
            left: left.map(|left| sum(&unbroken_widths(left))),
            right: unbroken_widths(right),
            whole: unbroken_widths(&formula),
            margin: margin.into_iter().map(|run| run * SMALL).collect(),
        }
    }

    /// `left_column` is `None` when the lines are not aligned.
    fn formula_width(&self, left_column: Option<f32>) -> f32 {
        match left_column {
            Some(column) if self.left.is_some() => column + sum(&self.right),
            _ => sum(&self.whole),
        }
    }

    fn margin_room(&self) -> f32 {
        let margin = sum(&self.margin);
        if margin > 0.0 { MARGIN_GAP + margin } else { 0.0 }
    }

    /// A margin that has no room beside its formula goes below it.
    fn height(&self, left_column: Option<f32>, width: f32) -> f32 {
        if self.formula_width(left_column) + self.margin_room() <= width + ROUNDING {
            return LINE_ROW;
        }
        let lines = match left_column {
            Some(column) if self.left.is_some() => line_count(&self.right, width - column, INDENT),
            _ => line_count(&self.whole, width, INDENT),
        };
        let margin_lines = if self.margin_room() > 0.0 { line_count(&self.margin, width, 0.0) } else { 0.0 };
        LINE_ROW + (lines - 1.0 + margin_lines * SMALL) * LEADING
    }
}

fn sum(widths: &[f32]) -> f32 {
    widths.iter().sum()
}
