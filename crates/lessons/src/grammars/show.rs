//! A typed grammar, as it was read.

use sagittal_core::grammar::Grammar;
use sagittal_scene::{Line, Panel, Scene, Text};

use crate::lesson::Context;

pub(crate) fn scene(grammar: &Grammar, context: &Context) -> Scene {
    let source = sagittal_formats::grammar::write(grammar);
    let lines = source.lines().map(|line| Line::new(Text::math(line))).collect();
    Scene::new(super::reading::summary(grammar, context.lang), vec![Panel::lines(lines).printed_if(true)], Vec::new())
}
