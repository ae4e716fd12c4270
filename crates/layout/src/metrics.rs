//! The sizes and prices that all arrangements share, worked out once for a graph.

use sagittal_scene::geometry::{Point, Rect, STATE_RADIUS, Shape, label_size};

use crate::Graph;
use crate::math::max;

/// A drawing is fitted to this room unless the graph names another.
const DEFAULT_ROOM: Point = Point::new(800.0, 480.0);

/// Neighbouring states with short names and labels have their centres this far apart. A wider pitch leaves more room
/// for arcs and loops, and makes the text smaller once the drawing is fitted.
const BASE_PITCH: Point = Point::new(140.0, 140.0);
/// Rooms are wider than tall, so rows come this close once there must be several.
const CLOSE_ROW_PITCH: f32 = 112.0;
/// A graph with more nodes than this is taken to need several rows.
const MAX_NODES_WITH_BASE_ROWS: usize = 6;
/// A level edge is at least this much longer than a typical label. Labels over 52 px therefore widen the columns.
const LABEL_ALLOWANCE: f32 = 36.0;
/// Up to this many edges for each node, the labels fit between the states at the usual pitch.
const SPARSE_EDGES_PER_NODE: f32 = 2.8;
/// Each further edge for each node widens the pitch by this share, which gives up text size for room for labels.
const PITCH_GROWTH_PER_EDGE: f32 = 0.22;
/// The pitch grows by this factor at most, which it reaches at about five edges for each node.
const MAX_PITCH_GROWTH: f32 = 1.5;
/// The columns of a row or a grid leave at least this much between the rims of two states.
pub(crate) const STATE_GAP: f32 = 30.0;

/// One crossing costs this much in a small drawing, and every other cost is set against it. In a sketch, that is the
/// cost of stretching a link from one pitch to 6.75, or by about 800 px at the base pitch.
const CROSSING_COST: f32 = 11.0;
/// From this many edges on, a crossing gets cheaper in inverse proportion to their number. Where there must be many
/// crossings, a long detour to save one only adds to the tangle.
const FULL_PRICE_EDGES: f32 = 40.0;
/// A crossing never costs less than this share of its full price, which it falls to at about 270 edges.
const MIN_CROSSING_SHARE: f32 = 0.15;

/// A drawing may fill this share of the room's width or height for free, since one that fits is not worth shrinking.
const FREE_OVERSIZE: f32 = 0.9;
/// Growing by one more width or height of the room costs this much, plus [`SIZE_COST_PER_NODE`]. With ten nodes in the
/// default room, one crossing costs as much as about 290 px of width or 180 px of height.
const SIZE_COST: f32 = 20.0;
/// Each node adds this to [`SIZE_COST`], since a larger drawing has more labels to suffer from small text.
const SIZE_COST_PER_NODE: f32 = 1.0;

/// The metrics are a graph together with its measurements.
pub(crate) struct Metrics<'a> {
    pub graph: &'a Graph,
    /// Each node has this shape when it is centred on the origin.
    shapes: Vec<Shape>,
    /// Each edge's label has this width and height.
    pub label_sizes: Vec<Point>,
    /// For each edge, this says whether another goes the opposite way.
    pub has_opposite: Vec<bool>,
    /// The centres of neighbouring columns, and of neighbouring rows, are this far apart.
    pub pitch: Point,
    /// The drawing is to fit this width and height.
    pub room: Point,
    /// One crossing costs this much in this graph.
    pub crossing_cost: f32,
}

impl Metrics<'_> {
    pub(crate) fn of(graph: &Graph) -> Metrics<'_> {
        let shapes: Vec<Shape> = graph.nodes.iter().map(|node| Shape::holding(&node.label, Point::default())).collect();
        let label_sizes: Vec<Point> = graph.edges.iter().map(|edge| label_size(&edge.label)).collect();
        let pitch = pitch(graph, &shapes, &label_sizes);
        let room = match graph.room {
            Some(room) if room.x > 0.0 && room.y > 0.0 => room,
            _ => DEFAULT_ROOM,
        };
        let crossing_share = (FULL_PRICE_EDGES / (graph.edges.len() as f32 + 1.0)).clamp(MIN_CROSSING_SHARE, 1.0);
        let crossing_cost = CROSSING_COST * crossing_share;
        Metrics { graph, shapes, label_sizes, has_opposite: find_opposites(graph), pitch, room, crossing_cost }
    }

    pub(crate) fn node_count(&self) -> usize {
        self.shapes.len()
    }

    /// Returns the shape that a node has when it stands at `center`.
    pub(crate) fn shape(&self, node: usize, center: Point) -> Shape {
        Shape { center, ..self.shapes[node] }
    }

    pub(crate) fn half_width(&self, node: usize) -> f32 {
        self.shapes[node].radius + self.shapes[node].stretch
    }

    pub(crate) fn is_pinned(&self, node: usize) -> bool {
        self.graph.nodes[node].pinned.is_some()
    }

    pub(crate) fn has_pins(&self) -> bool {
        self.graph.nodes.iter().any(|node| node.pinned.is_some())
    }

    /// Returns half a column and half a row, which is one step on the lattice that nodes move on.
    pub(crate) fn lattice_step(&self) -> Point {
        self.pitch * 0.5
    }

    /// Returns a distance between columns at which even the widest state could stand beside itself.
    pub(crate) fn column_pitch(&self) -> f32 {
        let widths = (0..self.node_count()).map(|node| 2.0 * self.half_width(node));
        widths.fold(self.pitch.x, |pitch, width| max(pitch, width + STATE_GAP))
    }

    /// Returns how many times too large a drawing is for the room.
    pub(crate) fn oversize(&self, bounds: Rect) -> f32 {
        max(bounds.width() / self.room.x, bounds.height() / self.room.y)
    }

    /// Returns the cost of the small text that a drawing of this size has once it is fitted to the room.
    pub(crate) fn size_cost(&self, bounds: Rect) -> f32 {
        let excess = max(self.oversize(bounds) - FREE_OVERSIZE, 0.0);
        excess * (SIZE_COST + SIZE_COST_PER_NODE * self.node_count() as f32)
    }
}

/// Returns, for each edge, whether an edge leads from its target back to its source.
fn find_opposites(graph: &Graph) -> Vec<bool> {
    let mut targets = vec![Vec::new(); graph.nodes.len()];
    for edge in &graph.edges {
        targets[edge.from].push(edge.to);
    }
    graph.edges.iter().map(|edge| targets[edge.to].contains(&edge.from)).collect()
}

/// Returns the distances between columns and between rows that leave room for typical names and labels.
fn pitch(graph: &Graph, shapes: &[Shape], label_sizes: &[Point]) -> Point {
    let arcs = graph.edges.iter().zip(label_sizes).filter(|(edge, _)| edge.from != edge.to);
    let label_width = typical_width(arcs.map(|(_, size)| size.x));
    let stretch = typical_width(shapes.iter().map(|shape| shape.stretch));
    let across = max(BASE_PITCH.x, 2.0 * STATE_RADIUS + label_width + LABEL_ALLOWANCE) + 2.0 * stretch;
    let down = if shapes.len() > MAX_NODES_WITH_BASE_ROWS { CLOSE_ROW_PITCH } else { BASE_PITCH.y };

    let edges_per_node = graph.edges.len() as f32 / max(shapes.len() as f32, 1.0);
    let growth = (1.0 + PITCH_GROWTH_PER_EDGE * (edges_per_node - SPARSE_EDGES_PER_NODE)).clamp(1.0, MAX_PITCH_GROWTH);
    // Whole, even pitches keep the arithmetic on the lattice exact.
    (Point::new(across, down) * (growth / 2.0)).round() * 2.0
}

/// Returns a width halfway between the mean and the largest, so that one long text does not spread the whole drawing.
fn typical_width(widths: impl Iterator<Item = f32>) -> f32 {
    let mut count = 0.0;
    let mut sum = 0.0;
    let mut widest = 0.0;
    for width in widths {
        count += 1.0;
        sum += width;
        widest = max(widest, width);
    }
    let mean = sum / max(count, 1.0);
    (mean + widest) / 2.0
}
