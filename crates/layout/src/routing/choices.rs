//! The routes worth trying for a stroke, and how much each is disliked for its own sake.

use std::f32::consts::{FRAC_PI_8, PI};

use sagittal_scene::geometry::{Form, Point, Route};

use super::Router;
use super::stroke::{Kind, Stroke};

/// Bends as fractions of the distance between the states.
const BENDS: [f32; 8] = [0.07, 0.13, 0.2, 0.28, 0.38, 0.5, 0.64, 0.8];
const SLIDES: [i8; 9] = [0, -10, 10, -19, 19, -28, 28, -36, 36];
/// The cost of leaving a route that is part of the design.
const DEPARTURE: f32 = 40.0;

impl Router<'_> {
    pub(super) fn first_route(&self, index: usize) -> Route {
        let Some(&planned) = self.plan.routes.get(index) else { return Route::default().with_bend(PI) };
        match (self.setting.graph.edges[index].bend, self.kind(index)) {
            (Some(bend), _) => planned.with_bend(bend),
            (None, Kind::Loop) => planned.with_bend(-PI / 2.0),
            (None, _) if planned.bend == 0.0 && !self.plan.deliberate => planned.with_bend(self.natural_bend(index)),
            (None, _) => planned,
        }
    }

    /// The other routes for a stroke, each with its cost.
    pub(super) fn alternatives(&self, index: usize) -> Vec<(Route, f32)> {
        let mut bends = Vec::new();
        // An arc as wide as a whole row would dwarf the drawing.
        let joins_rows = self.plan.routes.get(index).is_some_and(|route| route.form == Form::Return);
        if joins_rows || self.setting.graph.edges.get(index).is_some_and(|edge| edge.bend.is_some()) {
            return Vec::new();
        } else if self.kind(index) == Kind::Arc {
            let length = self.chord(index).length();
            let fractions = &BENDS[..if self.is_swamped() { 2 } else { BENDS.len() }];
            bends.extend([self.natural_bend(index), 0.0]);
            bends.extend(
                fractions.iter().flat_map(|fraction| [1.0, -1.0].map(|side| (side * fraction * length).round())),
            );
        } else {
            bends.extend(
                [-4, 4, 8, 0, -2, 2, -6, 6, -3, 3, -5, 5, -1, 1, -7, 7].map(|step: i8| f32::from(step) * FRAC_PI_8),
            );
        }
        let routes = bends.into_iter().map(|bend| Route::default().with_bend(bend));
        routes.map(|route| (route, self.route_cost(index, route))).collect()
    }

    pub(super) fn route_cost(&self, index: usize, route: Route) -> f32 {
        if self.kind(index) != Kind::Arc {
            return self.angle_cost(index, Point::at_angle(route.bend));
        }
        if self.plan.deliberate {
            let first = self.first_route(index);
            return if (route.bend, route.form) == (first.bend, first.form) { 0.0 } else { DEPARTURE };
        }
        let (natural, chord) = (self.natural_bend(index), self.chord(index));
        if route.bend == natural {
            return 0.0;
        }
        // Of two equal arcs, the one that bulges away from the middle of the drawing is better.
        let inwards =
            self.points_inwards(self.shapes[self.ends[index].0].center + chord * 0.5, chord.left() * route.bend);
        let detour = (route.bend - natural).abs();
        let base = if natural == 0.0 { 2.0 } else { 1.2 };
        base + 3.0 * detour / (chord.length() + 1.0) + detour / 90.0 + if inwards { 0.1 } else { 0.0 }
    }

    /// The spots for a stroke's label: the route that puts it there, and its cost.
    pub(super) fn label_spots(&self, index: usize, stroke: &Stroke) -> impl Iterator<Item = (Route, f32)> {
        let route = stroke.route;
        let count = if stroke.kind == Kind::Loop || self.is_swamped() { 3 } else { SLIDES.len() };
        let flips: &[bool] = if stroke.kind == Kind::Loop { &[false] } else { &[false, true] };
        let side_costs = if self.plan.deliberate {
            if self.first_route(index).flip { [2.5, 0.0] } else { [0.0, 2.5] }
        } else if route.bend != 0.0 {
            [0.0, 1.0]
        } else if self.points_inwards(stroke.middle(), self.chord(index).left()) {
            [0.2, 0.0]
        } else {
            [0.0, 0.2]
        };
        let slide_cost = if stroke.kind == Kind::Loop || self.plan.deliberate { 0.1 } else { 0.035 };
        SLIDES[..count].iter().flat_map(move |&slide| {
            flips.iter().map(move |&flip| {
                (route.with_label(slide, flip), side_costs[usize::from(flip)] + slide_cost * f32::from(slide.abs()))
            })
        })
    }

    /// Entries come from the left. Loops stand upright, and point away from the middle of the drawing.
    fn angle_cost(&self, index: usize, direction: Point) -> f32 {
        let slant = (direction.x * direction.y).abs();
        if self.kind(index) == Kind::Entry {
            return 4.0 * (1.0 + direction.x) + 3.0 * slant.sqrt();
        }
        let inwards = self.points_inwards(self.shapes[self.ends[index].0].center, direction);
        0.45 * direction.x.abs() + 1.1 * slant.sqrt() + if inwards { 0.3 } else { 0.0 }
    }

    /// On the middle line itself, up and right count as outwards.
    fn points_inwards(&self, at: Point, direction: Point) -> bool {
        (at - self.core.center() + Point::new(0.5, -2.0)).dot(direction) < 0.0
    }

    /// Straight, or just enough to part two opposite edges.
    fn natural_bend(&self, index: usize) -> f32 {
        if self.setting.two_way[index] { (10.0 + 0.06 * self.chord(index).length()).round() } else { 0.0 }
    }

    fn chord(&self, index: usize) -> Point {
        let (from, to) = self.ends[index];
        self.shapes[to].center - self.shapes[from].center
    }
}
