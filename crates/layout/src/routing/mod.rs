//! Curves, loops, entry arrows and labels round states that stay put.
//! Each stroke in turn takes its cheapest route, given all the others, until none is in trouble.

mod choices;
mod cost;
mod finish;
mod stroke;

use std::cell::Cell;

use sagittal_scene::geometry::{Rect, Route, Shape};

use self::cost::{FAULT, self_strike};
pub(crate) use self::finish::Routed;
use self::stroke::{Kind, Stroke};
use crate::plan::{Plan, Setting};

/// With more strokes than this for each state, crossings are past helping from the outset.
const MOST_STROKES_PER_STATE: usize = 6;
/// With more strokes than this in all, labels avoid states and other labels, but not lines.
const MOST_STROKES: usize = 400;
/// A stroke that costs less than this is left alone.
const TROUBLE: f32 = 1.5;

struct Router<'a> {
    setting: &'a Setting<'a>,
    plan: Plan,
    shapes: Vec<Shape>,
    /// The source and target of each stroke: the edges, then the entry arrows.
    ends: Vec<(usize, usize)>,
    strokes: Vec<Option<Stroke>>,
    /// The room that the drawing takes in any case.
    core: Rect,
    work: Cell<usize>,
    /// Past this many comparisons, lines avoid states but no longer each other.
    work_limit: usize,
}

impl<'a> Router<'a> {
    fn new(setting: &'a Setting, plan: Plan) -> Router<'a> {
        let graph = setting.graph;
        let shapes: Vec<Shape> = plan.centers.iter().enumerate().map(|(node, &at)| setting.shape(node, at)).collect();
        let entries = (0..shapes.len()).filter(|&node| graph.nodes[node].initial).map(|node| (node, node));
        let ends: Vec<_> = graph.edges.iter().map(|edge| (edge.from, edge.to)).chain(entries).collect();
        let core = shapes.iter().map(|shape| shape.bounds()).reduce(Rect::union).unwrap_or_default().grow(40.0);
        let is_dense = ends.len() > MOST_STROKES.min(MOST_STROKES_PER_STATE * shapes.len());
        // With pins, the user is dragging states and waits for each answer.
        let patience = if setting.has_pins() { 100 } else { 350 };
        let work_limit = if is_dense { 0 } else { 200_000 + patience * shapes.len().min(100).pow(2) };
        Router { setting, plan, shapes, strokes: vec![None; ends.len()], ends, core, work: Cell::new(0), work_limit }
    }

    /// Routes everything, and returns what each stroke costs in the end.
    fn run(&mut self) -> Vec<f32> {
        let all = 0..self.ends.len();
        for index in all.clone() {
            if self.kind(index) != Kind::Loop {
                self.strokes[index] = Some(self.stroke(index, self.first_route(index)));
            }
        }
        // Lines come first: a label gives way more easily. Then loops, whose labels have the least choice.
        for (kind, labelled) in [(Kind::Arc, false), (Kind::Entry, false), (Kind::Loop, true), (Kind::Arc, true)] {
            for index in all.clone() {
                if self.kind(index) == kind {
                    self.improve(index, labelled, if kind == Kind::Arc && labelled { FAULT } else { 0.0 });
                }
            }
        }
        for _ in 0..if self.is_swamped() { 0 } else { 2 } {
            let mut changed = false;
            for index in all.clone() {
                changed |= self.improve(index, true, if self.is_hurried() { FAULT } else { TROUBLE });
            }
            if !changed {
                break;
            }
        }
        self.placed().map(|(index, stroke)| self.price(index, &mut stroke.clone(), false, f32::MAX)).collect()
    }

    /// Places a stroke's label, and tries other routes if it costs more than `tolerance`. Says whether it moved.
    fn improve(&mut self, index: usize, labelled: bool, tolerance: f32) -> bool {
        let mut best = self.strokes[index].unwrap_or_else(|| self.stroke(index, self.first_route(index)));
        let before = best.route;
        let mut lowest = self.price(index, &mut best, labelled, f32::MAX);
        if lowest > tolerance && !(labelled && best.kind == Kind::Arc && self.is_swamped()) {
            for (route, own_cost) in self.alternatives(index) {
                if own_cost >= lowest || route.bend == before.bend {
                    continue;
                }
                let mut stroke = self.stroke(index, route);
                let cost = self.price(index, &mut stroke, labelled, lowest);
                if cost < lowest {
                    (best, lowest) = (stroke, cost);
                }
            }
        }
        self.strokes[index] = Some(best);
        best.route != before
    }

    /// The whole cost of a stroke, or at least `limit`. With `place_label`, its label first moves to its best spot.
    fn price(&self, index: usize, stroke: &mut Stroke, place_label: bool, limit: f32) -> f32 {
        let mut cost = self.route_cost(index, stroke.route);
        cost += self.line_cost(index, stroke, limit - cost);
        let Some(&size) = self.setting.label_sizes.get(index) else { return cost };
        if !place_label {
            return cost + stroke.label.map_or(0.0, |label| self.text_cost(Some(index), label, FAULT));
        }
        let mut lowest = limit - cost;
        let mut best: Option<(Route, Rect)> = None;
        for (route, mut spot_cost) in self.label_spots(index, stroke) {
            if spot_cost >= lowest {
                continue;
            }
            let label = stroke.label_box(route, size);
            spot_cost += self_strike(stroke, label);
            spot_cost += self.text_cost(Some(index), label, (lowest - spot_cost).min(FAULT));
            if spot_cost < lowest {
                (best, lowest) = (Some((route, label)), spot_cost);
            }
        }
        let Some((route, label)) = best else { return limit };
        (stroke.route, stroke.label) = (route, Some(label));
        cost + lowest
    }

    fn stroke(&self, index: usize, route: Route) -> Stroke {
        let (from, to) = self.ends[index];
        Stroke::new(self.kind(index), self.shapes[from], self.shapes[to], route)
    }

    fn kind(&self, index: usize) -> Kind {
        match self.ends[index] {
            _ if index >= self.plan.routes.len() => Kind::Entry,
            (from, to) if from == to => Kind::Loop,
            _ => Kind::Arc,
        }
    }

    fn placed(&self) -> impl Iterator<Item = (usize, &Stroke)> {
        self.strokes.iter().enumerate().filter_map(|(index, stroke)| Some((index, stroke.as_ref()?)))
    }

    fn spend(&self, comparisons: usize) {
        self.work.set(self.work.get().saturating_add(comparisons).min(self.work_limit));
    }

    fn is_hurried(&self) -> bool {
        self.work.get() == self.work_limit
    }

    fn is_swamped(&self) -> bool {
        self.ends.len() > MOST_STROKES
    }
}
