//! The free arrangement: many rough sketches compete, the best are improved, and a few are routed for the final choice.

mod anneal;
mod cost;
mod figures;
mod line;
mod sketch;
mod stress;
mod symmetry;

use std::f32::consts::TAU;

use sagittal_scene::geometry::{Point, Rect};

use self::anneal::{Annealer, compact};
use self::sketch::Sketch;
use self::stress::Distances;
use self::symmetry::Mirror;
use crate::plan::{Plan, Setting, ranking};
use crate::routing::Routed;
use crate::rows::layers;
use crate::topology::Topology;

/// Up to this many nodes, many sketches compete. Beyond, the effort goes to a few.
const CLASSROOM: usize = 24;

/// For each heat of the contest: how many sketches take part, their share of the effort, and how hot they start.
type Heats = [(usize, f32, f32); 4];
const SMALL_HEATS: Heats = [(14, 0.3, 15.0), (6, 0.3, 25.0), (3, 0.25, 20.0), (5, 0.15, 2.5)];
const LARGE_HEATS: Heats = [(3, 0.15, 4.0), (1, 0.4, 12.0), (1, 0.3, 6.0), (1, 0.15, 2.0)];
/// With more edges than this for each node, no search untangles the drawing.
const DENSE: usize = 5;
/// Once routing has made this many comparisons, the remaining candidates are dropped.
const ROUTING_BUDGET: usize = 220_000;

struct Candidate {
    plan: Plan,
    /// Its score as far as a sketch can tell.
    estimate: f32,
    /// What speaks for or against it besides the cost of its routing.
    handicap: f32,
}

impl Candidate {
    fn new(sketch: &Sketch, bonus: f32) -> Candidate {
        Candidate { plan: sketch.plan(), estimate: sketch.cost() - bonus, handicap: sketch.untidiness() - bonus }
    }
}

pub(crate) fn best<'a>(setting: &'a Setting) -> Routed<'a> {
    let start = setting.graph.nodes.iter().position(|node| node.initial).unwrap_or(0);
    let topology = Topology::of(setting.graph, start);
    if setting.graph.edges.len() > DENSE * topology.len() {
        return Routed::roomy(setting, figures::circle(setting, &topology).with_pins(setting));
    }
    let is_small = topology.len() <= CLASSROOM;
    let mirrors = if is_small && !setting.has_pins() { Mirror::all(&topology) } else { Vec::new() };
    let mut search = Search { setting, topology: &topology, annealer: Annealer::new(), is_small };
    let mut candidates = search.contest(&mirrors);
    if !setting.has_pins() {
        candidates.extend(search.figures());
        candidates.iter_mut().for_each(|candidate| align(setting, &mut candidate.plan.centers));
    }
    candidates.extend(search.continuation());
    choose(setting, &candidates).spread()
}

/// Routes the candidates, the most promising first, and keeps the one that turns out best.
fn choose<'a>(setting: &'a Setting, candidates: &[Candidate]) -> Routed<'a> {
    let order = ranking(&candidates.iter().map(|candidate| candidate.estimate).collect::<Vec<_>>());
    let mut best = Routed::new(setting, candidates[order[0]].plan.clone());
    let (mut lowest, mut work) = (candidates[order[0]].handicap + best.cost, best.work());
    for Candidate { plan, handicap, .. } in order[1..].iter().map(|&index| &candidates[index]) {
        if *handicap < lowest && work < ROUTING_BUDGET {
            let routed = Routed::new(setting, plan.clone());
            work += routed.work();
            if handicap + routed.cost < lowest {
                (lowest, best) = (handicap + routed.cost, routed);
            }
        }
    }
    best
}

struct Search<'a> {
    setting: &'a Setting<'a>,
    topology: &'a Topology,
    annealer: Annealer,
    is_small: bool,
}

impl<'a> Search<'a> {
    /// How many rounds of annealing the graph gets in all. A round costs about its degree times its size.
    fn effort(&self) -> f32 {
        let (nodes, links) = (self.topology.len() as f32, self.topology.links.len() as f32);
        let round = (2.0 * links / nodes + 1.0) * (1.5 * links + nodes + 10.0);
        let work = if self.is_small { 5.4e5 } else { 8e4 * nodes.min(100.0) };
        (work / round).min(nodes * 300.0)
    }

    fn contest(&mut self, mirrors: &'a [Mirror]) -> Vec<Candidate> {
        let heats = if self.is_small { SMALL_HEATS } else { LARGE_HEATS };
        let finalists = heats[heats.len() - 1].0;
        let (distances, effort) = (Distances::of(self.topology), self.effort());
        let mut sketches = vec![self.on_lattice(&layers(self.topology), None)];
        for index in 1..heats[0].0 {
            let mirror = mirrors.get(index / 2 % mirrors.len().max(1)).filter(|_| index % 2 == 1);
            let points = distances.embed(&mut self.annealer.rng, mirror);
            sketches.push(self.best_turn(&points, mirror));
        }
        let bonus = |sketch: &Sketch| sketch.mirror.map_or(0.0, |mirror| mirror.appeal) * sketch.centers.len() as f32;
        let mut costs: Vec<f32> = sketches.iter().map(|sketch| sketch.cost() - bonus(sketch)).collect();
        for (entrants, share, heat) in heats {
            for index in ranking(&costs).into_iter().take(entrants) {
                let mut sketch = sketches[index].clone();
                self.annealer.anneal(&mut sketch, (effort * share) as usize / entrants, heat);
                if self.is_small && entrants <= finalists {
                    compact(&mut sketch);
                }
                let cost = sketch.cost() - bonus(&sketch);
                if cost < costs[index] {
                    (sketches[index], costs[index]) = (sketch, cost);
                }
            }
        }
        sketches.iter_mut().for_each(Sketch::read_downwards);

        let finalists = ranking(&costs).into_iter().take(finalists).map(|index| &sketches[index]);
        finalists.map(|sketch| Candidate::new(sketch, bonus(sketch))).collect()
    }

    /// An embedding on the lattice, turned the way that costs least.
    fn best_turn(&self, points: &[Point], mirror: Option<&'a Mirror>) -> Sketch<'a> {
        let center = Rect::enclosing(points.iter().copied()).center();
        let leftwards = (center - points[self.topology.start]).unit();
        let turned = |axis: Point| {
            let points: Vec<Point> =
                points.iter().map(|&point| Point::new(point.dot(axis), axis.cross(point)) * 1.3).collect();
            self.on_lattice(&points, mirror)
        };
        if mirror.is_some() {
            return turned(Point::new(leftwards.x.signum(), 0.0));
        }
        let mut best = turned(leftwards);

        let mut lowest = best.cost();
        let steps: &[f32] = if self.is_small {
            &[-2.0, -1.0, 1.0, 2.0]
        } else {
            &[-3.0, -2.5, -2.0, -1.5, -1.0, -0.5, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0]
        };
        for step in steps {
            let sketch = turned(Point::at_angle(leftwards.angle() + step * TAU / 16.0));
            let cost = sketch.cost();
            if cost < lowest {
                (best, lowest) = (sketch, cost);
            }
        }
        best
    }

    /// A sketch from places counted in columns and rows.
    fn on_lattice(&self, cells: &[Point], mirror: Option<&'a Mirror>) -> Sketch<'a> {
        let origin = if mirror.is_some() { Point::default() } else { cells[self.topology.start] };
        let step = self.setting.pitch * 0.5;
        let mut wanted: Vec<Point> = cells.iter().map(|&cell| ((cell - origin) * 2.0).round().scaled(step)).collect();
        if let Some((node, pin)) =
            self.setting.graph.nodes.iter().enumerate().find_map(|(index, node)| Some((index, node.pinned?)))
        {
            let shift = pin - wanted[node];
            wanted.iter_mut().for_each(|point| *point += shift);
        }
        Sketch::settled(self.setting, self.topology, &wanted, &self.topology.order, mirror)
    }

    fn figures(&mut self) -> Vec<Candidate> {
        let (setting, topology) = (self.setting, self.topology);
        let (nodes, spokes) = (topology.len() as f32, topology.spokes());
        let mut candidates = Vec::new();
        if topology.links.len() > 3 * topology.len() {
            return candidates;
        }
        for centers in figures::rows(setting, topology) {
            // A true chain has no short cut: each state is one letter further from the start.
            let is_chain = topology
                .depth
                .iter()
                .max()
                .is_some_and(|&depth| depth as usize + 1 + usize::from(topology.sink.is_some()) >= topology.len());
            let mut sketch = Sketch::new(setting, topology, centers);
            self.annealer.bend_all(&mut sketch);
            self.annealer.bend_all(&mut sketch);
            // Edges that fan down to a sink are long, but nobody needs to follow them.
            let bonus = nodes * if is_chain { 1.6 } else { 0.3 } + 1.8 * spokes as f32;
            candidates.push(Candidate::new(&sketch, bonus));
        }
        if let Some(plan) = figures::ring(setting, topology) {
            let chords =
                (topology.links.len() - spokes).saturating_sub(topology.len() - usize::from(spokes > 0)) as f32;
            let bonus = nodes * if chords == 0.0 && nodes > 4.0 { 4.0 } else { 1.3 };
            let straight = Candidate::new(&Sketch::new(setting, topology, plan.centers.clone()), bonus - 0.5 * chords);
            candidates.push(Candidate { plan, ..straight });
        }
        candidates
    }

    /// The previous drawing, with new nodes beside their neighbours and as little else moved as will do.
    fn continuation(&mut self) -> Option<Candidate> {
        let (setting, topology) = (self.setting, self.topology);
        let mut places: Vec<Option<Point>> =
            setting.graph.nodes.iter().map(|node| node.pinned.or(node.previous)).collect();
        let (mut order, new): (Vec<usize>, Vec<usize>) =
            topology.order.iter().partition(|&&node| places[node].is_some());
        let kept = setting.graph.nodes.iter().filter(|node| node.previous.is_some()).count() as f32;
        let fallback = places[*order.first()?].filter(|_| kept > 0.0)?;
        for &node in &new {
            let beside = topology.neighbours(node).find_map(|other| places[other]).unwrap_or(fallback);
            places[node] = Some(beside + Point::new(setting.pitch.x, 0.0));
        }
        order.extend(new);
        let wanted: Vec<Point> = places.into_iter().flatten().collect();
        let mut sketch = Sketch { anchored: true, ..Sketch::settled(setting, topology, &wanted, &order, None) };
        self.annealer.bend_all(&mut sketch);
        let rounds = (self.effort() * 0.15) as usize;
        self.annealer.anneal(&mut sketch, rounds, 2.0);
        sketch.anchored = false;
        Some(Candidate::new(&sketch, 6.0 + 3.0 * kept))
    }
}

/// Shifts a fresh placement on to the previous one, so that the view has the least to travel.
fn align(setting: &Setting, centers: &mut [Point]) {
    let shifts = setting.graph.nodes.iter().zip(&*centers).filter_map(|(node, &center)| Some(node.previous? - center));
    let (sum, count) = shifts.fold((Point::default(), 0.0f32), |(sum, count), shift| (sum + shift, count + 1.0));
    let shift = (sum * (1.0 / count.max(1.0))).round();
    centers.iter_mut().for_each(|center| *center += shift);
}
