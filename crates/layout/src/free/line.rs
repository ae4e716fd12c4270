//! The cheap stand-in for an arrow while states are still moving.

use sagittal_scene::geometry::{Point, Rect};

use crate::segment::{Segment, segments};

/// For each degree of bend, the height of the arc and the run of its flanks, as fractions of its chord.
const ARCS: [(f32, f32); 4] = [(0.0, 0.0), (0.2, 0.26), (0.38, 0.2), (0.64, 0.08)];

/// A link as drawn: straight, or three segments that stand for an arc.
#[derive(Clone, Copy, Default)]
pub(super) struct Line {
    /// From -3 to 3: an index into `ARCS`, and a side.
    pub bend: i8,
    pub points: [Point; 4],
    /// The directions in which it leaves its two nodes.
    pub headings: [Point; 2],
    pub bounds: Rect,
    length: f32,
}

impl Line {
    pub(super) fn new(from: Point, to: Point, bend: i8) -> Line {
        let chord = to - from;
        let length = chord.length();
        if bend == 0 {
            let heading = chord * (1.0 / (length + 1e-3));
            return Line {
                bend,
                points: [from, to, to, to],
                headings: [heading, -heading],
                bounds: Rect::spanning(from, to),
                length,
            };
        }
        let (height, run) = ARCS[usize::from(bend.unsigned_abs())];
        let lift = chord.left() * (0.88 * height * f32::from(bend.signum()));
        let (out, back) = (lift + chord * run, lift - chord * run);
        let points = [from, from + out, to + back, to];
        Line { bend, points, headings: [out.unit(), back.unit()], bounds: Rect::enclosing(points), length }
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = Segment> {
        segments(&self.points[..if self.bend == 0 { 2 } else { 4 }])
    }

    pub(super) fn height(&self) -> f32 {
        ARCS[usize::from(self.bend.unsigned_abs())].0 * self.length * f32::from(self.bend.signum())
    }
}
