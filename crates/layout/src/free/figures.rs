//! The figures that a lecturer knows by heart: a chain as a row, and a cycle as a ring.

use std::f32::consts::{PI, TAU};

use sagittal_scene::geometry::{Point, Route};

use crate::plan::{Plan, Setting};
use crate::rows::column_pitch;
use crate::topology::Topology;

const SEARCH_STEPS: u32 = 3000;
const LONGEST_ROW: usize = 8;

/// All nodes along a path from the start, with the sink below: in one row and, if that is too long, to and fro.
pub(super) fn rows(setting: &Setting, topology: &Topology) -> Vec<Vec<Point>> {
    let Some(path) = spanning_path(topology, &|_| true) else { return Vec::new() };
    let pitch = Point::new(column_pitch(setting), setting.pitch.y);
    let place = |row_count: usize| {
        let columns = path.len().div_ceil(row_count);
        let below = row_count as f32 + if columns > 4 { 0.5 } else { 0.0 };
        let mut centers = vec![Point::new((columns - 1) as f32 / 2.0, below).scaled(pitch); topology.len()];
        for (index, &node) in path.iter().enumerate() {
            let (row, column) = (index / columns, index % columns);
            let column = if row % 2 == 0 { column } else { columns - 1 - column };
            centers[node] = Point::new(column as f32, row as f32).scaled(pitch);
        }
        centers
    };
    let fitting = (path.len() as f32 * pitch.x / pitch.y * setting.room.y / setting.room.x).sqrt() as usize;
    let folded = (path.len() > LONGEST_ROW).then(|| place(fitting.clamp(2, path.len())));
    [place(1)].into_iter().chain(folded).collect()
}

/// A cycle as a clockwise ring, with the path that leads to it on its left and the sink in its middle.
pub(super) fn ring(setting: &Setting, topology: &Topology) -> Option<Plan> {
    // The cycle closes on the first node that has more than the two links of a tail.
    let tail_length = |path: &[usize]| {
        let degree = |node: usize| topology.neighbours(node).filter(|&other| Some(other) != topology.sink).count();
        if degree(path[0]) > 1 { 0 } else { 1 + path[1..].iter().take_while(|&&node| degree(node) == 2).count() }
    };
    let closes = |path: &[usize]| {
        let cycle = &path[tail_length(path)..];
        cycle.len() >= 3 && topology.successors[cycle[cycle.len() - 1]].contains(&cycle[0])
    };
    let path = spanning_path(topology, &closes)?;
    let (tail, cycle) = path.split_at(tail_length(&path));
    let (pitch, turn) = (column_pitch(setting), TAU / cycle.len() as f32);
    let half_turn = Point::at_angle(turn / 2.0);
    let side = pitch * if cycle.len() > 6 { 0.9 } else { 1.1 };
    let radius = (side / 2.0 / half_turn.y).max(if topology.sink.is_some() { pitch * 1.1 } else { 0.0 });
    let mut centers = vec![Point::default(); topology.len()];
    for (index, &node) in cycle.iter().enumerate() {
        centers[node] = (Point::at_angle(PI + turn * index as f32) * radius).round();
    }
    for (index, &node) in tail.iter().rev().enumerate() {
        centers[node] = Point::new(-radius - pitch * (index + 1) as f32, 0.0).round();
    }
    let mut plan = Plan::new(setting, centers);

    // Without chords, the edges follow the circle.
    if cycle.len() > 4
        && topology.links.len() == path.len() + topology.spokes()
        && !topology.links.iter().any(|link| link.two_way)
    {
        plan.deliberate = true;
        for (route, edge) in plan.routes.iter_mut().zip(&setting.graph.edges) {
            if cycle.contains(&edge.from) && cycle.contains(&edge.to) {
                *route = Route::default().with_bend((radius * (1.0 - half_turn.x)).round());
            }
        }
    }
    Some(plan)
}

/// All nodes on a circle with room for every label inside: there, no straight edge meets a third state.
pub(super) fn circle(setting: &Setting, topology: &Topology) -> Plan {
    let count = topology.len() as f32;
    let label_area: f32 = setting.label_sizes.iter().map(|size| (size.x + 12.0) * size.y).sum();
    let radius = (count * column_pitch(setting) * 0.5 / TAU).max((3.5 * label_area).sqrt());
    let mut centers = vec![Point::default(); topology.len()];
    for (index, &node) in topology.order.iter().enumerate() {
        centers[node] = (Point::at_angle(PI + TAU * index as f32 / count) * radius).round();
    }
    Plan::new(setting, centers)
}

/// A path from the start through every node but the sink, if a bounded search finds one that `suits`.
fn spanning_path(topology: &Topology, suits: &dyn Fn(&[usize]) -> bool) -> Option<Vec<usize>> {
    let length = topology.len() - usize::from(topology.sink.is_some());
    let (mut path, mut tried) = (vec![topology.start], vec![0]);
    for _ in 0..SEARCH_STEPS {
        if path.len() == length && suits(&path) {
            return Some(path);
        }
        let choice = tried.last_mut()?;
        *choice += 1;
        match topology.successors[*path.last()?].get(*choice - 1) {
            Some(&next) if path.contains(&next) || topology.sink == Some(next) => {}
            Some(&next) => {
                path.push(next);
                tried.push(0);
            }
            None => {
                path.pop();
                tried.pop();
            }
        }
    }
    None
}
