//! From a plan to a drawing: routing, more room if something overlaps, then tags and bounds.

use std::f32::consts::FRAC_PI_8;

use sagittal_scene::geometry::{HALO, Point, Rect, Route, Shape};

use super::Router;
use super::cost::FAULT;
use super::stroke::Kind;
use crate::plan::{Plan, Setting};
use crate::{Drawing, PlacedNode};

const MARGIN: f32 = 10.0;
/// Room for one or two capitals.
const TAG_SIZE: Point = Point::new(18.0, 14.0);
/// With more states than this, spreading them would cost more in text size than it gains.
const MOST_SPREAD_STATES: usize = 24;
const SPREAD: f32 = 1.17;

/// A plan with all its strokes settled.
pub(crate) struct Routed<'a> {
    router: Router<'a>,
    /// Everything that is wrong with it, its size included.
    pub cost: f32,
    /// Something overlaps a state, or two labels overlap.
    faulty: bool,
}

impl<'a> Routed<'a> {
    pub(crate) fn new(setting: &'a Setting, plan: Plan) -> Routed<'a> {
        let mut router = Router::new(setting, plan);
        let costs = router.run();
        // Most costs are between two strokes, and both count them. A fault is priced as what spreading will cost.
        let strokes: f32 = costs.iter().map(|&cost| if cost >= FAULT { cost % FAULT + 12.0 } else { cost }).sum();
        let cost = strokes / 2.0 + setting.misfit(router.extent().grow(MARGIN));
        Routed { faulty: costs.iter().any(|&cost| cost >= FAULT), router, cost }
    }

    pub(crate) fn roomy(setting: &'a Setting, plan: Plan) -> Routed<'a> {
        Routed::new(setting, plan).spread()
    }

    /// With the states moved apart until nothing overlaps, if they are free to move.
    pub(crate) fn spread(self) -> Routed<'a> {
        let setting = self.router.setting;
        if !self.faulty || setting.has_pins() || self.router.is_swamped() || setting.len() > MOST_SPREAD_STATES {
            return self;
        }
        // Dense graphs are slow to route and need much more room, so they take fewer and longer strides.
        let crowding = self.router.ends.len() as f32 / 60.0;
        let (rounds, stride) = if crowding > 1.0 { (4, SPREAD + 0.12 * crowding) } else { (6, SPREAD) };
        let mut plan = self.router.plan.clone();
        for _ in 0..rounds {
            plan.centers.iter_mut().for_each(|center| *center = (*center * stride).round());
            plan.routes.iter_mut().for_each(|route| *route = route.with_bend((route.bend * stride).round()));
            let wider = Routed::new(setting, plan.clone());
            if !wider.faulty {
                return wider;
            }
        }
        self
    }

    /// How many comparisons it took.
    pub(crate) fn work(&self) -> usize {
        self.router.work.get()
    }

    pub(crate) fn centers(&self) -> &[Point] {
        &self.router.plan.centers
    }

    pub(crate) fn routes(&self) -> Vec<Route> {
        self.router.placed().filter(|(_, stroke)| stroke.kind != Kind::Entry).map(|(_, stroke)| stroke.route).collect()
    }

    pub(crate) fn into_drawing(self, frames: Vec<Rect>) -> Drawing {
        let routes = self.routes();
        let mut router = self.router;
        let mut bounds = frames.iter().copied().fold(router.extent(), Rect::union);
        let mut nodes = Vec::new();
        for node in 0..router.shapes.len() {
            let shape = router.shapes[node];
            let tag_offset = router.tag_offset(shape);
            let tag = shape.center + tag_offset;
            // Later tags keep clear of this one as they do of a state.
            router.shapes.push(Shape { center: tag, radius: TAG_SIZE.y / 2.0, stretch: 2.0 });
            bounds = bounds.union(Rect::centered(tag, TAG_SIZE));
            nodes.push(PlacedNode { shape, entry: None, tag_offset });
        }
        for (index, stroke) in router.placed().filter(|(_, stroke)| stroke.kind == Kind::Entry) {
            nodes[router.ends[index].0].entry = Some(stroke.route.bend);
        }
        let bounds = bounds.grow(MARGIN);
        Drawing { nodes, routes, frames, bounds: Rect { min: bounds.min.round(), max: bounds.max.round() } }
    }
}

impl Router<'_> {
    fn extent(&self) -> Rect {
        let states = self.shapes.iter().map(|shape| shape.bounds().grow(HALO));
        // A curve bulges a little beyond the broken line that stands for it.
        let strokes =
            self.placed().map(|(_, stroke)| stroke.extent().union(stroke.bounds.grow(stroke.route.bend.abs() * 0.04)));
        states.chain(strokes).reduce(Rect::union).unwrap_or_default()
    }

    /// The freest spot just outside the halo, below the state if that will do.
    fn tag_offset(&self, shape: Shape) -> Point {
        let orbit = Shape { center: Point::default(), radius: shape.radius + HALO + 13.0, ..shape };
        let mut best = (Point::default(), f32::MAX);
        for (rank, step) in [4i8, -4, 2, -2, 6, -6, 0, 8, 3, -3, 5, -5, 1, -1, 7, -7].into_iter().enumerate() {
            let offset = orbit.rim(Point::at_angle(f32::from(step) * FRAC_PI_8)).round();
            let own_cost = 0.03 * rank as f32;
            if own_cost < best.1 {
                let tag = Rect::centered(shape.center + offset, TAG_SIZE);
                let cost = own_cost + self.text_cost(None, tag, best.1.min(FAULT));
                best = if cost < best.1 { (offset, cost) } else { best };
            }
        }
        best.0
    }
}
