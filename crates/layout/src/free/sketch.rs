//! A rough drawing that is cheap to judge: nodes on a lattice of half pitches, and links as broken lines.

use sagittal_scene::geometry::{Point, Route};

use super::line::Line;
use super::symmetry::Mirror;
use crate::plan::{Plan, STATE_GAP, Setting, nearest_free};
use crate::segment::most;
use crate::topology::Topology;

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
}

/// Whether two nodes are too close to have an arrow and a label between them.
pub(super) fn crowded(setting: &Setting, a: (usize, Point), b: (usize, Point)) -> bool {
    let offset = a.1 - b.1;
    let least_across = most(0.7 * setting.pitch.x, setting.half_width(a.0) + setting.half_width(b.0) + 1.6 * STATE_GAP);
    (offset.y.abs() < 0.7 * setting.pitch.y) & (offset.x.abs() < least_across)
}
