//! The cheap stand-in for an arrow while states are still moving: one segment, or three for an arc.

use sagittal_scene::geometry::{Point, Rect};

use crate::segment::{EPSILON, Segment, segments};

/// An arc is sketched as a trapezium on its chord. Both measures are shares of the chord.
#[derive(Clone, Copy)]
struct Trapezium {
    /// The real arc is this high in its middle.
    height: f32,
    /// Each flank advances this far along the chord.
    flank_run: f32,
}

/// There is one trapezium for each degree of bend. Each height is one that routing tries too.
const ARCS: [Trapezium; 4] = [
    Trapezium { height: 0.0, flank_run: 0.0 },
    Trapezium { height: 0.2, flank_run: 0.26 },
    Trapezium { height: 0.38, flank_run: 0.2 },
    Trapezium { height: 0.64, flank_run: 0.08 },
];
/// The flat top of a trapezium lies at this share of the arc's height, since the arc is that high only in its middle.
const TOP_SHARE: f32 = 0.88;

/// These are all the bends that a link may have, from the slightest to the strongest.
pub(super) const BENDS: [i8; 7] = [0, 1, -1, 2, -2, 3, -3];

/// A polyline is a link as a sketch draws it, from centre to centre.
#[derive(Clone, Copy)]
pub(super) struct Polyline {
    /// The magnitude of the bend is an index into [`ARCS`]. A positive bend is to the left.
    pub bend: i8,
    /// A straight line uses only the first two points.
    points: [Point; 4],
    /// The line leaves its first node in the first direction, and its second node in the second.
    pub headings: [Point; 2],
    pub bounds: Rect,
    chord_length: f32,
}

impl Polyline {
    pub(super) fn new(from: Point, to: Point, bend: i8) -> Polyline {
        let chord = to - from;
        let chord_length = chord.length();
        if bend == 0 {
            let heading = chord * (1.0 / (chord_length + EPSILON));
            return Polyline {
                bend,
                points: [from, to, to, to],
                headings: [heading, -heading],
                bounds: Rect::spanning(from, to),
                chord_length,
            };
        }
        let arc = ARCS[usize::from(bend.unsigned_abs())];
        let lift = chord.left() * (TOP_SHARE * arc.height * f32::from(bend.signum()));
        let first_flank = lift + chord * arc.flank_run;
        let second_flank = lift - chord * arc.flank_run;
        let points = [from, from + first_flank, to + second_flank, to];
        let headings = [first_flank.unit(), second_flank.unit()];
        Polyline { bend, points, headings, bounds: Rect::enclosing(points), chord_length }
    }

    pub(super) fn is_straight(&self) -> bool {
        self.bend == 0
    }

    /// Returns the first segment, which is the whole of a straight line.
    pub(super) fn first_segment(&self) -> Segment {
        Segment { start: self.points[0], end: self.points[1] }
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = Segment> {
        let point_count = if self.is_straight() { 2 } else { 4 };
        segments(&self.points[..point_count])
    }

    /// Returns how far the middle of the real arc lies to the left of the chord, which is the bend of its route.
    pub(super) fn height(&self) -> f32 {
        let arc = ARCS[usize::from(self.bend.unsigned_abs())];
        arc.height * self.chord_length * f32::from(self.bend.signum())
    }
}
