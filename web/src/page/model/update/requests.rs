//! What the page asks of the worker.

use sagittal_scene::protocol::{Ask, Request};
use sagittal_scene::{Attempt, Step};

use crate::model::effect::Effect;
use crate::model::glossary::Opened;
use crate::model::state::Model;
use crate::model::worker::RequestId;

/// Asks for the view of the document as it stands.
pub(super) fn ask_view(model: &mut Model) {
    let mut attention = model.attention.clone();
    // The class gets the question that a student would get before a first try.
    if model.presentation.is_asking {
        attention.attempt = Some(Attempt::default());
    }
    let request = Request::new(model.document.clone(), attention, Ask::View);
    model.client.ask_view(request, &mut model.effects);
}

/// Asks for something other than a view.
pub(super) fn ask(model: &mut Model, ask: Ask) -> RequestId {
    // It may go to a fresh worker, which has to be told where the states stand.
    let request = Request::new(model.recorded_document(), model.attention.clone(), ask);
    model.client.ask_whole_worker(request, &mut model.effects)
}

/// Shows a part of the glossary, whose definitions are asked for once in each language.
pub(super) fn open_glossary(model: &mut Model, opened: Opened) {
    if model.glossary.open(opened, model.attention.lang) {
        ask(model, Ask::Glossary);
    }
}

/// Brings the view and the address up to date, after a change to the document that is more than a step.
pub(super) fn refresh(model: &mut Model) {
    model.playback.is_hurried = false;
    model.attention.lang = model.document.lang.unwrap_or(model.environment.preferred_lang);
    model.attention.is_narrow = model.environment.is_narrow;
    model.effects.push(Effect::SetPageLang(model.attention.lang));
    model.address.schedule(&mut model.effects);
    ask_view(model);
}

/// Has the steps on either side worked out, unless a key that is typed next would have to wait for them.
pub(super) fn prefetch_neighbours(model: &mut Model) {
    let is_typing = model.attention.typing && model.document.step == Step::Last;
    let mut likely = Vec::new();
    if !is_typing && !model.is_stale() && !model.is_busy() {
        let step = model.step();
        if step + 1 < model.steps() {
            likely.push(request_for_step(model, step + 1));
        }
        if step > 0 {
            likely.push(request_for_step(model, step - 1));
        }
    }
    model.client.prefetch(likely, &mut model.effects);
}

/// Returns the request that going to a step would make.
fn request_for_step(model: &Model, step: usize) -> Request {
    let mut document = model.document.clone();
    document.step = Step::At(step);
    Request::new(document, model.fresh_attention(), Ask::View)
}
