//! The routes and label spots that are worth trying for a stroke, and how much each is disliked for its own sake.
//!
//! These costs take constant time and look at no other stroke, so an option that is too dear in itself is dropped
//! before anything is compared with it. Where options tie, the one that is listed first wins. A crossing costs 11.

use std::f32::consts::{FRAC_PI_8, PI};

use sagittal_scene::geometry::{Form, Point, Route};

use super::stroke::{Stroke, StrokeKind};
use super::{Ends, Router};

/// An arc may bend to either side by these shares of the distance between its states.
const BEND_SHARES: [f32; 8] = [0.07, 0.13, 0.2, 0.28, 0.38, 0.5, 0.64, 0.8];
/// A huge graph tries only the first so many, which saves time and leaves more edges running through states.
const HUGE_GRAPH_BENDS: usize = 2;
/// A loop or an entry arrow may point these many sixteenths of a turn clockwise from the right. Up and down come first.
const DIRECTIONS: [i8; 16] = [-4, 4, 8, 0, -2, 2, -6, 6, -3, 3, -5, 5, -1, 1, -7, 7];
/// A label may slide from the middle of its curve by these hundredths of the curve.
const SLIDES: [i8; 9] = [0, -10, 10, -19, 19, -28, 28, -36, 36];
/// The label of a loop, and any label in a huge graph, tries only the first so many.
const FEW_SLIDES: usize = 3;

/// Each of two opposite edges bends by this much for free, plus [`OPPOSITE_BEND_SHARE`], so that the two are told
/// apart.
const OPPOSITE_BEND: f32 = 10.0;
/// That free bend grows by this share of the distance between the states.
const OPPOSITE_BEND_SHARE: f32 = 0.06;

/// Leaving a route that is part of the design costs more than three crossings, but far less than a collision.
const DEPARTURE_COST: f32 = 40.0;
/// Bending an edge that could be straight costs this much, however slight the bend. It is about a fifth of a crossing.
const BEND_COST: f32 = 2.0;
/// An edge that has an opposite is curved in any case, so another bend costs it only this much.
const REBEND_COST: f32 = 1.2;
/// An arc pays this times its detour as a share of its chord, so that a short edge bends less than a long one.
const STEEPNESS_COST: f32 = 3.0;
/// An arc also pays 1 for this many pixels of detour. On a chord of 280 px, all three terms together make a bend of
/// about 410 px as dear as a crossing, so every bend on offer there is cheaper than one.
const DETOUR_PER_UNIT_COST: f32 = 90.0;
/// This breaks the tie between two equal arcs, in favour of the one that bulges away from the middle of the drawing.
const INWARD_ARC_COST: f32 = 0.1;

/// An entry arrow pays this for coming from above or below instead of from the left, and twice this for coming from
/// the right. Even that is less than a crossing.
const ENTRY_TURN_COST: f32 = 4.0;
/// An entry arrow pays this times its slant, which comes to about 2.1 on a diagonal.
const ENTRY_SLANT_COST: f32 = 3.0;
/// A loop pays this for lying on its side instead of standing upright.
const SIDEWAYS_LOOP_COST: f32 = 0.45;
/// A loop pays this times its slant. That comes to about 0.8 on a diagonal, so it lies on its side before it slants.
const LOOP_SLANT_COST: f32 = 1.1;
/// A loop pays this for pointing towards the middle of the drawing, which it does before it lies on its side.
const INWARD_LOOP_COST: f32 = 0.3;

/// A label pays this for each hundredth of its curve by which it slides. The furthest slide costs about 1.3.
const SLIDE_COST: f32 = 0.035;
/// The label of a loop or of a designed route pays this instead, which keeps it nearer the middle.
const DEAR_SLIDE_COST: f32 = 0.1;
/// The label of a designed route pays this for changing sides, which is the cost of sliding by a quarter of the curve.
const UNDESIGNED_SIDE_COST: f32 = 2.5;
/// A label pays this for being inside its arc, which is the cost of sliding by a little over a quarter of the curve.
const INSIDE_ARC_COST: f32 = 1.0;
/// The label of a straight edge pays this for facing the middle of the drawing. It is less than the least slide.
const INWARD_SIDE_COST: f32 = 0.2;

/// Points are nudged by this before they are compared with the middle of the drawing, so that on the middle lines up
/// and right count as outwards.
const MIDDLE_TIE_BREAK: Point = Point::new(0.5, -2.0);

/// A label pays one of these, by the side of its curve that it is on.
#[derive(Clone, Copy)]
struct SideCosts {
    usual: f32,
    flipped: f32,
}

impl Router<'_> {
    /// Returns the route that a stroke starts from. Entry arrows come from the left, and loops point up.
    pub(super) fn first_route(&self, index: usize) -> Route {
        let kind = self.kind(index);
        if kind == StrokeKind::Entry {
            return Route::default().with_bend(PI);
        }
        let planned = self.plan.routes[index];
        if let Some(bend) = self.metrics.graph.edges[index].bend {
            planned.with_bend(bend)
        } else if kind == StrokeKind::Loop {
            planned.with_bend(-PI / 2.0)
        } else if planned.bend == 0.0 && !self.plan.has_designed_routes {
            planned.with_bend(self.natural_bend(index))
        } else {
            planned
        }
    }

    /// Returns the routes that a stroke may change to, each with its [`Router::route_cost`].
    pub(super) fn alternatives(&self, index: usize) -> Vec<(Route, f32)> {
        if self.has_fixed_route(index) {
            return Vec::new();
        }
        let mut bends = Vec::new();
        if self.kind(index) == StrokeKind::Arc {
            bends.extend([self.natural_bend(index), 0.0]);
            let length = self.chord(index).length();
            let share_count = if self.is_huge() { HUGE_GRAPH_BENDS } else { BEND_SHARES.len() };
            for share in &BEND_SHARES[..share_count] {
                let bend = (share * length).round();
                bends.extend([bend, -bend]);
            }
        } else {
            bends.extend(DIRECTIONS.map(|sixteenths| f32::from(sixteenths) * FRAC_PI_8));
        }
        let routes = bends.into_iter().map(|bend| Route::default().with_bend(bend));
        routes.map(|route| (route, self.route_cost(index, route))).collect()
    }

    /// Returns whether a stroke must keep its first route, whatever that costs.
    fn has_fixed_route(&self, index: usize) -> bool {
        if self.kind(index) == StrokeKind::Entry {
            return false;
        }
        let is_bent_by_user = self.metrics.graph.edges[index].bend.is_some();
        // In place of the S between two rows, an arc as wide as a whole row would dwarf the drawing.
        let joins_rows = self.plan.routes[index].form == Form::Return;
        is_bent_by_user || joins_rows
    }

    /// Returns how much a route is disliked in itself, whatever it runs into.
    pub(super) fn route_cost(&self, index: usize, route: Route) -> f32 {
        match self.kind(index) {
            StrokeKind::Entry => entry_cost(Point::at_angle(route.bend)),
            StrokeKind::Loop => self.loop_cost(index, Point::at_angle(route.bend)),
            StrokeKind::Arc if self.plan.has_designed_routes => {
                let designed = self.first_route(index);
                if route.bend == designed.bend && route.form == designed.form { 0.0 } else { DEPARTURE_COST }
            }
            StrokeKind::Arc => self.arc_cost(index, route.bend),
        }
    }

    /// Returns the cost of an arc's detour from its natural bend.
    fn arc_cost(&self, index: usize, bend: f32) -> f32 {
        let natural = self.natural_bend(index);
        if bend == natural {
            return 0.0;
        }
        let chord = self.chord(index);
        let detour = (bend - natural).abs();
        let mut cost = if natural == 0.0 { BEND_COST } else { REBEND_COST };
        cost += STEEPNESS_COST * detour / (chord.length() + 1.0);
        cost += detour / DETOUR_PER_UNIT_COST;
        let middle = self.source_center(index) + chord * 0.5;
        if self.points_inwards(middle, chord.left() * bend) {
            cost += INWARD_ARC_COST;
        }
        cost
    }

    /// Returns the cost of a loop's direction. Loops should stand upright, and point away from the middle.
    fn loop_cost(&self, index: usize, direction: Point) -> f32 {
        let mut cost = SIDEWAYS_LOOP_COST * direction.x.abs() + LOOP_SLANT_COST * slant(direction);
        if self.points_inwards(self.source_center(index), direction) {
            cost += INWARD_LOOP_COST;
        }
        cost
    }

    /// Returns the spots for an edge's label, each as the route that puts the label there, with its cost.
    pub(super) fn label_spots(&self, index: usize, stroke: &Stroke) -> impl Iterator<Item = (Route, f32)> {
        let route = stroke.route;
        let is_loop = stroke.kind == StrokeKind::Loop;
        let slide_count = if is_loop || self.is_huge() { FEW_SLIDES } else { SLIDES.len() };
        let slide_cost = if is_loop || self.plan.has_designed_routes { DEAR_SLIDE_COST } else { SLIDE_COST };
        // The label of a loop is always outside it.
        let flips: &[bool] = if is_loop { &[false] } else { &[false, true] };
        let side_costs = self.side_costs(index, stroke);
        let spot = move |slide: i8, flip: bool| {
            let side_cost = if flip { side_costs.flipped } else { side_costs.usual };
            (route.with_label(slide, flip), side_cost + slide_cost * f32::from(slide.abs()))
        };
        SLIDES[..slide_count].iter().flat_map(move |&slide| flips.iter().map(move |&flip| spot(slide, flip)))
    }

    fn side_costs(&self, index: usize, stroke: &Stroke) -> SideCosts {
        if self.plan.has_designed_routes {
            if self.first_route(index).flip {
                SideCosts { usual: UNDESIGNED_SIDE_COST, flipped: 0.0 }
            } else {
                SideCosts { usual: 0.0, flipped: UNDESIGNED_SIDE_COST }
            }
        } else if stroke.route.bend != 0.0 {
            SideCosts { usual: 0.0, flipped: INSIDE_ARC_COST }
        } else if self.points_inwards(stroke.middle(), self.chord(index).left()) {
            SideCosts { usual: INWARD_SIDE_COST, flipped: 0.0 }
        } else {
            SideCosts { usual: 0.0, flipped: INWARD_SIDE_COST }
        }
    }

    /// Returns whether going from `at` in a direction leads towards the middle of the drawing.
    fn points_inwards(&self, at: Point, direction: Point) -> bool {
        let outwards = at - self.base_bounds.center() + MIDDLE_TIE_BREAK;
        outwards.dot(direction) < 0.0
    }

    /// Returns the bend that costs an arc nothing: none at all, or just enough to part two opposite edges.
    fn natural_bend(&self, index: usize) -> f32 {
        if !self.metrics.has_opposite[index] {
            return 0.0;
        }
        (OPPOSITE_BEND + OPPOSITE_BEND_SHARE * self.chord(index).length()).round()
    }

    fn source_center(&self, index: usize) -> Point {
        self.shapes[self.ends[index].from].center
    }

    /// Returns the vector from the centre of a stroke's source to that of its target.
    fn chord(&self, index: usize) -> Point {
        let Ends { from, to } = self.ends[index];
        self.shapes[to].center - self.shapes[from].center
    }
}

/// Returns the cost of the direction in which an entry arrow's tail lies. It should lie on the left.
fn entry_cost(direction: Point) -> f32 {
    ENTRY_TURN_COST * (1.0 + direction.x) + ENTRY_SLANT_COST * slant(direction)
}

/// Returns 0 for a level or upright unit vector, and about 0.71 for a diagonal one. It rises steeply from 0, so even a
/// slight slant is dear.
fn slant(direction: Point) -> f32 {
    (direction.x * direction.y).abs().sqrt()
}
