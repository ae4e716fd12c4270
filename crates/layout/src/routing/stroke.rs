//! An arrow as routing sees it: a broken line and a box for its label.

use sagittal_scene::geometry::{Arrow, Form, Point, Rect, Route, Shape};

use crate::segment::{Segment, least, segments};

const CURVE_POINTS: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Arc,
    Loop,
    /// The arrow into an initial state. The bend of its route is its angle.
    Entry,
}

#[derive(Clone, Copy)]
pub(super) struct Stroke {
    pub kind: Kind,
    pub route: Route,
    pub arrow: Arrow,
    points: [Point; CURVE_POINTS],
    count: usize,
    /// Holds the line, not the label.
    pub bounds: Rect,
    pub label: Option<Rect>,
}

impl Stroke {
    pub(super) fn new(kind: Kind, from: Shape, to: Shape, route: Route) -> Stroke {
        let arrow = match kind {
            Kind::Entry => Arrow::of_entry(from, route.bend),
            _ => Arrow::of_edge(from, (kind == Kind::Arc).then_some(to), route, ""),
        };
        let count = match kind {
            Kind::Entry => 2,
            Kind::Arc if route.bend == 0.0 && route.form != Form::Return => 2,
            Kind::Arc if route.bend.abs() < 36.0 && route.form == Form::Round => 5,
            Kind::Arc if route.bend.abs() > 160.0 || route.form != Form::Round => CURVE_POINTS,
            _ => 9,
        };
        let mut points = [arrow.head[0]; CURVE_POINTS];
        for (index, point) in points[..count - 1].iter_mut().enumerate() {
            let t = index as f32 / (count - 1) as f32;
            // The other forms do their turning near their ends.
            *point = arrow.point_at(if route.form == Form::Round { t } else { t * (0.3 + 0.7 * t * (3.0 - 2.0 * t)) });
        }
        Stroke {
            kind,
            route,
            arrow,
            points,
            count,
            bounds: Rect::enclosing(points[..count].iter().copied()),
            label: None,
        }
    }

    pub(super) fn label_box(&self, route: Route, size: Point) -> Rect {
        Rect::centered(self.arrow.label_center(route, self.kind == Kind::Loop, size), size)
    }

    /// Holds the line and the label, even in a font wider than Inter.
    pub(super) fn extent(&self) -> Rect {
        self.label.map_or(self.bounds, |label| {
            self.bounds.union(Rect::centered(label.center(), Point::new(label.width() * 1.08, label.height())))
        })
    }

    pub(super) fn segments(&self) -> impl Iterator<Item = Segment> {
        segments(&self.points[..self.count])
    }

    /// Its tail and its tip.
    pub(super) fn ends(&self) -> [Point; 2] {
        [self.points[0], self.points[self.count - 1]]
    }

    pub(super) fn middle(&self) -> Point {
        self.points[(self.count - 1) / 2].towards(self.points[self.count / 2], 0.5)
    }

    pub(super) fn crossings(&self, other: &Stroke) -> usize {
        let near = self.segments().filter(|segment| segment.bounds().meets(other.bounds));
        near.map(|segment| other.segments().filter(|&crossed| segment.crosses(crossed)).count()).sum()
    }

    /// The least of a measure over its segments.
    pub(super) fn closest(&self, measure: impl Fn(Segment) -> f32) -> f32 {
        self.segments().map(measure).fold(f32::MAX, least)
    }
}
