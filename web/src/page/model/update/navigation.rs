//! Going from one lesson or document to another: by the chain, a link, a file, undo or Cancel.

use sagittal_formats::link::{self, Damage};
use sagittal_scene::protocol::Ask;
use sagittal_scene::{Action, Document, Settings, Step, say};

use super::{requests, saving};
use crate::model::effect::{Effect, StorageEffect, UnwrittenAddress};
use crate::model::history::Direction;
use crate::model::pending::Pending;
use crate::model::saved_work::Record;
use crate::model::state::Model;

/// Forgets what only made sense for the step in view.
pub(super) fn leave_step(model: &mut Model) {
    model.attention = model.fresh_attention();
    model.practice.was_right = false;
    model.presentation.is_asking = false;
}

/// Forgets what only made sense for the lesson in view.
pub(super) fn leave_lesson(model: &mut Model) {
    model.playback.pause(&mut model.effects);
    leave_step(model);
    model.pending.flip = None;
    model.playback.pressed_at = None;
    model.attention.typing = false;
    model.attention.rows_in_view = 0;
    model.notices.warning = None;
}

/// Lets undo return to the document as it stands. It is to be called before a change.
pub(super) fn checkpoint(model: &mut Model) {
    let snapshot = model.snapshot();
    model.history.record(snapshot);
}

/// Goes to a document, in a way that both undo and the Back button take back.
pub(super) fn navigate(model: &mut Model, document: Document) {
    if model.address.is_behind() {
        saving::write_address(model);
    }
    model.address.start_entry();
    checkpoint(model);
    leave_lesson(model);
    model.document = document;
    model.autosave.note_navigation();
    requests::refresh(model);
}

/// Goes to a link of the chain.
pub(super) fn visit(model: &mut Model, at: usize) {
    // Back at their answer, a student is no longer being corrected.
    if at == 0 && model.document.is_correction() {
        run_chain(model, Vec::new(), Settings::new());
        return;
    }
    let mut document = model.document.clone();
    document.at = Some(at);
    document.step = Step::At(0);
    navigate(model, document);
}

/// Goes to the first step of another chain on the same input. It takes the preferred settings that the document lacks.
pub(super) fn run_chain(model: &mut Model, run: Vec<String>, preferred: Settings) {
    let mut document = with_chain(&model.document, run);
    for (key, value) in preferred {
        document.settings.entry(key).or_insert(value);
    }
    navigate(model, document);
}

fn with_chain(document: &Document, run: Vec<String>) -> Document {
    let mut document = document.clone();
    document.run = run;
    document.at = None;
    document.step = Step::At(0);
    document
}

/// Leaves this work for another document. A language that the user chose stays.
pub(super) fn open(model: &mut Model, mut document: Document) {
    document.lang = model.document.lang.or(document.lang);
    navigate(model, document);
    model.autosave.start_other_work();
}

pub(super) fn open_file(model: &mut Model, name: String, bytes: Option<Vec<u8>>) {
    let Some(bytes) = bytes else {
        let lang = model.lang();
        model.notices.warn(say!(
            lang,
            "The browser could not read {name}.",
            "Le navigateur n’a pas pu lire {name}.",
            name
        ));
        return;
    };
    requests::ask(model, Ask::Open { name, bytes });
}

pub(super) fn undo(model: &mut Model, direction: Direction) {
    let current = model.snapshot();
    let Some(mut reached) = model.history.go(direction, current) else { return };
    saving::save_work(model);
    if reached.work == model.autosave.work() {
        model.autosave.note_navigation();
    } else {
        model.autosave.start_other_work();
    }
    reached.document.lang = model.document.lang;
    leave_lesson(model);
    model.document = reached.document;
    requests::refresh(model);
}

/// Stops the worker, and goes back to the last chain that worked on this text, or else to the text alone.
pub(super) fn cancel(model: &mut Model) {
    model.client.cancel(&mut model.effects);
    model.pending = Pending::default();
    let cancelled = model.document.run.clone();
    let mut fallback = with_chain(&model.document, Vec::new());
    let shown = &model.shown.document;
    if model.is_input_read() && shown.run != cancelled {
        fallback.run = shown.run.clone();
        fallback.at = shown.at;
        fallback.step = shown.step;
    }
    navigate(model, fallback);
    let lang = model.lang();
    let again = say!(lang, "Run it again", "Le relancer").doing(Action::Run(cancelled));
    model.notices.warn(say!(lang, "The computation was cancelled. {again}", "Le calcul a été annulé. {again}", again));
}

/// Begins to open an address. [`open_address`] goes on, once the tab's notes have been read.
pub(super) fn follow_address(model: &mut Model, fragment: String) {
    model.address.on_visit(fragment, &mut model.effects);
    saving::save_work(model);
    // The old warnings go now, before the store answers, so that one about this save stays.
    leave_lesson(model);
    model.effects.push(Effect::Storage(StorageEffect::RecallTab));
}

/// Opens the document that the address holds, or the later one that a reload kept from getting there.
pub(super) fn open_address(model: &mut Model, tab_piece: Option<Record>, unwritten: Option<UnwrittenAddress>) {
    let fragment = match unwritten {
        Some(unwritten) if unwritten.written == model.address.fragment() => unwritten.latest,
        Some(_) | None => model.address.fragment().to_owned(),
    };
    let chosen_lang = model.document.lang;
    let damage = read_fragment(&fragment, &mut model.document);
    model.document.lang = model.document.lang.or(chosen_lang);

    // After a reload or Back, the tab goes on with its piece if that still holds the document.
    model.autosave.start_other_work();
    if let Some(record) = tab_piece
        && let Ok(piece) = record.read()
        && piece.holds(&model.document)
    {
        model.autosave.resume(piece, &mut model.effects);
    }

    requests::refresh(model);
    if let Some(damage) = damage {
        model.notices.warn(sagittal_lessons::link_damage(&damage, model.attention.lang));
        // The damaged link stays in the history, since a newer Sagittal or a careful hand may still open it.
        model.address.start_entry();
    }
}

/// Replaces a document by what can be read of a fragment, and returns what is wrong with that fragment.
fn read_fragment(fragment: &str, document: &mut Document) -> Option<Damage> {
    if fragment.is_empty() {
        *document = sagittal_lessons::first_visit();
        return None;
    }
    match link::read(fragment) {
        Ok(whole) => {
            *document = whole;
            None
        }
        Err(broken) => {
            if !broken.salvage.input.is_empty() {
                *document = *broken.salvage;
            }
            Some(broken.damage)
        }
    }
}
