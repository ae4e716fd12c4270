//! A rough drawing that is cheap to judge: nodes on a lattice of half pitches, and links as broken lines.

use sagittal_scene::geometry::{Point, Rect, Route};

use super::symmetry::Mirror;
use crate::plan::{Plan, STATE_GAP, Setting, nearest_free};
use crate::segment::{Segment, least, most, segments};
use crate::topology::Topology;

/// For each degree of bend, the height of the arc and the run of its flanks, as fractions of its chord.
const ARCS: [(f32, f32); 4] = [(0.0, 0.0), (0.2, 0.26), (0.38, 0.2), (0.64, 0.08)];
/// Less than a crossing, since routing can mostly bend the edge round the state.
const THROUGH_STATE: f32 = 8.0;

/// A link as drawn: straight, or three segments that stand for an arc.
#[derive(Clone, Copy, Default)]
pub(super) struct Line {
    /// From -3 to 3: an index into `ARCS`, and a side.
    pub bend: i8,
    points: [Point; 4],
    /// The directions in which it leaves its two nodes.
    headings: [Point; 2],
    bounds: Rect,
    length: f32,
}

impl Line {
    pub(super) fn new(from: Point, to: Point, bend: i8) -> Line {
        let chord = to - from;
        let length = chord.length();
        if bend == 0 {
            let heading = chord * (1.0 / (length + 1e-3));
            return Line {
                bend,
                points: [from, to, to, to],
                headings: [heading, -heading],
                bounds: Rect::spanning(from, to),
                length,
            };
        }
        let (height, run) = ARCS[usize::from(bend.unsigned_abs())];
        let lift = chord.left() * (0.88 * height * f32::from(bend.signum()));
        let (out, back) = (lift + chord * run, lift - chord * run);
        let points = [from, from + out, to + back, to];
        Line { bend, points, headings: [out.unit(), back.unit()], bounds: Rect::enclosing(points), length }
    }

    fn segments(&self) -> impl Iterator<Item = Segment> {
        segments(&self.points[..if self.bend == 0 { 2 } else { 4 }])
    }

    fn height(&self) -> f32 {
        ARCS[usize::from(self.bend.unsigned_abs())].0 * self.length * f32::from(self.bend.signum())
    }
}

#[derive(Clone)]
pub(super) struct Sketch<'a> {
    pub setting: &'a Setting<'a>,
    pub topology: &'a Topology,
    pub centers: Vec<Point>,
    pub lines: Vec<Line>,
    /// A symmetry that every change keeps.
    pub mirror: Option<&'a Mirror>,
    /// Leaving its previous place costs a node something.
    pub anchored: bool,
}

impl<'a> Sketch<'a> {
    /// Nodes exactly at these places, joined by straight lines.
    pub(super) fn new(setting: &'a Setting, topology: &'a Topology, centers: Vec<Point>) -> Sketch<'a> {
        let lines = topology.links.iter().map(|link| Line::new(centers[link.from], centers[link.to], 0)).collect();
        Sketch { setting, topology, centers, lines, mirror: None, anchored: false }
    }

    /// Pinned nodes in their places, and each other node, in `order`, at the free spot nearest to the one it wants.
    pub(super) fn settled(
        setting: &'a Setting,
        topology: &'a Topology,
        wanted: &[Point],
        order: &[usize],
        mirror: Option<&'a Mirror>,
    ) -> Sketch<'a> {
        let mut places: Vec<Option<Point>> = setting.graph.nodes.iter().map(|node| node.pinned).collect();
        for &node in order {
            if places[node].is_some() {
                continue;
            }
            let is_free = |at: Point| {
                let crowds = |(other, place): (usize, &Option<Point>)| {
                    place.is_some_and(|place| crowded(setting, (node, at), (other, place)))
                };
                mirror.is_none_or(|mirror| mirror.allows(setting, node, at)) && !places.iter().enumerate().any(crowds)
            };
            let at = nearest_free(wanted[node], setting.pitch * 0.5, &is_free);
            if let Some(mirror) = mirror {
                places[mirror.partners[node]] = Some(mirror.image(at));
            }
            places[node] = Some(at);
        }
        Sketch { mirror, ..Sketch::new(setting, topology, places.into_iter().flatten().collect()) }
    }

    /// Turns the sketch upside down if that puts the sink at the bottom or, failing one, what comes first at the top.
    pub(super) fn read_downwards(&mut self) {
        let middle = self.centers.iter().map(|center| center.y).sum::<f32>() / self.centers.len() as f32;
        let first_off_middle =
            self.topology.order.iter().map(|&node| self.centers[node].y - middle).find(|y| y.abs() > 30.0);
        let sink_height = self.topology.sink.map(|sink| middle - self.centers[sink].y).filter(|y| y.abs() > 30.0);
        if !self.setting.has_pins() && sink_height.or(first_off_middle).is_some_and(|y| y > 0.0) {
            self.centers.iter_mut().for_each(|center| center.y = -center.y);
            for (line, link) in self.lines.iter_mut().zip(&self.topology.links) {
                *line = Line::new(self.centers[link.from], self.centers[link.to], -line.bend);
            }
        }
    }

    pub(super) fn plan(&self) -> Plan {
        let mut plan = Plan::new(self.setting, self.centers.clone());
        for (index, edge) in self.setting.graph.edges.iter().enumerate() {
            if let Some(link) = self.topology.link_between(edge.from, edge.to) {
                // The way back of a two-way link runs outside the way there.
                let side = if self.topology.links[link].from == edge.from { 1.0 } else { -1.4 };
                plan.routes[index] = Route::default().with_bend((side * self.lines[link].height()).round() + 0.0);
            }
        }
        plan
    }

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
        let mut bounds = Rect::enclosing(self.centers.iter().copied()).grow(68.0);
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

/// Whether two nodes are too close to have an arrow and a label between them.
pub(super) fn crowded(setting: &Setting, a: (usize, Point), b: (usize, Point)) -> bool {
    let offset = a.1 - b.1;
    let least_across = most(0.7 * setting.pitch.x, setting.half_width(a.0) + setting.half_width(b.0) + 1.6 * STATE_GAP);
    (offset.y.abs() < 0.7 * setting.pitch.y) & (offset.x.abs() < least_across)
}
