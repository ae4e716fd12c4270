//! The sentence below the stage, or the question that stands in its place while the class answers first.

use yew::prelude::*;

use super::fitted::Fitted;
use super::text;
use crate::browser::Sender;
use crate::model::{Message, Model};

pub(super) fn view(model: &Model, send: &Sender) -> Html {
    // The box has another size in each of these settings. A change of class has its text fitted again.
    let class = classes!(model.presentation.is_on.then_some("projected"), model.is_trying().then_some("aside"));
    html! { <Fitted id="narration" {class}>{ content(model, send) }</Fitted> }
}

fn content(model: &Model, send: &Sender) -> Html {
    let Some(stage) = &model.shown.stage else { return Html::default() };
    if !model.presentation.is_asking {
        return text::view(&stage.scene.narration, send);
    }
    if model.is_busy() {
        return Html::default();
    }
    let lang = model.lang();
    html! {
        <>
            if let Some(question) = &stage.question {
                { text::view(&question.prompt, send) }
            } else {
                { lang.pick("What is the next step, and why?", "Quelle est l’étape suivante, et pourquoi\u{a0}?") }
            }
            { " " }
            <button class="link reveal" onclick={send.reform(|_| Message::Next)}>
                { lang.pick("Show the answer", "Voir la réponse") }
            </button>
            // A slide has a switch for this.
            if !model.presentation.is_on {
                { " " }
                <button class="link reveal" onclick={send.reform(|_| Message::ToggleClassFirst)}>
                    { lang.pick("Stop asking", "Ne plus demander") }
                </button>
            }
        </>
    }
}
