//! What the user does in "Let me try".

use sagittal_scene::protocol::Ask;
use sagittal_scene::{Attempt, Thing};

use super::requests;
use crate::model::message::PracticeMessage;
use crate::model::practice::toggle_name;
use crate::model::state::Model;

pub(super) fn update(model: &mut Model, message: PracticeMessage) {
    model.practice.was_right = false;
    model.presentation.is_asking = false;
    match (message, &mut model.attention.attempt) {
        (PracticeMessage::Another, _) => {
            requests::ask(model, Ask::Another(model.environment.random));
            return;
        }
        (PracticeMessage::Toggle, None) => model.attention.attempt = Some(Attempt::default()),
        (PracticeMessage::Toggle, Some(_)) => model.attention.attempt = None,
        (PracticeMessage::Type(answer), Some(attempt)) => {
            attempt.answer = answer;
            attempt.is_submitted = false;
        }
        (PracticeMessage::Check, Some(attempt)) => {
            attempt.is_submitted = true;
            attempt.tries += 1;
        }
        (PracticeMessage::Help, Some(attempt)) => attempt.tries = (attempt.tries + 1).max(Attempt::HINT),
        (PracticeMessage::Type(_) | PracticeMessage::Check | PracticeMessage::Help, None) => {}
    }
    model.playback.pause(&mut model.effects);
    requests::ask_view(model);
}

/// Returns what a click on a state makes of the answer, or `None` if no question takes the click.
pub(super) fn answer_after_click(model: &Model, thing: Thing) -> Option<String> {
    let stage = model.shown.stage.as_ref().filter(|stage| stage.question.is_some())?;
    let attempt = model.attention.attempt.as_ref()?;
    let state = stage.scene.diagrams().flat_map(|diagram| &diagram.states).find(|state| state.thing == thing)?;
    // The answer reads as the drawing does, unless the label is cut and so names nothing.
    let name = if state.label.ends_with('…') { &state.name } else { &state.label };
    Some(toggle_name(&attempt.answer, name))
}

/// Gives back the try that an unreadable answer took.
pub(super) fn refund_try(model: &mut Model) {
    if let Some(attempt) = &mut model.attention.attempt
        && attempt.is_submitted
    {
        attempt.is_submitted = false;
        attempt.tries = attempt.tries.saturating_sub(1);
    }
}
