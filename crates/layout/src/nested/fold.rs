//! Breaks a long concatenation into rows, like a line of text.

use sagittal_scene::geometry::{Form, Point, Rect, Route};

use super::Builder;

/// Between the frames of two rows: room for the edge that joins them, and its label.
const ROW_GAP: f32 = 44.0;
/// A single row reads best, so it is kept until it is this many times too large for the room.
const TOLERATED_OVERSIZE: f32 = 1.45;
/// Each further row must make the text this much larger.
const GAIN_PER_ROW: f32 = 1.12;

impl Builder<'_> {
    /// Folds parts that stand in one row, if that fits the room much better.
    pub(super) fn fold(&mut self, parts: &[usize]) {
        let whole = self.span(parts);
        let mut lowest = self.setting.oversize(whole);
        if lowest < TOLERATED_OVERSIZE {
            return;
        }
        let mut best = vec![parts];
        for count in 1..parts.len() {
            let rows = self
                .rows(parts, self.span(&parts[..count]).width().max(self.span(&parts[parts.len() - count..]).width()));
            let (mut size, mut penalty) = (Point::new(0.0, -ROW_GAP), 1.0 / GAIN_PER_ROW);
            for span in rows.iter().map(|row| self.span(row)) {
                size = Point::new(size.x.max(span.width()), size.y + span.height() + ROW_GAP);
                penalty = if penalty < 1.2 { penalty * GAIN_PER_ROW } else { penalty + 0.02 };
            }
            let oversize = self.setting.oversize(Rect::centered(Point::default(), size)) * penalty;
            if oversize < lowest {
                (best, lowest) = (rows, oversize);
            }
        }
        for pair in best.windows(2) {
            self.put_below(pair[0], pair[1]);
        }
    }

    /// As many parts on each row as fit in a width, and at least one.
    fn rows<'p>(&self, mut parts: &'p [usize], width: f32) -> Vec<&'p [usize]> {
        let mut rows = Vec::new();
        while let Some(&first) = parts.first() {
            let fitting =
                parts.iter().take_while(|&&part| self.frames[part].max.x - self.frames[first].min.x <= width + 1.0);
            let (row, rest) = parts.split_at(fitting.count().max(1));
            rows.push(row);
            parts = rest;
        }
        rows
    }

    fn put_below(&mut self, upper: &[usize], lower: &[usize]) {
        let (end, start) = (self.fragments[upper[upper.len() - 1]].end, self.fragments[lower[0]].start);
        let floor = self.span(upper).max.y;
        let by = Point::new(-self.plan.centers[start].x, floor + ROW_GAP - self.span(lower).min.y).round();
        for &part in lower {
            self.shift(part, by);
        }
        // The level stretch of the S is moved into the gap, with room above it for its label.
        let (from, to) = (self.plan.centers[end], self.plan.centers[start]);
        let drop = floor + ROW_GAP * 0.7 - (from.y + to.y) / 2.0;
        let route = Route::default().with_form(Form::Return).with_bend(drop.round());
        self.set_route((end, start), route.with_label(0, route.label_is_left()));
    }

    fn span(&self, parts: &[usize]) -> Rect {
        parts.iter().map(|&part| self.frames[part]).reduce(Rect::union).unwrap_or_default()
    }
}
