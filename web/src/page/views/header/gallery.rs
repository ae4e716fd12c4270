//! The examples, by chapter.

use sagittal_scene::{Action, Example, Lang};
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::{Message, Shared};
use crate::views::search::{self, search_box};

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// The list is empty until the worker has sent it.
    pub(super) examples: Shared<Vec<Example>>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn Gallery(Props { examples, lang, send }: &Props) -> Html {
    let query = use_state(String::new);
    let found: Vec<_> = examples.iter().filter(|example| is_match(example, &query)).collect();
    // Yew pairs children from the last. Were each chapter a child, the search box would be made anew when one goes.
    let chapters = found.chunk_by(|left, right| left.chapter == right.chapter);
    let chapters: Html = chapters.map(|examples| chapter(examples, send)).collect();
    let why_none = if examples.is_empty() {
        lang.pick("Loading…", "Chargement…")
    } else {
        lang.pick("No example matches.", "Aucun exemple ne correspond.")
    };
    html! {
        <div class="gallery">
            { search_box(lang.pick("Find an example", "Chercher un exemple"), &query) }
            <div>{ chapters }</div>
            if found.is_empty() {
                <p class="note" role="status">{ why_none }</p>
            }
        </div>
    }
}

fn is_match(example: &Example, query: &str) -> bool {
    let Example { title, lesson, chapter, keywords, document, .. } = example;
    search::matches(query, &[title, lesson, chapter, keywords, &document.input])
}

/// Draws one or more examples of the same chapter.
fn chapter(examples: &[&Example], send: &Sender) -> Html {
    html! {
        <>
            <h2>{ &examples[0].chapter }</h2>
            <ul>{ for examples.iter().map(|example| card(example, send)) }</ul>
        </>
    }
}

fn card(example: &Example, send: &Sender) -> Html {
    let document = example.document.clone();
    let onclick = send.reform(move |_| Message::Act(Action::Open(Box::new(document.clone()))));
    html! {
        <li>
            <button class="closes" {onclick}>
                { picture(example) }{ &example.title }<small>{ &example.lesson }</small>
            </button>
        </li>
    }
}

/// Draws an example's automaton, or else its text, which for an exercise is replaced by a question mark.
fn picture(example: &Example) -> Html {
    if let Some(svg) = &example.thumbnail {
        let src = format!("data:image/svg+xml,{}", String::from(js_sys::encode_uri_component(svg)));
        return html! { <img alt="" {src} /> };
    }
    let is_exercise = example.document.setting("task").is_some();
    let text = if is_exercise { "?" } else { &example.document.input };
    html! { <span class="typed" aria-hidden="true">{ text }</span> }
}
