//! Styled text as HTML. It only ever makes text nodes, so nothing that a user typed becomes markup.

use sagittal_scene::{Class, Span, Style, Text, Thing};
use yew::prelude::*;

use crate::app::{Message, Send};

pub(crate) fn view(text: &Text, send: &Send) -> Html {
    let run = |spans: &[Span]| {
        let mut inner: Html = spans.iter().map(span).collect();
        if spans[0].lit {
            inner = html! { <mark>{ inner }</mark> };
        }
        match spans[0].action.as_deref().cloned() {
            Some(action) => {
                html! { <button class="link" onclick={send.reform(move |_| Message::Act(action.clone()))}>{ inner }</button> }
            }
            None => inner,
        }
    };
    text.spans().chunk_by(|a, b| a.lit == b.lit && a.action == b.action).map(run).collect()
}

fn span(span: &Span) -> Html {
    let class = match span.style {
        Style::Math if span.thing.is_some() => classes!("math"),
        Style::Letter => classes!("letter"),
        Style::Soft => classes!("soft"),
        Style::Strong => classes!("strong"),
        Style::Off => classes!("off"),
        Style::Tape => classes!("tape"),
        Style::Code => classes!("code"),
        Style::Class(index) => classes!("chip", colour(index)),
        _ => return html! { &span.text },
    };
    html! { <span {class} data-thing={span.thing.map(thing_key)}>{ &span.text }</span> }
}

pub(crate) fn colour(class: u32) -> String {
    format!("colour-{}", class % Class::COLOURS)
}

/// The value of `data-thing`, by which all the places that show one thing are marked together.
pub(crate) fn thing_key(thing: Thing) -> String {
    format!("{}-{}", thing.family, thing.index)
}
