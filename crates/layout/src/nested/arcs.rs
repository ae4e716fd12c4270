//! The two arcs of a star: the way back over its part, and the way past underneath.

use sagittal_scene::geometry::{Form, Point, Route};

use super::Builder;
use super::frames::outline;
use crate::segment::most;

/// Between a short arc and what it goes round. A long one keeps a little further off.
const CLEARANCE: f32 = 12.0;
/// An arc goes this much further to stay outside the frame of the part as well.
const FRAME_ALLOWANCE: f32 = 22.0;

impl Builder<'_> {
    pub(super) fn bend_arcs(&mut self, index: usize) {
        let fragment = &self.fragments[index];
        let Some(&part) = fragment.parts.first() else { return };
        let inner = &self.fragments[part];
        if inner.parts.is_empty() && self.edge((inner.end, inner.start)).is_some() {
            // A lone letter goes under its edge, out of the way of the arc.
            self.set_route((inner.start, inner.end), Route::default().with_label(0, true));
        }
        let mut obstacles: Vec<Point> = Vec::new();
        for &edge in &self.contents[part].edges {
            obstacles.extend(outline(self.setting, &self.plan, edge));
        }
        let corners = |node: usize| self.setting.shape(node, self.plan.centers[node]).bounds().corners();
        obstacles.extend(
            self.contents[part]
                .nodes
                .iter()
                .filter(|&&node| node != inner.start && node != inner.end)
                .flat_map(|&node| corners(node)),
        );
        let frame = self.frames[part];
        // Both arcs bend to their right: above for the one that runs leftwards, below for the other.
        let back = self.arc((inner.end, inner.start), &obstacles, &[Point::new(frame.center().x, frame.min.y + 6.0)]);
        obstacles.extend([inner.start, inner.end].into_iter().flat_map(corners));
        let skip = self.arc((fragment.start, fragment.end), &obstacles, &frame.grow(-8.0).corners());
        self.set_route((inner.end, inner.start), back);
        self.set_route((fragment.start, fragment.end), skip);
    }

    /// The lowest arc that clears the obstacles, and the `frame` points too where that takes little more.
    fn arc(&self, (from, to): (usize, usize), obstacles: &[Point], frame: &[Point]) -> Route {
        let (from, to) = (self.plan.centers[from], self.plan.centers[to]);
        let (length, direction) = (from.distance(to), (to - from).unit());
        let height = |form: Form, points: &[Point]| {
            let needs = points.iter().map(|&point| {
                let (along, aside) = ((point - from).dot(direction), -(point - from).dot(direction.left()));
                // Beside its own two states, an arc is steeper than anything else that leaves them.
                if along.min(length - along) < 30.0 {
                    0.0
                } else {
                    (aside + CLEARANCE + 0.006 * length) / profile(form, along / length)
                }
            });
            needs.fold(30.0, most)
        };
        let [round, square] = [Form::Round, Form::Square].map(|form| {
            let needed = height(form, obstacles);
            height(form, frame).clamp(needed, needed + FRAME_ALLOWANCE)
        });
        let (form, height) = if round < square + 5.0 { (Form::Round, round) } else { (Form::Square, square) };
        Route::default().with_form(form).with_bend(-height.ceil())
    }
}

/// The height of an arc at a fraction of its chord, as a fraction of its height in the middle.
fn profile(form: Form, along: f32) -> f32 {
    let mut t = along;
    if form == Form::Square {
        // Such an arc has come 3t² − 2t³ of the way at parameter t.
        for _ in 0..6 {
            t = (along.min(1.0 - along) / (3.0 - 2.0 * t.min(0.5))).sqrt();
        }
    }
    4.0 * t * (1.0 - t)
}
