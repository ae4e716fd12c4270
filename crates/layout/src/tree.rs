//! Where the nodes of a tree go. No two subtrees share a column, so the leaves read from left to right as a word.

use sagittal_scene::TreeNode;
use sagittal_scene::geometry::{Point, Rect};

const LEVEL: f32 = 56.0;
/// The levels of a wide tree move apart, up to this factor, so that its edges do not lie flat.
const MOST_STRETCH: f32 = 1.8;
const GAP: f32 = 14.0;

/// Takes each node's parent and width, a node before its children. Gives their centres, and the bounds of all.
pub fn lay_out_tree(nodes: &[(Option<usize>, f32)]) -> (Vec<Point>, Rect) {
    let (mut children, mut spans) = (vec![Vec::new(); nodes.len()], vec![0.0f32; nodes.len()]);
    let mut below = vec![0.0f32; nodes.len()];
    for (index, &(parent, width)) in nodes.iter().enumerate().rev() {
        spans[index] = below[index].max(width + GAP);
        if let Some(parent) = parent {
            below[parent] += spans[index];
            children[parent].push(index);
        }
    }
    let (mut corners, mut next, mut right) = (vec![Point::default(); nodes.len()], vec![0.0; nodes.len()], 0.0);
    for (index, &(parent, _)) in nodes.iter().enumerate() {
        let free = parent.map_or(&mut right, |parent| &mut next[parent]);
        corners[index] = Point::new(*free, parent.map_or(0.0, |parent| corners[parent].y + LEVEL));
        *free += spans[index];
        next[index] = corners[index].x + (spans[index] - below[index]) / 2.0;
    }
    let mut centres = corners.clone();
    for (index, children) in children.iter().enumerate().rev() {
        let (left, half) = (corners[index].x, (nodes[index].1 + GAP) / 2.0);
        // Straight above its middle child, or between the two middle ones.
        let middle = |rank: usize| children.get(rank).map_or(left + half, |&child| centres[child].x);
        let above = (middle(children.len() / 2) + middle(children.len().saturating_sub(1) / 2)) / 2.0;
        centres[index].x = above.min(left + spans[index] - half).max(left + half).round();
    }
    let depth = centres.iter().fold(0.0f32, |most, centre| most.max(centre.y));
    let stretch = (0.65 * right / depth.max(LEVEL)).clamp(1.0, MOST_STRETCH);
    centres.iter_mut().for_each(|centre| centre.y = (centre.y * stretch).round());
    let margin = TreeNode::HEIGHT / 2.0 + 6.0;
    (centres, Rect::spanning(Point::new(0.0, -margin), Point::new(right, depth * stretch + margin)))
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
        for (index, one) in boxes.iter().enumerate() {
            assert!(bounds.contains(one.min) && bounds.contains(one.max));
            assert!(boxes[..index].iter().all(|other| !other.meets(*one)));
        }
    }
}
