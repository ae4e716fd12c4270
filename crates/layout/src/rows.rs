//! Placements in rows and columns, which need no search.
//!
//! [`grid`] takes the cells that it is given. [`layers`] makes a layered drawing: a node's column is its distance from
//! the start, and the barycentre heuristic orders each column, by sorting its nodes on the mean row of their
//! neighbours. With n nodes and m links, a sweep over the columns takes O(n² + m) time, and there are three.

use sagittal_scene::geometry::{Point, Rect};

use crate::math::{argsort, max};
use crate::metrics::Metrics;
use crate::plan::Plan;
use crate::topology::Topology;

/// No search moves a state out of an edge's way here, so the pitch is this much wider, at the price of smaller text.
const PITCH_SLACK: f32 = 1.1;
/// The rows of a column that is too tall for the room come this close at most, which leaves 36 px between rims.
const MIN_ROW_PITCH: f32 = 88.0;
/// This much of the room's height is kept for what lies above the top row's centres and below the bottom row's.
const HEIGHT_MARGIN: f32 = 120.0;
/// A tall fan of edges needs width, for its labels and to pass the nearer states. So the columns together are at least
/// this share as wide as the drawing is tall.
const FAN_WIDTH_SHARE: f32 = 0.75;
/// That width is shared among this many gaps between columns at most, so that more columns do not narrow the fan.
const MAX_FAN_GAPS: f32 = 2.0;
/// The columns are ordered this many times. More sweeps take longer, and let the order settle further.
const SWEEPS: usize = 3;

/// Puts each node in its cell, which is a column and a row.
pub(crate) fn grid(metrics: &Metrics, cells: &[(usize, usize)]) -> Plan {
    let pitch = Point::new(metrics.column_pitch(), metrics.pitch.y) * PITCH_SLACK;
    let mut taken = Vec::new();
    let mut centers = Vec::new();
    for node in 0..metrics.node_count() {
        // A node that was given no cell asks for the first, and one whose cell is taken gets the next free one below.
        let (column, mut row) = cells.get(node).copied().unwrap_or((0, 0));
        while taken.contains(&(column, row)) {
            row += 1;
        }
        taken.push((column, row));
        centers.push(Point::new(column as f32, row as f32).scaled(pitch).round());
    }
    Plan::new(metrics, centers)
}

/// Puts the nodes in columns by their distance from the first one, spread to the shape of the room.
pub(crate) fn neighbourhood(metrics: &Metrics) -> Plan {
    let cells = layers(&Topology::of(metrics.graph, 0));
    let span = Rect::enclosing(cells.iter().copied());
    let filling_row_pitch = (metrics.room.y - HEIGHT_MARGIN) / max(span.height(), 1.0);
    let row_pitch = filling_row_pitch.clamp(MIN_ROW_PITCH, metrics.pitch.y);
    let fan_pitch = span.height() * row_pitch * FAN_WIDTH_SHARE / span.width().clamp(1.0, MAX_FAN_GAPS);
    let column_pitch = max(metrics.column_pitch() * PITCH_SLACK, fan_pitch);
    let pitch = Point::new(column_pitch, row_pitch);
    Plan::new(metrics, cells.iter().map(|cell| cell.scaled(pitch).round()).collect())
}

/// Returns the column and the row of each node. Each column is centred on row 0, so rows may be halves.
pub(crate) fn layers(topology: &Topology) -> Vec<Point> {
    let mut cells: Vec<Point> = topology.depth.iter().map(|&depth| Point::new(depth as f32, 0.0)).collect();
    // The start has depth 0.
    let first_depth = topology.depth.iter().copied().fold(0, i32::min);
    let last_depth = topology.depth.iter().copied().fold(0, i32::max);
    for sweep in 0..SWEEPS {
        for depth in first_depth..=last_depth {
            // In the first sweep, only the columns to the left have an order to go by.
            let unordered_from = if sweep == 0 { depth } else { last_depth + 1 };
            let column: Vec<usize> =
                topology.order.iter().copied().filter(|&node| topology.depth[node] == depth).collect();
            let keys: Vec<f32> =
                column.iter().map(|&node| barycentre(topology, &cells, node, unordered_from)).collect();
            let middle_row = (column.len() - 1) as f32 / 2.0;
            for (row, index) in argsort(&keys).into_iter().enumerate() {
                cells[column[index]].y = row as f32 - middle_row;
            }
        }
    }
    cells
}

/// Returns the mean row of a node and of its neighbours whose depth is less than `unordered_from`. The sink gets a
/// value that puts it at the bottom of its column.
fn barycentre(topology: &Topology, cells: &[Point], node: usize, unordered_from: i32) -> f32 {
    if topology.is_sink(node) {
        return f32::MAX;
    }
    let mut sum = cells[node].y;
    let mut count = 1.0;
    for neighbour in topology.neighbours(node) {
        if topology.depth[neighbour] < unordered_from {
            sum += cells[neighbour].y;
            count += 1.0;
        }
    }
    sum / count
}
