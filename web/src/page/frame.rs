//! Where the parts of the page go.

use sagittal_scene::{Lang, say};
use yew::prelude::*;

use crate::app::{App, Message};
use crate::chain::Chain;
use crate::player::Player;
use crate::stage::StageView;
use crate::{header, side, text};

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    let status = match app.is_busy() {
        true => "busy",
        false if app.problem.is_some() || app.stage.is_none() => "error",
        false => "ready",
    };
    let (step, steps) = app.stage.as_ref().map_or((0, 0), |stage| (stage.step, stage.steps));
    let narration = app.stage.as_ref().map(|stage| &stage.scene.narration);
    let length = match narration.map_or(0, |narration| narration.width()) {
        0..=165 => None,
        166..=205 => Some("long"),
        _ => Some("longer"),
    };
    html! {
        <>
            { header::view(app) }
            { side::view(app) }
            <main class={classes!(app.is_stale().then_some("stale"))} data-status={status}
                data-step={step.to_string()} data-steps={steps.to_string()}>
                if let Some(stage) = &app.stage {
                    <Chain {stage} {lang} {send} />
                    <StageView {stage} {lang} {send} />
                }
                <p id="narration" class={length} aria-live="polite">
                    <span>{ narration.map(|narration| text::view(narration, send)).unwrap_or_default() }</span>
                </p>
                if let Some(stage) = &app.stage {
                    <Player {stage} {lang} {send} is_playing={app.is_playing} pace={app.pace} is_disabled={app.is_stale()} />
                }
                <div class="toasts">
                    { app.client.progress().map(|states| progress(states, lang, app)).unwrap_or_default() }
                    if let Some((flash, _)) = &app.flash { <div class="toast flash" role="status">{ *flash }</div> }
                    if let Some(notice) = &app.notice {
                        <div class="toast warning" role="alert">
                            <span>{ text::view(notice, send) }</span>
                            <button onclick={send.reform(|_| Message::DismissNotice)}>{ lang.pick("Close", "Fermer") }</button>
                        </div>
                    }
                </div>
            </main>
        </>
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
