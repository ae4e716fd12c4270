//! The free arrangement: many rough sketches compete, the best are improved, and a few are routed for the final choice.

mod anneal;
mod figures;
mod sketch;
mod stress;
mod symmetry;

use std::f32::consts::TAU;

use sagittal_scene::geometry::{Point, Rect};

use self::anneal::Annealer;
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
type Heats = [(usize, f32, f32); 3];
const SMALL_HEATS: Heats = [(18, 0.35, 9.0), (7, 0.35, 9.0), (4, 0.3, 6.0)];
const LARGE_HEATS: Heats = [(3, 0.15, 4.0), (1, 0.6, 9.0), (1, 0.25, 3.0)];

/// A plan, and what speaks for or against it besides the cost of its routing.
struct Candidate {
    plan: Plan,
    handicap: f32,
}

pub(crate) fn best<'a>(setting: &'a Setting) -> Routed<'a> {
    let start = setting.graph.nodes.iter().position(|node| node.initial).unwrap_or(0);
    let topology = Topology::of(setting.graph, start);
    let is_small = topology.len() <= CLASSROOM;
    let mirrors = if is_small && !setting.has_pins() { Mirror::all(&topology) } else { Vec::new() };
    let mut search = Search { setting, topology: &topology, annealer: Annealer::new(), is_small };
    let mut candidates = search.contest(&mirrors);
    if !setting.has_pins() {
        candidates.extend(search.figures());
        candidates.iter_mut().for_each(|candidate| align(setting, &mut candidate.plan.centers));
    }
    candidates.extend(search.continuation());
    let mut best: Option<(f32, Routed)> = None;
    for index in ranking(&candidates.iter().map(|candidate| candidate.handicap).collect::<Vec<_>>()) {
        let Candidate { plan, handicap } = &candidates[index];
        if best.as_ref().is_none_or(|(score, _)| handicap < score) {
            let routed = Routed::new(setting, plan.clone());
            if best.as_ref().is_none_or(|(score, _)| handicap + routed.cost < *score) {
                best = Some((handicap + routed.cost, routed));
            }
        }
    }
    best.expect("the contest has a winner").1.spread()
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
        let round = (2.0 * links / nodes + 1.0) * (links + nodes + 20.0);
        let work = if self.is_small { 7e5 } else { 9e6 };
        (work / round).min(nodes * nodes * 25.0)
    }

    fn contest(&mut self, mirrors: &'a [Mirror]) -> Vec<Candidate> {
        let heats = if self.is_small { SMALL_HEATS } else { LARGE_HEATS };
        let (distances, effort) = (Distances::of(self.topology), self.effort());
        let mut sketches = vec![self.on_lattice(&layers(self.topology), None)];
        for index in 1..heats[0].0 {
            let mirror = mirrors.get(index / 2 % mirrors.len().max(1)).filter(|_| index % 2 == 1);
            let points = distances.embed(&mut self.annealer.rng, mirror);
            sketches.push(self.best_turn(&points, mirror));
        }
        let bonus = |sketch: &Sketch| sketch.mirror.map_or(0.0, Mirror::appeal) * sketch.centers.len() as f32;
        let mut costs: Vec<f32> = sketches.iter().map(|sketch| sketch.cost() - bonus(sketch)).collect();
        for (entrants, share, heat) in heats {
            for index in ranking(&costs).into_iter().take(entrants) {
                let mut sketch = sketches[index].clone();
                self.annealer.anneal(&mut sketch, (effort * share) as usize / entrants, heat);
                let cost = sketch.cost() - bonus(&sketch);
                if cost < costs[index] {
                    (sketches[index], costs[index]) = (sketch, cost);
                }
            }
        }
        let finalists = if self.topology.links.len() > 60 { 1 } else { heats[2].0 };
        let finalists = ranking(&costs).into_iter().take(finalists).map(|index| &sketches[index]);
        finalists
            .map(|sketch| Candidate { plan: sketch.plan(), handicap: sketch.untidiness() - bonus(sketch) })
            .collect()
    }

    /// An embedding on the lattice, turned the way that costs least.
    fn best_turn(&self, points: &[Point], mirror: Option<&'a Mirror>) -> Sketch<'a> {
        let center = Rect::enclosing(points.iter().copied()).center();
        let leftwards = (center - points[self.topology.start]).unit();
        let turned = |axis: Point| {
            let points: Vec<Point> =
                points.iter().map(|&point| Point::new(point.dot(axis), axis.cross(point)) * 1.15).collect();
            self.on_lattice(&points, mirror)
        };
        if mirror.is_some() {
            return turned(Point::new(leftwards.x.signum(), 0.0));
        }
        let mut best = turned(leftwards);
        if self.topology.links.len() > 400 {
            return best;
        }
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
        let nodes = topology.len() as f32;
        let mut candidates = Vec::new();
        if topology.links.len() > 3 * topology.len() {
            return candidates;
        }
        if let Some(centers) = figures::row(setting, topology) {
            // A true chain has no short cut: each state is one letter further from the start.
            let is_chain = topology
                .depth
                .iter()
                .max()
                .is_some_and(|&depth| depth as usize + 1 + usize::from(topology.sink.is_some()) >= topology.len());
            let mut sketch = Sketch::new(setting, topology, centers);
            self.annealer.bend_all(&mut sketch);
            self.annealer.bend_all(&mut sketch);
            let bonus = nodes * if is_chain { 1.6 } else { 0.3 };
            candidates.push(Candidate { plan: sketch.plan(), handicap: sketch.untidiness() - bonus });
        }
        if let Some(plan) = figures::ring(setting, topology) {
            let spokes = topology.sink.map_or(0, |sink| topology.incident[sink].len());
            let chords =
                (topology.links.len() - spokes).saturating_sub(topology.len() - usize::from(spokes > 0)) as f32;
            let bonus = nodes * if chords == 0.0 && nodes > 4.0 { 4.0 } else { 1.3 };
            let handicap = Sketch::new(setting, topology, plan.centers.clone()).untidiness() - bonus + 0.5 * chords;
            candidates.push(Candidate { plan, handicap });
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
        if topology.links.len() <= 400 {
            self.annealer.bend_all(&mut sketch);
        }
        let rounds = (self.effort() * 0.15) as usize;
        self.annealer.anneal(&mut sketch, rounds, 2.0);
        sketch.anchored = false;
        Some(Candidate { plan: sketch.plan(), handicap: sketch.untidiness() - 3.0 - 2.5 * kept })
    }
}

/// Shifts a fresh placement on to the previous one, so that the view has the least to travel.
fn align(setting: &Setting, centers: &mut [Point]) {
    let shifts = setting.graph.nodes.iter().zip(&*centers).filter_map(|(node, &center)| Some(node.previous? - center));
    let (sum, count) = shifts.fold((Point::default(), 0.0f32), |(sum, count), shift| (sum + shift, count + 1.0));
    let shift = (sum * (1.0 / count.max(1.0))).round();
    centers.iter_mut().for_each(|center| *center += shift);
}
