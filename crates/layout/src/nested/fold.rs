//! Breaks a long concatenation into rows, like a line of text.
//!
//! For each number k, it takes the width of the first k parts or of the last k, whichever is more, and fills rows of
//! that width greedily. The rows that fit the room best win, once a penalty for their number is counted. For p parts,
//! that takes O(p²) time.

use sagittal_scene::geometry::{Form, Point, Rect, Route};

use super::Builder;

/// The frames of two rows are this far apart, which is room for the edge that joins them and its label.
const ROW_GAP: f32 = 44.0;
/// That edge runs level at this share of the way down the gap, which leaves room above it for its label.
const RETURN_LEVEL: f32 = 0.7;
/// A single row reads best, so it is kept until it is this many times too large for the room.
const TOLERATED_OVERSIZE: f32 = 1.45;
/// A second row must make the text this many times as large to be worth it, and so must a third.
const GAIN_PER_ROW: f32 = 1.12;
/// Once the penalty has passed this, which it does at the third row, more rows hardly read any worse.
const STEEP_PENALTY_END: f32 = 1.2;
/// Each further row then adds only this to the penalty.
const PENALTY_PER_LATE_ROW: f32 = 0.02;
/// A row may be this much wider than asked, so that a rounding error does not push its last part out.
const WIDTH_TOLERANCE: f32 = 1.0;

impl Builder<'_> {
    /// Folds parts that stand in one row, if that fits the room much better. There must be a part.
    pub(super) fn fold(&mut self, parts: &[usize]) {
        let mut best_rows = vec![parts];
        let mut best_oversize = self.metrics.oversize(self.span(parts));
        if best_oversize < TOLERATED_OVERSIZE {
            return;
        }
        for count in 1..parts.len() {
            let first_width = self.span(&parts[..count]).width();
            let last_width = self.span(&parts[parts.len() - count..]).width();
            let rows = self.break_into_rows(parts, first_width.max(last_width));
            let oversize = self.folded_oversize(&rows) * row_penalty(rows.len());
            if oversize < best_oversize {
                best_rows = rows;
                best_oversize = oversize;
            }
        }
        for [upper, lower] in best_rows.array_windows() {
            self.put_below(upper, lower);
        }
    }

    /// Returns rows that each hold as many parts as fit in a width, and at least one.
    fn break_into_rows<'p>(&self, mut parts: &'p [usize], width: f32) -> Vec<&'p [usize]> {
        let mut rows = Vec::new();
        while let Some(&first) = parts.first() {
            let left = self.frames[first].min.x;
            let fitting = parts.iter().take_while(|&&part| self.frames[part].max.x - left <= width + WIDTH_TOLERANCE);
            let (row, rest) = parts.split_at(fitting.count().max(1));
            rows.push(row);
            parts = rest;
        }
        rows
    }

    /// Returns how many times too large for the room these rows would be, one below the other.
    fn folded_oversize(&self, rows: &[&[usize]]) -> f32 {
        let mut width: f32 = 0.0;
        // There is one gap fewer than there are rows.
        let mut height = -ROW_GAP;
        for row in rows {
            let span = self.span(row);
            width = width.max(span.width());
            height = height + span.height() + ROW_GAP;
        }
        self.metrics.oversize(Rect::centered(Point::default(), Point::new(width, height)))
    }

    /// Moves a row to the left margin below another, and routes the edge from the one to the other as an S.
    fn put_below(&mut self, upper: &[usize], lower: &[usize]) {
        let end = self.fragments[upper[upper.len() - 1]].end;
        let start = self.fragments[lower[0]].start;
        let gap_top = self.span(upper).max.y;
        let offset = Point::new(-self.plan.centers[start].x, gap_top + ROW_GAP - self.span(lower).min.y).round();
        for &part in lower {
            self.shift(part, offset);
        }
        // Unbent, the S would run level halfway between its two states. The bend moves that stretch into the gap.
        let halfway = (self.plan.centers[end].y + self.plan.centers[start].y) / 2.0;
        let bend = gap_top + ROW_GAP * RETURN_LEVEL - halfway;
        let route = Route::default().with_form(Form::Return).with_bend(bend.round());
        // The edge runs leftwards, so its label is above it when it is on its right.
        let must_flip = route.label_is_left();
        self.set_route(end, start, route.with_label(0, must_flip));
    }

    /// Returns the box round the frames of some parts, of which there must be one.
    fn span(&self, parts: &[usize]) -> Rect {
        let first = self.frames[parts[0]];
        parts[1..].iter().map(|&part| self.frames[part]).fold(first, Rect::union)
    }
}

/// Returns the factor by which so many rows count as larger than they are. It is 1 for a single row.
fn row_penalty(row_count: usize) -> f32 {
    let mut penalty = 1.0 / GAIN_PER_ROW;
    for _ in 0..row_count {
        if penalty < STEEP_PENALTY_END {
            penalty *= GAIN_PER_ROW;
        } else {
            penalty += PENALTY_PER_LATE_ROW;
        }
    }
    penalty
}
