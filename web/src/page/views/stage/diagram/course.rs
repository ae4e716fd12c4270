//! Where an edge runs.

use sagittal_scene::geometry::{Arrow, Route, Shape, label_size};
use sagittal_scene::{Diagram, Edge};

/// All that an edge's curve depends on. It is cheap to compare, and the curve is not cheap to work out.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Course {
    pub(super) from: Shape,
    /// A loop has no other end.
    pub(super) to: Option<Shape>,
    route: Route,
}

impl Course {
    pub(super) fn of(diagram: &Diagram, edge: &Edge) -> Course {
        let to = (edge.from != edge.to).then(|| diagram.states[edge.to].shape);
        Course { from: diagram.states[edge.from].shape, to, route: edge.route }
    }

    /// Returns the arrow, with its label placed for being set so many times its natural size.
    pub(super) fn arrow(self, label: &str, enlargement: f32) -> Arrow {
        let mut arrow = Arrow::of_edge(self.from, self.to, self.route, label);
        if enlargement > 1.0 {
            arrow.label = arrow.label_center(self.route, self.to.is_none(), label_size(label) * enlargement);
        }
        arrow
    }
}
