//! What the page does with the worker's replies, and with its failures.

use sagittal_scene::protocol::{Ask, Reply, Request};
use sagittal_scene::{Document, Stage, Step, Text, View, say};

use super::{actions, editing, exporting, navigation, practice, stepping};
use crate::model::client::Answer;
use crate::model::effect::{Effect, Timer};
use crate::model::export::Destination;
use crate::model::pending::Pending;
use crate::model::shared::Shared;
use crate::model::state::Model;

pub(super) fn on_answer(model: &mut Model, answer: Answer) {
    let Answer { id, request, reply } = answer;
    match reply {
        Reply::View(view) => on_view(model, request, *view),
        Reply::Examples(examples) => model.shown.examples.update(examples),
        Reply::About(paragraphs) => model.shown.about.update(paragraphs),
        Reply::Glossary(definitions) => model.glossary.receive(definitions, request.attention.lang),
        Reply::Opened { document, name, notes } => on_opened(model, &request.ask, *document, name, notes),
        Reply::Edited(edited) => {
            // The edit of a text that has been typed over since would undo that typing.
            if request.document.input == model.document.input {
                editing::apply_edit(model, *edited);
            }
            editing::finish_edit(model, id);
        }
        Reply::Exported { text, caveats } => match model.pending.take_export(id) {
            Some(Destination::Input) => navigation::open(model, Document::new(text.trim_end(), "")),
            Some(Destination::Outside(delivery)) => exporting::deliver(model, text, caveats, delivery),
            None => {}
        },
        Reply::Refused(why) => {
            model.notices.warn(why.into());
            model.pending.take_export(id);
            if matches!(request.ask, Ask::Edit(_)) {
                editing::finish_edit(model, id);
            }
        }
        // The client deals with these two.
        Reply::Progress(_) | Reply::Deferred => {}
        _ => {}
    }
}

pub(super) fn on_crash(model: &mut Model) {
    model.pending = Pending::default();
    model.playback.pause(&mut model.effects);
    model.notices.warn(say!(
        model.attention.lang,
        "The computation failed, perhaps because it ran out of memory. Your text is safe.",
        "Le calcul a échoué, peut-être par manque de mémoire. Votre texte est intact."
    ));
}

pub(super) fn on_unavailable(model: &mut Model) {
    model.glossary.opened = None;
    model.pending = Pending::default();
    model.notices.warn(say!(
        model.attention.lang,
        "Part of Sagittal did not load, or comes from another version. Reload the page: its address holds your work.",
        "Une partie de Sagittal n’a pas pu être chargée, ou vient d’une autre version. Rechargez la page : son adresse contient votre travail."
    ));
}

/// Opens a document that the worker made: from a file, as an exercise, or as another problem of the same kind.
fn on_opened(model: &mut Model, ask: &Ask, document: Document, name: Option<String>, notes: Vec<Text>) {
    navigation::open(model, document);
    if !notes.is_empty() {
        model.notices.warn(Text::join(notes, " "));
    }
    if let Some(name) = name {
        model.autosave.save_as(name);
    }
    if matches!(ask, Ask::Exercise { .. }) {
        let words = model
            .lang()
            .pick("This is what your students will see. Share it.", "Voici ce que verront vos étudiants. Partagez-le.");
        model.notices.show_flash(words, &mut model.effects);
    }
}

/// Shows a view. A step that was passed on the way is worth showing; anything else that is out of date is dropped.
fn on_view(model: &mut Model, mut request: Request, view: View) {
    let is_current_step = request.document.step == model.document.step;
    request.document.step = model.document.step;
    if request.document != model.document || model.pending.edit.is_some() {
        return;
    }
    if let Some(stage) = view.stage {
        if view.problem.is_none() && is_current_step {
            settle_on(model, &stage);
        }
        model.document.settings.extend(view.suggested);
        model.shown.menu.update(view.menu);
        model.shown.fields = view.fields;
        model.shown.stage = Some(Shared::new(stage));
    }
    // A definition belongs to the sentence that it was opened from.
    if model.shown.document != model.document {
        model.glossary.opened = None;
    }
    model.shown.document = model.document.clone();
    model.shown.reading = view.reading;
    model.shown.problem = view.problem;
    model.shown.banner = view.banner;

    model.address.schedule(&mut model.effects);
    model.effects.push(Effect::StartTimer { timer: Timer::Prefetch, milliseconds: 0 });
    // A verdict on an answer that has been changed since is not acted on.
    if is_current_step && request.attention.attempt == model.attention.attempt {
        follow_verdict(model);
    }
    stepping::continue_playing(model);
    if let Some(rank) = model.pending.flip.take() {
        actions::flip(model, rank);
    }
}

/// Makes the document say what is shown, where it asked for more than there is.
fn settle_on(model: &mut Model, stage: &Stage) {
    if model.attention.typing {
        model.document.run.clone_from(&stage.run);
    }
    let is_last_link = stage.at + 1 >= stage.chain.len();
    model.document.at = if is_last_link { None } else { Some(stage.at) };
    if model.document.step != Step::Last {
        model.document.step = Step::At(stage.step);
    }
}

/// A right answer shows the step that it foretold, and one that could not be read gets its try back.
fn follow_verdict(model: &mut Model) {
    let Some(stage) = &model.shown.stage else { return };
    let Some(question) = &stage.question else { return };
    if let Some(action) = question.if_right.clone() {
        let foretold = Step::At(stage.step + 1);
        actions::act(model, action);
        stepping::jump(model, foretold);
        model.practice.was_right = true;
    } else if question.is_slip {
        practice::refund_try(model);
    }
}
