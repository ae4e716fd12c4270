//! The closure constructions.

pub(crate) mod gluing;
pub(crate) mod morphism;
pub(crate) mod product;
pub(crate) mod swapping;

use sagittal_lesson_kit::worksheet::transition_table;
use sagittal_lesson_kit::{Context, Figure, Picture, scene};
use sagittal_scene::{Scene, Text};

/// A last step: the automaton, plain, with its table.
pub(super) fn finished(narration: Text, result: &Figure, context: &Context) -> Scene {
    scene(narration, [Picture::of(result, context).panel()], [Some(transition_table(result, context).printed_if(true))])
}
