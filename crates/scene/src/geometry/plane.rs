//! Points and boxes. Trigonometry comes from `libm`, which gives the same bits on every target.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

/// A vector that is no longer than this has no direction to speak of.
const NEGLIGIBLE_LENGTH: f32 = 1e-4;

/// Returns a coordinate as it is written out: to the nearest tenth, and never `-0`.
pub fn rounded(value: f32) -> f32 {
    // Adding 0 turns -0 into 0.
    (value * 10.0).round() / 10.0 + 0.0
}

/// A point of the plane also serves as a vector, and as a width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// This coordinate grows to the right.
    pub x: f32,
    /// This coordinate grows downwards.
    pub y: f32,
}

impl Point {
    /// Returns the point with these coordinates.
    #[inline]
    pub const fn new(x: f32, y: f32) -> Point {
        Point { x, y }
    }

    /// Returns the unit vector at an angle in radians: 0 points right, and π/2 down.
    pub fn at_angle(angle: f32) -> Point {
        Point::new(libm::cosf(angle), libm::sinf(angle))
    }

    /// Returns the angle of the vector, from −π to π, as [`Point::at_angle`] counts it.
    pub fn angle(self) -> f32 {
        libm::atan2f(self.y, self.x)
    }

    /// Returns the dot product.
    #[inline]
    pub fn dot(self, other: Point) -> f32 {
        self.x * other.x + self.y * other.y
    }

    /// Returns the cross product, which is positive when `other` points to the right of `self` on the screen.
    #[inline]
    pub fn cross(self, other: Point) -> f32 {
        self.x * other.y - self.y * other.x
    }

    /// Returns the length of the vector.
    #[inline]
    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    /// Returns the distance to another point.
    #[inline]
    pub fn distance(self, other: Point) -> f32 {
        (self - other).length()
    }

    /// Returns the same direction at length 1. The null vector is taken to point right.
    #[inline]
    pub fn unit(self) -> Point {
        let length = self.length();
        if length > NEGLIGIBLE_LENGTH { self * (1.0 / length) } else { Point::new(1.0, 0.0) }
    }

    /// Returns the point rounded to whole pixels.
    pub fn round(self) -> Point {
        Point::new(self.x.round(), self.y.round())
    }

    /// Returns the point with each coordinate multiplied by its own factor.
    #[inline]
    pub fn scaled(self, factors: Point) -> Point {
        Point::new(self.x * factors.x, self.y * factors.y)
    }

    /// Returns the vector after a quarter turn to the left, as seen on the screen.
    #[inline]
    pub fn left(self) -> Point {
        Point::new(self.y, -self.x)
    }

    /// Returns the point that lies a fraction of the way to another.
    #[inline]
    pub fn towards(self, other: Point, fraction: f32) -> Point {
        self + (other - self) * fraction
    }
}

impl Add for Point {
    type Output = Point;
    #[inline]
    fn add(self, other: Point) -> Point {
        Point::new(self.x + other.x, self.y + other.y)
    }
}

impl AddAssign for Point {
    #[inline]
    fn add_assign(&mut self, other: Point) {
        *self = *self + other;
    }
}

impl Sub for Point {
    type Output = Point;
    #[inline]
    fn sub(self, other: Point) -> Point {
        Point::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Point;
    #[inline]
    fn mul(self, factor: f32) -> Point {
        Point::new(self.x * factor, self.y * factor)
    }
}

impl Neg for Point {
    type Output = Point;
    #[inline]
    fn neg(self) -> Point {
        Point::new(-self.x, -self.y)
    }
}

/// A box has level and upright sides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    /// This is the top left corner.
    pub min: Point,
    /// This is the bottom right corner.
    pub max: Point,
}

impl Rect {
    /// Returns the box with these two opposite corners.
    #[inline]
    pub fn spanning(a: Point, b: Point) -> Rect {
        Rect { min: a, max: a }.including(b)
    }

    /// Returns the box of a width and a height round a centre.
    #[inline]
    pub fn centered(center: Point, size: Point) -> Rect {
        Rect { min: center - size * 0.5, max: center + size * 0.5 }
    }

    /// Returns the smallest box that holds the points, or the default one when there are none.
    #[inline]
    pub fn enclosing(points: impl IntoIterator<Item = Point>) -> Rect {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Rect { min: first, max: first }, Rect::including)
    }

    /// Returns the distance between the left and right sides.
    #[inline]
    pub fn width(self) -> f32 {
        self.max.x - self.min.x
    }

    /// Returns the distance between the top and the bottom.
    #[inline]
    pub fn height(self) -> f32 {
        self.max.y - self.min.y
    }

    /// Returns the middle of the box.
    #[inline]
    pub fn center(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    /// Returns the corners, clockwise from the top left.
    pub fn corners(self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }

    /// Returns the smallest box that holds this one and a point.
    #[inline]
    pub fn including(self, point: Point) -> Rect {
        self.union(Rect { min: point, max: point })
    }

    /// Returns the smallest box that holds both boxes.
    #[inline]
    pub fn union(self, other: Rect) -> Rect {
        // `f32::min` is a library call in WebAssembly, and layout spends its time here.
        let min = |a: f32, b: f32| if a < b { a } else { b };
        let max = |a: f32, b: f32| if a > b { a } else { b };
        Rect {
            min: Point::new(min(self.min.x, other.min.x), min(self.min.y, other.min.y)),
            max: Point::new(max(self.max.x, other.max.x), max(self.max.y, other.max.y)),
        }
    }

    /// Returns the box with a margin added on every side.
    #[inline]
    pub fn grow(self, margin: f32) -> Rect {
        let step = Point::new(margin, margin);
        Rect { min: self.min - step, max: self.max + step }
    }

    /// Returns whether a point is inside the box or on its edge.
    #[inline]
    pub fn contains(self, point: Point) -> bool {
        self.meets(Rect { min: point, max: point })
    }

    /// Returns the widest gap, level or upright, that parts two boxes. It is negative when they overlap.
    #[doc(hidden)]
    pub fn distance(self, other: Rect) -> f32 {
        let both = self.union(other);
        (both.width() - self.width() - other.width()).max(both.height() - self.height() - other.height())
    }

    /// Returns whether two boxes overlap or touch.
    #[inline]
    pub fn meets(self, other: Rect) -> bool {
        // Unlike `&&`, `&` needs no branch. This test is in the inner loops of layout.
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }
}
