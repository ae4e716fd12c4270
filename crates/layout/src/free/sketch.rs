//! A rough drawing that is cheap to judge: nodes on a lattice of half pitches, and links as short polylines.
//!
//! To make one, each node in turn takes the free lattice point nearest to the place that it wants. Each point that it
//! tries is checked against the n nodes, so this takes O(n²) time when most nodes find room nearby.

use sagittal_scene::geometry::{Point, Route, Shape};

use super::polyline::Polyline;
use super::symmetry::Symmetry;
use crate::math::max;
use crate::metrics::{Metrics, STATE_GAP};
use crate::plan::{Plan, nearest_free};
use crate::topology::Topology;

/// Two nodes must be this share of a pitch apart, across or down. It lies between a half and a whole, so on the lattice
/// they are a whole column or a whole row apart. Off the lattice, it lets them come a little closer.
const MIN_PITCH_SHARE: f32 = 0.7;
/// Two wide states in a row must also have this much between their rims, for an arrow and its label.
const MIN_RIM_GAP: f32 = 1.6 * STATE_GAP;
/// A node counts as above or below the middle of the sketch only if it is further from it than this.
const MIDDLE_BAND: f32 = 30.0;
/// The way back of a two-way link bends this many times as far as the way there, so that it runs outside it.
const WAY_BACK_BEND: f32 = 1.4;

#[derive(Clone)]
pub(super) struct Sketch<'a> {
    pub metrics: &'a Metrics<'a>,
    pub topology: &'a Topology,
    /// Each node stands here.
    pub centers: Vec<Point>,
    /// Each link is drawn like this.
    pub lines: Vec<Polyline>,
    /// Every change keeps this symmetry.
    pub symmetry: Option<&'a Symmetry>,
    /// A node pays for leaving its previous place.
    pub is_anchored: bool,
}

impl<'a> Sketch<'a> {
    /// Returns a sketch with its nodes exactly at these places, joined by straight lines.
    pub(super) fn new(metrics: &'a Metrics, topology: &'a Topology, centers: Vec<Point>) -> Sketch<'a> {
        let lines = topology.links.iter().map(|link| Polyline::new(centers[link.from], centers[link.to], 0)).collect();
        Sketch { metrics, topology, centers, lines, symmetry: None, is_anchored: false }
    }

    /// Returns a sketch with its nodes near places that are counted in columns and rows.
    pub(super) fn on_lattice(
        metrics: &'a Metrics,
        topology: &'a Topology,
        cells: &[Point],
        symmetry: Option<&'a Symmetry>,
    ) -> Sketch<'a> {
        // A symmetry is about the origin, so its cells must not be shifted.
        let origin = if symmetry.is_some() { Point::default() } else { cells[topology.start] };
        let step = metrics.lattice_step();
        let mut wanted: Vec<Point> = cells.iter().map(|&cell| ((cell - origin) * 2.0).round().scaled(step)).collect();
        // The lattice is laid through the first pinned node.
        let mut nodes = metrics.graph.nodes.iter().zip(&wanted);
        if let Some(shift) = nodes.find_map(|(node, &place)| Some(node.pinned? - place)) {
            for place in &mut wanted {
                *place += shift;
            }
        }
        Sketch::settled(metrics, topology, &wanted, &topology.order, symmetry)
    }

    /// Returns a sketch with the pinned nodes in their places, and each other node at the free spot nearest to the one
    /// that it wants. The nodes choose in `order`, which must hold them all.
    pub(super) fn settled(
        metrics: &'a Metrics,
        topology: &'a Topology,
        wanted: &[Point],
        order: &[usize],
        symmetry: Option<&'a Symmetry>,
    ) -> Sketch<'a> {
        let mut places: Vec<Option<Point>> = metrics.graph.nodes.iter().map(|node| node.pinned).collect();
        for &node in order {
            if places[node].is_some() {
                continue;
            }
            let is_free = |at: Point| {
                symmetry.is_none_or(|symmetry| suits_symmetry(metrics, symmetry, node, at))
                    && is_clear_of(metrics, metrics.shape(node, at), &places)
            };
            let at = nearest_free(wanted[node], metrics.lattice_step(), &is_free);
            if let Some(symmetry) = symmetry {
                places[symmetry.partners[node]] = Some(symmetry.image(at));
            }
            places[node] = Some(at);
        }
        let centers = places.into_iter().flatten().collect();
        Sketch { symmetry, ..Sketch::new(metrics, topology, centers) }
    }

    pub(super) fn shape(&self, node: usize) -> Shape {
        self.metrics.shape(node, self.centers[node])
    }

    /// Moves a node, and its partner under the symmetry. Their links are not redrawn.
    pub(super) fn place(&mut self, node: usize, at: Point) {
        if let Some(symmetry) = self.symmetry {
            self.centers[symmetry.partners[node]] = symmetry.image(at);
        }
        self.centers[node] = at;
    }

    /// Draws a link afresh with a bend, and its image under the symmetry.
    pub(super) fn redraw(&mut self, link: usize, bend: i8) {
        if let Some(symmetry) = self.symmetry {
            let image = symmetry.link_images[link];
            self.redraw_alone(image.link, image.bend_sign * bend);
        }
        self.redraw_alone(link, bend);
    }

    fn redraw_alone(&mut self, link: usize, bend: i8) {
        let ends = self.topology.links[link];
        self.lines[link] = Polyline::new(self.centers[ends.from], self.centers[ends.to], bend);
    }

    /// Returns whether a node breaks the symmetry, or is too close to another.
    pub(super) fn is_misplaced(&self, node: usize) -> bool {
        let shape = self.shape(node);
        if let Some(symmetry) = self.symmetry
            && self.centers[symmetry.partners[node]] != symmetry.image(shape.center)
        {
            return true;
        }
        (0..self.centers.len()).any(|other| are_too_close(self.metrics, shape, self.shape(other)) && other != node)
    }

    /// Turns the sketch upside down if it reads better that way, unless it has pins.
    pub(super) fn flip_to_read_downwards(&mut self) {
        if self.metrics.has_pins() || !self.reads_upwards() {
            return;
        }
        for center in &mut self.centers {
            center.y = -center.y;
        }
        for link in 0..self.lines.len() {
            self.redraw_alone(link, -self.lines[link].bend);
        }
    }

    /// Returns whether the sink is above the middle. If there is none, or it is in the middle, this returns whether the
    /// first node that is off the middle is below it.
    fn reads_upwards(&self) -> bool {
        let middle = self.centers.iter().map(|center| center.y).sum::<f32>() / self.centers.len() as f32;
        let below_middle = |node: usize| self.centers[node].y - middle;
        let is_off_middle = |node: usize| below_middle(node).abs() > MIDDLE_BAND;
        if let Some(sink) = self.topology.sink
            && is_off_middle(sink)
        {
            return below_middle(sink) < 0.0;
        }
        let first_off_middle = self.topology.order.iter().find(|&&node| is_off_middle(node));
        first_off_middle.is_some_and(|&node| below_middle(node) > 0.0)
    }

    /// Returns the sketch as a plan, in which each edge starts from the bend of its link.
    pub(super) fn plan(&self) -> Plan {
        let mut plan = Plan::new(self.metrics, self.centers.clone());
        for (route, edge) in plan.routes.iter_mut().zip(&self.metrics.graph.edges) {
            // A loop has no link.
            let Some(link) = self.topology.link_between(edge.from, edge.to) else { continue };
            let is_way_back = self.topology.links[link].from != edge.from;
            let height = self.lines[link].height();
            let bend = if is_way_back { -WAY_BACK_BEND * height } else { height };
            // Adding 0 turns -0 into 0.
            *route = Route::default().with_bend(bend.round() + 0.0);
        }
        plan
    }
}

/// Returns whether a symmetry lets a node stand at `at`. A node that is its own partner must be on the axis, and any
/// other must be clear of its image.
fn suits_symmetry(metrics: &Metrics, symmetry: &Symmetry, node: usize, at: Point) -> bool {
    let partner = symmetry.partners[node];
    let image = symmetry.image(at);
    if partner == node {
        return image == at;
    }
    !are_too_close(metrics, metrics.shape(node, at), metrics.shape(partner, image))
}

/// Returns whether a shape is far enough from every node that has a place so far.
fn is_clear_of(metrics: &Metrics, shape: Shape, places: &[Option<Point>]) -> bool {
    for (node, &place) in places.iter().enumerate() {
        if let Some(place) = place
            && are_too_close(metrics, shape, metrics.shape(node, place))
        {
            return false;
        }
    }
    true
}

/// Returns whether two states are too close to have an arrow and a label between them.
fn are_too_close(metrics: &Metrics, a: Shape, b: Shape) -> bool {
    let offset = a.center - b.center;
    let half_widths = (a.radius + a.stretch) + (b.radius + b.stretch);
    let min_across = max(MIN_PITCH_SHARE * metrics.pitch.x, half_widths + MIN_RIM_GAP);
    let min_down = MIN_PITCH_SHARE * metrics.pitch.y;
    (offset.y.abs() < min_down) & (offset.x.abs() < min_across)
}
