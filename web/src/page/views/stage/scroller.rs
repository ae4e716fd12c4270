//! The scrolling frame of a table or of formula lines.
//!
//! At each step it goes to what is lit. It shows whole rows and columns only, with a sign on each side where there are
//! more. A long list holds only the rows near those in view, with blank room for the others above and below. When the
//! user scrolls near the end of what it holds, it asks for other rows.

use std::ops::{Range, RangeInclusive};

use sagittal_scene::geometry::Rect;
use sagittal_scene::{Lang, Rows};
use sagittal_typeset::room::rows_that_matter;
use web_sys::Element;
use yew::prelude::*;

use super::fold::{self, Side};
use super::panel::Setting;
use crate::browser::Sender;
use crate::model::Message;

/// Other rows are asked for when fewer than these are left out of view on either side.
const SPARE_ROWS: usize = 3;

/// A list is the rows of a table or of formulas, with what the frame must know of them.
pub(super) struct List<'a, T> {
    pub(super) rows: &'a Rows<T>,
    /// This function tells whether the step is about a row.
    pub(super) matters: fn(&T) -> bool,
    /// Every row of a long list is this high, in em.
    pub(super) row_height: f32,
    pub(super) label: String,
}

/// Draws a frame round the rows of a list.
pub(super) fn view<T>(List { rows, matters, row_height, label }: List<T>, content: Html, setting: Setting) -> Html {
    let held = rows.first..rows.first + rows.items.len();
    let wanted = rows_that_matter(rows, matters).map(|lit| lit.start() + rows.first..=lit.end() + rows.first);
    let aim = Aim {
        moment: setting.moment,
        focus: rows.focus,
        total: rows.total,
        room: setting.place.rect,
        row_height: row_height * setting.place.type_size,
    };
    html! {
        <Scroller list={rows.list} {held} {wanted} {aim} {label} lang={setting.lang} send={setting.send}>
            { content }
        </Scroller>
    }
}

/// Returns the number of rows that come after those that a list holds.
pub(super) fn rows_after<T>(rows: &Rows<T>) -> usize {
    rows.total - rows.first - rows.items.len()
}

/// When any of these changes, the frame goes back to what is lit. Otherwise it stays where the user has scrolled it.
#[derive(Clone, Copy, PartialEq)]
struct Aim {
    moment: (usize, usize),
    focus: Option<usize>,
    total: usize,
    room: Rect,
    /// This is in pixels.
    row_height: f32,
}

#[derive(Properties, PartialEq)]
struct Props {
    list: u32,
    held: Range<usize>,
    /// The step is about these rows.
    wanted: Option<RangeInclusive<usize>>,
    aim: Aim,
    label: String,
    lang: Lang,
    send: Sender,
    children: Html,
}

#[component]
fn Scroller(props: &Props) -> Html {
    let node = use_node_ref();
    let Props { list, aim, lang, .. } = *props;
    let is_long = props.held.len() < aim.total;
    let wanted = props.wanted.clone();
    // A click may light other rows within a step. In a long list, so may scrolling, which must not be undone.
    let lit_by_a_click = if is_long { None } else { wanted.clone() };
    use_effect_with((aim, lit_by_a_click, node.clone()), move |(aim, _, node)| {
        if let Some(frame) = node.cast::<Element>() {
            fold::reveal(&frame, wanted, aim.focus);
        }
    });
    use_effect({
        let node = node.clone();
        let send = props.send.clone();
        move || {
            let Some(frame) = node.cast::<Element>() else { return };
            fold::settle(&frame, aim.total, lang);
            if is_long {
                send.emit(Message::ListMeasured { rows: rows_in_view(&frame, aim) });
            }
        }
    });
    let held = props.held.clone();
    let send = props.send.clone();
    let onscroll = move |event: Event| {
        let frame: Element = event.target_unchecked_into();
        fold::settle(&frame, aim.total, lang);
        let first = (frame.scroll_top().max(0) as f32 / aim.row_height) as usize;
        let count = rows_in_view(&frame, aim);
        let needed = first.saturating_sub(SPARE_ROWS)..(first + count + SPARE_ROWS).min(aim.total);
        if is_long && (needed.start < held.start || needed.end > held.end) {
            send.emit(Message::Scroll { list, middle_row: first + count / 2 });
        }
    };
    // The keyboard scrolls the frame itself, so these buttons are only for pointers.
    let sign = |side: Side| {
        let node = node.clone();
        let onclick = move |_| {
            if let Some(frame) = node.cast() {
                fold::turn(&frame, side);
            }
        };
        html! { <button class={classes!("more", side.class())} tabindex="-1" aria-hidden="true" {onclick}></button> }
    };
    html! {
        <>
            <div class={classes!("scroller", is_long.then_some("long"))} ref={&node} {onscroll} role="group"
                aria-label={props.label.clone()}>
                { props.children.clone() }
            </div>
            { for Side::ALL.map(sign) }
        </>
    }
}

fn rows_in_view(frame: &Element, aim: Aim) -> usize {
    (frame.client_height() as f32 / aim.row_height) as usize + 1
}
