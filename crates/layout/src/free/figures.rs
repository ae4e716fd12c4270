//! The figures that a lecturer knows by heart: a chain as a row, and a cycle as a ring.

use std::f32::consts::{PI, TAU};

use sagittal_scene::geometry::{Point, Route};

use crate::plan::{Plan, Setting};
use crate::rows::column_pitch;
use crate::topology::Topology;

const SEARCH_STEPS: u32 = 3000;

/// A row of all nodes along a path from the start, with the sink below it.
pub(super) fn row(setting: &Setting, topology: &Topology) -> Option<Vec<Point>> {
    let path = spanning_path(topology, &|_| true)?;
    let pitch = column_pitch(setting);
    let below = setting.pitch.y * if path.len() > 4 { 1.5 } else { 1.0 };
    let mut centers = vec![Point::new((path.len() - 1) as f32 * pitch / 2.0, below); topology.len()];
    for (column, &node) in path.iter().enumerate() {
        centers[node] = Point::new(column as f32 * pitch, 0.0);
    }
    Some(centers)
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
    let spokes = topology.sink.map_or(0, |sink| topology.incident[sink].len());
    // Without chords, the edges follow the circle.
    if cycle.len() > 4 && topology.links.len() == path.len() + spokes && !topology.links.iter().any(|link| link.two_way)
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
