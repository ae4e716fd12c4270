//! An arrow as routing sees it: a polyline along its curve, and a box for its label.
//!
//! More points follow a curve more closely, but counting the crossings of two strokes takes time in proportion to the
//! product of their numbers of points. So a stroke gets more points the more it bends.

use sagittal_scene::geometry::{Arrow, Form, Point, Rect, Route, Shape};

use crate::math::min;
use crate::segment::{Segment, segments};

/// A straight stroke needs only its two ends.
const STRAIGHT_POINTS: usize = 2;
/// A round arc that bends less than [`FLAT_BEND`] gets this many points.
const FLAT_POINTS: usize = 5;
const FLAT_BEND: f32 = 36.0;
/// A loop, or a round arc that is neither flat nor steep, gets this many points.
const USUAL_POINTS: usize = 9;
/// An arc that bends more than [`STEEP_BEND`], or is not round, gets this many points.
const MAX_POINTS: usize = 15;
const STEEP_BEND: f32 = 160.0;

/// Curves that are not round do their turning near their ends, so their points crowd there. At the very ends, they are
/// this share as far apart as even spacing would make them.
const END_SPACING: f32 = 0.3;
/// The bounds of a drawing allow for labels this many times as wide as estimated, in case the font is wider than Inter.
const WIDE_FONT_FACTOR: f32 = 1.08;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum StrokeKind {
    /// The stroke is an edge between two different states, straight or not.
    Arc,
    /// The stroke is an edge from a state to itself. The bend of its route is its angle.
    Loop,
    /// The stroke is the arrow into an initial state. The bend of its route is its angle.
    Entry,
}

#[derive(Clone, Copy)]
pub(super) struct Stroke {
    pub kind: StrokeKind,
    pub route: Route,
    arrow: Arrow,
    /// The first `point_count` of these run from the tail to the tip of the head.
    points: [Point; MAX_POINTS],
    point_count: usize,
    /// The bounds hold the polyline, but not the label.
    pub bounds: Rect,
    /// The label fills this box, once it has a spot.
    pub label: Option<Rect>,
}

impl Stroke {
    /// Returns the stroke along a route, with no spot for its label yet.
    pub(super) fn new(kind: StrokeKind, from: Shape, to: Shape, route: Route) -> Stroke {
        let arrow = match kind {
            StrokeKind::Entry => Arrow::of_entry(from, route.bend),
            StrokeKind::Loop => Arrow::of_edge(from, None, route, ""),
            StrokeKind::Arc => Arrow::of_edge(from, Some(to), route, ""),
        };
        let point_count = point_count(kind, route);
        let segment_count = point_count - 1;
        // The last point is left at the tip of the head, which lies beyond the end of the curve.
        let mut points = [arrow.head[0]; MAX_POINTS];
        for (index, point) in points[..segment_count].iter_mut().enumerate() {
            let even = index as f32 / segment_count as f32;
            let t = if route.form == Form::Round { even } else { crowd_towards_ends(even) };
            *point = arrow.point_at(t);
        }
        let bounds = Rect::enclosing(points[..point_count].iter().copied());
        Stroke { kind, route, arrow, points, point_count, bounds, label: None }
    }

    /// Returns the box of a label of this size, at the spot that `route` gives it on this stroke's curve.
    pub(super) fn label_box(&self, route: Route, size: Point) -> Rect {
        let is_loop = self.kind == StrokeKind::Loop;
        Rect::centered(self.arrow.label_center(route, is_loop, size), size)
    }

    /// Returns the box that holds the polyline and the label.
    pub(super) fn extent(&self) -> Rect {
        let Some(label) = self.label else { return self.bounds };
        let widened = Point::new(label.width() * WIDE_FONT_FACTOR, label.height());
        self.bounds.union(Rect::centered(label.center(), widened))
    }

    pub(super) fn tail(&self) -> Point {
        self.points[0]
    }

    pub(super) fn tip(&self) -> Point {
        self.points[self.point_count - 1]
    }

    pub(super) fn middle(&self) -> Point {
        self.points[(self.point_count - 1) / 2].towards(self.points[self.point_count / 2], 0.5)
    }

    /// Returns how many times two strokes cross.
    pub(super) fn crossings(&self, other: &Stroke) -> usize {
        let near = self.segments().filter(|segment| segment.bounds().meets(other.bounds));
        near.map(|segment| other.segments().filter(|&crossed| segment.crosses(crossed)).count()).sum()
    }

    /// Returns the least value that a measure takes on any segment of the stroke.
    pub(super) fn min_over_segments(&self, measure: impl Fn(Segment) -> f32) -> f32 {
        self.segments().map(measure).fold(f32::MAX, min)
    }

    fn segments(&self) -> impl Iterator<Item = Segment> {
        segments(&self.points[..self.point_count])
    }
}

/// Returns how many points the polyline of a stroke gets.
fn point_count(kind: StrokeKind, route: Route) -> usize {
    match kind {
        StrokeKind::Entry => STRAIGHT_POINTS,
        StrokeKind::Loop => USUAL_POINTS,
        StrokeKind::Arc if route.bend == 0.0 && route.form != Form::Return => STRAIGHT_POINTS,
        StrokeKind::Arc if route.form != Form::Round || route.bend.abs() > STEEP_BEND => MAX_POINTS,
        StrokeKind::Arc if route.bend.abs() < FLAT_BEND => FLAT_POINTS,
        StrokeKind::Arc => USUAL_POINTS,
    }
}

/// Moves a parameter from 0 to 1 towards the nearer end, by blending it with its smoothstep, 3t² − 2t³.
fn crowd_towards_ends(t: f32) -> f32 {
    t * (END_SPACING + (1.0 - END_SPACING) * t * (3.0 - 2.0 * t))
}
