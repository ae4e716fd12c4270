//! Formula lines, each with its reason in the margin.

use sagittal_scene::{Lang, Line, Rows};
use yew::prelude::*;

use super::scroller::{self, ROW_HEIGHT, rows_after};
use crate::browser::Sender;
use crate::views::text::{self, thing_key};

/// About this many characters fit across the worksheet.
const LINE_WIDTH: usize = 40;
/// With this many lines that do not fit across, a list is set in smaller type.
const DENSE_FROM: usize = 3;

pub(super) fn view(lines: &Rows<Line>, lang: Lang, send: &Sender) -> Html {
    let holds_all = lines.items.len() == lines.total;
    let is_dense = holds_all && lines.items.iter().filter(|line| wraps(line)).count() >= DENSE_FROM;
    let padding = format!("padding:{}px 0 {}px", lines.first * ROW_HEIGHT, rows_after(lines) * ROW_HEIGHT);
    let content = html! {
        <div class={is_dense.then_some("dense")} style={padding}>
            { for (lines.first..).zip(&lines.items).map(|(index, line)| line_view(index, line, send)) }
        </div>
    };
    scroller::view(lines, None, lang.pick("Formulas", "Formules"), content, send)
}

/// Tells whether a line is too long for the worksheet. Its margin is in smaller type, and counts for two thirds.
fn wraps(line: &Line) -> bool {
    line.text.width() + line.margin.width() * 2 / 3 > LINE_WIDTH
}

fn line_view(index: usize, line: &Line, send: &Sender) -> Html {
    html! {
        <div key={index} class="line" data-row={index.to_string()} data-thing={line.thing.map(thing_key)}>
            <span>{ text::view(&line.text, send) }</span>
            if !line.margin.is_empty() {
                <small>{ text::view(&line.margin, send) }</small>
            }
        </div>
    }
}
