//! The examples, by chapter.

use sagittal_scene::{Action, Example, Lang};
use yew::prelude::*;

use crate::app::{Message, Send};
use crate::menu::{matches, search_box};
use crate::shared::Shared;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) examples: Shared<Vec<Example>>,
    pub(super) lang: Lang,
    pub(super) send: Send,
}

#[component]
pub(super) fn Gallery(Props { examples, lang, send }: &Props) -> Html {
    let query = use_state(String::new);
    let is_found = |example: &&Example| {
        matches(&query, &[&example.title, &example.lesson, &example.chapter, &example.document.input])
    };
    let found: Vec<_> = examples.iter().filter(is_found).collect();
    let chapter = |examples: &[&Example]| html! { <><h2>{ &examples[0].chapter }</h2><ul>{ for examples.iter().map(|example| card(example, send)) }</ul></> };
    html! {
        <div class="gallery">
            { search_box(lang.pick("Find an example", "Chercher un exemple"), &query) }
            { for found.chunk_by(|a, b| a.chapter == b.chapter).map(chapter) }
            if found.is_empty() {
                <p class="note" role="status">
                    { if examples.is_empty() { lang.pick("Loading…", "Chargement…") } else { lang.pick("No example matches.", "Aucun exemple ne correspond.") } }
                </p>
            }
        </div>
    }
}

fn card(example: &Example, send: &Send) -> Html {
    let document = example.document.clone();
    html! {
        <li>
            <button class="closes" onclick={send.reform(move |_| Message::Act(Action::Open(Box::new(document.clone()))))}>
                if let Some(svg) = &example.thumbnail {
                    <img alt="" src={format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(svg)))} />
                } else {
                    <span class="typed" aria-hidden="true">{ example.document.setting("task").map_or(&example.document.input[..], |_| "?") }</span>
                }
                { &example.title }<small>{ &example.lesson }</small>
            </button>
        </li>
    }
}
