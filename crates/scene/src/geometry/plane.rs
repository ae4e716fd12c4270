//! Points and boxes. Trigonometry comes from `libm`, which gives the same bits on every target.

use std::ops::{Add, AddAssign, Mul, Neg, Sub};

use serde::{Deserialize, Serialize};

/// To the nearest tenth and never `-0`: how a coordinate is written out.
pub fn rounded(value: f32) -> f32 {
    (value * 10.0).round() / 10.0 + 0.0
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Point {
    #[inline]
    pub const fn new(x: f32, y: f32) -> Point {
        Point { x, y }
    }

    /// The unit vector at an angle in radians: 0 points right, and π/2 down.
    pub fn at_angle(angle: f32) -> Point {
        Point::new(libm::cosf(angle), libm::sinf(angle))
    }

    pub fn angle(self) -> f32 {
        libm::atan2f(self.y, self.x)
    }

    #[inline]
    pub fn dot(self, other: Point) -> f32 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub fn cross(self, other: Point) -> f32 {
        self.x * other.y - self.y * other.x
    }

    #[inline]
    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    #[inline]
    pub fn distance(self, other: Point) -> f32 {
        (self - other).length()
    }

    /// The same direction at length 1. The null vector is taken to point right.
    #[inline]
    pub fn unit(self) -> Point {
        let length = self.length();
        if length > 1e-4 { self * (1.0 / length) } else { Point::new(1.0, 0.0) }
    }

    /// To whole pixels.
    pub fn round(self) -> Point {
        Point::new(self.x.round(), self.y.round())
    }

    /// Each coordinate multiplied by its own factor.
    #[inline]
    pub fn scaled(self, factors: Point) -> Point {
        Point::new(self.x * factors.x, self.y * factors.y)
    }

    /// A quarter turn to the left, as seen on the screen.
    #[inline]
    pub fn left(self) -> Point {
        Point::new(self.y, -self.x)
    }

    /// The point a fraction of the way to another.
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    /// The box with these two opposite corners.
    #[inline]
    pub fn spanning(a: Point, b: Point) -> Rect {
        Rect { min: a, max: a }.including(b)
    }

    #[inline]
    pub fn centered(center: Point, size: Point) -> Rect {
        Rect { min: center - size * 0.5, max: center + size * 0.5 }
    }

    /// The smallest box that holds the points, or the default one when there are none.
    #[inline]
    pub fn enclosing(points: impl IntoIterator<Item = Point>) -> Rect {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Rect { min: first, max: first }, Rect::including)
    }

    #[inline]
    pub fn width(self) -> f32 {
        self.max.x - self.min.x
    }

    #[inline]
    pub fn height(self) -> f32 {
        self.max.y - self.min.y
    }

    #[inline]
    pub fn center(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn corners(self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }

    #[inline]
    pub fn including(self, point: Point) -> Rect {
        self.union(Rect { min: point, max: point })
    }

    #[inline]
    pub fn union(self, other: Rect) -> Rect {
        // `f32::min` is a library call in WebAssembly, and layout spends its time here.
        let least = |a: f32, b: f32| if a < b { a } else { b };
        let most = |a: f32, b: f32| if a > b { a } else { b };
        Rect {
            min: Point::new(least(self.min.x, other.min.x), least(self.min.y, other.min.y)),
            max: Point::new(most(self.max.x, other.max.x), most(self.max.y, other.max.y)),
        }
    }

    /// With a margin added on every side.
    #[inline]
    pub fn grow(self, margin: f32) -> Rect {
        let step = Point::new(margin, margin);
        Rect { min: self.min - step, max: self.max + step }
    }

    #[inline]
    pub fn contains(self, point: Point) -> bool {
        self.meets(Rect { min: point, max: point })
    }

    /// Whether two boxes overlap or touch.
    #[inline]
    pub fn meets(self, other: Rect) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }
}
