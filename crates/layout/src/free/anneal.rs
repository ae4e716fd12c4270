//! Improves a sketch by simulated annealing.
//!
//! Each round tries a few new places for a random node, and then either swaps it with another or bends a random link.
//! A move is kept unless it raises the cost by more than the temperature times two random numbers from 0 to 1. The
//! temperature falls in a straight line, so the last round accepts no worsening. A bend is kept only if it helps.
//!
//! Only the terms of the cost that a change touches are worked out. With n nodes and m links, a round that moves nodes
//! of degree d therefore takes O((d + 1) (n + m)) time.

use fastrand::Rng;
use sagittal_scene::geometry::Point;

use super::polyline::{BENDS, Polyline};
use super::sketch::Sketch;

/// Any seed would do, but another would change the drawings.
const SEED: u64 = 7;
/// A round tries this many places for its node. Pricing the present place takes as long as a try, and is done once for
/// all of them. More tries spread that work further, and leave fewer rounds for other nodes.
const TRIES_PER_NODE: u32 = 6;
/// A node jumps next to one of its neighbours with this probability, and otherwise steps from where it is. Jumps
/// untangle the sketch, and steps tidy it.
const JUMP_PROBABILITY: f32 = 0.65;
/// The links of a node that moves keep their bends with this probability, and otherwise all become straight.
const KEEP_BENDS_PROBABILITY: f32 = 0.75;
/// Two nodes more than this many columns apart are not swapped, which saves time and leaves long moves to jumps.
const MAX_SWAP_COLUMNS: f32 = 2.3;
/// A straight link whose obstructions and crossings cost less than this is not tried with a bend, which saves time and
/// loses little: the slightest bend costs over 1 itself.
const MIN_COST_TO_BEND: f32 = 2.0;

/// A move goes so many half columns across and half rows down, each with a random sign. Whole columns and whole rows
/// are listed twice, to make them likelier.
const STEPS: [(i8, i8); 10] = [(2, 0), (2, 0), (0, 2), (0, 2), (2, 1), (2, 2), (1, 2), (1, 0), (0, 1), (1, 1)];
/// The first so many steps keep to a row or a column. A node without links takes one of these from any node.
const ALIGNED_STEPS: usize = 4;
/// The first so many steps are long enough to clear the node that they start from. A jump takes one of these.
const LONG_STEPS: usize = 7;

/// Returns an index below `count`, drawn in the same way whatever the width of `usize`.
pub(super) fn random_index(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

/// The annealer holds the search's one source of random numbers, and buffers that every change reuses.
pub(super) struct Annealer {
    pub rng: Rng,
    /// The change under trial touches these nodes.
    nodes: Vec<usize>,
    /// The change under trial touches these links.
    links: Vec<usize>,
    /// The touched nodes stood here before the change.
    saved_centers: Vec<Point>,
    /// The touched links were drawn like this before the change.
    saved_lines: Vec<Polyline>,
    /// The terms that involve the touched nodes and links came to this before the change.
    saved_cost: f32,
}

impl Annealer {
    pub(super) fn new() -> Annealer {
        Annealer {
            rng: Rng::with_seed(SEED),
            nodes: Vec::new(),
            links: Vec::new(),
            saved_centers: Vec::new(),
            saved_lines: Vec::new(),
            saved_cost: 0.0,
        }
    }

    /// Anneals a sketch for so many rounds. It may end up worse than it began.
    pub(super) fn anneal(&mut self, sketch: &mut Sketch, rounds: usize, start_temperature: f32) {
        let node_count = sketch.centers.len();
        for round in 0..rounds {
            let remaining = 1.0 - (round + 1) as f32 / rounds as f32;
            let temperature = start_temperature * remaining;
            let node = random_index(&mut self.rng, node_count);
            self.try_moves(sketch, node, temperature);

            let second_node = random_index(&mut self.rng, node_count);
            if round.is_multiple_of(2) {
                self.try_swap(sketch, node, second_node, temperature);
            } else if let Some(link) = self.random_link(sketch, second_node) {
                self.try_bends(sketch, link);
            }
        }
    }

    /// Gives each link in turn its best bend, without moving a node.
    pub(super) fn bend_all(&mut self, sketch: &mut Sketch) {
        for link in 0..sketch.lines.len() {
            self.try_bends(sketch, link);
        }
    }

    fn try_moves(&mut self, sketch: &mut Sketch, node: usize, temperature: f32) {
        if sketch.metrics.is_pinned(node) {
            return;
        }
        self.begin_change(sketch, &[node], &[]);
        for _ in 0..TRIES_PER_NODE {
            let target = self.random_target(sketch, node);
            if target != sketch.centers[node] {
                sketch.place(node, target);
                self.finish_move(sketch, temperature);
            }
        }
    }

    fn try_swap(&mut self, sketch: &mut Sketch, a: usize, b: usize, temperature: f32) {
        let metrics = sketch.metrics;
        let a_center = sketch.centers[a];
        let b_center = sketch.centers[b];
        let are_far_apart = a_center.distance(b_center) > MAX_SWAP_COLUMNS * metrics.pitch.x;
        if a == b || metrics.is_pinned(a) || metrics.is_pinned(b) || are_far_apart {
            return;
        }
        self.begin_change(sketch, &[a, b], &[]);
        sketch.place(a, b_center);
        sketch.place(b, a_center);
        self.finish_move(sketch, temperature);
    }

    fn try_bends(&mut self, sketch: &mut Sketch, link: usize) {
        if sketch.lines[link].is_straight() {
            let trouble = sketch.obstruction_cost(link) + sketch.tangle_cost(link, &[], MIN_COST_TO_BEND);
            if trouble < MIN_COST_TO_BEND {
                return;
            }
        }
        self.begin_change(sketch, &[], &[link]);
        for bend in BENDS {
            if bend != sketch.lines[link].bend {
                sketch.redraw(link, bend);
                self.keep_if_below(sketch, self.saved_cost);
            }
        }
    }

    /// Returns one of a node's links, if it has any.
    fn random_link(&mut self, sketch: &Sketch, node: usize) -> Option<usize> {
        let links = &sketch.topology.incident[node];
        if links.is_empty() {
            return None;
        }
        Some(links[random_index(&mut self.rng, links.len())])
    }

    /// Returns a place that is one of the [`STEPS`] away from the node itself, or from one of its neighbours.
    fn random_target(&mut self, sketch: &Sketch, node: usize) -> Point {
        let links = &sketch.topology.incident[node];
        let (base_node, step_count) = if links.is_empty() {
            (random_index(&mut self.rng, sketch.centers.len()), ALIGNED_STEPS)
        } else if self.rng.f32() < JUMP_PROBABILITY {
            let link = links[random_index(&mut self.rng, links.len())];
            (sketch.topology.links[link].other_end(node), LONG_STEPS)
        } else {
            (node, STEPS.len())
        };
        let (across, down) = STEPS[random_index(&mut self.rng, step_count)];
        let across = self.with_random_sign(across);
        let down = self.with_random_sign(down);
        let target = sketch.centers[base_node] + Point::new(across, down).scaled(sketch.metrics.lattice_step());
        match sketch.symmetry {
            Some(symmetry) if symmetry.partners[node] == node => symmetry.nearest_on_axis(target),
            _ => target,
        }
    }

    fn with_random_sign(&mut self, steps: i8) -> f32 {
        f32::from(if self.rng.bool() { steps } else { -steps })
    }

    /// Notes all that a change to these nodes and links will touch, how that stands, and what it costs.
    fn begin_change(&mut self, sketch: &Sketch, nodes: &[usize], links: &[usize]) {
        self.nodes.clear();
        for &node in nodes {
            push_if_new(&mut self.nodes, node);
            if let Some(symmetry) = sketch.symmetry {
                push_if_new(&mut self.nodes, symmetry.partners[node]);
            }
        }
        self.links.clear();
        let links_of_nodes = self.nodes.iter().flat_map(|&node| &sketch.topology.incident[node]);
        for &link in links.iter().chain(links_of_nodes) {
            push_if_new(&mut self.links, link);
            if let Some(symmetry) = sketch.symmetry {
                push_if_new(&mut self.links, symmetry.link_images[link].link);
            }
        }
        self.save(sketch, sketch.partial_cost(&self.nodes, &self.links, f32::MAX));
    }

    /// Redraws the links of the nodes that moved, and then keeps the move or undoes it.
    fn finish_move(&mut self, sketch: &mut Sketch, temperature: f32) {
        if self.nodes.iter().any(|&node| sketch.is_misplaced(node)) {
            self.undo(sketch);
            return;
        }
        let keeps_bends = self.rng.f32() < KEEP_BENDS_PROBABILITY;
        for (&link, saved) in self.links.iter().zip(&self.saved_lines) {
            sketch.redraw(link, if keeps_bends { saved.bend } else { 0 });
        }
        // The product of two draws is mostly small, so a large worsening is seldom accepted.
        let tolerance = temperature * self.rng.f32() * self.rng.f32();
        self.keep_if_below(sketch, self.saved_cost + tolerance);
    }

    /// Keeps the change under trial if what it touches costs less than `limit`, and undoes it otherwise.
    fn keep_if_below(&mut self, sketch: &mut Sketch, limit: f32) {
        let cost = sketch.partial_cost(&self.nodes, &self.links, limit);
        if cost < limit {
            self.save(sketch, cost);
        } else {
            self.undo(sketch);
        }
    }

    /// Makes the sketch as it stands the one that [`Annealer::undo`] goes back to.
    fn save(&mut self, sketch: &Sketch, cost: f32) {
        self.saved_centers.clear();
        self.saved_centers.extend(self.nodes.iter().map(|&node| sketch.centers[node]));
        self.saved_lines.clear();
        self.saved_lines.extend(self.links.iter().map(|&link| sketch.lines[link]));
        self.saved_cost = cost;
    }

    fn undo(&self, sketch: &mut Sketch) {
        for (&node, &center) in self.nodes.iter().zip(&self.saved_centers) {
            sketch.centers[node] = center;
        }
        for (&link, &line) in self.links.iter().zip(&self.saved_lines) {
            sketch.lines[link] = line;
        }
    }
}

fn push_if_new(list: &mut Vec<usize>, item: usize) {
    if !list.contains(&item) {
        list.push(item);
    }
}
