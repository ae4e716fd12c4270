//! Going from step to step and from chapter to chapter, by hand or with Play.

use sagittal_scene::Step;

use super::{navigation, requests};
use crate::model::history::Direction;
use crate::model::state::Model;

/// Does what Next does: puts the next step to the class, or else shows it, or else goes on to the next lesson.
pub(super) fn next(model: &mut Model) {
    model.playback.pressed_at = Some(place(model));
    if is_class_to_be_asked(model) {
        set_asking(model, true);
    } else if let Some(at) = next_link(model) {
        navigation::visit(model, at);
    } else {
        jump(model, Step::At(model.step() + 1));
    }
}

/// Does what Back does: takes back the question that the class was asked, or else shows the step before.
pub(super) fn previous(model: &mut Model) {
    model.playback.pressed_at = Some(place(model));
    jump(model, Step::At(place(model).saturating_sub(1)));
}

pub(super) fn skip_chapter(model: &mut Model, direction: Direction) {
    match next_link(model) {
        Some(at) if direction == Direction::Forward => navigation::visit(model, at),
        Some(_) | None => skip_chapter_from(model, place(model), direction),
    }
}

/// Makes a skip of the press that has just taken a step. However long the key is held, it skips one chapter.
pub(super) fn hold(model: &mut Model, direction: Direction) {
    if let Some(step) = model.playback.pressed_at.take() {
        skip_chapter_from(model, step, direction);
    }
}

/// Goes to the nearest start of a chapter after or before a step. Past the last one comes the lesson's result.
fn skip_chapter_from(model: &mut Model, step: usize, direction: Direction) {
    let Some(stage) = &model.shown.stage else { return };
    let mut starts = stage.chapters.iter().map(|chapter| chapter.first_step);
    let target = match direction {
        Direction::Forward => starts.find(|&start| start > step).unwrap_or(stage.steps - 1),
        Direction::Back => starts.rfind(|&start| start < step).unwrap_or(0),
    };
    if target > step && model.presentation.class_answers_first && !model.is_trying() {
        jump(model, Step::At(target - 1));
        set_asking(model, true);
    } else {
        jump(model, Step::At(target));
    }
}

/// Turns "Class answers first" on, which asks for the next step at once, or off.
pub(super) fn toggle_class_first(model: &mut Model) {
    model.presentation.class_answers_first = !model.presentation.class_answers_first;
    set_asking(model, is_class_to_be_asked(model));
}

/// Tells whether there is a next step that the class has yet to be asked for. "Let me try" asks for it by itself.
fn is_class_to_be_asked(model: &Model) -> bool {
    let has_next_step = model.step() + 1 < model.steps() && !model.is_stale();
    model.presentation.class_answers_first && !model.presentation.is_asking && !model.is_trying() && has_next_step
}

fn set_asking(model: &mut Model, is_asking: bool) {
    model.playback.pause(&mut model.effects);
    model.presentation.is_asking = is_asking;
    requests::ask_view(model);
}

/// Returns the step that the lesson has reached: the one that the class is asked for, or else the one in view.
fn place(model: &Model) -> usize {
    model.step() + usize::from(model.presentation.is_asking)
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
