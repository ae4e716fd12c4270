//! The chain of operations across the top.

use sagittal_scene::protocol::Format;
use sagittal_scene::{ChainLink, Lang, Stage, Text};
use web_sys::Element;
use yew::prelude::*;

use super::dropdown::Dropdown;
use super::menu::Menu;
use super::text;
use crate::browser::Sender;
use crate::model::export::Destination;
use crate::model::{Message, Shared};

/// This many pixels are left to the right of the link in view when it is scrolled to.
const SCROLL_MARGIN: i32 = 24;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Shared<Stage>,
    /// How the lesson in view works, once that has been asked for.
    pub(super) about: Shared<Vec<Text>>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn Chain(props: &Props) -> Html {
    let Props { stage, lang, .. } = props;
    let list = use_node_ref();
    use_effect_with((stage.at, stage.chain.len(), list.clone()), |(_, _, list)| reveal_current_link(list));
    html! {
        <nav class="chain" aria-label={lang.pick("Chain of operations", "Chaîne d’opérations")}>
            <ol ref={list}>{ for stage.chain.iter().enumerate().map(|(at, link)| pill(at, link, props)) }</ol>
            if !stage.next.is_empty() || stage.reusable {
                { next_operations(props) }
            }
            if stage.at > 0 {
                <span class="gap"></span>
                { how_it_works(props) }
            }
        </nav>
    }
}

/// Scrolls a long chain to the link in view.
fn reveal_current_link(list: &NodeRef) {
    if let Some(list) = list.cast::<Element>()
        && let Ok(Some(current)) = list.query_selector("[aria-current]")
    {
        let overflow = current.get_bounding_client_rect().right() - list.get_bounding_client_rect().right();
        list.set_scroll_left(list.scroll_left() + overflow as i32 + SCROLL_MARGIN);
    }
}

fn pill(at: usize, link: &ChainLink, Props { stage, lang, send, .. }: &Props) -> Html {
    let why = lang.pick("Put in, since the next operation needs it", "Ajoutée, car l’opération suivante en a besoin");
    html! {
        <li>
            <button class={classes!("pill", link.inserted.then_some("inserted"))} title={link.inserted.then_some(why)}
                aria-current={(at == stage.at).then_some("step")} onclick={send.reform(move |_| Message::Visit(at))}>
                { &link.title }
                if !link.outcome.is_empty() { <small>{ &link.outcome }</small> }
            </button>
        </li>
    }
}

fn next_operations(Props { stage, lang, send, .. }: &Props) -> Html {
    let reuse = send.reform(|_| Message::Export(Format::Source, Destination::Input));
    html! {
        <Dropdown class="pill more" label={lang.pick("+ then…", "+ ensuite…")} at_end={stage.chain.len() > 2}>
            <Menu groups={Shared::new(stage.next.clone())} lang={*lang} {send} />
            if stage.reusable {
                <h2>{ lang.pick("Start afresh", "Repartir d’ici") }</h2>
                <ul class="choices"><li>
                    <button class="closes" onclick={reuse}>
                        { lang.pick("Make this result the input", "Prendre ce résultat pour saisie") }
                    </button>
                </li></ul>
            }
        </Dropdown>
    }
}

fn how_it_works(Props { about, lang, send, .. }: &Props) -> Html {
    let paragraph = |paragraph| html! { <p>{ text::view(paragraph, send) }</p> };
    html! {
        <Dropdown class="quiet how" label={lang.pick("How it works", "Le principe")} at_end=true
            on_open={send.reform(|()| Message::OpenAbout)}>
            <div class="about">{ for about.iter().map(paragraph) }</div>
        </Dropdown>
    }
}
