//! A diagram as a file to take away: SVG, DOT or TikZ.

mod dot;
mod palette;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;

pub use dot::dot;
use sagittal_scene::geometry::Arrow;
use sagittal_scene::{Diagram, Edge, State};
pub(crate) use svg::escaped;
pub use svg::svg;
pub use tikz::tikz;
pub(crate) use tikz::{LIBRARIES as TIKZ_LIBRARIES, picture as tikz_picture};

/// The states to draw, each with its index in the diagram.
fn visible_states(diagram: &Diagram) -> impl Iterator<Item = (usize, &State)> {
    diagram.states.iter().enumerate().filter(|(_, state)| !state.merged)
}

fn visible_edges(diagram: &Diagram) -> impl Iterator<Item = &Edge> {
    diagram.edges.iter().filter(|edge| !diagram.states[edge.from].merged && !diagram.states[edge.to].merged)
}

fn arrow(diagram: &Diagram, edge: &Edge) -> Arrow {
    let to = (edge.from != edge.to).then(|| diagram.states[edge.to].shape);
    Arrow::of_edge(diagram.states[edge.from].shape, to, edge.route, &edge.label)
}

/// The letter of a state's class, if it shows one.
fn tag(state: &State) -> Option<&str> {
    state.class.as_ref().map(|class| class.tag.as_str()).filter(|tag| !tag.is_empty())
}
