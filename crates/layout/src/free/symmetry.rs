//! Finds the ways in which a graph is its own mirror image, whatever its labels, its loops and the direction of its edges.

use sagittal_scene::geometry::Point;

use super::sketch::crowded;
use crate::plan::{Setting, ranking};
use crate::topology::Topology;

const SEARCH_STEPS: u32 = 2000;
const MOST_PAIRINGS: usize = 24;
const TOP_TO_BOTTOM: Point = Point::new(1.0, -1.0);
const LEFT_TO_RIGHT: Point = Point::new(-1.0, 1.0);
const HALF_TURN: Point = Point::new(-1.0, -1.0);

/// A reflection or a half turn about the origin, and the nodes and links that it exchanges.
pub(super) struct Mirror {
    factors: Point,
    pub partners: Vec<usize>,
    /// The image of each link, and the sign that its bend takes there.
    pub links: Vec<(usize, i8)>,
    /// How much the symmetry is worth for each node.
    pub appeal: f32,
}

impl Mirror {
    /// The most promising mirrors of a graph: for each kind, those that leave the fewest nodes on the axis.
    pub(super) fn all(topology: &Topology) -> Vec<Mirror> {
        let mut search = Search { topology, partners: vec![None; topology.len()], found: Vec::new(), steps: 0 };
        search.extend();
        let unmoved =
            |partners: &Vec<usize>| partners.iter().enumerate().filter(|(node, partner)| node == *partner).count();
        let counts: Vec<f32> = search.found.iter().map(|partners| unmoved(partners) as f32).collect();
        let order = ranking(&counts);
        let mut mirrors = Vec::new();
        for factors in [TOP_TO_BOTTOM, LEFT_TO_RIGHT, HALF_TURN] {
            let suits = |partners: &&Vec<usize>| {
                let keeps_start = partners[topology.start] == topology.start;
                let most_unmoved = if factors == HALF_TURN { 1 } else { (topology.len().max(2) - 2).min(6) };
                unmoved(partners) <= most_unmoved && (factors == TOP_TO_BOTTOM || !keeps_start)
            };
            let pairings = order.iter().map(|&index| &search.found[index]).filter(suits);
            let (keeping, moving): (Vec<_>, Vec<_>) =
                pairings.partition(|partners| partners[topology.start] == topology.start);
            mirrors.extend(
                keeping.into_iter().chain(moving).take(2).map(|partners| Mirror::new(topology, partners, factors)),
            );
        }
        mirrors
    }

    fn new(topology: &Topology, partners: &[usize], factors: Point) -> Mirror {
        let handedness = if factors == HALF_TURN { 1 } else { -1 };
        let links = topology.links.iter().enumerate().map(|(index, link)| {
            let image = topology.link_between(partners[link.from], partners[link.to]).unwrap_or(index);
            (image, if topology.links[image].from == partners[link.from] { handedness } else { -handedness })
        });
        // The eye sees best a reflection in the line of the entry arrow, and a half turn least.
        let appeal = match factors {
            HALF_TURN => 0.5,
            _ if partners[topology.start] == topology.start => 1.1,
            _ => 0.7,
        };
        Mirror { factors, partners: partners.to_vec(), links: links.collect(), appeal }
    }

    pub(super) fn image(&self, at: Point) -> Point {
        at.scaled(self.factors)
    }

    pub(super) fn on_axis(&self, at: Point) -> Point {
        at.towards(self.image(at), 0.5)
    }

    /// A node that is its own partner must be on the axis, and any other clear of its image.
    pub(super) fn allows(&self, setting: &Setting, node: usize, at: Point) -> bool {
        let partner = self.partners[node];
        if partner == node { self.image(at) == at } else { !crowded(setting, (node, at), (partner, self.image(at))) }
    }
}

/// Pairs nodes off by backtracking, in breadth-first order so that a wrong pair fails early.
struct Search<'a> {
    topology: &'a Topology,
    partners: Vec<Option<usize>>,
    found: Vec<Vec<usize>>,
    steps: u32,
}

impl Search<'_> {
    fn extend(&mut self) {
        let topology = self.topology;
        let Some(&node) = topology.order.iter().find(|&&node| self.partners[node].is_none()) else {
            return self.found.push(self.partners.iter().flatten().copied().collect());
        };
        for partner in (0..topology.len()).filter(|&other| other != node).chain([node]) {
            let alike = topology.incident[node].len() == topology.incident[partner].len();
            if !alike
                || self.partners[partner].is_some()
                || self.steps >= SEARCH_STEPS
                || self.found.len() >= MOST_PAIRINGS
            {
                continue;
            }
            self.steps += 1;
            (self.partners[node], self.partners[partner]) = (Some(partner), Some(node));
            if self.keeps_links(node, partner) && self.keeps_links(partner, node) {
                self.extend();
            }
            (self.partners[node], self.partners[partner]) = (None, None);
        }
    }

    fn keeps_links(&self, node: usize, partner: usize) -> bool {
        let links = &self.topology.links;
        self.topology.incident[node].iter().all(|&link| {
            self.partners[links[link].other(node)].is_none_or(|other| {
                self.topology
                    .link_between(partner, other)
                    .is_some_and(|image| links[image].two_way == links[link].two_way)
            })
        })
    }
}
