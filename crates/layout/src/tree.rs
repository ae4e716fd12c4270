//! Where the nodes of a tree go.
//!
//! Each subtree gets an upright strip of its own, so the leaves read from left to right as a word. A pass up the tree
//! measures the strips, a pass down sets them side by side, and another pass up puts each node above its children.
//! All of it takes O(n) time for n nodes.

use sagittal_scene::TreeNode;
use sagittal_scene::geometry::{Point, Rect};

/// The centres of two levels are at least this far apart, which leaves 22 px for the edges between them.
const LEVEL_PITCH: f32 = 56.0;
/// The levels of a wide tree move apart until its height is this share of its width, so that edges do not lie flat.
const MIN_HEIGHT_SHARE: f32 = 0.65;
/// They move apart by this factor at most, since a taller tree has smaller text once it is fitted.
const MAX_LEVEL_STRETCH: f32 = 1.8;
/// Two nodes side by side are at least this far apart.
const NODE_GAP: f32 = 14.0;
/// The bounds reach this far above the centre of a root, and below that of the deepest leaf.
const VERTICAL_MARGIN: f32 = TreeNode::HEIGHT / 2.0 + 6.0;

/// A strip is the room that a node and all its descendants take.
#[derive(Clone, Default)]
struct Strip {
    /// The node's children are listed from right to left.
    children: Vec<usize>,
    /// The strips of the children are this wide together.
    children_width: f32,
    /// The strip is as wide as the children or as the node itself, whichever is more.
    width: f32,
    /// The left side of the strip meets the level of the node here.
    corner: Point,
}

/// Returns the centre of each node of a tree, and the bounds of them all.
///
/// Each node is given as its parent and its width, and comes before its children. Several roots stand side by side.
pub fn lay_out_tree(nodes: &[(Option<usize>, f32)]) -> (Vec<Point>, Rect) {
    let mut strips = measure_strips(nodes);
    let width = place_strips(nodes, &mut strips);
    let mut centres = centre_over_children(nodes, &strips);

    let height = centres.iter().map(|centre| centre.y).fold(0.0, f32::max);
    let stretch = (MIN_HEIGHT_SHARE * width / height.max(LEVEL_PITCH)).clamp(1.0, MAX_LEVEL_STRETCH);
    for centre in &mut centres {
        centre.y = (centre.y * stretch).round();
    }
    let top_left = Point::new(0.0, -VERTICAL_MARGIN);
    let bottom_right = Point::new(width, height * stretch + VERTICAL_MARGIN);
    (centres, Rect::spanning(top_left, bottom_right))
}

/// Returns the strip of each node, with its width but without its place.
fn measure_strips(nodes: &[(Option<usize>, f32)]) -> Vec<Strip> {
    let mut strips = vec![Strip::default(); nodes.len()];
    for (index, &(parent, node_width)) in nodes.iter().enumerate().rev() {
        let width = strips[index].children_width.max(node_width + NODE_GAP);
        strips[index].width = width;
        if let Some(parent) = parent {
            strips[parent].children_width += width;
            strips[parent].children.push(index);
        }
    }
    strips
}

/// Sets the strips of each node's children side by side in the middle of its own. Returns the width of the whole.
fn place_strips(nodes: &[(Option<usize>, f32)], strips: &mut [Strip]) -> f32 {
    let mut next_root_x = 0.0;
    let mut next_child_x = vec![0.0; nodes.len()];
    for (index, &(parent, _)) in nodes.iter().enumerate() {
        let (next_x, y) = match parent {
            Some(parent) => (&mut next_child_x[parent], strips[parent].corner.y + LEVEL_PITCH),
            None => (&mut next_root_x, 0.0),
        };
        let strip = &mut strips[index];
        strip.corner = Point::new(*next_x, y);
        *next_x += strip.width;
        next_child_x[index] = strip.corner.x + (strip.width - strip.children_width) / 2.0;
    }
    next_root_x
}

/// Returns centres that put each node above its middle child, or between the two middle ones, but inside its strip.
fn centre_over_children(nodes: &[(Option<usize>, f32)], strips: &[Strip]) -> Vec<Point> {
    let mut centres: Vec<Point> = strips.iter().map(|strip| strip.corner).collect();
    for (index, (strip, &(_, node_width))) in strips.iter().zip(nodes).enumerate().rev() {
        let half_width = (node_width + NODE_GAP) / 2.0;
        let leftmost = strip.corner.x + half_width;
        let rightmost = strip.corner.x + strip.width - half_width;
        let count = strip.children.len();
        let wanted = if count == 0 {
            leftmost
        } else {
            let left_middle = strip.children[count / 2];
            let right_middle = strip.children[(count - 1) / 2];
            (centres[left_middle].x + centres[right_middle].x) / 2.0
        };
        // Rounding errors may put `rightmost` a hair left of `leftmost`, at which `clamp` would panic.
        centres[index].x = wanted.min(rightmost).max(leftmost).round();
    }
    centres
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leaves_read_in_order_and_nothing_overlaps() {
        let parents = [None, Some(0), Some(1), Some(2), Some(2), Some(0), Some(0), Some(6)];
        let widths = [34.0, 34.0, 150.0, 34.0, 34.0, 34.0, 120.0, 34.0];
        let (centres, bounds) = lay_out_tree(&parents.into_iter().zip(widths).collect::<Vec<_>>());
        assert!([3, 4, 5, 7].map(|leaf| centres[leaf].x).is_sorted());
        assert_eq!(centres[0].x, centres[5].x);
        let boxes =
            centres.iter().zip(widths).map(|(&at, width)| Rect::centered(at, Point::new(width, TreeNode::HEIGHT)));
        let boxes: Vec<_> = boxes.collect();
        for (index, pill) in boxes.iter().enumerate() {
            assert!(bounds.contains(pill.min) && bounds.contains(pill.max));
            assert!(boxes[..index].iter().all(|other| !other.meets(*pill)));
        }
    }
}
