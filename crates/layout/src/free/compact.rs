//! Closes the gaps in a sketch that no move of a single node can.
//!
//! For each column and then each row that holds a node, all that lies on it or beyond is shifted one lattice step back,
//! and the shift is kept if it lowers the cost. That prices the whole sketch up to twice for each node.

use sagittal_scene::geometry::Point;

use super::sketch::Sketch;

const RIGHTWARDS: Point = Point::new(1.0, 0.0);
const DOWNWARDS: Point = Point::new(0.0, 1.0);

/// Makes a sketch narrower and lower wherever that helps, unless it has pins.
pub(super) fn compact(sketch: &mut Sketch) {
    if sketch.metrics.has_pins() {
        return;
    }
    let mut best_cost = sketch.cost();
    for axis in [RIGHTWARDS, DOWNWARDS] {
        for node in 0..sketch.centers.len() {
            let cut = sketch.centers[node].dot(axis);
            let was_tried = sketch.centers[..node].iter().any(|earlier| earlier.dot(axis) == cut);
            if was_tried {
                continue;
            }
            let Some(tighter) = shifted_back(sketch, axis, cut) else { continue };
            let cost = tighter.cost();
            if cost < best_cost {
                *sketch = tighter;
                best_cost = cost;
            }
        }
    }
}

/// Returns the sketch with every node from `cut` onwards moved one step back along an axis, if there is room for that.
fn shifted_back<'a>(sketch: &Sketch<'a>, axis: Point, cut: f32) -> Option<Sketch<'a>> {
    let step = axis.scaled(sketch.metrics.lattice_step());
    let mut shifted = sketch.clone();
    for (node, &at) in sketch.centers.iter().enumerate() {
        if at.dot(axis) >= cut {
            shifted.place(node, at - step);
        }
    }
    if (0..shifted.centers.len()).any(|node| shifted.is_misplaced(node)) {
        return None;
    }
    for (link, line) in sketch.lines.iter().enumerate() {
        shifted.redraw(link, line.bend);
    }
    Some(shifted)
}
