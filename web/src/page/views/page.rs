//! Where the parts of the page go.

use yew::prelude::*;

use super::chain::Chain;
use super::player::Player;
use super::stage::StageView;
use super::{glossary, header, heading, narration, quiz, side, text, toasts};
use crate::browser::{self, Sender};
use crate::model::{Model, sharing};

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
                { skip_links(model) }
                if !model.is_compact() {
                    <header class="top"><h1><span>{ "Sagittal" }</span></h1>{ header::tools(model, send) }</header>
                }
                { side::view(model, send) }
            }
            <main class={main_classes(model)} data-status={status(model)} data-step={step.to_string()}
                data-steps={steps.to_string()}>
                { top_line(model, send) }
                if !model.shown.banner.is_empty() {
                    <p class="banner">{ text::view(&model.shown.banner, send) }</p>
                }
                if let Some(stage) = stage {
                    <StageView {stage} {is_presenting} {lang} {send} />
                }
                { narration::view(model, send) }
                { quiz::view(model, send) }
                { player(model, send) }
                if is_embedded && !is_presenting {
                    { link_to_whole_page(model) }
                }
                { toasts::view(model, homeless_problem, send) }
            </main>
            { glossary::view(model, send) }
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
    classes!(
        model.is_stale().then_some("stale"),
        model.playback.is_hurried.then_some("hurried"),
        model.presentation.is_on.then_some("presenting"),
        model.is_trying().then_some("trying"),
        model.presentation.class_answers_first.then_some("class-first"),
        sharing::is_embedded(&model.document).then_some("embedded"),
    )
}

/// Draws what stands above the stage.
fn top_line(model: &Model, send: &Sender) -> Html {
    if model.presentation.is_on {
        return heading::for_slide(model, send);
    }
    if model.is_compact() && !sharing::is_embedded(&model.document) {
        return heading::for_small_screen(model, send);
    }
    let Some(stage) = &model.shown.stage else { return Html::default() };
    html! { <Chain {stage} about={&model.shown.about} lang={model.lang()} {send} /> }
}

/// Draws the player, unless the chain is the input alone.
fn player(model: &Model, send: &Sender) -> Html {
    let Some(stage) = model.shown.stage.as_ref().filter(|stage| stage.chain.len() > 1) else { return Html::default() };
    html! {
        <Player {stage} lang={model.lang()} {send} is_playing={model.playback.is_playing} pace={model.playback.pace}
            is_disabled={model.is_stale()} is_trying={model.is_trying()} />
    }
}

/// Draws the first stops of the Tab key, which pass over the top bar, the left column and the stage.
fn skip_links(model: &Model) -> Html {
    let Some(stage) = model.shown.stage.as_ref().filter(|stage| stage.at > 0) else { return Html::default() };
    let lang = model.lang();
    let link = |words: &'static str, target: &'static str| {
        // The address holds the document, so the link must not change it.
        let onclick = move |event: MouseEvent| {
            event.prevent_default();
            browser::focus(target);
        };
        html! { <a href="" {onclick}>{ words }</a> }
    };
    html! {
        <nav class="skip" aria-label={lang.pick("Shortcuts", "Accès rapide")}>
            { link(lang.pick("Skip to the steps", "Aller aux étapes"), ".player .next") }
            if stage.has_questions {
                { link(lang.pick("Skip to the questions", "Aller aux questions"), ".player .try") }
            }
        </nav>
    }
}

fn link_to_whole_page(model: &Model) -> Html {
    let lang = model.lang();
    let href = browser::address_with(&sharing::page_fragment(model.recorded_document(), lang));
    html! { <a class="corner" {href} target="_blank">{ lang.pick("Open in Sagittal", "Ouvrir dans Sagittal") }</a> }
}
