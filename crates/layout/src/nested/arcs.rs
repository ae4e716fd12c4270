//! Bends the two arcs of a star: the way back over its part, and the way past underneath.
//!
//! Whatever the part holds is reduced to points. Each point calls for some height of arc, given the arc's profile, and
//! the arc takes the greatest. That is done for a round arc and for a square one, and the lower wins. The time is in
//! proportion to the number of nodes and edges in the part, plus a few scans of all the edges.

use sagittal_scene::geometry::{Form, Point, Route};

use super::Builder;
use super::frames::outline;
use crate::Fragment;
use crate::math::max;

/// An arc keeps this far from what it goes round. More would make every star taller, and nested stars much taller.
const CLEARANCE: f32 = 12.0;
/// A long arc keeps further off, by this share of its chord.
const CLEARANCE_SHARE: f32 = 0.006;
/// An arc is at least this high, even with nothing in its way.
const MIN_HEIGHT: f32 = 30.0;
/// Points this close to either end of the chord are ignored: there, an arc is steeper than anything else that leaves
/// its two states.
const END_ZONE: f32 = 30.0;
/// An arc grows by this much at most to stay outside the frame of the part as well. Beyond that, it cuts the frame.
const FRAME_ALLOWANCE: f32 = 22.0;
/// The way back is asked to clear a point this far below the top of the frame, so it may run close above the frame.
const FRAME_TOP_INSET: f32 = 6.0;
/// The way past is asked to clear points this far inside the frame's corners, which are drawn rounded.
const FRAME_CORNER_INSET: f32 = 8.0;
/// A round arc looks better, so a square one is taken only if it is at least this much lower.
const SQUARE_ARC_HANDICAP: f32 = 5.0;
/// The parameter of a point on a square arc is found in this many rounds of fixed-point iteration.
const PROFILE_ROUNDS: usize = 6;

impl Builder<'_> {
    /// Routes the arcs of a fragment whose one part is in its place.
    pub(super) fn bend_arcs(&mut self, star: &Fragment) {
        let part = star.parts[0];
        let inner = &self.fragments[part];
        if inner.parts.is_empty() && self.find_edge(inner.end, inner.start).is_some() {
            // A lone letter goes under its edge, out of the way of the arc.
            let mut under_edge = Route::default();
            under_edge.flip = true;
            self.set_route(inner.start, inner.end, under_edge);
        }

        let mut obstacles: Vec<Point> = Vec::new();
        for &edge in &self.contents[part].edges {
            obstacles.extend(outline(self.metrics, &self.plan, edge));
        }
        for &node in &self.contents[part].nodes {
            if node != inner.start && node != inner.end {
                obstacles.extend(self.node_corners(node));
            }
        }
        let frame = self.frames[part];
        let frame_top = Point::new(frame.center().x, frame.min.y + FRAME_TOP_INSET);
        let way_back = self.lowest_arc(inner.end, inner.start, &obstacles, &[frame_top]);

        // The way past must also clear the two states that the way back joins.
        for node in [inner.start, inner.end] {
            obstacles.extend(self.node_corners(node));
        }
        let frame_corners = frame.grow(-FRAME_CORNER_INSET).corners();
        let way_past = self.lowest_arc(star.start, star.end, &obstacles, &frame_corners);

        self.set_route(inner.end, inner.start, way_back);
        self.set_route(star.start, star.end, way_past);
    }

    fn node_corners(&self, node: usize) -> [Point; 4] {
        self.metrics.shape(node, self.plan.centers[node]).bounds().corners()
    }

    /// Returns the lowest arc that clears the obstacles, and the points of the frame too where that takes little more.
    ///
    /// The arc bends to its right: above if it runs leftwards, and below if it runs rightwards.
    fn lowest_arc(&self, from: usize, to: usize, obstacles: &[Point], frame: &[Point]) -> Route {
        let from = self.plan.centers[from];
        let to = self.plan.centers[to];
        let height = |form: Form| {
            let needed = height_to_clear(form, from, to, obstacles);
            height_to_clear(form, from, to, frame).clamp(needed, needed + FRAME_ALLOWANCE)
        };
        let round = height(Form::Round);
        let square = height(Form::Square);
        if round < square + SQUARE_ARC_HANDICAP {
            Route::default().with_form(Form::Round).with_bend(-round.ceil())
        } else {
            Route::default().with_form(Form::Square).with_bend(-square.ceil())
        }
    }
}

/// Returns how high an arc that bends to its right must be in its middle to clear some points.
fn height_to_clear(form: Form, from: Point, to: Point, points: &[Point]) -> f32 {
    let length = from.distance(to);
    let direction = (to - from).unit();
    let mut height = MIN_HEIGHT;
    for &point in points {
        let along = (point - from).dot(direction);
        if along.min(length - along) < END_ZONE {
            continue;
        }
        let to_right = -(point - from).dot(direction.left());
        let height_here = to_right + CLEARANCE + CLEARANCE_SHARE * length;
        height = max(height, height_here / profile(form, along / length));
    }
    height
}

/// Returns the height of an arc at a share of its chord, as a share of its height in the middle.
fn profile(form: Form, along: f32) -> f32 {
    let mut t = along;
    if form == Form::Square {
        // Such an arc has come 3t² − 2t³ of the way at parameter t. It is symmetric, so the nearer half is solved for
        // t.
        let from_nearer_end = along.min(1.0 - along);
        for _ in 0..PROFILE_ROUNDS {
            t = (from_nearer_end / (3.0 - 2.0 * t.min(0.5))).sqrt();
        }
    }
    4.0 * t * (1.0 - t)
}
