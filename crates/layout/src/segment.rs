//! Crossings and distances of straight segments. These are the inner loops of the search and of routing: each takes
//! constant time, and avoids branches where it can.

use sagittal_scene::geometry::{Point, Rect, Shape};

use crate::math::{max, min};

/// This is added to a length before dividing by it, in case the length is 0.
pub(crate) const EPSILON: f32 = 1e-3;

#[derive(Clone, Copy)]
pub(crate) struct Segment {
    pub start: Point,
    pub end: Point,
}

/// Returns the segments of the polyline through some points.
pub(crate) fn segments(points: &[Point]) -> impl Iterator<Item = Segment> {
    points.windows(2).map(|pair| Segment { start: pair[0], end: pair[1] })
}

impl Segment {
    pub(crate) fn bounds(self) -> Rect {
        Rect::spanning(self.start, self.end)
    }

    /// Returns whether two segments cross, which they do when each has an end on either side of the other.
    pub(crate) fn crosses(self, other: Segment) -> bool {
        self.separates(other) & other.separates(self)
    }

    /// Returns whether the ends of `other` lie on different sides of the line through this segment.
    ///
    /// A point on the line counts as being on one side of it, so a polyline crossed at a joint is crossed once.
    fn separates(self, other: Segment) -> bool {
        let along = self.end - self.start;
        let is_on_right = |point: Point| along.cross(point - self.start) > 0.0;
        is_on_right(other.start) != is_on_right(other.end)
    }

    /// Returns the distance from a point to the nearest point of the segment.
    pub(crate) fn distance(self, point: Point) -> f32 {
        let along = self.end - self.start;
        let fraction = (point - self.start).dot(along) / (along.dot(along) + EPSILON);
        let nearest = self.start + along * fraction.clamp(0.0, 1.0);
        nearest.distance(point)
    }

    /// Returns how far the segment stays from the rim of a shape, which is negative when it enters the shape.
    pub(crate) fn clearance(self, shape: Shape) -> f32 {
        if shape.stretch == 0.0 {
            return self.distance(shape.center) - shape.radius;
        }
        let reach = Point::new(shape.stretch, 0.0);
        let spine = Segment { start: shape.center - reach, end: shape.center + reach };
        // Two segments that do not cross are nearest at an end of one of them.
        let gaps = [
            self.distance(spine.start),
            self.distance(spine.end),
            spine.distance(self.start),
            spine.distance(self.end),
        ];
        let to_spine = if self.crosses(spine) { 0.0 } else { gaps.into_iter().fold(f32::MAX, min) };
        to_spine - shape.radius
    }

    /// Returns by how much a box must grow to touch the segment, which is negative when the segment strikes it.
    ///
    /// That is the widest gap along the three separating axes: across, down, and square to the segment.
    pub(crate) fn gap_to_box(self, rect: Rect) -> f32 {
        let along = self.end - self.start;
        let run = along.x.abs();
        let rise = along.y.abs();
        let offset = rect.center() - self.start.towards(self.end, 0.5);
        let across = offset.x.abs() - (run + rect.width()) / 2.0;
        let down = offset.y.abs() - (rise + rect.height()) / 2.0;
        let box_reach = (run * rect.height() + rise * rect.width()) / 2.0;
        let aside = (along.cross(offset).abs() - box_reach) / (run + rise + EPSILON);
        max(max(across, down), aside)
    }
}
