//! The terms in a sentence, and the card that shows a definition or the whole glossary.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use sagittal_scene::{Action, Definition, Lang};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::search::{self, search_box};
use super::text;
use crate::browser::{Sender, closest};
use crate::model::glossary::Opened;
use crate::model::{Message, Model, Shared};

/// Draws a term of a sentence. It is no `button` element, since a line could not break inside one.
pub(super) fn term(index: usize, content: Html, send: &Sender) -> Html {
    let define = send.reform(move |()| Message::Act(Action::Define(index)));
    let onclick = define.reform(|_| ());
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            define.emit(());
        }
    };
    html! { <span class="term" role="button" aria-haspopup="dialog" tabindex="0" {onclick} {onkeydown}>{ content }</span> }
}

/// Draws the button that opens the whole glossary.
pub(super) fn button(lang: Lang, send: &Sender) -> Html {
    html! {
        <button class="link closes opens-glossary" onclick={send.reform(|_| Message::OpenGlossary)}>
            { lang.pick("Read the glossary", "Consulter le glossaire") }
        </button>
    }
}

pub(super) fn view(model: &Model, send: &Sender) -> Html {
    let Some(opened) = model.glossary.opened else { return Html::default() };
    html! { <Card {opened} definitions={&model.glossary.definitions} lang={model.lang()} {send} /> }
}

#[derive(Properties, PartialEq)]
struct Props {
    opened: Opened,
    definitions: Shared<Vec<Definition>>,
    lang: Lang,
    send: Sender,
}

#[component]
fn Card(Props { opened, definitions, lang, send }: &Props) -> Html {
    let card = use_node_ref();
    let query = use_state(String::new);
    let term = match opened {
        Opened::Term(index) => Some(*index),
        Opened::Whole => None,
    };
    // This is the term or the button that was pressed. It is kept when the card grows into the whole glossary.
    let opener = use_mut_ref(|| None);
    let place = use_memo(term, |term| {
        let focused = document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok());
        if term.is_some() || opener.borrow().is_none() {
            opener.replace(focused.clone());
        }
        term.and(focused).map(|focused| place_beside(&focused))
    });
    use_effect_with(term, {
        let card = card.clone();
        let send = send.clone();
        move |_| {
            if let Some(card) = card.cast::<HtmlElement>() {
                _ = card.focus();
            }
            let listeners = closing_listeners(opener.borrow().clone(), &send);
            move || drop(listeners)
        }
    });

    let content = match term {
        _ if definitions.is_empty() => html! { <p role="status">{ lang.pick("Loading…", "Chargement…") }</p> },
        Some(index) => html! {
            <>
                <dl>{ for definitions.get(index).map(|definition| entry(definition, send)) }</dl>
                { button(*lang, send) }
            </>
        },
        None => whole(definitions, &query, *lang, send),
    };
    html! {
        <div ref={card} class={classes!("glossary", term.is_none().then_some("whole"))} style={Option::clone(&place)}
            role="dialog" aria-label={lang.pick("Glossary", "Glossaire")} tabindex="-1">
            { content }
        </div>
    }
}

fn whole(definitions: &[Definition], query: &UseStateHandle<String>, lang: Lang, send: &Sender) -> Html {
    let is_match = |definition: &&Definition| search::matches(query, &[&definition.term]);
    let found: Vec<_> = definitions.iter().filter(is_match).map(|definition| entry(definition, send)).collect();
    html! {
        <>
            <header>
                { search_box(lang.pick("Find a term", "Chercher un terme"), query) }
                <button class="quiet" onclick={send.reform(|_| Message::CloseGlossary)}>
                    { lang.pick("Close", "Fermer") }
                </button>
            </header>
            if found.is_empty() {
                <p role="status">{ lang.pick("No term matches.", "Aucun terme ne correspond.") }</p>
            } else {
                <dl tabindex="0">{ for found }</dl>
            }
        </>
    }
}

fn entry(definition: &Definition, send: &Sender) -> Html {
    html! { <><dt>{ &definition.term }</dt><dd>{ text::view(&definition.meaning, send) }</dd></> }
}

/// Returns the style that puts the card above or below a term, whichever has more room.
fn place_beside(term: &HtmlElement) -> String {
    let edges = term.get_bounding_client_rect();
    let height = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default();
    let (side, distance) =
        if edges.top() > height - edges.bottom() { ("bottom", height - edges.top()) } else { ("top", edges.bottom()) };
    format!("--term-left: {}px; --taken: {1}px; {side}: {1}px", edges.left() as i32, distance as i32)
}

/// Returns listeners that close the card on Escape, and when the pointer or the focus goes elsewhere.
fn closing_listeners(opener: Option<HtmlElement>, send: &Sender) -> [EventListener; 3] {
    let close = send.reform(|()| Message::CloseGlossary);
    let close_if_outside = {
        let close = close.clone();
        move |event: &Event| {
            // A click on a term closes or replaces the card by itself.
            if closest(event, ".glossary, .term").is_none() {
                close.emit(());
            }
        }
    };
    let close_on_escape = move |event: &Event| {
        if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
            // The same key would also end a presentation.
            event.stop_propagation();
            close.emit(());
            if let Some(opener) = &opener {
                _ = opener.focus();
            }
        }
    };
    [
        EventListener::new(&document(), "pointerdown", close_if_outside.clone()),
        EventListener::new(&document(), "focusin", close_if_outside),
        EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::run_in_capture_phase(),
            close_on_escape,
        ),
    ]
}
