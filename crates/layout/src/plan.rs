//! What all arrangements share: the sizes they work with, and the plan they hand to routing.

use sagittal_scene::geometry::{Point, Rect, Route, STATE_RADIUS, Shape, label_size};

use crate::Graph;
use crate::segment::most;

const USUAL_ROOM: Point = Point::new(800.0, 480.0);
/// Between the centres of neighbouring states with short names and labels.
const USUAL_PITCH: Point = Point::new(140.0, 140.0);
/// Rooms are wider than tall, so rows come closer once there must be several.
const CLOSE_ROWS: f32 = 112.0;
/// The least distance between the rims of two states that layout itself places.
pub(crate) const STATE_GAP: f32 = 30.0;

/// The price of one crossing in a small drawing. Every other cost is set against it.
const CROSSING: f32 = 11.0;

/// A graph and its measurements.
pub(crate) struct Setting<'a> {
    pub graph: &'a Graph,
    /// The shape of each node, centred on the origin.
    shapes: Vec<Shape>,
    pub label_sizes: Vec<Point>,
    /// For each edge, whether another goes the opposite way.
    pub two_way: Vec<bool>,
    /// Between the centres of neighbouring columns and rows.
    pub pitch: Point,
    pub room: Point,
    /// The price of one crossing. Where there must be many, a long detour to save one only adds to the tangle.
    pub crossing: f32,
}

impl Setting<'_> {
    pub(crate) fn of(graph: &Graph) -> Setting<'_> {
        let shapes: Vec<Shape> = graph.nodes.iter().map(|node| Shape::holding(&node.label, Point::default())).collect();
        let label_sizes: Vec<Point> = graph.edges.iter().map(|edge| label_size(&edge.label)).collect();
        let mut targets = vec![Vec::new(); shapes.len()];
        for edge in &graph.edges {
            targets[edge.from].push(edge.to);
        }
        let two_way = graph.edges.iter().map(|edge| targets[edge.to].contains(&edge.from)).collect();
        let arcs = graph.edges.iter().zip(&label_sizes).filter(|(edge, _)| edge.from != edge.to);
        let label = typical(arcs.map(|(_, size)| size.x));
        let stretch = typical(shapes.iter().map(|shape| shape.stretch));
        let across = most(USUAL_PITCH.x, 2.0 * STATE_RADIUS + label + 36.0) + 2.0 * stretch;
        let down = if shapes.len() > 6 { CLOSE_ROWS } else { USUAL_PITCH.y };
        // Beyond a few edges for each state, their labels need more room between the states.
        let airiness = (1.0 + 0.22 * (graph.edges.len() as f32 / most(shapes.len() as f32, 1.0) - 2.8)).clamp(1.0, 1.5);
        // Whole, even pitches keep the arithmetic on the lattice exact.
        let pitch = (Point::new(across, down) * (airiness / 2.0)).round() * 2.0;
        let room = graph.room.filter(|room| room.x > 0.0 && room.y > 0.0).unwrap_or(USUAL_ROOM);
        let crossing = CROSSING * (40.0 / (graph.edges.len() as f32 + 1.0)).clamp(0.15, 1.0);
        Setting { graph, shapes, label_sizes, two_way, pitch, room, crossing }
    }

    pub(crate) fn len(&self) -> usize {
        self.shapes.len()
    }

    pub(crate) fn shape(&self, node: usize, center: Point) -> Shape {
        Shape { center, ..self.shapes[node] }
    }

    pub(crate) fn half_width(&self, node: usize) -> f32 {
        self.shapes[node].radius + self.shapes[node].stretch
    }

    pub(crate) fn has_pins(&self) -> bool {
        self.graph.nodes.iter().any(|node| node.pinned.is_some())
    }

    /// The distance between the rims of two nodes.
    pub(crate) fn gap(&self, (a, at): (usize, Point), (b, other): (usize, Point)) -> f32 {
        let across = (at.x - other.x).abs() - self.shapes[a].stretch - self.shapes[b].stretch;
        Point::new(most(across, 0.0), at.y - other.y).length() - 2.0 * STATE_RADIUS
    }

    /// How many times too large a drawing is for the room.
    pub(crate) fn oversize(&self, bounds: Rect) -> f32 {
        most(bounds.width() / self.room.x, bounds.height() / self.room.y)
    }

    /// The cost of the small text that a drawing of this size has once it is fitted to the room.
    pub(crate) fn misfit(&self, bounds: Rect) -> f32 {
        // A drawing that fits is not worth shrinking, and a larger one has more labels to suffer.
        most(self.oversize(bounds) - 0.9, 0.0) * (20.0 + 1.0 * self.len() as f32)
    }
}

/// Between the mean and the largest of some widths, so that one long text does not spread the whole drawing.
fn typical(widths: impl Iterator<Item = f32>) -> f32 {
    let (count, sum, widest) =
        widths.fold((0.0, 0.0, 0.0), |(count, sum, widest), width| (count + 1.0, sum + width, most(widest, width)));
    (sum / most(count, 1.0) + widest) / 2.0
}

/// A place for each node, and a first route for each edge.
#[derive(Clone)]
pub(crate) struct Plan {
    pub centers: Vec<Point>,
    pub routes: Vec<Route>,
    /// The routes are part of the design: routing keeps them unless they run into something.
    pub deliberate: bool,
}

impl Plan {
    pub(crate) fn new(setting: &Setting, centers: Vec<Point>) -> Plan {
        Plan { centers, routes: vec![Route::default(); setting.graph.edges.len()], deliberate: false }
    }

    /// With pinned nodes where the user put them, and the others moved only if they are in the way.
    pub(crate) fn with_pins(mut self, setting: &Setting) -> Plan {
        if !setting.has_pins() {
            return self;
        }
        let nodes = &setting.graph.nodes;
        for (center, node) in self.centers.iter_mut().zip(nodes) {
            *center = node.pinned.unwrap_or(*center);
        }
        for node in (0..nodes.len()).filter(|&node| nodes[node].pinned.is_none()) {
            let clear =
                |at, other| other == node || setting.gap((node, at), (other, self.centers[other])) >= STATE_GAP / 2.0;
            self.centers[node] = nearest_free(self.centers[node], setting.pitch * 0.5, &|at| {
                (0..nodes.len()).all(|other| clear(at, other))
            });
        }
        self
    }
}

/// The first free point on ever larger diamonds of whole steps round `wanted`.
pub(crate) fn nearest_free(wanted: Point, step: Point, is_free: &dyn Fn(Point) -> bool) -> Point {
    // The bound only matters for coordinates so large that a step no longer changes them.
    for radius in 0..200i16 {
        for across in (-radius..=radius).rev() {
            for down in [radius - across.abs(), across.abs() - radius] {
                let at = wanted + Point::new(f32::from(across) * step.x, f32::from(down) * step.y);
                if is_free(at) {
                    return at;
                }
            }
        }
    }
    wanted
}

/// Indices by increasing key, equal keys in order. It is the crate's only sort, which keeps the download small.
pub(crate) fn ranking(keys: &[f32]) -> Vec<usize> {
    sagittal_scene::sorted_by(0..keys.len(), |&index| keys[index])
}
