//! Improves a sketch by random changes, accepting a little worsening at first and none in the end.

use fastrand::Rng;
use sagittal_scene::geometry::Point;

use super::line::Line;
use super::sketch::{Sketch, crowded};
use super::symmetry::Mirror;

/// How many places are tried for a node once the cost of its present place is known.
const TRIES: u32 = 6;

/// An index below `count`, drawn in the same way whatever the width of `usize`.
pub(super) fn pick(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}

pub(super) struct Annealer {
    pub rng: Rng,
    /// The nodes and links that the change under trial touches, and how they stood before it.
    nodes: Vec<usize>,
    links: Vec<usize>,
    old_centers: Vec<Point>,
    old_lines: Vec<Line>,
}

impl Annealer {
    pub(super) fn new() -> Annealer {
        Annealer {
            rng: Rng::with_seed(7),
            nodes: Vec::new(),
            links: Vec::new(),
            old_centers: Vec::new(),
            old_lines: Vec::new(),
        }
    }

    pub(super) fn anneal(&mut self, sketch: &mut Sketch, rounds: usize, heat: f32) {
        for round in 0..rounds {
            let remaining = 1.0 - (round + 1) as f32 / rounds as f32;
            let (node, slack) = (pick(&mut self.rng, sketch.centers.len()), heat * remaining);
            self.move_node(sketch, node, slack);
            let other = pick(&mut self.rng, sketch.centers.len());
            if round % 2 == 0 {
                self.swap_nodes(sketch, node, other, slack);
            } else if let links @ [_, ..] = &sketch.topology.incident[other][..] {
                let link = links[pick(&mut self.rng, links.len())];
                self.rebend(sketch, link);
            }
        }
    }

    /// Gives every link its best bend, without moving a node.
    pub(super) fn bend_all(&mut self, sketch: &mut Sketch) {
        for link in 0..sketch.lines.len() {
            self.rebend(sketch, link);
        }
    }

    fn move_node(&mut self, sketch: &mut Sketch, node: usize, slack: f32) {
        if sketch.setting.graph.nodes[node].pinned.is_some() {
            return;
        }
        let mut cost = self.begin(sketch, &[node], &[]);
        for _ in 0..TRIES {
            let target = self.target(sketch, node);
            if target != sketch.centers[node] {
                place(sketch, node, target);
                cost = self.judge(sketch, cost, slack);
            }
        }
    }

    fn swap_nodes(&mut self, sketch: &mut Sketch, a: usize, b: usize, slack: f32) {
        let (here, there) = (sketch.centers[a], sketch.centers[b]);
        let pinned = [a, b].iter().any(|&node| sketch.setting.graph.nodes[node].pinned.is_some());
        if a == b || pinned || here.distance(there) > 2.3 * sketch.setting.pitch.x {
            return;
        }
        let cost = self.begin(sketch, &[a, b], &[]);
        place(sketch, a, there);
        place(sketch, b, here);
        self.judge(sketch, cost, slack);
    }

    fn rebend(&mut self, sketch: &mut Sketch, link: usize) {
        if sketch.lines[link].bend == 0 && sketch.obstruction(link) + sketch.tangle(link, &[], 2.0) < 2.0 {
            return;
        }
        let mut cost = self.begin(sketch, &[], &[link]);
        for bend in [0, 1, -1, 2, -2, 3, -3] {
            if bend != sketch.lines[link].bend {
                draw(sketch, link, bend);
                cost = self.keep_if_below(sketch, cost, cost);
            }
        }
    }

    /// A place a step or two from the node itself or from one of its neighbours.
    fn target(&mut self, sketch: &Sketch, node: usize) -> Point {
        const STEPS: [(i8, i8); 10] = [(2, 0), (2, 0), (0, 2), (0, 2), (2, 1), (2, 2), (1, 2), (1, 0), (0, 1), (1, 1)];
        let links = &sketch.topology.incident[node];
        let (base, choices) = if links.is_empty() {
            (pick(&mut self.rng, sketch.centers.len()), 4)
        } else if self.rng.f32() < 0.65 {
            (sketch.topology.links[links[pick(&mut self.rng, links.len())]].other(node), 7)
        } else {
            (node, STEPS.len())
        };
        let (across, down) = STEPS[pick(&mut self.rng, choices)];
        let mut signed = |steps: i8| f32::from(if self.rng.bool() { steps } else { -steps });
        let target = sketch.centers[base] + Point::new(signed(across), signed(down)).scaled(sketch.setting.pitch * 0.5);
        sketch.mirror.filter(|mirror| mirror.partners[node] == node).map_or(target, |mirror| mirror.on_axis(target))
    }

    /// Notes what a change to these nodes and links will touch, and returns what that costs now.
    fn begin(&mut self, sketch: &Sketch, nodes: &[usize], links: &[usize]) -> f32 {
        let add = |list: &mut Vec<usize>, item| {
            if !list.contains(&item) {
                list.push(item);
            }
        };
        self.nodes.clear();
        self.links.clear();
        for &node in nodes {
            add(&mut self.nodes, node);
            add(&mut self.nodes, sketch.mirror.map_or(node, |mirror| mirror.partners[node]));
        }
        for &link in links.iter().chain(self.nodes.iter().flat_map(|&node| &sketch.topology.incident[node])) {
            add(&mut self.links, link);
            add(&mut self.links, sketch.mirror.map_or(link, |mirror| mirror.links[link].0));
        }
        self.remember(sketch);
        sketch.cost_of(&self.nodes, &self.links, f32::MAX)
    }

    /// Redraws the links of the nodes that moved, then keeps or undoes the move. Returns the cost that stands.
    fn judge(&mut self, sketch: &mut Sketch, cost: f32, slack: f32) -> f32 {
        if self.nodes.iter().any(|&node| misplaced(sketch, node)) {
            self.undo(sketch);
            return cost;
        }
        let keep_bends = self.rng.f32() < 0.75;
        for (&link, old) in self.links.iter().zip(&self.old_lines) {
            draw(sketch, link, if keep_bends { old.bend } else { 0 });
        }
        let limit = cost + slack * self.rng.f32() * self.rng.f32();
        self.keep_if_below(sketch, cost, limit)
    }

    fn keep_if_below(&mut self, sketch: &mut Sketch, cost: f32, limit: f32) -> f32 {
        let new_cost = sketch.cost_of(&self.nodes, &self.links, limit);
        if new_cost < limit {
            self.remember(sketch);
            return new_cost;
        }
        self.undo(sketch);
        cost
    }

    fn remember(&mut self, sketch: &Sketch) {
        self.old_centers.clear();
        self.old_centers.extend(self.nodes.iter().map(|&node| sketch.centers[node]));
        self.old_lines.clear();
        self.old_lines.extend(self.links.iter().map(|&link| sketch.lines[link]));
    }

    fn undo(&self, sketch: &mut Sketch) {
        self.nodes.iter().zip(&self.old_centers).for_each(|(&node, &center)| sketch.centers[node] = center);
        self.links.iter().zip(&self.old_lines).for_each(|(&link, &line)| sketch.lines[link] = line);
    }
}

/// Closes gaps that no single move can: shifts all that lies beyond a node one step back, wherever that helps.
pub(super) fn compact(sketch: &mut Sketch) {
    if sketch.setting.has_pins() {
        return;
    }
    let (step, mut lowest) = (sketch.setting.pitch * 0.5, sketch.cost());
    for axis in [Point::new(1.0, 0.0), Point::new(0.0, 1.0)] {
        for node in 0..sketch.centers.len() {
            let line = sketch.centers[node].dot(axis);
            if sketch.centers[..node].iter().any(|earlier| earlier.dot(axis) == line) {
                continue;
            }
            let mut tighter = sketch.clone();
            for (other, &at) in sketch.centers.iter().enumerate().filter(|(_, at)| at.dot(axis) >= line) {
                place(&mut tighter, other, at - axis.scaled(step));
            }
            if (0..sketch.centers.len()).any(|other| misplaced(&tighter, other)) {
                continue;
            }
            for (link, line) in sketch.lines.iter().enumerate() {
                draw(&mut tighter, link, line.bend);
            }
            let cost = tighter.cost();
            if cost < lowest {
                (*sketch, lowest) = (tighter, cost);
            }
        }
    }
}

/// Whether a node is too close to another, or breaks the symmetry.
fn misplaced(sketch: &Sketch, node: usize) -> bool {
    let at = sketch.centers[node];
    let crowds =
        |(other, &place): (usize, &Point)| crowded(sketch.setting, (node, at), (other, place)) && other != node;
    let asymmetric = |mirror: &Mirror| sketch.centers[mirror.partners[node]] != mirror.image(at);
    sketch.mirror.is_some_and(asymmetric) || sketch.centers.iter().enumerate().any(crowds)
}

fn place(sketch: &mut Sketch, node: usize, at: Point) {
    if let Some(mirror) = sketch.mirror {
        sketch.centers[mirror.partners[node]] = mirror.image(at);
    }
    sketch.centers[node] = at;
}

fn draw(sketch: &mut Sketch, link: usize, bend: i8) {
    let image = sketch.mirror.map(|mirror| mirror.links[link]).map(|(image, side)| (image, side * bend));
    for (link, bend) in image.into_iter().chain([(link, bend)]) {
        let ends = sketch.topology.links[link];
        sketch.lines[link] = Line::new(sketch.centers[ends.from], sketch.centers[ends.to], bend);
    }
}
