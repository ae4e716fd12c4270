//! The chain of operations across the top.

use sagittal_scene::protocol::Format;
use sagittal_scene::{ChainLink, Lang, Stage, Text};
use yew::prelude::*;

use super::dropdown::Dropdown;
use super::menu::Menu;
use super::{switches, text};
use crate::browser::Sender;
use crate::model::export::Destination;
use crate::model::{Message, Shared};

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
    let Props { stage, about, lang, send } = props;
    html! {
        <nav class="chain" aria-label={lang.pick("Chain of operations", "Chaîne d’opérations")}>
            <ol>{ for stage.chain.iter().enumerate().map(|(at, link)| pill(at, link, props)) }</ol>
            if !stage.next.is_empty() || stage.reusable {
                { next_operations(props) }
            }
            if stage.at > 0 {
                <span class="gap"></span>
                { switches::view(stage, send) }
                { how_it_works(stage, about, *lang, send) }
            }
        </nav>
    }
}

fn pill(at: usize, link: &ChainLink, Props { stage, lang, send, .. }: &Props) -> Html {
    let why = lang.pick("Added because the next operation needs it", "Conversion nécessaire à l’opération suivante");
    html! {
        <li>
            <button class={classes!("pill", "closes", link.inserted.then_some("inserted"))} title={link.inserted.then_some(why)}
                aria-current={(at == stage.at).then_some("step")} onclick={send.reform(move |_| Message::Visit(at))}>
                { &link.title }
                if !link.outcome.is_empty() { <small>{ &link.outcome }</small> }
            </button>
        </li>
    }
}

fn next_operations(Props { stage, lang, send, .. }: &Props) -> Html {
    let reuse = send.reform(|_| Message::Export(Format::InputBox, Destination::Input));
    html! {
        <Dropdown class="pill more" label={lang.pick("+ then…", "+ ensuite…")} at_end={stage.chain.len() > 2}>
            <Menu groups={Shared::new(stage.next.clone())} lang={*lang} {send} />
            if stage.reusable {
                <h2>{ lang.pick("Start again from here", "Repartir d’ici") }</h2>
                <ul class="choices"><li>
                    <button class="closes" onclick={reuse}>
                        { lang.pick("Make this result the input", "Remplacer la saisie par ce résultat") }
                    </button>
                </li></ul>
            }
        </Dropdown>
    }
}

/// The panel is keyed by its lesson, so it closes when its text would be out of date.
pub(super) fn how_it_works(stage: &Stage, about: &[Text], lang: Lang, send: &Sender) -> Html {
    let paragraph = |paragraph| html! { <p>{ text::view(paragraph, send) }</p> };
    html! {
        <Dropdown key={stage.chain[stage.at].title.as_str()} class="quiet how" at_end=true
            label={lang.pick("How it works", "Le principe")} on_open={send.reform(|()| Message::OpenAbout)}>
            <div class="about">{ for about.iter().map(paragraph) }</div>
        </Dropdown>
    }
}
