//! What is wrong with a sketch. No term is negative, so a sum can give up as soon as it is too high.

use sagittal_scene::geometry::{Point, Rect};

use super::line::Line;
use super::sketch::Sketch;
use crate::segment::{Segment, least, most};

/// Less than a crossing, since routing can mostly bend the edge round the state.
const THROUGH_STATE: f32 = 8.0;
/// From the outermost centres to the edge of the drawing: a state, and a label or part of a loop.
const SURROUND: f32 = 68.0;

impl Sketch<'_> {
    pub(super) fn cost(&self) -> f32 {
        let (nodes, links): (Vec<_>, Vec<_>) = ((0..self.centers.len()).collect(), (0..self.lines.len()).collect());
        self.cost_of(&nodes, &links, f32::MAX)
    }

    /// The part of the cost that routing does not measure: lengths, directions and alignment.
    pub(super) fn untidiness(&self) -> f32 {
        let nodes: Vec<usize> = (0..self.centers.len()).collect();
        let links = (0..self.lines.len()).map(|link| self.span_cost(link) + 0.5 * self.bend_cost(link));
        self.node_costs(&nodes) + links.sum::<f32>()
    }

    /// Every term that involves these nodes or links, cheapest first, until the sum reaches `limit`.
    pub(super) fn cost_of(&self, nodes: &[usize], links: &[usize], limit: f32) -> f32 {
        let mut cost: f32 = links.iter().map(|&link| self.span_cost(link) + self.bend_cost(link)).sum();
        if cost >= limit {
            return cost;
        }
        cost += self.node_costs(nodes);
        let mut bounds = Rect::enclosing(self.centers.iter().copied()).grow(SURROUND);
        for line in self.lines.iter().filter(|line| line.bend != 0) {
            bounds = bounds.union(line.bounds.grow(30.0));
        }
        // The slight pull on the sides is all that keeps separate parts together.
        cost += self.setting.misfit(bounds) + 0.001 * (bounds.width() + bounds.height());
        for (done, &link) in links.iter().enumerate() {
            if cost >= limit {
                return cost;
            }
            cost += self.obstruction(link);
            if cost < limit {
                cost += self.tangle(link, &links[..done], limit - cost);
            }
        }
        for &node in nodes.iter().take_while(|_| links.len() < self.lines.len()) {
            let reach = self.reach(node);
            for (link, line) in self.lines.iter().enumerate() {
                if line.bounds.meets(reach) && !links.contains(&link) {
                    cost += self.passing(line, node);
                }
            }
        }
        cost
    }

    /// The cost of the states that a link runs through or close by.
    pub(super) fn obstruction(&self, link: usize) -> f32 {
        let (ends, line) = (self.topology.links[link], &self.lines[link]);
        let near = (0..self.centers.len()).filter(|&node| line.bounds.meets(self.reach(node)) & !ends.touches(node));
        near.map(|node| self.passing(line, node)).sum()
    }

    fn reach(&self, node: usize) -> Rect {
        self.setting.shape(node, self.centers[node]).bounds().grow(24.0)
    }

    fn passing(&self, line: &Line, node: usize) -> f32 {
        let shape = self.setting.shape(node, self.centers[node]);
        let clearance = line.segments().map(|segment| segment.clearance(shape)).fold(f32::MAX, least);
        THROUGH_STATE * ((24.0 - clearance) / 30.0).clamp(0.0, 1.0)
    }

    /// Crossings and narrow angles between a link and the others, but for those already `counted`.
    pub(super) fn tangle(&self, link: usize, counted: &[usize], limit: f32) -> f32 {
        let (ends, line) = (self.topology.links[link], &self.lines[link]);
        let mut cost = 0.0;
        for (index, (other, other_ends)) in self.lines.iter().zip(&self.topology.links).enumerate() {
            if !line.bounds.meets(other.bounds) || index == link {
                continue;
            }
            let strands = f32::from((1 + u8::from(ends.two_way)) * (1 + u8::from(other_ends.two_way)));
            let (crossing, mut pair) = (self.setting.crossing * strands, 0.0);
            if other_ends.touches(ends.from) | other_ends.touches(ends.to) {
                let shared = if other_ends.touches(ends.from) { ends.from } else { ends.to };
                let cosine = line.headings[usize::from(shared == ends.to)]
                    .dot(other.headings[usize::from(shared == other_ends.to)]);
                pair = most(cosine - 0.92 + 0.06 * (strands - 1.0), 0.0) * 30.0;
                if line.bend != 0 || other.bend != 0 {
                    let apart =
                        |segment: &Segment| segment.0 != self.centers[shared] && segment.1 != self.centers[shared];
                    let crossed = |one: &Line, two: &Line| {
                        one.segments().filter(apart).any(|a| two.segments().any(|b| a.crosses(b)))
                    };
                    pair += if crossed(line, other) || crossed(other, line) { crossing } else { 0.0 };
                }
            } else if line.bend == 0 && other.bend == 0 {
                let crosses =
                    Segment(line.points[0], line.points[1]).crosses(Segment(other.points[0], other.points[1]));
                pair = crossing * f32::from(u8::from(crosses));
            } else {
                for segment in line.segments() {
                    pair += crossing * other.segments().filter(|&crossed| segment.crosses(crossed)).count() as f32;
                }
            }
            if pair > 0.0 && !counted.contains(&index) {
                cost += pair;
                if cost >= limit {
                    break;
                }
            }
        }
        cost
    }

    /// Links should be short, level or upright, and lead away from the start towards the right.
    fn span_cost(&self, link: usize) -> f32 {
        let (ends, pitch) = (self.topology.links[link], self.setting.pitch);
        let chord = self.centers[ends.to] - self.centers[ends.from];
        let (across, down) = (chord.x.abs() / pitch.x, chord.y.abs() / pitch.y);
        let length = Point::new(across, down).length();
        let slant = match (across, down) {
            (_, 0.0) => 0.0,
            (0.0, _) => 0.15,
            _ if across == 2.0 * down => 0.25,
            _ if across == down => 0.35,
            _ if 2.0 * across == down => 0.6,
            _ => 0.8,
        };
        let cost = most(length - 1.0, 0.0) * (0.9 + 0.15 * length) + slant;
        if self.topology.sink == Some(ends.to) {
            return 0.5 * cost + if chord.y < 0.0 { 0.6 } else { 0.0 };
        }
        let deeper = (self.topology.depth[ends.to] - self.topology.depth[ends.from]) as f32;
        let advance = chord.x * deeper;
        cost + if deeper.abs() != 1.0 || advance > 0.0 {
            0.0
        } else if advance == 0.0 {
            0.35
        } else {
            0.8
        }
    }

    fn bend_cost(&self, link: usize) -> f32 {
        let line = &self.lines[link];
        let cost =
            if line.bend == 0 { 0.0 } else { 0.6 + 0.4 * f32::from(line.bend.abs()) + line.height().abs() / 90.0 };
        if self.topology.links[link].two_way { 3.0 * cost } else { cost }
    }

    /// Nodes should line up, stay right of the start, and keep their previous places.
    fn node_costs(&self, nodes: &[usize]) -> f32 {
        let step = self.setting.pitch * 0.5;
        let mut cost = 0.0;
        for (done, &node) in nodes.iter().enumerate() {
            let at = self.centers[node];
            let staggered =
                |other: &Point| u8::from((at.x - other.x).abs() == step.x) + u8::from((at.y - other.y).abs() == step.y);
            let all: u32 = self.centers.iter().map(|other| u32::from(staggered(other))).sum();
            let counted: u32 = nodes[..done].iter().map(|&other| u32::from(staggered(&self.centers[other]))).sum();
            cost += (all - counted) as f32 * 0.5 / self.centers.len() as f32;
            if let Some(previous) =
                self.setting.graph.nodes[node].previous.filter(|&previous| self.anchored && previous != at)
            {
                cost += 4.0 + previous.distance(at) / step.x;
            }
        }
        let start = self.centers[self.topology.start];
        for (index, (at, node)) in self.centers.iter().zip(&self.setting.graph.nodes).enumerate() {
            if at.x <= start.x && index != self.topology.start && !node.initial {
                cost += if at.x == start.x {
                    0.6
                } else if at.y == start.y {
                    9.0
                } else {
                    5.0
                };
            } else if node.initial && at.x != start.x {
                cost += 1.5 * (at.x - start.x).abs() / step.x;
            }
        }
        cost
    }
}
