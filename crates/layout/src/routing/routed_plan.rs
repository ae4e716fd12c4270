//! Takes a plan to a drawing: routes it, gives it more room if something collides, then places tags and measures it.
//!
//! Making room scales the whole plan up and routes it afresh, at most six times. Each state's tag then takes the
//! cheapest of 16 spots, which for n states and s strokes takes O(n (n + s)) time in all.

use std::f32::consts::FRAC_PI_8;

use sagittal_scene::geometry::{HALO, Point, Rect, Route, Shape};

use super::Router;
use super::cost::COLLISION_COST;
use super::stroke::StrokeKind;
use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::{Drawing, PlacedNode};

/// The bounds of a drawing leave this much room round all that is in it.
const MARGIN: f32 = 10.0;
/// A curve bulges beyond the polyline that stands for it. The bounds allow this share of its bend for that.
const BULGE_SHARE: f32 = 0.04;

/// When plans are compared, a stroke that collides pays only this, because spreading the states will most likely mend
/// it at the price of smaller text. Halved like every stroke's cost, it comes to about half a crossing.
const MENDABLE_COLLISION_COST: f32 = 12.0;
/// With more states than this, spreading them would cost more in text size than it gains.
const MAX_SPREAD_STATES: usize = 24;
/// Each round of spreading scales the plan by this factor. A smaller one wastes less room and takes more rounds.
const SPREAD_FACTOR: f32 = 1.17;
/// Spreading gives up after this many rounds, when the plan is about 2.6 times as large.
const SPREAD_ROUNDS: usize = 6;
/// A graph with more strokes than this is slow to route and needs much more room, so it takes fewer and larger steps.
const CROWDED_STROKES: f32 = 60.0;
/// Such a graph adds this to the factor for every [`CROWDED_STROKES`] strokes that it has.
const CROWDED_SPREAD_GAIN: f32 = 0.12;
/// Such a graph gives up after this many rounds.
const CROWDED_SPREAD_ROUNDS: usize = 4;

/// A tag has room for one or two capitals.
const TAG_SIZE: Point = Point::new(18.0, 14.0);
/// The centre of a tag is this far outside the halo of its state.
const TAG_DISTANCE: f32 = 13.0;
/// A tag may lie these many sixteenths of a turn clockwise from the right. Below the state is best, and then above it.
const TAG_DIRECTIONS: [i8; 16] = [4, -4, 2, -2, 6, -6, 0, 8, 3, -3, 5, -5, 1, -1, 7, -7];
/// Each direction costs this much more than the one before. The last costs 0.45, so a tag takes any free spot before
/// it comes within about 11 px of a line.
const TAG_RANK_COST: f32 = 0.03;

/// A routed plan is a plan with all its strokes settled.
pub(crate) struct RoutedPlan<'a> {
    router: Router<'a>,
    /// The cost sums up all that is wrong with the routes and the labels, and the size of the drawing.
    pub cost: f32,
    /// An edge or a label overlaps a state, or two labels overlap.
    has_collision: bool,
}

impl<'a> RoutedPlan<'a> {
    pub(crate) fn new(metrics: &'a Metrics, plan: Plan) -> RoutedPlan<'a> {
        let mut router = Router::new(metrics, plan);
        let mut stroke_costs = 0.0;
        let mut has_collision = false;
        for cost in router.run() {
            if cost >= COLLISION_COST {
                has_collision = true;
                stroke_costs += cost % COLLISION_COST + MENDABLE_COLLISION_COST;
            } else {
                stroke_costs += cost;
            }
        }
        // Most costs are between two strokes, and both count them.
        let cost = stroke_costs / 2.0 + metrics.size_cost(router.extent().grow(MARGIN));
        RoutedPlan { router, cost, has_collision }
    }

    /// Returns the plan with its states moved apart until nothing collides. It stays as it is if the states are not
    /// free to move, or if moving them does not help.
    pub(crate) fn spread_if_colliding(self) -> RoutedPlan<'a> {
        let metrics = self.router.metrics;
        let may_spread = !metrics.has_pins() && !self.router.is_huge() && metrics.node_count() <= MAX_SPREAD_STATES;
        if !self.has_collision || !may_spread {
            return self;
        }
        let crowding = self.router.ends.len() as f32 / CROWDED_STROKES;
        let is_crowded = crowding > 1.0;
        let rounds = if is_crowded { CROWDED_SPREAD_ROUNDS } else { SPREAD_ROUNDS };
        let factor = if is_crowded { SPREAD_FACTOR + CROWDED_SPREAD_GAIN * crowding } else { SPREAD_FACTOR };
        let mut plan = self.router.plan.clone();
        for _ in 0..rounds {
            for center in &mut plan.centers {
                *center = (*center * factor).round();
            }
            for route in &mut plan.routes {
                *route = route.with_bend((route.bend * factor).round());
            }
            let wider = RoutedPlan::new(metrics, plan.clone());
            if !wider.has_collision {
                return wider;
            }
        }
        self
    }

    /// Returns how many comparisons routing counted.
    pub(crate) fn work(&self) -> usize {
        self.router.work.get()
    }

    pub(crate) fn centers(&self) -> &[Point] {
        &self.router.plan.centers
    }

    /// Returns the route that each edge settled on.
    pub(crate) fn routes(&self) -> Vec<Route> {
        let strokes = self.router.placed().map(|(_, stroke)| stroke);
        strokes.filter(|stroke| stroke.kind != StrokeKind::Entry).map(|stroke| stroke.route).collect()
    }

    /// Places the tags, and returns the finished drawing with these frames in it.
    pub(crate) fn into_drawing(self, frames: Vec<Rect>) -> Drawing {
        let routes = self.routes();
        let mut router = self.router;
        let mut bounds = frames.iter().copied().fold(router.extent(), Rect::union);
        let mut nodes = Vec::new();
        for node in 0..router.metrics.node_count() {
            let shape = router.shapes[node];
            let tag_offset = router.tag_offset(shape);
            let tag_center = shape.center + tag_offset;
            // Later tags keep clear of this one as they do of a state.
            router.shapes.push(tag_shape(tag_center));
            bounds = bounds.union(Rect::centered(tag_center, TAG_SIZE));
            nodes.push(PlacedNode { shape, entry: None, tag_offset });
        }
        for (index, stroke) in router.placed() {
            if stroke.kind == StrokeKind::Entry {
                nodes[router.ends[index].to].entry = Some(stroke.route.bend);
            }
        }
        let bounds = bounds.grow(MARGIN);
        Drawing { nodes, routes, frames, bounds: Rect { min: bounds.min.round(), max: bounds.max.round() } }
    }
}

impl Router<'_> {
    /// Returns the box that holds the states with their halos, and the strokes with their labels.
    fn extent(&self) -> Rect {
        let states = self.shapes.iter().map(|shape| shape.bounds().grow(HALO));
        let strokes = self.placed().map(|(_, stroke)| {
            let bulge = stroke.route.bend.abs() * BULGE_SHARE;
            stroke.extent().union(stroke.bounds.grow(bulge))
        });
        // A graph may have no states, and then takes no room.
        states.chain(strokes).reduce(Rect::union).unwrap_or_default()
    }

    /// Returns the way from a state's centre to the freest spot just outside its halo.
    fn tag_offset(&self, shape: Shape) -> Point {
        let orbit = Shape { center: Point::default(), radius: shape.radius + HALO + TAG_DISTANCE, ..shape };
        let mut best = Point::default();
        let mut best_cost = f32::MAX;
        for (rank, sixteenths) in TAG_DIRECTIONS.into_iter().enumerate() {
            let rank_cost = TAG_RANK_COST * rank as f32;
            if rank_cost >= best_cost {
                break;
            }
            let offset = orbit.rim(Point::at_angle(f32::from(sixteenths) * FRAC_PI_8)).round();
            let tag = Rect::centered(shape.center + offset, TAG_SIZE);
            let cost = rank_cost + self.text_cost(None, tag, best_cost.min(COLLISION_COST));
            if cost < best_cost {
                best = offset;
                best_cost = cost;
            }
        }
        best
    }
}

/// Returns the pill that fills the box of a tag.
fn tag_shape(center: Point) -> Shape {
    Shape { center, radius: TAG_SIZE.y / 2.0, stretch: (TAG_SIZE.x - TAG_SIZE.y) / 2.0 }
}
