//! Where the parts of the page go.

use yew::prelude::*;

use super::chain::Chain;
use super::player::Player;
use super::stage::StageView;
use super::{header, quiz, side, text, toasts};
use crate::browser::{self, Sender};
use crate::model::{Message, Model, sharing};

/// A sentence of more characters than these is set in smaller type, and then in smaller type still.
const LONG_SENTENCE: usize = 165;
const LONGER_SENTENCE: usize = 205;

pub(crate) fn page(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    let stage = model.shown.stage.as_ref();
    let is_presenting = model.presentation.is_on;
    let is_embedded = sharing::is_embedded(&model.document);
    let has_side = !is_presenting && !is_embedded;
    // The left column shows the problem. Without it, a toast has to.
    let homeless_problem = if has_side { None } else { model.shown.problem.as_ref() };
    let step = stage.map_or(0, |stage| stage.step);
    let steps = stage.map_or(0, |stage| stage.steps);
    html! {
        <>
            if has_side {
                { header::view(model, send) }
                { side::view(model, send) }
            }
            <main class={main_classes(model)} data-status={status(model)} data-step={step.to_string()}
                data-steps={steps.to_string()}>
                { chain(model, send) }
                if !model.shown.banner.is_empty() {
                    <p class="banner">{ text::view(&model.shown.banner, send) }</p>
                }
                if let Some(stage) = stage {
                    <StageView {stage} {lang} {send} />
                }
                { narration(model, send) }
                { quiz::view(model, send) }
                { player(model, send) }
                if is_presenting {
                    { presenter_tools(model, send) }
                } else if is_embedded {
                    { link_to_whole_page(model) }
                }
                { toasts::view(model, homeless_problem, send) }
            </main>
        </>
    }
}

/// Returns the value of `data-status`, by which a script knows when the page has settled.
fn status(model: &Model) -> &'static str {
    if model.is_busy() {
        "busy"
    } else if model.shown.problem.is_some() || model.shown.stage.is_none() {
        "error"
    } else {
        "ready"
    }
}

fn main_classes(model: &Model) -> Classes {
    let has_questions = model.shown.stage.as_ref().is_some_and(|stage| stage.has_questions);
    let is_trying = has_questions && model.attention.attempt.is_some();
    classes!(
        model.is_stale().then_some("stale"),
        model.playback.is_hurried.then_some("hurried"),
        model.presentation.is_on.then_some("presenting"),
        is_trying.then_some("trying"),
        sharing::is_embedded(&model.document).then_some("embedded"),
    )
}

fn chain(model: &Model, send: &Sender) -> Html {
    let Some(stage) = &model.shown.stage else { return Html::default() };
    if model.presentation.is_on {
        return Html::default();
    }
    html! { <Chain {stage} about={&model.shown.about} lang={model.lang()} {send} /> }
}

/// Draws the player, unless the chain is the input alone.
fn player(model: &Model, send: &Sender) -> Html {
    let Some(stage) = model.shown.stage.as_ref().filter(|stage| stage.chain.len() > 1) else { return Html::default() };
    html! {
        <Player {stage} lang={model.lang()} {send} is_playing={model.playback.is_playing} pace={model.playback.pace}
            is_disabled={model.is_stale()} is_trying={model.attention.attempt.is_some()} />
    }
}

fn narration(model: &Model, send: &Sender) -> Html {
    let sentence = model.shown.stage.as_ref().map(|stage| &stage.scene.narration);
    let length = sentence.and_then(|sentence| length_class(sentence.width()));
    html! {
        <p id="narration" class={length} aria-live="polite">
            if model.presentation.is_sentence_hidden {
                <span>
                    <button class="link" onclick={send.reform(|_| Message::Next)}>
                        { model.lang().pick("What happens, and why?", "Que se passe-t-il, et pourquoi\u{a0}?") }
                    </button>
                </span>
            } else {
                <span>if let Some(sentence) = sentence { { text::view(sentence, send) } }</span>
            }
        </p>
    }
}

fn length_class(characters: usize) -> Option<&'static str> {
    if characters > LONGER_SENTENCE {
        Some("longer")
    } else if characters > LONG_SENTENCE {
        Some("long")
    } else {
        None
    }
}

fn presenter_tools(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    html! {
        <div class="corner">
            <button class="quiet" aria-pressed={model.presentation.hides_sentences.to_string()}
                onclick={send.reform(|_| Message::ToggleHiddenSentences)}>
                { lang.pick("Class answers first (H)", "La salle répond d’abord (H)") }
            </button>
            <button class="quiet" onclick={send.reform(|_| Message::StopPresenting)}>
                { lang.pick("Leave (Esc)", "Quitter (Échap)") }
            </button>
        </div>
    }
}

fn link_to_whole_page(model: &Model) -> Html {
    let lang = model.lang();
    let href = browser::address_with(&sharing::page_fragment(model.recorded_document(), lang));
    html! { <a class="corner" {href} target="_blank">{ lang.pick("Open in Sagittal", "Ouvrir dans Sagittal") }</a> }
}
