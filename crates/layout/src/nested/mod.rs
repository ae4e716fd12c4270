//! A Thompson automaton by the structure of its expression: each fragment is a block built from those of its parts.

mod arcs;
mod fold;
mod frames;

use sagittal_scene::geometry::{Point, Rect, Route};

use self::frames::Contents;
use crate::plan::{Plan, Setting};
use crate::routing::Routed;
use crate::rows::column_pitch;
use crate::segment::most;
use crate::{Drawing, Fragment, Joint};

/// The shortest visible length of an edge.
const EDGE_LENGTH: f32 = 46.0;
/// Between the frames of two parts, one above the other.
const STACK_GAP: f32 = 8.0;
/// Between the frames of two parts side by side: room for the ε that joins them.
const SERIES_GAP: f32 = 22.0;

pub(crate) fn draw(setting: &Setting, fragments: &[Fragment]) -> Drawing {
    let contents = Contents::of(setting.graph, fragments);
    let plan = Plan { deliberate: true, ..Plan::new(setting, vec![Point::default(); setting.len()]) };
    let mut builder = Builder { setting, fragments, contents: &contents, plan, frames: Vec::new() };
    for index in 0..fragments.len() {
        builder.build(index);
    }
    builder.place_strays();
    let routed = Routed::new(setting, builder.plan.with_pins(setting));
    // Routing and pins may have moved things, so the frames are measured again.
    let plan = Plan { centers: routed.centers().to_vec(), routes: routed.routes(), deliberate: true };
    let mut frames = Vec::new();
    for (fragment, contents) in fragments.iter().zip(&contents) {
        frames.push(frames::frame(setting, &plan, fragment, contents, &frames));
    }
    routed.into_drawing(frames)
}

struct Builder<'a> {
    setting: &'a Setting<'a>,
    fragments: &'a [Fragment],
    contents: &'a [Contents],
    plan: Plan,
    /// The frame of each fragment built so far. It is right until the fragment that holds it moves.
    frames: Vec<Rect>,
}

impl Builder<'_> {
    /// Lays a fragment out with its start at the origin and, unless it is folded, its end level with it.
    fn build(&mut self, index: usize) {
        let fragment = &self.fragments[index];
        match fragment.joint {
            _ if fragment.parts.is_empty() => {
                self.plan.centers[fragment.end] = Point::new(self.stride(fragment.start, fragment.end), 0.0);
            }
            Joint::Series => self.line_up(&fragment.parts),
            _ => self.stack(fragment),
        }
        if fragment.joint == Joint::Around {
            self.bend_arcs(index);
        }
        if fragment.joint == Joint::Series && self.ends_the_line(index) {
            self.fold(&fragment.parts);
        }
        self.frames.push(frames::frame(self.setting, &self.plan, fragment, &self.contents[index], &self.frames));
    }

    /// Only then may a fragment end on another row: nothing comes after it.
    fn ends_the_line(&self, index: usize) -> bool {
        let last = |whole: &Fragment| whole.joint == Joint::Series && whole.parts.last() == Some(&index);
        index + 1 == self.fragments.len() || self.fragments.last().is_some_and(last)
    }

    fn line_up(&mut self, parts: &[usize]) {
        for pair in parts.windows(2) {
            let (end, start) = (self.fragments[pair[0]].end, self.fragments[pair[1]].start);
            let by_states = self.plan.centers[end].x + self.stride(end, start);
            let by_frames = self.frames[pair[0]].max.x + SERIES_GAP - self.frames[pair[1]].min.x;
            self.shift(pair[1], Point::new(most(by_states, by_frames).ceil(), 0.0));
        }
    }

    /// Parts one above the other, between the fragment's own two nodes.
    fn stack(&mut self, fragment: &Fragment) {
        let parts = &fragment.parts;
        let widest = parts.iter().map(|&part| self.length(part)).fold(0.0, most);
        let mut levels = vec![0.0];
        for pair in parts.windows(2) {
            levels.push(levels[levels.len() - 1] + self.frames[pair[0]].max.y + STACK_GAP - self.frames[pair[1]].min.y);
        }
        // The axis runs along the middle part, or through the gap between the two middle ones.
        let middle = (parts.len() - 1) / 2;
        let axis = levels[middle]
            + if parts.len().is_multiple_of(2) { self.frames[parts[middle]].max.y + STACK_GAP / 2.0 } else { 0.0 };
        let rise = most(axis, levels[parts.len() - 1] - axis);
        let mut lead = 0.0;
        for &part in parts {
            let Fragment { start, end, .. } = self.fragments[part];
            lead = most(lead, most(self.stride(fragment.start, start), self.stride(end, fragment.end)));
        }
        // A wide fan must open gently enough to pass the nearer states, and to keep its labels apart.
        let fan = if parts.len() > 2 { 0.85 } else { 0.4 };
        let lead = most(lead - if parts.len() == 2 { 8.0 } else { 0.0 }, fan * rise).ceil();
        for (&part, level) in parts.iter().zip(levels) {
            // Among three parts or more, the edges to a short one would cut across its neighbours.
            if parts.len() > 2 {
                self.lengthen(part, widest);
            }
            let at = Point::new(lead + (widest - self.length(part)) / 2.0, level - axis).round();
            self.shift(part, at);
            let Fragment { start, end, .. } = self.fragments[part];
            for ends in [(fragment.start, start), (end, fragment.end)] {
                self.set_route(ends, Route::default().with_label(0, at.y > 0.0));
            }
        }
        self.plan.centers[fragment.end] = Point::new(widest + 2.0 * lead, 0.0);
    }

    /// Nodes that belong to no fragment go in a row underneath.
    fn place_strays(&mut self) {
        let held = self.contents.last().map_or(&[][..], |whole| &whole.nodes);
        let below = self.frames.last().map_or(0.0, |whole| whole.max.y + self.setting.pitch.y);
        for (column, node) in (0..self.setting.len()).filter(|node| !held.contains(node)).enumerate() {
            self.plan.centers[node] = Point::new(column as f32 * column_pitch(self.setting), below);
        }
    }

    /// How far apart two nodes of a row must be for the edge between them and its label.
    fn stride(&self, from: usize, to: usize) -> f32 {
        let label = self.edge((from, to)).map_or(0.0, |edge| self.setting.label_sizes[edge].x);
        (self.setting.half_width(from) + self.setting.half_width(to) + most(EDGE_LENGTH, label + 24.0)).ceil()
    }

    fn length(&self, part: usize) -> f32 {
        self.plan.centers[self.fragments[part].end].x - self.plan.centers[self.fragments[part].start].x
    }

    fn lengthen(&mut self, part: usize, length: f32) {
        let before = most(self.length(part), 1.0);
        for &node in &self.contents[part].nodes {
            self.plan.centers[node].x = (self.plan.centers[node].x * length / before).round();
        }
        self.frames[part].max.x += length - before;
    }

    fn shift(&mut self, part: usize, by: Point) {
        for &node in &self.contents[part].nodes {
            self.plan.centers[node] += by;
        }
        self.frames[part] = Rect { min: self.frames[part].min + by, max: self.frames[part].max + by };
    }

    fn edge(&self, ends: (usize, usize)) -> Option<usize> {
        self.setting.graph.edges.iter().position(|edge| (edge.from, edge.to) == ends)
    }

    fn set_route(&mut self, ends: (usize, usize), route: Route) {
        if let Some(edge) = self.edge(ends) {
            self.plan.routes[edge] = route;
        }
    }
}
