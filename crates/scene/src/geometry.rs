//! Shapes and curves. The page works curves out from routes, so that dragging a state needs no worker.
//! Units are pixels at natural size; y grows downwards.

use serde::{Deserialize, Serialize};

pub const FONT_SIZE: f32 = 22.0;
pub const TAG_FONT_SIZE: f32 = 15.0;
pub const STATE_RADIUS: f32 = 26.0;
/// From the rim of a final state to its inner ring.
pub const RING_INSET: f32 = 4.5;
/// From the rim of a lit state to its halo.
pub const HALO: f32 = 7.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

/// A circle or a pill: the points within `radius` of a horizontal segment that reaches `stretch` to each side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub center: Point,
    pub radius: f32,
    pub stretch: f32,
}

/// How an edge runs and where its label sits, relative to its two states.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Route {
    pub bend: f32,
}

impl Route {
    /// The route with another bend: for an arc, how far its middle lies from the straight line; for a loop, its angle.
    pub fn with_bend(self, bend: f32) -> Route {
        Route { bend }
    }
}

/// An arrow ready to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Arrow {
    /// A cubic Bézier curve from the rim of the source to the base of the head.
    pub curve: [Point; 4],
    /// The head's outline, tip first.
    pub head: [Point; 4],
    /// The centre of the label.
    pub label: Point,
}

impl Arrow {
    /// An edge between two states, or a loop when `to` is `None`.
    pub fn of_edge(from: Shape, to: Option<Shape>, _route: Route, _label: &str) -> Arrow {
        let (a, b) = (from.center, to.unwrap_or(from).center);
        Arrow { curve: [a, a, b, b], head: [b; 4], label: Point { x: (a.x + b.x) / 2.0, y: (a.y + b.y) / 2.0 } }
    }

    /// The arrow into an initial state.
    pub fn of_entry(state: Shape, _angle: f32) -> Arrow {
        Arrow::of_edge(state, None, Route::default(), "")
    }

    /// The bend that makes an edge pass by a point: what dragging it does.
    pub fn bend_through(_from: Shape, _to: Option<Shape>, _point: Point) -> f32 {
        0.0
    }

    /// The curve as SVG path data. Every arrow has the same commands, so a browser can animate between two.
    pub fn curve_path(&self) -> String {
        let [a, b, c, d] = self.curve;
        format!("M{} {}C{} {} {} {} {} {}", a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y)
    }

    pub fn head_path(&self) -> String {
        let [a, b, c, d] = self.head;
        format!("M{} {}L{} {} {} {} {} {}Z", a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y)
    }
}
