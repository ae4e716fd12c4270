//! Draws a Thompson automaton by the structure of its expression.
//!
//! Each fragment is a block, built from the blocks of its parts: side by side for a concatenation, and one above the
//! other for a union. A star stacks its one part and gets two arcs (`arcs`), and a long concatenation that nothing
//! follows is broken into rows (`fold`). There is no search, and the routes are part of the design.
//!
//! Each fragment scans the edges and moves the nodes of its parts, so with f fragments, n nodes and m edges this takes
//! O(f (n + m)) time before routing.

mod arcs;
mod fold;
mod frames;

use sagittal_scene::geometry::{Point, Rect, Route};

use self::frames::Contents;
use crate::math::max;
use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::routing::RoutedPlan;
use crate::{Drawing, Fragment, Joint};

/// A level edge is at least this long from rim to rim. These automata are wide, so any more makes their text smaller.
const MIN_EDGE_LENGTH: f32 = 46.0;
/// A level edge is also at least this much longer than its label.
const LABEL_ALLOWANCE: f32 = 24.0;
/// The frames of two parts, one above the other, are this far apart.
const STACK_GAP: f32 = 8.0;
/// The frames of two parts side by side are at least this far apart, which is room for the ε that joins them.
const SERIES_GAP: f32 = 22.0;
/// The edges into a stack of one or two parts run at least this far across for each pixel that the furthest one rises.
/// Less makes the drawing narrower and the edges steeper.
const NARROW_FAN_RUN: f32 = 0.4;
/// With more parts they run this far, since the fan must pass the nearer states and keep its labels apart.
const WIDE_FAN_RUN: f32 = 0.85;
/// Both edges into a stack of two parts slant, which lengthens them, so they need this much less room across.
const SLANT_SAVING: f32 = 8.0;

/// Returns the drawing of a graph with these fragments, and a frame round each.
pub(crate) fn draw(metrics: &Metrics, fragments: &[Fragment]) -> Drawing {
    let contents = Contents::of(metrics.graph, fragments);
    let centers = vec![Point::default(); metrics.node_count()];
    let plan = Plan { has_designed_routes: true, ..Plan::new(metrics, centers) };
    let mut builder = Builder { metrics, fragments, contents: &contents, plan, frames: Vec::new() };
    for index in 0..fragments.len() {
        builder.build(index);
    }
    builder.place_stray_nodes();
    let routed = RoutedPlan::new(metrics, builder.plan.with_pins(metrics));

    // Routing and pins may have moved things, so the frames are measured again.
    let plan = Plan { centers: routed.centers().to_vec(), routes: routed.routes(), has_designed_routes: true };
    let mut frames = Vec::new();
    for (fragment, contents) in fragments.iter().zip(&contents) {
        frames.push(frames::frame(metrics, &plan, fragment, contents, &frames));
    }
    routed.into_drawing(frames)
}

/// The builder lays the fragments out in order, so that a fragment's parts are ready before it.
struct Builder<'a> {
    metrics: &'a Metrics<'a>,
    fragments: &'a [Fragment],
    contents: &'a [Contents],
    plan: Plan,
    /// Each fragment built so far has this frame. It is right until the fragment that holds it moves.
    frames: Vec<Rect>,
}

impl Builder<'_> {
    /// Lays a fragment out with its start at the origin and, unless it is folded, its end level with that.
    fn build(&mut self, index: usize) {
        let fragment = &self.fragments[index];
        if fragment.parts.is_empty() {
            self.plan.centers[fragment.end] = Point::new(self.spacing(fragment.start, fragment.end), 0.0);
        } else {
            match fragment.joint {
                Joint::Series => {
                    self.line_up(&fragment.parts);
                    if self.may_fold(index) {
                        self.fold(&fragment.parts);
                    }
                }
                Joint::Around => {
                    self.stack(fragment);
                    self.bend_arcs(fragment);
                }
                Joint::Parallel | Joint::Leaf => self.stack(fragment),
            }
        }
        self.frames.push(frames::frame(self.metrics, &self.plan, fragment, &self.contents[index], &self.frames));
    }

    /// Returns whether a fragment may end on another row. That is so when nothing comes after it: it is the whole, or
    /// the last part of a whole that is a concatenation.
    fn may_fold(&self, index: usize) -> bool {
        let whole_index = self.fragments.len() - 1;
        let whole = &self.fragments[whole_index];
        index == whole_index || (whole.joint == Joint::Series && whole.parts.last() == Some(&index))
    }

    /// Puts parts in a row, each as close to the one before as their states and their frames allow.
    fn line_up(&mut self, parts: &[usize]) {
        for &[left, right] in parts.array_windows() {
            let end = self.fragments[left].end;
            let start = self.fragments[right].start;
            let by_states = self.plan.centers[end].x + self.spacing(end, start);
            let by_frames = self.frames[left].max.x + SERIES_GAP - self.frames[right].min.x;
            self.shift(right, Point::new(max(by_states, by_frames).ceil(), 0.0));
        }
    }

    /// Puts the parts of a fragment one above the other, between its own two nodes. It must have a part.
    fn stack(&mut self, fragment: &Fragment) {
        let parts = &fragment.parts;
        let longest = parts.iter().map(|&part| self.length(part)).fold(0.0, max);
        let levels = self.stack_levels(parts);
        let rise = max(-levels[0], levels[parts.len() - 1]);
        let fan_width = self.fan_width(fragment, rise);
        for (&part, level) in parts.iter().zip(levels) {
            // Among three parts or more, the edges to a short one would cut across its neighbours.
            if parts.len() > 2 {
                self.stretch(part, longest);
            }
            let at = Point::new(fan_width + (longest - self.length(part)) / 2.0, level).round();
            self.shift(part, at);
            // The labels go on the outside of the fan.
            let is_below_axis = at.y > 0.0;
            let route = Route::default().with_label(0, is_below_axis);
            self.set_route(fragment.start, self.fragments[part].start, route);
            self.set_route(self.fragments[part].end, fragment.end, route);
        }
        self.plan.centers[fragment.end] = Point::new(longest + 2.0 * fan_width, 0.0);
    }

    /// Returns how far each part of a stack lies below the stack's axis. The axis runs along the middle part, or
    /// through the gap between the two middle ones.
    fn stack_levels(&self, parts: &[usize]) -> Vec<f32> {
        let mut level = 0.0;
        let mut levels = vec![level];
        for &[upper, lower] in parts.array_windows() {
            level = level + self.frames[upper].max.y + STACK_GAP - self.frames[lower].min.y;
            levels.push(level);
        }
        let middle = (parts.len() - 1) / 2;
        let mut axis = levels[middle];
        if parts.len().is_multiple_of(2) {
            axis += self.frames[parts[middle]].max.y + STACK_GAP / 2.0;
        }
        for level in &mut levels {
            *level -= axis;
        }
        levels
    }

    /// Returns how far across it is from either of a fragment's own nodes to its longest part. The furthest part lies
    /// `rise` above or below the axis.
    fn fan_width(&self, fragment: &Fragment, rise: f32) -> f32 {
        let mut for_labels = 0.0;
        for &part in &fragment.parts {
            let way_in = self.spacing(fragment.start, self.fragments[part].start);
            let way_out = self.spacing(self.fragments[part].end, fragment.end);
            for_labels = max(for_labels, max(way_in, way_out));
        }
        if fragment.parts.len() == 2 {
            for_labels -= SLANT_SAVING;
        }
        let run = if fragment.parts.len() > 2 { WIDE_FAN_RUN } else { NARROW_FAN_RUN };
        max(for_labels, run * rise).ceil()
    }

    /// Puts the nodes that belong to no fragment in a row underneath. Without fragments, that is every node.
    fn place_stray_nodes(&mut self) {
        let held: &[usize] = self.contents.last().map_or(&[], |whole| &whole.nodes);
        let y = self.frames.last().map_or(0.0, |whole| whole.max.y + self.metrics.pitch.y);
        let pitch = self.metrics.column_pitch();
        let strays = (0..self.metrics.node_count()).filter(|node| !held.contains(node));
        for (column, node) in strays.enumerate() {
            self.plan.centers[node] = Point::new(column as f32 * pitch, y);
        }
    }

    /// Returns how far apart the centres of two nodes in a row must be, for the edge between them and its label.
    fn spacing(&self, from: usize, to: usize) -> f32 {
        let label_width = self.find_edge(from, to).map_or(0.0, |edge| self.metrics.label_sizes[edge].x);
        let edge_length = max(MIN_EDGE_LENGTH, label_width + LABEL_ALLOWANCE);
        (self.metrics.half_width(from) + self.metrics.half_width(to) + edge_length).ceil()
    }

    /// Returns how far across it is from the start of a part to its end.
    fn length(&self, part: usize) -> f32 {
        let Fragment { start, end, .. } = self.fragments[part];
        self.plan.centers[end].x - self.plan.centers[start].x
    }

    /// Stretches a part whose start is still at the origin, to give it this length.
    fn stretch(&mut self, part: usize, length: f32) {
        let old_length = max(self.length(part), 1.0);
        for &node in &self.contents[part].nodes {
            let center = &mut self.plan.centers[node];
            center.x = (center.x * length / old_length).round();
        }
        self.frames[part].max.x += length - old_length;
    }

    /// Moves the nodes and the frame of a part.
    fn shift(&mut self, part: usize, offset: Point) {
        for &node in &self.contents[part].nodes {
            self.plan.centers[node] += offset;
        }
        self.frames[part].min += offset;
        self.frames[part].max += offset;
    }

    fn find_edge(&self, from: usize, to: usize) -> Option<usize> {
        self.metrics.graph.edges.iter().position(|edge| edge.from == from && edge.to == to)
    }

    /// Gives a route to the edge between two nodes, if there is one. `a?` has no way back, and `a⁺` has no way past.
    fn set_route(&mut self, from: usize, to: usize, route: Route) {
        if let Some(edge) = self.find_edge(from, to) {
            self.plan.routes[edge] = route;
        }
    }
}
