//! Draws Thompson's automaton as far as it is built, with a box round each fragment that stands by itself.

use std::f32::consts::PI;

use sagittal_core::StateId;
use sagittal_core::regex::{Construction, Fragment, Thompson};
use sagittal_layout::{Arrangement, Joint};
use sagittal_lesson_kit::{Context, FigureLayout, Picture, lit_if};
use sagittal_scene::{Diagram, Emphasis, Frame, Panel};

use super::ThompsonLesson;

/// The arrow into a fragment's start comes from this angle.
const FROM_THE_LEFT: f32 = PI;

/// Tells the layout how the fragments nest, so that the drawing has the shape of the expression.
pub(super) fn arrangement(trace: &Thompson) -> Arrangement {
    Arrangement::Nested(trace.fragments().iter().map(layout_fragment).collect())
}

fn layout_fragment(fragment: &Fragment) -> sagittal_layout::Fragment {
    let joint = match fragment.construction {
        Construction::Leaf => Joint::Leaf,
        Construction::Product => Joint::Series,
        Construction::Union => Joint::Parallel,
        Construction::Star | Construction::Plus | Construction::Optional => Joint::Around,
        _ => unreachable!("every construction is listed above"),
    };
    sagittal_layout::Fragment {
        start: fragment.start.index(),
        end: fragment.end.index(),
        parts: fragment.parts.clone(),
        joint,
    }
}

impl ThompsonLesson {
    pub(super) fn picture(&self, step: usize, context: &Context) -> Option<Panel> {
        let current = self.trace.fragments().get(step);
        let added = match current {
            Some(fragment) => self.trace.added_by(fragment),
            None => &[],
        };
        let ends_of_added = added.iter().flat_map(|edge| [edge.from, edge.to]);
        Picture::of(&self.figure, context)
            .around(ends_of_added.chain(current.map(|fragment| fragment.start)))
            .states(|state| (self.added_at[state.index()] <= step).then_some(Emphasis::Plain))
            .transitions(|edge| (!self.is_loose_end(edge.from, step)).then(|| lit_if(added.contains(&edge))))
            .panel_with(|diagram, layout| self.mark_fragments(step, diagram, layout))
    }

    /// Returns the fragments that are built by the end of a step, with their indices.
    fn built(&self, step: usize) -> impl Iterator<Item = (usize, &Fragment)> {
        self.trace.fragments().iter().enumerate().take(step + 1)
    }

    /// Tells whether a fragment is not yet part of a larger one by the end of a step.
    fn stands_alone(&self, fragment_index: usize, step: usize) -> bool {
        self.joined_at[fragment_index] > step
    }

    /// Tells whether a state ends a fragment that stands alone. The transitions that leave it are still to come.
    fn is_loose_end(&self, state: StateId, step: usize) -> bool {
        self.built(step).any(|(index, fragment)| self.stands_alone(index, step) && fragment.end == state)
    }

    /// A step boxes the fragments that stand alone and those that it joins. The last step boxes every inner fragment
    /// but the leaves, to show the structure.
    fn is_boxed(&self, fragment_index: usize, step: usize) -> bool {
        let stands_alone = self.stands_alone(fragment_index, step);
        if self.is_last(step) {
            return !stands_alone && !self.trace.fragments()[fragment_index].parts.is_empty();
        }
        stands_alone || self.joined_at[fragment_index] == step
    }

    fn mark_fragments(&self, step: usize, diagram: &mut Diagram, layout: &FigureLayout) {
        for (index, fragment) in self.built(step) {
            if self.is_boxed(index, step)
                && let Some(&rect) = layout.drawing.frames.get(index)
            {
                let mut frame = Frame::default();
                frame.key = index as u32;
                frame.rect = rect;
                frame.emphasis = lit_if(index == step);
                diagram.frames.push(frame);
            }
            if self.stands_alone(index, step) {
                mark_start_and_end(fragment, diagram);
            }
        }
        // The outer box goes underneath.
        diagram.frames.reverse();
    }
}

/// Draws a fragment's start as an initial state and its end as a final one.
fn mark_start_and_end(fragment: &Fragment, diagram: &mut Diagram) {
    for state in &mut diagram.states {
        let id = StateId::new(state.key as usize);
        if id == fragment.start && state.entry.is_none() {
            state.entry = Some(FROM_THE_LEFT);
        }
        if id == fragment.end {
            state.accepting = true;
        }
    }
}
