//! The notices that float over the stage: progress, confirmations and warnings.

use sagittal_scene::{Lang, Problem, say};
use yew::prelude::*;

use super::text;
use crate::browser::Sender;
use crate::model::{Message, Model};

/// Draws the model's notices, and a problem with the document if that has nowhere else to show.
pub(super) fn view(model: &Model, problem: Option<&Problem>, send: &Sender) -> Html {
    let lang = model.lang();
    html! {
        <div class="toasts">
            if let Some(states) = model.client.progress() {
                { progress(states, lang, send) }
            }
            if let Some(flash) = model.notices.flash {
                <div class="toast flash" role="status">{ flash }</div>
            }
            if let Some(problem) = problem {
                <div class="toast warning flash" role="alert"><span>{ text::view(&problem.message, send) }</span></div>
            }
            if let Some(warning) = &model.notices.warning {
                <div class="toast warning" role="alert">
                    <span>{ text::view(warning, send) }</span>
                    <button onclick={send.reform(|_| Message::DismissWarning)}>{ lang.pick("Close", "Fermer") }</button>
                </div>
            }
        </div>
    }
}

fn progress(states: usize, lang: Lang, send: &Sender) -> Html {
    let sentence = if states == 0 {
        say!(lang, "Working…", "Calcul en cours…")
    } else {
        let count = lang.number(states);
        say!(lang, "Working: {count} states so far…", "Calcul en cours : déjà {count} états…", count)
    };
    html! {
        <div class="toast" role="status">
            <span class="spinner"></span>
            <span>{ sentence.to_string() }</span>
            <button onclick={send.reform(|_| Message::Cancel)}>{ lang.pick("Cancel", "Annuler") }</button>
        </div>
    }
}
