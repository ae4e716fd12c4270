//! Where the parts of the page go.

use sagittal_scene::{Lang, say};
use yew::prelude::*;

use crate::app::{App, Message, quiz};
use crate::chain::Chain;
use crate::player::Player;
use crate::stage::StageView;
use crate::{header, share, side, text};

/// The setting, and its value, for the compact view of an `iframe`.
pub(crate) const EMBED: (&str, &str) = ("view", "embed");

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    let status = match app.is_busy() {
        true => "busy",
        false if app.problem.is_some() || app.stage.is_none() => "error",
        false => "ready",
    };
    let (step, steps) = app.stage.as_ref().map_or((0, 0), |stage| (stage.step, stage.steps));
    let is_embedded = app.document.setting(EMBED.0) == Some(EMBED.1);
    let class = classes!(
        app.is_stale().then_some("stale"),
        app.is_hurried.then_some("hurried"),
        app.is_presenting.then_some("presenting"),
        (app.attention.attempt.is_some() && app.stage.as_ref().is_some_and(|stage| stage.has_questions))
            .then_some("trying"),
        is_embedded.then_some("embedded")
    );
    html! {
        <>
            if !app.is_presenting && !is_embedded {
                { header::view(app) }
                { side::view(app) }
            }
            <main {class} data-status={status} data-step={step.to_string()} data-steps={steps.to_string()}>
                if let Some(stage) = app.stage.as_ref().filter(|_| !app.is_presenting) { <Chain {stage} about={&app.about} {lang} {send} /> }
                if !app.banner.is_empty() { <p class="banner">{ text::view(&app.banner, send) }</p> }
                if let Some(stage) = &app.stage { <StageView {stage} {lang} {send} /> }
                { narration(app) }
                { quiz::view(app) }
                if let Some(stage) = app.stage.as_ref().filter(|stage| stage.chain.len() > 1) {
                    <Player {stage} {lang} {send} is_playing={app.is_playing} pace={app.pace} is_disabled={app.is_stale()}
                        is_trying={app.attention.attempt.is_some()} />
                }
                if app.is_presenting {
                    { presenter_tools(app) }
                } else if is_embedded {
                    <a class="corner" href={share::link_to(&app.recorded(), lang, false)} target="_blank">{ lang.pick("Open in Sagittal", "Ouvrir dans Sagittal") }</a>
                }
                { toasts(app, app.is_presenting || is_embedded) }
            </main>
        </>
    }
}

fn narration(app: &App) -> Html {
    let narration = app.stage.as_ref().map(|stage| &stage.scene.narration);
    let length = match narration.map_or(0, |narration| narration.width()) {
        0..=165 => None,
        166..=205 => Some("long"),
        _ => Some("longer"),
    };
    html! {
        <p id="narration" class={length} aria-live="polite">
            if app.is_veiled {
                <span><button class="link" onclick={app.send.reform(|_| Message::Advance(1))}>{ app.attention.lang.pick("What happens, and why?", "Que se passe-t-il, et pourquoi\u{a0}?") }</button></span>
            } else {
                <span>{ narration.map(|narration| text::view(narration, &app.send)).unwrap_or_default() }</span>
            }
        </p>
    }
}

fn presenter_tools(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    html! {
        <div class="corner">
            <button class="quiet" aria-pressed={app.veils.to_string()} onclick={send.reform(|_| Message::ToggleVeil)}>
                { lang.pick("Class answers first (H)", "La salle répond d’abord (H)") }
            </button>
            <button class="quiet" onclick={send.reform(|_| Message::Present(false))}>{ lang.pick("Leave (Esc)", "Quitter (Échap)") }</button>
        </div>
    }
}

/// Without the left column, a problem has nowhere else to show.
fn toasts(app: &App, shows_problem: bool) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    html! {
        <div class="toasts">
            { app.client.progress().map(|states| progress(states, lang, app)).unwrap_or_default() }
            if let Some((flash, _)) = &app.flash { <div class="toast flash" role="status">{ *flash }</div> }
            if let Some(problem) = app.problem.as_ref().filter(|_| shows_problem) {
                <div class="toast warning flash" role="alert"><span>{ text::view(&problem.message, send) }</span></div>
            }
            if let Some(notice) = &app.notice {
                <div class="toast warning" role="alert">
                    <span>{ text::view(notice, send) }</span>
                    <button onclick={send.reform(|_| Message::DismissNotice)}>{ lang.pick("Close", "Fermer") }</button>
                </div>
            }
        </div>
    }
}

fn progress(states: usize, lang: Lang, app: &App) -> Html {
    let said = match states {
        0 => say!(lang, "Working…", "Calcul en cours…"),
        _ => say!(
            lang,
            "Working: {count} states so far…",
            "Calcul en cours : déjà {count} états…",
            count = lang.number(states)
        ),
    };
    html! {
        <div class="toast" role="status">
            <span class="spinner"></span>
            <span>{ said.to_string() }</span>
            <button onclick={app.send.reform(|_| Message::Cancel)}>{ lang.pick("Cancel", "Annuler") }</button>
        </div>
    }
}
