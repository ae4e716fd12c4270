//! What is wrong with a sketch, as one number.
//!
//! The cost is a sum of terms for each link (length, slant, direction, bend), for each node (alignment, place), for the
//! size of the whole, and for each pair that meets (crossings, narrow angles, links through states). A crossing costs
//! 11 in a small drawing, and lengths are counted in pitches.
//!
//! With n nodes and m links, the whole sum takes O((n + m)²) time. Annealing asks only for the terms that a move can
//! change, which takes O(n + m) time for each node and link that it touches. No term is negative, so a sum gives up as
//! soon as it reaches the `limit` at which the move has lost.

use sagittal_scene::geometry::{Point, Rect};

use super::polyline::Polyline;
use super::sketch::Sketch;
use crate::math::{max, min};
use crate::segment::Segment;
use crate::topology::Link;

/// A link of up to one pitch is free. Each further pitch costs this much, plus [`LONG_LINK_COST`] times the length.
const LENGTH_COST: f32 = 0.9;
/// This makes each further pitch dearer than the one before. A link of two pitches costs 1.2, one of four costs
/// 4.5, and one of 6.75 costs as much as a crossing.
const LONG_LINK_COST: f32 = 0.15;

/// A level link pays nothing for its slant. An upright one pays this, which is as much as a seventh of a pitch more.
const UPRIGHT_COST: f32 = 0.15;
/// A link that goes two columns across for each row down pays this.
const SHALLOW_COST: f32 = 0.25;
/// A link that goes one column across for each row down pays this.
const DIAGONAL_COST: f32 = 0.35;
/// A link that goes two rows down for each column across pays this.
const STEEP_COST: f32 = 0.6;
/// A link at any other slant pays this, which is as much as 0.7 of a pitch more.
const ODD_SLANT_COST: f32 = 0.8;

/// A link from one depth to the next should lead to the right. It pays this for staying in its column.
const NO_ADVANCE_COST: f32 = 0.35;
/// It pays this for leading to the left, so it takes 14 such links to outweigh a crossing.
const BACKWARD_COST: f32 = 0.8;
/// Nobody needs to follow a link to the sink, so it pays only this share for its length and slant.
const SINK_LINK_SHARE: f32 = 0.5;
/// A link to the sink pays this for leading upwards, which draws the sink to the bottom.
const RISING_TO_SINK_COST: f32 = 0.6;

/// A link pays this for being bent at all.
const BEND_COST: f32 = 0.6;
/// It pays this more for each of the three degrees of bend.
const BEND_DEGREE_COST: f32 = 0.4;
/// It also pays 1 for this many pixels of height. In all, the three arcs on a chord of 280 px cost about 1.6, 2.6 and
/// 3.8, so each is much cheaper than a crossing.
const HEIGHT_PER_UNIT_COST: f32 = 90.0;
/// A two-way link pays this many times as much for a bend, since both its edges must then go round the same side.
const TWO_WAY_BEND_FACTOR: f32 = 3.0;
/// Routing charges for bends too, so only this share of their cost is added to routing's.
const UNROUTED_BEND_SHARE: f32 = 0.5;

/// Two nodes that are half a column or half a row out of line pay this, divided by the number of nodes. So even a node
/// that is out of line with all the others, one way, pays less than a steep link.
const STAGGER_COST: f32 = 0.5;
/// In an anchored sketch, a node pays this for leaving its previous place, and 1 more for each half column of the way.
/// So one node moves, by up to three columns, to save a crossing.
const MOVE_COST: f32 = 4.0;
/// A node pays this for standing in the same column as the start.
const BESIDE_START_COST: f32 = 0.6;
/// A node pays this for standing left of the start, so two may stand there to save a crossing, but not three.
const LEFT_OF_START_COST: f32 = 5.0;
/// A node pays this instead if it is also level with the start, where the entry arrow comes from.
const BLOCKS_ENTRY_COST: f32 = 9.0;
/// Another initial node pays this for each half column between it and the start. Four columns outweigh a crossing.
const INITIAL_OFFSET_COST: f32 = 1.5;

/// The drawing is taken to reach this far beyond the outermost centres: a state, and a label or part of a loop.
const NODE_SURROUND: f32 = 68.0;
/// It is taken to reach this far beyond an arc, for the arc's label.
const ARC_SURROUND: f32 = 30.0;
/// Each pixel of width or height costs this even if the drawing fits. It is too slight to outweigh anything else, but
/// it keeps separate components together.
const SIDE_COST: f32 = 0.001;

/// A link through a state costs less than a crossing, since routing can mostly bend the edge round the state.
const THROUGH_STATE_COST: f32 = 8.0;
/// A link starts to pay that cost when it comes this close to the rim of a state.
const STATE_CLEARANCE: f32 = 24.0;
/// It pays in full when it is this much closer still, which is 6 px inside the rim.
const STATE_RAMP: f32 = 30.0;

/// Two links that leave a node at an angle whose cosine is above this, or under about 23°, pay for it.
const NARROW_COSINE: f32 = 0.92;
/// Each further pair of edges that they stand for lowers that cosine by this much. The angle is then about 31° if one
/// link is two-way, and about 42° if both are.
const NARROW_COSINE_PER_PAIR: f32 = 0.06;
/// They pay this times the excess of the cosine. Two one-way links that leave together pay 2.4, or a fifth of a
/// crossing.
const NARROW_ANGLE_COST: f32 = 30.0;

impl Sketch<'_> {
    /// Returns the whole cost of the sketch.
    pub(super) fn cost(&self) -> f32 {
        let nodes: Vec<usize> = (0..self.centers.len()).collect();
        let links: Vec<usize> = (0..self.lines.len()).collect();
        self.partial_cost(&nodes, &links, f32::MAX)
    }

    /// Returns the part of the cost that routing does not measure: lengths, directions and alignment.
    pub(super) fn placement_cost(&self) -> f32 {
        let nodes: Vec<usize> = (0..self.centers.len()).collect();
        let links =
            (0..self.lines.len()).map(|link| self.chord_cost(link) + UNROUTED_BEND_SHARE * self.bend_cost(link));
        self.node_costs(&nodes) + links.sum::<f32>()
    }

    /// Returns the sum of every term that involves these nodes or links, or some cost of at least `limit` if it is that
    /// high. The links must include those of the nodes. The terms that are quickest to work out come first.
    pub(super) fn partial_cost(&self, nodes: &[usize], links: &[usize], limit: f32) -> f32 {
        let mut cost: f32 = links.iter().map(|&link| self.chord_cost(link) + self.bend_cost(link)).sum();
        if cost >= limit {
            return cost;
        }
        cost += self.node_costs(nodes);
        cost += self.extent_cost();
        for (counted, &link) in links.iter().enumerate() {
            if cost >= limit {
                return cost;
            }
            cost += self.obstruction_cost(link);
            if cost < limit {
                cost += self.tangle_cost(link, &links[..counted], limit - cost);
            }
        }
        if links.len() == self.lines.len() {
            return cost;
        }
        // The nodes may also be in the way of the other links.
        for &node in nodes {
            let reach = self.reach(node);
            for (link, line) in self.lines.iter().enumerate() {
                if line.bounds.meets(reach) && !links.contains(&link) {
                    cost += self.passing_cost(line, node);
                }
            }
        }
        cost
    }

    /// Returns the cost of a link's chord. It should be short, level or upright, and lead rightwards from the start.
    fn chord_cost(&self, link: usize) -> f32 {
        let Link { from, to, .. } = self.topology.links[link];
        let chord = self.centers[to] - self.centers[from];
        let columns = chord.x.abs() / self.metrics.pitch.x;
        let rows = chord.y.abs() / self.metrics.pitch.y;
        let length = Point::new(columns, rows).length();
        let length_cost = max(length - 1.0, 0.0) * (LENGTH_COST + LONG_LINK_COST * length);
        let cost = length_cost + slant_cost(columns, rows);
        if self.topology.is_sink(to) {
            let rising_cost = if chord.y < 0.0 { RISING_TO_SINK_COST } else { 0.0 };
            return SINK_LINK_SHARE * cost + rising_cost;
        }
        cost + direction_cost(chord.x, self.topology.depth[to] - self.topology.depth[from])
    }

    fn bend_cost(&self, link: usize) -> f32 {
        let line = &self.lines[link];
        if line.is_straight() {
            return 0.0;
        }
        let degree = f32::from(line.bend.abs());
        let cost = BEND_COST + BEND_DEGREE_COST * degree + line.height().abs() / HEIGHT_PER_UNIT_COST;
        if self.topology.links[link].is_two_way { TWO_WAY_BEND_FACTOR * cost } else { cost }
    }

    /// Returns the cost of where these nodes stand. They should line up, and keep their previous places.
    ///
    /// It includes what every node pays for its place relative to the start, since the start may be among these.
    fn node_costs(&self, nodes: &[usize]) -> f32 {
        let half_column = self.metrics.lattice_step().x;
        let mut cost = 0.0;
        for (counted, &node) in nodes.iter().enumerate() {
            cost += self.stagger_cost(node, &nodes[..counted]);
            let at = self.centers[node];
            if self.is_anchored
                && let Some(previous) = self.metrics.graph.nodes[node].previous
                && previous != at
            {
                cost += MOVE_COST + previous.distance(at) / half_column;
            }
        }
        let start = self.centers[self.topology.start];
        for (index, (&at, node)) in self.centers.iter().zip(&self.metrics.graph.nodes).enumerate() {
            if at.x <= start.x && index != self.topology.start && !node.initial {
                cost += behind_start_cost(at, start);
            } else if node.initial && at.x != start.x {
                cost += INITIAL_OFFSET_COST * (at.x - start.x).abs() / half_column;
            }
        }
        cost
    }

    /// Returns the cost of a node's being half a step out of line with the others, but for those already `counted`.
    fn stagger_cost(&self, node: usize, counted: &[usize]) -> f32 {
        let step = self.metrics.lattice_step();
        let at = self.centers[node];
        let staggers = |other: Point| {
            let across = u8::from((at.x - other.x).abs() == step.x);
            let down = u8::from((at.y - other.y).abs() == step.y);
            u32::from(across + down)
        };
        let with_all: u32 = self.centers.iter().map(|&other| staggers(other)).sum();
        let with_counted: u32 = counted.iter().map(|&other| staggers(self.centers[other])).sum();
        (with_all - with_counted) as f32 * STAGGER_COST / self.centers.len() as f32
    }

    /// Returns the cost of the room that the whole sketch takes.
    fn extent_cost(&self) -> f32 {
        let mut bounds = Rect::enclosing(self.centers.iter().copied()).grow(NODE_SURROUND);
        for line in &self.lines {
            if !line.is_straight() {
                bounds = bounds.union(line.bounds.grow(ARC_SURROUND));
            }
        }
        self.metrics.size_cost(bounds) + SIDE_COST * (bounds.width() + bounds.height())
    }

    /// Returns the cost of the states that a link runs through or close by.
    pub(super) fn obstruction_cost(&self, link: usize) -> f32 {
        let ends = self.topology.links[link];
        let line = &self.lines[link];
        let near = (0..self.centers.len()).filter(|&node| line.bounds.meets(self.reach(node)) & !ends.touches(node));
        near.map(|node| self.passing_cost(line, node)).sum()
    }

    /// Returns the box outside which a line pays nothing for passing a node.
    fn reach(&self, node: usize) -> Rect {
        self.shape(node).bounds().grow(STATE_CLEARANCE)
    }

    fn passing_cost(&self, line: &Polyline, node: usize) -> f32 {
        let shape = self.shape(node);
        let clearance = line.segments().map(|segment| segment.clearance(shape)).fold(f32::MAX, min);
        THROUGH_STATE_COST * ((STATE_CLEARANCE - clearance) / STATE_RAMP).clamp(0.0, 1.0)
    }

    /// Returns the cost of the crossings and narrow angles between a link and the others, but for those already
    /// `counted`.
    pub(super) fn tangle_cost(&self, link: usize, counted: &[usize], limit: f32) -> f32 {
        let drawn = DrawnLink { ends: self.topology.links[link], line: &self.lines[link] };
        let mut cost = 0.0;
        for (other, (line, &ends)) in self.lines.iter().zip(&self.topology.links).enumerate() {
            if !drawn.line.bounds.meets(line.bounds) || other == link {
                continue;
            }
            let pair_cost = self.pair_cost(drawn, DrawnLink { ends, line });
            // `counted` is searched only for a pair that costs something.
            if pair_cost > 0.0 && !counted.contains(&other) {
                cost += pair_cost;
                if cost >= limit {
                    break;
                }
            }
        }
        cost
    }

    /// Returns the cost of the crossings and the narrow angle between two different links.
    fn pair_cost(&self, a: DrawnLink, b: DrawnLink) -> f32 {
        // Where two links cross, each edge of the one crosses each edge of the other.
        let edge_pairs = f32::from(a.ends.edge_count() * b.ends.edge_count());
        let crossing_cost = self.metrics.crossing_cost * edge_pairs;
        let are_straight = a.line.is_straight() && b.line.is_straight();

        if b.ends.touches(a.ends.from) | b.ends.touches(a.ends.to) {
            let shared = if b.ends.touches(a.ends.from) { a.ends.from } else { a.ends.to };
            let cosine = a.heading_from(shared).dot(b.heading_from(shared));
            let narrowness = max(cosine - NARROW_COSINE + NARROW_COSINE_PER_PAIR * (edge_pairs - 1.0), 0.0);
            let mut cost = narrowness * NARROW_ANGLE_COST;
            if !are_straight && cross_away_from(self.centers[shared], a.line, b.line) {
                cost += crossing_cost;
            }
            return cost;
        }
        if are_straight {
            let crosses = a.line.first_segment().crosses(b.line.first_segment());
            // A product needs no branch.
            return crossing_cost * f32::from(u8::from(crosses));
        }
        let mut cost = 0.0;
        for segment in a.line.segments() {
            let crossings = b.line.segments().filter(|&crossed| segment.crosses(crossed)).count();
            cost += crossing_cost * crossings as f32;
        }
        cost
    }
}

/// A drawn link is a link together with its line in the sketch.
#[derive(Clone, Copy)]
struct DrawnLink<'a> {
    ends: Link,
    line: &'a Polyline,
}

impl DrawnLink<'_> {
    /// Returns the direction in which the line leaves one of its two nodes.
    fn heading_from(self, node: usize) -> Point {
        self.line.headings[usize::from(node == self.ends.to)]
    }
}

/// Returns whether two lines that meet at `shared` also cross somewhere else.
fn cross_away_from(shared: Point, a: &Polyline, b: &Polyline) -> bool {
    let is_away = |segment: &Segment| segment.start != shared && segment.end != shared;
    let crosses = |line: &Polyline, crossed: &Polyline| {
        line.segments().filter(is_away).any(|segment| crossed.segments().any(|piece| segment.crosses(piece)))
    };
    crosses(a, b) || crosses(b, a)
}

/// Returns the cost of the slant of a link that spans so many columns and rows. On the lattice these are exact.
fn slant_cost(columns: f32, rows: f32) -> f32 {
    if rows == 0.0 {
        0.0
    } else if columns == 0.0 {
        UPRIGHT_COST
    } else if columns == 2.0 * rows {
        SHALLOW_COST
    } else if columns == rows {
        DIAGONAL_COST
    } else if 2.0 * columns == rows {
        STEEP_COST
    } else {
        ODD_SLANT_COST
    }
}

/// Returns the cost of a link that leads `rightwards` pixels to a node that is `deeper` letters further from the start.
/// Only links between neighbouring depths have a right way round.
fn direction_cost(rightwards: f32, deeper: i32) -> f32 {
    let advance = rightwards * deeper as f32;
    if deeper.abs() != 1 || advance > 0.0 {
        0.0
    } else if advance == 0.0 {
        NO_ADVANCE_COST
    } else {
        BACKWARD_COST
    }
}

/// Returns the cost of a node that is not initial, and is no further right than the start.
fn behind_start_cost(at: Point, start: Point) -> f32 {
    if at.x == start.x {
        BESIDE_START_COST
    } else if at.y == start.y {
        BLOCKS_ENTRY_COST
    } else {
        LEFT_OF_START_COST
    }
}
