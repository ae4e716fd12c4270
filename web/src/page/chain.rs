//! The chain of operations across the top.

use sagittal_scene::protocol::Format;
use sagittal_scene::{ChainLink, Lang, Stage, Text};
use web_sys::Element;
use yew::prelude::*;

use crate::app::{Message, Send};
use crate::dropdown::Dropdown;
use crate::export::Delivery;
use crate::menu::Menu;
use crate::shared::Shared;
use crate::text;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) stage: Shared<Stage>,
    /// How the lesson in view works, once that was asked.
    pub(crate) about: Shared<Vec<Text>>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

#[component]
pub(crate) fn Chain(Props { stage, about, lang, send }: &Props) -> Html {
    let list = use_node_ref();
    // A long chain scrolls, and must show the link in view.
    use_effect_with((stage.at, stage.chain.len(), list.clone()), |(_, _, list)| {
        if let Some(list) = list.cast::<Element>()
            && let Ok(Some(current)) = list.query_selector("[aria-current]")
        {
            let past = current.get_bounding_client_rect().right() - list.get_bounding_client_rect().right();
            list.set_scroll_left(list.scroll_left() + past as i32 + 24);
        }
    });
    let link = |(at, link): (usize, &ChainLink)| {
        let why =
            lang.pick("Put in, since the next operation needs it", "Ajoutée, car l’opération suivante en a besoin");
        html! {
            <li>
                <button class={classes!("pill", link.inserted.then_some("inserted"))} title={link.inserted.then_some(why)}
                    aria-current={(at == stage.at).then_some("step")} onclick={send.reform(move |_| Message::Visit(at))}>
                    { &link.title }
                    if !link.outcome.is_empty() { <small>{ &link.outcome }</small> }
                </button>
            </li>
        }
    };
    html! {
        <nav class="chain" aria-label={lang.pick("Chain of operations", "Chaîne d’opérations")}>
            <ol ref={list}>{ for stage.chain.iter().enumerate().map(link) }</ol>
            if !stage.next.is_empty() || stage.reusable {
                <Dropdown class="pill more" label={lang.pick("+ then…", "+ ensuite…")} at_end={stage.chain.len() > 2}>
                    <Menu groups={Shared::new(stage.next.clone())} lang={*lang} {send} />
                    if stage.reusable {
                        <h2>{ lang.pick("Start afresh", "Repartir d’ici") }</h2>
                        <ul class="choices"><li>
                            <button class="closes" onclick={send.reform(|_| Message::Export(Format::Source, Delivery::Input))}>
                                { lang.pick("Make this result the input", "Prendre ce résultat pour saisie") }
                            </button>
                        </li></ul>
                    }
                </Dropdown>
            }
            if stage.at > 0 {
                <span class="gap"></span>
                <Dropdown class="quiet how" label={lang.pick("How it works", "Le principe")} at_end=true on_open={send.reform(|()| Message::WantAbout)}>
                    <div class="about">{ for about.iter().map(|paragraph| html! { <p>{ text::view(paragraph, send) }</p> }) }</div>
                </Dropdown>
            }
        </nav>
    }
}
