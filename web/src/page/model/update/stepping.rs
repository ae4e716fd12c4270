//! Going from step to step, by hand or with Play.

use sagittal_scene::Step;

use super::{navigation, requests};
use crate::model::state::Model;

/// Does what Next does: shows a hidden sentence, or else the next step, or else the next lesson of the chain.
pub(super) fn next(model: &mut Model) {
    if model.presentation.is_sentence_hidden {
        model.presentation.is_sentence_hidden = false;
    } else if let Some(at) = next_link(model) {
        navigation::visit(model, at);
    } else {
        jump(model, Step::At(model.step() + 1));
    }
}

pub(super) fn previous(model: &mut Model) {
    jump(model, Step::At(model.step().saturating_sub(1)));
}

/// Goes to a step that the user chose, which stops Play.
pub(super) fn jump(model: &mut Model, step: Step) {
    model.playback.pause(&mut model.effects);
    go(model, step);
}

/// Starts or stops Play. From the last step, it starts again at the first.
pub(super) fn toggle_play(model: &mut Model) {
    if model.playback.is_playing || model.is_stale() {
        model.playback.pause(&mut model.effects);
        return;
    }
    model.playback.is_playing = true;
    go(model, Step::At((model.step() + 1) % model.steps()));
}

pub(super) fn play_next(model: &mut Model) {
    go(model, Step::At(model.step() + 1));
}

/// Plans the next step of Play now that one is shown, or stops at the end of the lesson.
pub(super) fn continue_playing(model: &mut Model) {
    if model.playback.is_playing
        && model.step() + 1 < model.steps()
        && let Some(stage) = &model.shown.stage
    {
        model.playback.schedule_step(stage.scene.narration.width(), &mut model.effects);
    } else {
        model.playback.pause(&mut model.effects);
    }
}

fn go(model: &mut Model, step: Step) {
    // A text that is wrong has no steps, but a view that is on its way may bring some.
    if model.is_stale() && !model.client.awaits_view() {
        return;
    }
    if step.among(model.steps()) != model.step() {
        model.presentation.note_other_step();
    }
    navigation::leave_step(model);
    model.document.step = step;
    model.playback.note_step(model.environment.now);
    model.address.schedule(&mut model.effects);
    requests::ask_view(model);
}

/// Returns the link of the chain that comes next, if the lesson in view is at its end.
fn next_link(model: &Model) -> Option<usize> {
    let stage = model.shown.stage.as_ref()?;
    let is_at_end = stage.step + 1 == stage.steps && !model.is_busy() && !model.is_stale();
    let next = stage.at + 1;
    (is_at_end && next < stage.chain.len()).then_some(next)
}
