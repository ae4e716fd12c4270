//! Formula lines, aligned on their relations, each with its reason in the margin.
//!
//! They are a list, so that a screen reader takes them one at a time.

use sagittal_scene::outline::{Needs, SlotKind};
use sagittal_scene::{Line, Rows};
use sagittal_typeset::room::{LINE_ROW, MARGIN_GAP, SMALL, is_aligned, left_column, line_matters};
use sagittal_typeset::{Piece, pieces, sides};
use yew::prelude::*;

use super::panel::Setting;
use super::scroller::{self, List, rows_after};
use crate::browser::Sender;
use crate::views::text::{self, thing_key};

pub(super) fn view(lines: &Rows<Line>, label: String, setting: Setting) -> Html {
    let is_aligned = is_aligned(setting.columns(), setting.width());
    let above = lines.first as f32 * LINE_ROW;
    let below = rows_after(lines) as f32 * LINE_ROW;
    let mut style = format!("padding:{above}em 0 {below}em");
    if let Needs::Writing(writing) = &setting.place.slot.needs
        && let &[left, right, margin] = setting.columns()
    {
        let margin = margin * setting.place.small_type(setting.sizes) / (SMALL * setting.place.type_size);
        // Margins make a column just after the longest formula, however wide the card is.
        let width = writing.widest.max(left + right + MARGIN_GAP + margin);
        // One rule has nothing to do with the next, so it is only aligned with itself.
        let is_rule = setting.place.slot.key.kind == SlotKind::Rule;
        let left = if is_rule { left_column(lines, setting.width()).unwrap_or(0.0) } else { left };
        style += &format!(";--left:{left}em;--margin:{}px;--width:{width}em", margin * setting.place.type_size);
    }
    let line = |(index, line): (usize, &Line)| {
        html! { <LineView key={index} {index} line={line.clone()} {is_aligned} send={setting.send} /> }
    };
    let content = html! { <ol {style}>{ for (lines.first..).zip(&lines.items).map(line) }</ol> };
    scroller::view(List { rows: lines, matters: line_matters, row_height: LINE_ROW, label }, content, setting)
}

#[derive(Properties, PartialEq)]
struct Props {
    index: usize,
    line: Line,
    is_aligned: bool,
    send: Sender,
}

/// A line is a component, so that one which a step leaves alone is not typeset again.
#[component]
fn LineView(Props { index, line, is_aligned, send }: &Props) -> Html {
    let formula = pieces(&line.text);
    let (left, right) = sides(&formula, *is_aligned);
    // A mark that runs over the relation is drawn in two halves, which must meet.
    let is_lit = |piece: Option<&Piece>| piece.is_some_and(|piece| piece.span.lit);
    let is_lit_across = is_lit(left.and_then(<[Piece]>::last)) && is_lit(right.first());
    html! {
        <li class={classes!("line", line.is_past.then_some("past"))} data-row={index.to_string()}
            data-thing={line.thing.map(thing_key)}>
            <span class={classes!("formula", is_lit_across.then_some("lit-across"))}>
                if let Some(left) = left {
                    <span class="left">{ text::pieces_view(left, send) }</span>
                }
                <span class="right">{ text::pieces_view(right, send) }</span>
            </span>
            if !line.margin.is_empty() {
                <small><span class="unseen">{ " : " }</span>{ text::view(&line.margin, send) }</small>
            }
        </li>
    }
}
