//! Tests on straight segments: the inner loops of the search.

use sagittal_scene::geometry::{Point, Rect, Shape};

#[derive(Clone, Copy)]
pub(crate) struct Segment(pub Point, pub Point);

/// The segments of a broken line.
pub(crate) fn segments(points: &[Point]) -> impl Iterator<Item = Segment> {
    points.windows(2).map(|pair| Segment(pair[0], pair[1]))
}

impl Segment {
    pub(crate) fn bounds(self) -> Rect {
        Rect::spanning(self.0, self.1)
    }

    /// A point on a line counts as being on one side of it, so a broken line crossed at a joint is crossed once.
    pub(crate) fn crosses(self, other: Segment) -> bool {
        let parts = |Segment(a, b): Segment, Segment(c, d): Segment| {
            ((b - a).cross(c - a) > 0.0) != ((b - a).cross(d - a) > 0.0)
        };
        parts(self, other) & parts(other, self)
    }

    pub(crate) fn nearest(self, point: Point) -> Point {
        let along = self.1 - self.0;
        self.0 + along * ((point - self.0).dot(along) / (along.dot(along) + 1e-3)).clamp(0.0, 1.0)
    }

    pub(crate) fn distance(self, point: Point) -> f32 {
        self.nearest(point).distance(point)
    }

    /// How far the segment stays from the rim of a shape: negative when it enters.
    pub(crate) fn clearance(self, shape: Shape) -> f32 {
        if shape.stretch == 0.0 {
            return self.distance(shape.center) - shape.radius;
        }
        let reach = Point::new(shape.stretch, 0.0);
        let spine = Segment(shape.center - reach, shape.center + reach);
        let gaps = [self.distance(spine.0), self.distance(spine.1), spine.distance(self.0), spine.distance(self.1)];
        (if self.crosses(spine) { 0.0 } else { gaps.into_iter().fold(f32::MAX, least) }) - shape.radius
    }

    /// By how much a box must grow to touch the segment: negative when the segment strikes it.
    pub(crate) fn gap_to_box(self, rect: Rect) -> f32 {
        let along = self.1 - self.0;
        let (run, rise) = (along.x.abs(), along.y.abs());
        let offset = rect.center() - self.0.towards(self.1, 0.5);
        let across = offset.x.abs() - (run + rect.width()) / 2.0;
        let down = offset.y.abs() - (rise + rect.height()) / 2.0;
        let aside =
            (along.cross(offset).abs() - (run * rect.height() + rise * rect.width()) / 2.0) / (run + rise + 1e-3);
        most(most(across, down), aside)
    }
}

/// `f32::min` without its care for NaN, which makes it a library call in WebAssembly.
pub(crate) fn least(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

pub(crate) fn most(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}
