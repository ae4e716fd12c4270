//! The closure constructions.

pub(super) mod gluing;
pub(super) mod morphism;
pub(super) mod product;
pub(super) mod swapping;

use sagittal_scene::{Scene, Text};

use crate::figure::Figure;
use crate::lesson::Context;
use crate::picture::Picture;
use crate::script::scene;
use crate::worksheet::transition_table;

/// A last step: the automaton, plain, with its table.
pub(super) fn finished(narration: Text, result: &Figure, context: &Context) -> Scene {
    scene(narration, [Picture::of(result, context).panel()], [Some(transition_table(result, context).printed_if(true))])
}
