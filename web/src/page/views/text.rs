//! Typeset text as HTML. It only ever makes text nodes, so nothing that a user typed becomes markup.

use sagittal_scene::{Action, Class, Text, Thing};
use sagittal_typeset::markup::{Inline, by_span, css_classes, inlines};
use sagittal_typeset::{Piece, pieces};
use yew::prelude::*;

use super::glossary;
use crate::browser::Sender;
use crate::model::Message;

pub(super) fn view(text: &Text, send: &Sender) -> Html {
    pieces_view(&pieces(text), send)
}

/// Draws some of the pieces of a text, such as one side of an equation.
pub(super) fn pieces_view(pieces: &[Piece], send: &Sender) -> Html {
    let runs = pieces.chunk_by(|left, right| left.span.underlined == right.span.underlined);
    runs.map(|pieces| underlined_run(pieces, send)).collect()
}

/// Draws pieces that are all underlined, or all not, so that they share one unbroken line.
fn underlined_run(pieces: &[Piece], send: &Sender) -> Html {
    let runs = pieces.chunk_by(|left, right| left.span.lit == right.span.lit && left.span.action == right.span.action);
    let content: Html = runs.map(|pieces| lit_run(pieces, send)).collect();
    if pieces[0].span.underlined {
        html! { <u>{ content }</u> }
    } else {
        content
    }
}

/// Draws pieces that are lit alike and do the same, so that they share one mark and one button.
fn lit_run(pieces: &[Piece], send: &Sender) -> Html {
    let first = pieces[0].span;
    let mut content: Html = by_span(pieces).map(span).collect();
    if first.lit {
        content = html! { <mark>{ content }</mark> };
    }
    let Some(action) = first.action.as_deref().cloned() else { return content };
    if let Action::Define(index) = action {
        return glossary::term(index, content, send);
    }
    html! { <button class="link" onclick={send.reform(move |_| Message::Act(action.clone()))}>{ content }</button> }
}

fn span(pieces: &[Piece]) -> Html {
    let span = pieces[0].span;
    let content: Html = inlines(pieces).into_iter().map(inline).collect();
    let class = css_classes(span);
    if class.is_empty() {
        return content;
    }
    html! { <span {class} data-thing={span.thing.map(thing_key)}>{ content }</span> }
}

fn inline(inline: Inline) -> Html {
    match inline {
        Inline::Text(text) => html! { text },
        Inline::Styled(class, text) => html! { <span {class}>{ text }</span> },
        Inline::Lowered(text) => html! { <sub>{ text }</sub> },
        Inline::Raised(text) => html! { <sup>{ text }</sup> },
        Inline::Break => html! { <wbr /> },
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
