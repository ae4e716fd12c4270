//! Routes curves, loops, entry arrows and labels round states that stay put.
//!
//! The method is a greedy local search. Each stroke in turn takes the cheapest of a fixed set of routes, given all the
//! other strokes, and its label takes the cheapest of a fixed set of spots. `choices` lists those and says how much
//! each is disliked in itself, and `cost` says what it runs into. `routed_plan` is the way in, and makes the drawing.
//!
//! With n states and s strokes, pricing one route or spot takes O(n + s) time. A stroke has at most 18 other routes
//! with 18 spots each, and is visited at most four times, so routing takes O(s (n + s)) time. Large and dense graphs
//! get fewer choices and fewer comparisons.

mod choices;
mod cost;
mod routed_plan;
mod stroke;

use std::cell::Cell;

use sagittal_scene::geometry::{Rect, Route, Shape};

use self::cost::{COLLISION_COST, own_label_cost};
pub(crate) use self::routed_plan::RoutedPlan;
use self::stroke::{Stroke, StrokeKind};
use crate::metrics::Metrics;
use crate::plan::Plan;

/// With more strokes than this for each state, crossings are past helping, so lines are not compared with each other.
const MAX_STROKES_PER_STATE: usize = 6;
/// With more strokes than this in all, the graph is huge. Lines then avoid only states, and labels avoid states and
/// other labels but not lines. That gives up clarity for time.
const MAX_STROKES: usize = 400;

/// Every graph that is not dense may make this many comparisons before lines stop avoiding each other.
const BASE_BUDGET: usize = 200_000;
/// The budget grows by this much times the square of the number of states, which buys fewer crossings with time.
const BUDGET_PER_STATE_PAIR: usize = 350;
/// With pins it grows by only this much, because the user is dragging states and waits for each answer.
const PINNED_BUDGET_PER_STATE_PAIR: usize = 100;
/// The budget stops growing at this many states.
const MAX_BUDGETED_STATES: usize = 100;

/// After the first passes, all strokes are visited up to this many times more, to react to those placed after them.
const REFINING_PASSES: usize = 2;
/// In those passes, a stroke that costs no more than this keeps its route, which saves time. It is about a seventh of
/// a crossing.
const TOLERATED_COST: f32 = 1.5;
/// Loops, labels and arcs may stick out this far beyond the states without paying for making the drawing larger.
const FREE_OVERHANG: f32 = 40.0;

/// These are the nodes that a stroke joins. A loop or an entry arrow has the same node at both ends.
#[derive(Clone, Copy)]
struct Ends {
    from: usize,
    to: usize,
}

/// This says what becomes of a stroke's label while the stroke is priced.
#[derive(Clone, Copy, PartialEq, Eq)]
enum LabelMode {
    /// The label stays where it is. One that has no spot yet costs nothing.
    Keep,
    /// The label first moves to its cheapest spot.
    Move,
}

/// The router knows strokes by index: first the edges, in the graph's order, and then the entry arrows.
struct Router<'a> {
    metrics: &'a Metrics<'a>,
    plan: Plan,
    /// These are the states in their places.
    shapes: Vec<Shape>,
    ends: Vec<Ends>,
    /// A stroke is `None` until it is first placed.
    strokes: Vec<Option<Stroke>>,
    /// The drawing takes this much room whatever the routes.
    base_bounds: Rect,
    /// This many comparisons were made so far. The count stops at `budget`.
    work: Cell<usize>,
    /// After this many comparisons, lines avoid states but not each other.
    budget: usize,
}

impl<'a> Router<'a> {
    fn new(metrics: &'a Metrics, plan: Plan) -> Router<'a> {
        let graph = metrics.graph;
        let shapes: Vec<Shape> = plan.centers.iter().enumerate().map(|(node, &at)| metrics.shape(node, at)).collect();
        let mut ends: Vec<Ends> = graph.edges.iter().map(|edge| Ends { from: edge.from, to: edge.to }).collect();
        for (index, node) in graph.nodes.iter().enumerate() {
            if node.initial {
                ends.push(Ends { from: index, to: index });
            }
        }
        // A graph may have no states, and then takes no room.
        let state_bounds = shapes.iter().map(|shape| shape.bounds()).reduce(Rect::union).unwrap_or_default();
        Router {
            metrics,
            plan,
            shapes,
            strokes: vec![None; ends.len()],
            base_bounds: state_bounds.grow(FREE_OVERHANG),
            work: Cell::new(0),
            budget: budget(metrics, ends.len()),
            ends,
        }
    }

    /// Routes everything, and returns what each stroke costs in the end.
    fn run(&mut self) -> Vec<f32> {
        for index in 0..self.ends.len() {
            if self.kind(index) != StrokeKind::Loop {
                self.strokes[index] = Some(self.stroke(index, self.first_route(index)));
            }
        }
        // Lines come first, since a label gives way more easily. Then come loops, whose labels have the least choice.
        self.improve_all(StrokeKind::Arc, LabelMode::Keep, 0.0);
        self.improve_all(StrokeKind::Entry, LabelMode::Keep, 0.0);
        self.improve_all(StrokeKind::Loop, LabelMode::Move, 0.0);
        self.improve_all(StrokeKind::Arc, LabelMode::Move, COLLISION_COST);
        if !self.is_huge() {
            self.refine();
        }
        self.placed().map(|(index, stroke)| self.price(index, &mut stroke.clone(), LabelMode::Keep, f32::MAX)).collect()
    }

    fn improve_all(&mut self, kind: StrokeKind, label_mode: LabelMode, tolerance: f32) {
        for index in 0..self.ends.len() {
            if self.kind(index) == kind {
                self.improve(index, label_mode, tolerance);
            }
        }
    }

    /// Visits every stroke again, until a pass changes nothing or the passes are used up.
    fn refine(&mut self) {
        for _ in 0..REFINING_PASSES {
            let mut has_changed = false;
            for index in 0..self.ends.len() {
                let tolerance = if self.is_out_of_budget() { COLLISION_COST } else { TOLERATED_COST };
                has_changed |= self.improve(index, LabelMode::Move, tolerance);
            }
            if !has_changed {
                break;
            }
        }
    }

    /// Prices a stroke, and tries its other routes if it costs more than `tolerance`. Returns whether the stroke or its
    /// label moved.
    fn improve(&mut self, index: usize, label_mode: LabelMode, tolerance: f32) -> bool {
        let mut best = self.strokes[index].unwrap_or_else(|| self.stroke(index, self.first_route(index)));
        let old_route = best.route;
        let mut best_cost = self.price(index, &mut best, label_mode, f32::MAX);
        // In a huge graph, an arc is not routed again for the sake of its label.
        let is_settled = label_mode == LabelMode::Move && best.kind == StrokeKind::Arc && self.is_huge();
        if best_cost > tolerance && !is_settled {
            for (route, own_cost) in self.alternatives(index) {
                if own_cost >= best_cost || route.bend == old_route.bend {
                    continue;
                }
                let mut stroke = self.stroke(index, route);
                let cost = self.price(index, &mut stroke, label_mode, best_cost);
                if cost < best_cost {
                    best = stroke;
                    best_cost = cost;
                }
            }
        }
        self.strokes[index] = Some(best);
        best.route != old_route
    }

    /// Returns the whole cost of a stroke, or some cost of at least `limit` if it is that high.
    fn price(&self, index: usize, stroke: &mut Stroke, label_mode: LabelMode, limit: f32) -> f32 {
        let mut cost = self.route_cost(index, stroke.route);
        cost += self.line_cost(index, stroke, limit - cost);
        if stroke.kind == StrokeKind::Entry {
            return cost;
        }
        match label_mode {
            LabelMode::Keep => match stroke.label {
                Some(label) => cost + self.text_cost(Some(index), label, COLLISION_COST),
                None => cost,
            },
            LabelMode::Move => match self.move_label(index, stroke, limit - cost) {
                Some(label_cost) => cost + label_cost,
                None => limit,
            },
        }
    }

    /// Moves an edge's label to its cheapest spot and returns that spot's cost, if any spot costs less than `limit`.
    fn move_label(&self, index: usize, stroke: &mut Stroke, limit: f32) -> Option<f32> {
        let size = self.metrics.label_sizes[index];
        let mut best = None;
        let mut best_cost = limit;
        for (route, mut cost) in self.label_spots(index, stroke) {
            if cost >= best_cost {
                continue;
            }
            let label = stroke.label_box(route, size);
            cost += own_label_cost(stroke, label);
            cost += self.text_cost(Some(index), label, (best_cost - cost).min(COLLISION_COST));
            if cost < best_cost {
                best = Some((route, label));
                best_cost = cost;
            }
        }
        let (route, label) = best?;
        stroke.route = route;
        stroke.label = Some(label);
        Some(best_cost)
    }

    /// Returns the stroke of this index as it would be on a route.
    fn stroke(&self, index: usize, route: Route) -> Stroke {
        let Ends { from, to } = self.ends[index];
        Stroke::new(self.kind(index), self.shapes[from], self.shapes[to], route)
    }

    fn kind(&self, index: usize) -> StrokeKind {
        let Ends { from, to } = self.ends[index];
        if index >= self.plan.routes.len() {
            StrokeKind::Entry
        } else if from == to {
            StrokeKind::Loop
        } else {
            StrokeKind::Arc
        }
    }

    /// Returns the strokes that are placed so far, each with its index.
    fn placed(&self) -> impl Iterator<Item = (usize, &Stroke)> {
        self.strokes.iter().enumerate().filter_map(|(index, stroke)| Some((index, stroke.as_ref()?)))
    }

    /// Counts some comparisons against the budget.
    fn spend(&self, comparisons: usize) {
        self.work.set(self.work.get().saturating_add(comparisons).min(self.budget));
    }

    fn is_out_of_budget(&self) -> bool {
        self.work.get() == self.budget
    }

    fn is_huge(&self) -> bool {
        self.ends.len() > MAX_STROKES
    }
}

/// Returns how many comparisons routing may make before lines stop avoiding each other.
fn budget(metrics: &Metrics, stroke_count: usize) -> usize {
    let state_count = metrics.node_count();
    let is_dense = stroke_count > MAX_STROKES.min(MAX_STROKES_PER_STATE * state_count);
    if is_dense {
        return 0;
    }
    let per_pair = if metrics.has_pins() { PINNED_BUDGET_PER_STATE_PAIR } else { BUDGET_PER_STATE_PAIR };
    BASE_BUDGET + per_pair * state_count.min(MAX_BUDGETED_STATES).pow(2)
}
