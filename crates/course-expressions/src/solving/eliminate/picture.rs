//! Draws a stage of the elimination, in a view that does not move from one stage to the next.

use sagittal_core::automaton::Transition;
use sagittal_lesson_kit::{Context, Picture, lit_if};
use sagittal_scene::{Diagram, Panel};

use super::graph::Graph;

/// With up to this many nodes, every stage is laid out to find the room that they need.
const MOST_NODES_MEASURED: usize = 16;
/// With more, the first stage gets this margin for the arrows and labels to come.
const MARGIN: f32 = 100.0;

impl Graph {
    /// `is_arrow_lit` is given the nodes that an arrow leaves and enters.
    pub(super) fn picture(
        &self,
        stage: usize,
        lit_nodes: &[usize],
        is_arrow_lit: &dyn Fn(usize, usize) -> bool,
        context: &Context,
    ) -> Option<Panel> {
        // This spares a medium without pictures the building of the stage's figure.
        if !context.medium.draws() {
            return None;
        }
        let figure = self.figure(stage, context);
        let is_lit = |edge: Transition| is_arrow_lit(edge.from.index(), edge.to.index());
        let node_look = |node| (!self.is_gone(node, stage)).then(|| lit_if(lit_nodes.contains(&node)));
        let lit_edges = figure.transitions().iter().filter(|&&edge| is_lit(edge));
        Picture::of(figure, context)
            .around(lit_edges.flat_map(|edge| [edge.from, edge.to]))
            .states(|state| node_look(state.index()))
            .transitions(|edge| Some(lit_if(is_lit(edge))))
            .panel_with(|diagram, _| self.make_room_for_every_stage(diagram, context))
    }

    fn make_room_for_every_stage(&self, diagram: &mut Diagram, context: &Context) {
        if self.node_count() <= MOST_NODES_MEASURED {
            for stage in 0..=self.last_stage() {
                diagram.bounds = diagram.bounds.union(self.figure(stage, context).bounds(context.document));
            }
            return;
        }
        let first_figure = self.figure(0, context);
        if first_figure.is_drawn_whole() {
            diagram.bounds = first_figure.bounds(context.document).grow(MARGIN);
        }
    }
}
