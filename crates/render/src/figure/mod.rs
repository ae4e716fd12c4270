//! A diagram as a file to take away: SVG, DOT or TikZ.

mod dot;
mod palette;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod tikz_label;

pub use dot::dot;
use sagittal_scene::geometry::Rect;
use sagittal_scene::{Diagram, Edge, State};
pub use svg::svg;
pub use tikz::tikz;
pub(crate) use tikz::{LIBRARIES as TIKZ_LIBRARIES, picture as tikz_picture, pixels_per_cm};

/// Returns the states to draw, each with its index in the diagram.
fn visible_states(diagram: &Diagram) -> impl Iterator<Item = (usize, &State)> {
    diagram.states.iter().enumerate().filter(|(_, state)| !state.merged)
}

/// Returns the edges to draw, which are those between visible states.
fn visible_edges(diagram: &Diagram) -> impl Iterator<Item = &Edge> {
    diagram.edges.iter().filter(|edge| !diagram.states[edge.from].merged && !diagram.states[edge.to].merged)
}

/// Returns the diagram's bounds, with room for a pending transition that stands out of them.
fn full_bounds(diagram: &Diagram) -> Rect {
    diagram.pending_bounds().map_or(diagram.bounds, |pending| diagram.bounds.union(pending))
}

/// Returns the letter of a state's class, if it shows one.
fn tag(state: &State) -> Option<&str> {
    let class = state.class.as_ref()?;
    if class.tag.is_empty() { None } else { Some(&class.tag) }
}
