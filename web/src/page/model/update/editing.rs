//! Changing the input: by typing it, or by editing its drawing or its table.

use sagittal_scene::protocol::Ask;
use sagittal_scene::{Document, Edit, Stage, Step, say};

use super::{navigation, requests, saving};
use crate::model::shared::Shared;
use crate::model::state::Model;
use crate::model::worker::RequestId;

/// A text of no more bytes than this is too short to tell a change from a replacement.
const SHORT_TEXT: usize = 3;

/// Takes the new text of the main box, or of an argument's box.
pub(super) fn type_text(model: &mut Model, argument: Option<String>, text: String) {
    let is_other_work = argument.is_none() && !model.document.is_exercise() && replaces(&text, &model.document.input);
    let starts_burst = model.history.starts_burst(model.environment.now);
    if !model.attention.typing {
        // The Back button returns to the document as it was before the typing began.
        navigation::navigate(model, model.document.clone());
        model.attention.typing = true;
    } else if is_other_work || starts_burst {
        navigation::checkpoint(model);
    }
    if is_other_work {
        saving::save_work(model);
        model.autosave.start_other_work();
    }
    model.autosave.note_edit();
    model.playback.pause(&mut model.effects);
    navigation::leave_step(model);
    forget_old_text(model);

    // The result follows the typing, so the chain is shown at its end.
    model.document.step = Step::Last;
    match argument {
        Some(key) => {
            model.document.settings.insert(key, text);
            model.document.at = None;
        }
        None => model.document.input = text,
    }
    requests::refresh(model);
}

/// Takes out of the document what only held for the text before a key was typed.
fn forget_old_text(model: &mut Model) {
    // An answer is checked when the student asks, and not at each key.
    if model.document.is_correction() {
        model.document.run = Vec::new();
        model.document.at = None;
    }
    model.document.forget_results();
    // A setting that detection would have chosen anyway is left to detection again.
    if model.is_input_read()
        && let Some(reading) = &model.shown.reading
    {
        model.document.settings.retain(|key, value| reading.detected.get(key) != Some(value));
    }
}

/// Tells whether a text was typed or pasted over another, as opposed to being a change to it.
///
/// It was if what the two share at their ends is less than a third of the old one.
fn replaces(new: &str, old: &str) -> bool {
    let common_start = new.bytes().zip(old.bytes()).take_while(|(a, b)| a == b).count();
    let common_end = new.bytes().rev().zip(old.bytes().rev()).take_while(|(a, b)| a == b).count();
    old.len() > SHORT_TEXT && 3 * (common_start + common_end) < old.len()
}

/// Has the worker make an edit of a drawing or a table, after those that it has yet to answer.
pub(super) fn request_edit(model: &mut Model, edit: Edit) {
    if model.is_stale() {
        refuse_edit(model);
    } else if model.pending.edit.is_some() {
        model.pending.later_edits.push_back(edit);
    } else {
        send_edit(model, edit);
    }
}

fn send_edit(model: &mut Model, edit: Edit) {
    model.pending.edit = Some(requests::ask(model, Ask::Edit(edit)));
}

fn refuse_edit(model: &mut Model) {
    model.notices.warn(say!(
        model.attention.lang,
        "Correct the text first, or undo: this drawing shows an earlier text.",
        "Corrigez d’abord le texte, ou annulez : ce dessin correspond à un texte antérieur."
    ));
    // A stage with a new identity is drawn again, which wipes the preview of the edit.
    if let Some(stage) = &mut model.shown.stage {
        *stage = Shared::new(Stage::clone(stage));
    }
}

/// Takes over what an edit changed.
pub(super) fn apply_edit(model: &mut Model, edited: Document) {
    navigation::checkpoint(model);
    model.autosave.note_edit();
    navigation::leave_lesson(model);
    model.document.input = edited.input;
    model.document.settings = edited.settings;
    model.document.placements = edited.placements;
}

/// Goes on once an edit has been made or refused: to the next edit, or else to the view.
pub(super) fn finish_edit(model: &mut Model, id: RequestId) {
    // An edit that outlived a crash does not end the wait for one that was made since.
    if model.pending.edit.is_some_and(|awaited| awaited != id) {
        return;
    }
    model.pending.edit = None;
    match model.pending.later_edits.pop_front() {
        Some(edit) => send_edit(model, edit),
        None => requests::refresh(model),
    }
}
