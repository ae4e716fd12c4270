//! Placements in rows and columns, which need no search.

use sagittal_scene::geometry::{Point, Rect};

use crate::plan::{Plan, STATE_GAP, Setting, ranking};
use crate::segment::most;
use crate::topology::Topology;

/// Between the rows of a column too tall for the room.
const TIGHT_ROW: f32 = 88.0;

pub(crate) fn grid(setting: &Setting, cells: &[(usize, usize)]) -> Plan {
    let pitch = Point::new(column_pitch(setting) * 1.1, setting.pitch.y * 1.1);
    let mut taken = Vec::new();
    for node in 0..setting.len() {
        // A node without a cell of its own goes to the next free one below.
        let mut cell = cells.get(node).copied().unwrap_or_default();
        while taken.contains(&cell) {
            cell.1 += 1;
        }
        taken.push(cell);
    }
    let center = |&(column, row): &(usize, usize)| Point::new(column as f32 * pitch.x, row as f32 * pitch.y).round();
    Plan::new(setting, taken.iter().map(center).collect())
}

/// Columns by distance from the first node, spread to the shape of the room.
pub(crate) fn neighbourhood(setting: &Setting) -> Plan {
    let cells = layers(&Topology::of(setting.graph, 0));
    let span = Rect::enclosing(cells.iter().copied());
    let down = ((setting.room.y - 120.0) / most(span.height(), 1.0)).clamp(TIGHT_ROW, setting.pitch.y);
    // A tall fan of edges needs width, for its labels and to pass the nearer states.
    let across = most(column_pitch(setting) * 1.1, span.height() * down * 0.75 / span.width().clamp(1.0, 2.0));
    Plan::new(setting, cells.iter().map(|cell| Point::new(cell.x * across, cell.y * down).round()).collect())
}

/// The column and the row of each node: columns by depth, each centred, and ordered by where its neighbours are.
pub(crate) fn layers(topology: &Topology) -> Vec<Point> {
    let mut cells: Vec<Point> = topology.depth.iter().map(|&depth| Point::new(depth as f32, 0.0)).collect();
    let (first, last) = topology.depth.iter().fold((0, 0), |(first, last), &depth| (depth.min(first), depth.max(last)));
    for sweep in 0..3 {
        for depth in first..=last {
            let column: Vec<usize> =
                topology.order.iter().copied().filter(|&node| topology.depth[node] == depth).collect();
            let pull = |&node: &usize| {
                let placed = topology.neighbours(node).filter(|&other| sweep > 0 || topology.depth[other] < depth);
                let (sum, count) =
                    placed.fold((cells[node].y, 1.0), |(sum, count), other| (sum + cells[other].y, count + 1.0));
                if topology.sink == Some(node) { f32::MAX } else { sum / count }
            };
            let pulls: Vec<f32> = column.iter().map(pull).collect();
            for (row, index) in ranking(&pulls).into_iter().enumerate() {
                cells[column[index]].y = row as f32 - (column.len() - 1) as f32 / 2.0;
            }
        }
    }
    cells
}

/// Wide enough for the longest name beside itself.
pub(crate) fn column_pitch(setting: &Setting) -> f32 {
    let widths = (0..setting.len()).map(|node| 2.0 * setting.half_width(node));
    widths.fold(setting.pitch.x, |pitch, width| most(pitch, width + STATE_GAP))
}
