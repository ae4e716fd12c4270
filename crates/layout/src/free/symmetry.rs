//! Finds the ways in which a graph is its own mirror image, whatever its labels, its loops and the direction of its
//! edges.
//!
//! Such a symmetry is an automorphism that is its own inverse: it pairs the nodes off, some with themselves, and takes
//! links to links. The pairings are found by backtracking, which could take exponential time, so it gives up after a
//! fixed number of steps. The best pairings are then matched with the reflections and the half turn that can show them.

use sagittal_scene::geometry::Point;

use crate::math::argsort;
use crate::topology::Topology;

/// The search gives up after trying this many pairs of nodes, so a symmetry that is hard to find is missed.
const MAX_SEARCH_STEPS: u32 = 2000;
/// It also stops once it has this many pairings, since only a few can be tried in any case.
const MAX_PAIRINGS: usize = 24;
/// Each isometry is tried with this many pairings at most. More would leave fewer sketches for each.
const PAIRINGS_PER_ISOMETRY: usize = 2;
/// A reflection may leave this many nodes on its axis at most. More would make a long line with little beside it.
const MAX_NODES_ON_AXIS: usize = 6;

/// The eye sees best a reflection in the line of the entry arrow, so it earns this much for each node. With ten nodes,
/// that is worth a crossing.
const ENTRY_AXIS_BONUS: f32 = 1.1;
/// A reflection that moves the start earns this much for each node, and needs 16 nodes to be worth a crossing.
const REFLECTION_BONUS: f32 = 0.7;
/// The eye sees a half turn least, so it earns this much for each node, and needs 22 nodes to be worth a crossing.
const HALF_TURN_BONUS: f32 = 0.5;

/// An isometry is a way of mapping the page on to itself. Each keeps the origin in place.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Isometry {
    TopToBottom,
    LeftToRight,
    HalfTurn,
}

impl Isometry {
    /// Returns what the isometry multiplies each coordinate by.
    fn factors(self) -> Point {
        match self {
            Isometry::TopToBottom => Point::new(1.0, -1.0),
            Isometry::LeftToRight => Point::new(-1.0, 1.0),
            Isometry::HalfTurn => Point::new(-1.0, -1.0),
        }
    }

    /// Returns whether the isometry can show a pairing well.
    fn suits(self, topology: &Topology, partners: &[usize]) -> bool {
        let max_fixed = match self {
            // A half turn leaves only its centre in place.
            Isometry::HalfTurn => 1,
            // A reflection must exchange at least two nodes.
            Isometry::TopToBottom | Isometry::LeftToRight => {
                topology.node_count().saturating_sub(2).min(MAX_NODES_ON_AXIS)
            }
        };
        // The start belongs on the left, and only a level axis reaches there.
        let has_place_for_start = self == Isometry::TopToBottom || !fixes_start(topology, partners);
        fixed_count(partners) <= max_fixed && has_place_for_start
    }
}

/// This says what a symmetry makes of a link.
#[derive(Clone, Copy)]
pub(super) struct LinkImage {
    /// The link becomes this one.
    pub link: usize,
    /// Its bend is multiplied by this, which is 1 or -1.
    pub bend_sign: i8,
}

/// A symmetry is a reflection or a half turn about the origin, with the nodes and links that it exchanges.
pub(super) struct Symmetry {
    /// The symmetry multiplies the coordinates by these.
    factors: Point,
    /// Each node is exchanged with this one, which may be itself.
    pub partners: Vec<usize>,
    pub link_images: Vec<LinkImage>,
    /// A sketch with this symmetry has this much taken off its cost for each node.
    pub bonus_per_node: f32,
}

impl Symmetry {
    /// Returns the most promising symmetries of a graph. For each isometry, those are the ones that keep the start in
    /// place, and after that the ones that keep the fewest nodes in place.
    pub(super) fn find(topology: &Topology) -> Vec<Symmetry> {
        let pairings = PairingSearch::run(topology);
        let fixed_counts: Vec<f32> = pairings.iter().map(|partners| fixed_count(partners) as f32).collect();
        let (mut order, moving_start): (Vec<usize>, Vec<usize>) =
            argsort(&fixed_counts).iter().partition(|&&index| fixes_start(topology, &pairings[index]));
        order.extend(moving_start);

        let mut symmetries = Vec::new();
        for isometry in [Isometry::TopToBottom, Isometry::LeftToRight, Isometry::HalfTurn] {
            let suitable = order.iter().filter(|&&index| isometry.suits(topology, &pairings[index]));
            for &index in suitable.take(PAIRINGS_PER_ISOMETRY) {
                symmetries.push(Symmetry::new(topology, &pairings[index], isometry));
            }
        }
        symmetries
    }

    fn new(topology: &Topology, partners: &[usize], isometry: Isometry) -> Symmetry {
        // A reflection turns a bend to the left into one to the right, and so does following a link backwards.
        let forward_sign = if isometry == Isometry::HalfTurn { 1 } else { -1 };
        let mut link_images = Vec::new();
        for link in &topology.links {
            let from = partners[link.from];
            let to = partners[link.to];
            let image = topology.link_between(from, to).expect("a pairing takes links to links");
            let bend_sign = if topology.links[image].from == from { forward_sign } else { -forward_sign };
            link_images.push(LinkImage { link: image, bend_sign });
        }
        let bonus_per_node = if isometry == Isometry::HalfTurn {
            HALF_TURN_BONUS
        } else if fixes_start(topology, partners) {
            ENTRY_AXIS_BONUS
        } else {
            REFLECTION_BONUS
        };
        Symmetry { factors: isometry.factors(), partners: partners.to_vec(), link_images, bonus_per_node }
    }

    /// Returns where the symmetry takes a point.
    pub(super) fn image(&self, at: Point) -> Point {
        at.scaled(self.factors)
    }

    /// Returns the nearest point that the symmetry keeps in place.
    pub(super) fn nearest_on_axis(&self, at: Point) -> Point {
        at.towards(self.image(at), 0.5)
    }
}

/// Returns how many nodes are their own partners.
fn fixed_count(partners: &[usize]) -> usize {
    partners.iter().enumerate().filter(|&(node, &partner)| node == partner).count()
}

fn fixes_start(topology: &Topology, partners: &[usize]) -> bool {
    partners[topology.start] == topology.start
}

/// The search pairs nodes off in breadth-first order, so that a wrong pair fails early.
struct PairingSearch<'a> {
    topology: &'a Topology,
    /// Each node has this partner so far.
    partners: Vec<Option<usize>>,
    /// These pairings are complete.
    found: Vec<Vec<usize>>,
    steps: u32,
}

impl PairingSearch<'_> {
    /// Returns pairings that take links to links, each as the partner of every node.
    fn run(topology: &Topology) -> Vec<Vec<usize>> {
        let partners = vec![None; topology.node_count()];
        let mut search = PairingSearch { topology, partners, found: Vec::new(), steps: 0 };
        search.extend();
        search.found
    }

    /// Tries each partner for the first node that has none, and goes on from there.
    fn extend(&mut self) {
        let topology = self.topology;
        let Some(&node) = topology.order.iter().find(|&&node| self.partners[node].is_none()) else {
            self.found.push(self.partners.iter().flatten().copied().collect());
            return;
        };
        // The node itself comes last, so that pairings that move many nodes are found first.
        let others = (0..topology.node_count()).filter(|&other| other != node);
        for partner in others.chain([node]) {
            if self.steps >= MAX_SEARCH_STEPS || self.found.len() >= MAX_PAIRINGS {
                return;
            }
            if self.partners[partner].is_some() || topology.degree(node) != topology.degree(partner) {
                continue;
            }
            self.steps += 1;
            self.partners[node] = Some(partner);
            self.partners[partner] = Some(node);
            if self.keeps_links(node, partner) && self.keeps_links(partner, node) {
                self.extend();
            }
            self.partners[node] = None;
            self.partners[partner] = None;
        }
    }

    /// Returns whether each link from a node to one that is already paired has a link of its kind for an image.
    fn keeps_links(&self, node: usize, partner: usize) -> bool {
        let links = &self.topology.links;
        for &link in &self.topology.incident[node] {
            let Some(neighbours_partner) = self.partners[links[link].other_end(node)] else { continue };
            let Some(image) = self.topology.link_between(partner, neighbours_partner) else { return false };
            if links[image].is_two_way != links[link].is_two_way {
                return false;
            }
        }
        true
    }
}
