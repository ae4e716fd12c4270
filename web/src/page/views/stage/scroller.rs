//! The scrolling frame of a table or of formula lines.
//!
//! A long list holds only the rows near those in view, with blank room for the others above and below. When the user
//! scrolls near the end of what it holds, it asks for other rows.

use std::ops::Range;

use sagittal_scene::Rows;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;

/// Every row of a long list is this many pixels high, as in the style sheet.
pub(super) const ROW_HEIGHT: usize = 36;
/// Other rows are asked for when fewer than these are left out of view on either side.
const SPARE_ROWS: usize = 3;
/// This many pixels show to the right of a lit cell that is scrolled to.
const CELL_MARGIN: i32 = 8;
/// A row that is scrolled to ends this far down the frame.
const FOCUS_DEPTH: f64 = 0.7;

/// Draws a frame round the rows of a list. The frame follows the lit cell when `lit_column` changes.
pub(super) fn view<T>(
    rows: &Rows<T>,
    lit_column: Option<usize>,
    label: &'static str,
    content: Html,
    send: &Sender,
) -> Html {
    let held = rows.first..rows.first + rows.items.len();
    html! {
        <Scroller list={rows.list} total={rows.total} {held} focus={rows.focus} {lit_column} {label} {send}>
            { content }
        </Scroller>
    }
}

/// Returns the number of rows that come after those that a list holds.
pub(super) fn rows_after<T>(rows: &Rows<T>) -> usize {
    rows.total - rows.first - rows.items.len()
}

#[derive(Properties, PartialEq)]
struct Props {
    list: u32,
    total: usize,
    held: Range<usize>,
    focus: Option<usize>,
    lit_column: Option<usize>,
    label: &'static str,
    send: Sender,
    children: Html,
}

#[component]
fn Scroller(props: &Props) -> Html {
    let node = use_node_ref();
    let is_long = props.held.len() < props.total;
    use_effect_with((props.focus, props.total, props.lit_column, node.clone()), move |(focus, _, _, node)| {
        let Some(frame) = node.cast::<Element>() else { return };
        if let Some(row) = focus.and_then(|index| find_row(&frame, index)) {
            reveal(&frame, &row);
        } else if is_long {
            frame.set_scroll_top(0);
        }
    });
    use_effect({
        let node = node.clone();
        let send = props.send.clone();
        move || {
            if is_long && let Some(frame) = node.cast() {
                send.emit(Message::ListMeasured { rows: rows_in_view(&frame) });
            }
        }
    });
    let Props { list, total, .. } = *props;
    let held = props.held.clone();
    let send = props.send.clone();
    let onscroll = move |event: Event| {
        let frame: Element = event.target_unchecked_into();
        let first = frame.scroll_top().max(0) as usize / ROW_HEIGHT;
        let count = rows_in_view(&frame);
        let needed = first.saturating_sub(SPARE_ROWS)..(first + count + SPARE_ROWS).min(total);
        if is_long && (needed.start < held.start || needed.end > held.end) {
            send.emit(Message::Scroll { list, middle_row: first + count / 2 });
        }
    };
    html! {
        <div class={classes!("scroller", is_long.then_some("long"))} ref={node} {onscroll} tabindex="0" role="group"
            aria-label={props.label}>
            { props.children.clone() }
        </div>
    }
}

fn rows_in_view(frame: &Element) -> usize {
    frame.client_height() as usize / ROW_HEIGHT + 1
}

fn find_row(frame: &Element, index: usize) -> Option<Element> {
    frame.query_selector(&format!("[data-row='{index}']")).ok()?
}

/// Scrolls a row and its lit cell into view. Unlike `scrollIntoView`, it moves nothing else on the page.
fn reveal(frame: &Element, row: &Element) {
    if let Ok(Some(cell)) = row.query_selector(".lit") {
        let overflow = cell.get_bounding_client_rect().right() - frame.get_bounding_client_rect().right();
        frame.set_scroll_left((frame.scroll_left() + overflow as i32 + CELL_MARGIN).max(0));
    }
    let inner = row.get_bounding_client_rect();
    let outer = frame.get_bounding_client_rect();
    if inner.top() < outer.top() + ROW_HEIGHT as f64 || inner.bottom() > outer.bottom() {
        let distance = inner.bottom() - outer.top() - outer.height() * FOCUS_DEPTH;
        frame.set_scroll_top(frame.scroll_top() + distance as i32);
    }
}
