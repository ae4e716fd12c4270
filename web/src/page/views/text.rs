//! Styled text as HTML. It only ever makes text nodes, so nothing that a user typed becomes markup.

use sagittal_scene::{Class, Span, Style, Text, Thing};
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;

pub(super) fn view(text: &Text, send: &Sender) -> Html {
    let runs = text.spans().chunk_by(|left, right| left.lit == right.lit && left.action == right.action);
    runs.map(|spans| run(spans, send)).collect()
}

/// Draws one or more spans that are lit alike and do the same, so that they share one mark and one button.
fn run(spans: &[Span], send: &Sender) -> Html {
    let mut content: Html = spans.iter().map(span).collect();
    if spans[0].lit {
        content = html! { <mark>{ content }</mark> };
    }
    let Some(action) = spans[0].action.as_deref().cloned() else { return content };
    html! { <button class="link" onclick={send.reform(move |_| Message::Act(action.clone()))}>{ content }</button> }
}

fn span(span: &Span) -> Html {
    match style_classes(span) {
        Some(class) => html! { <span {class} data-thing={span.thing.map(thing_key)}>{ &span.text }</span> },
        None => html! { &span.text },
    }
}

/// Returns the classes of a span, or `None` if it needs no element of its own.
fn style_classes(span: &Span) -> Option<Classes> {
    match span.style {
        Style::Math | Style::Name if span.thing.is_some() => Some(classes!("math")),
        Style::Prose | Style::Math | Style::Name => None,
        Style::Letter => Some(classes!("letter")),
        Style::Soft => Some(classes!("soft")),
        Style::Strong => Some(classes!("strong")),
        Style::Off => Some(classes!("off")),
        Style::Tape => Some(classes!("tape")),
        Style::Code => Some(classes!("code")),
        Style::Class(index) => Some(classes!("chip", colour(index))),
        _ => None,
    }
}

/// Returns the CSS class that gives a class of states its colour.
pub(super) fn colour(class: u32) -> String {
    format!("colour-{}", class % Class::COLOURS)
}

/// Returns the value of `data-thing`, by which all the places that show one thing are marked together.
pub(super) fn thing_key(thing: Thing) -> String {
    format!("{}-{}", thing.family, thing.index)
}
