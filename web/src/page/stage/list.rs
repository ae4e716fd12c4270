//! Tables and formula lines. A long one renders only its rows in view, between two spacers.

use std::ops::Range;

use sagittal_scene::{Cell, Lang, Line, Row, Rows, Table, Text};
use web_sys::Element;
use yew::prelude::*;

use crate::app::{Message, Send};
use crate::entry;
use crate::text::{self, thing_key};

/// The height of every row of a long list, as in the style sheet.
const ROW: usize = 36;
/// About so many characters fit across the worksheet. Several longer lines are set in smaller type.
const LINE_WIDTH: usize = 40;

pub(super) fn table(table: &Table, lang: Lang, send: &Send) -> Html {
    let heading = |heading: &Text| html! { if heading.is_empty() { <td></td> } else { <th scope="col">{ text::view(heading, send) }</th> } };
    let spacer =
        |rows: usize| html! { if rows > 0 { <tbody aria-hidden="true"><tr style={height(rows)}></tr></tbody> } };
    let content = html! {
        <table class={classes!((table.header.len() > 5).then_some("wide"), (table.rows.total < 8).then_some("short"))}>
            <thead><tr>{ for table.header.iter().map(heading) }</tr></thead>
            { spacer(table.rows.first) }
            <TableBody first={table.rows.first} rows={table.rows.items.clone()} {send} />
            { spacer(rows_after(&table.rows)) }
        </table>
    };
    scroller(
        &table.rows,
        table.rows.items.iter().find_map(|row| row.cells.iter().position(|cell| cell.lit)),
        lang.pick("Table", "Table"),
        content,
        send,
    )
}

#[derive(Properties, PartialEq)]
struct BodyProps {
    first: usize,
    rows: Vec<Row>,
    send: Send,
}

/// A row keeps its elements while it is held. After a jump the old rows are filled anew, which costs less than new ones.
#[component]
fn TableBody(BodyProps { first, rows, send }: &BodyProps) -> Html {
    let memory = use_mut_ref(|| (*first, 0usize));
    let (old_first, old_key) = *memory.borrow();
    let has_boxes = rows.iter().flat_map(|row| &row.cells).any(|cell| cell.entry.is_some());
    let is_jump = first.abs_diff(old_first) >= rows.len() && !has_boxes;
    let first_key = if is_jump { old_key } else { old_key.wrapping_add(*first).wrapping_sub(old_first) };
    *memory.borrow_mut() = (*first, first_key);
    let row = |(rank, row): (usize, &Row)| {
        html! { <TableRow key={first_key.wrapping_add(rank)} index={first + rank} row={row.clone()} {send} /> }
    };
    html! { <tbody>{ for rows.iter().enumerate().map(row) }</tbody> }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    index: usize,
    row: Row,
    send: Send,
}

/// A component, so that the rows which a step leaves alone are not rendered again.
#[component]
fn TableRow(RowProps { index, row, send }: &RowProps) -> Html {
    let cell = |(column, cell): (usize, &Cell)| {
        let class =
            classes!(cell.lit.then_some("lit"), cell.aside.then_some("aside"), cell.entry.as_ref().map(|_| "typed-in"));
        html! {
            <@{if column == 0 { "th" } else { "td" }} {class} scope={(column == 0).then_some("row")}>
                { text::view(&cell.text, send) }{ for cell.entry.iter().map(|entry| entry::view(entry, false, send)) }
            </@>
        }
    };
    html! {
        <tr class={classes!(row.lit.then_some("lit"))} data-row={index.to_string()} data-thing={row.thing.map(thing_key)}>
            { for row.cells.iter().enumerate().map(cell) }
        </tr>
    }
}

pub(super) fn lines(lines: &Rows<Line>, lang: Lang, send: &Send) -> Html {
    let line = |(index, line): (usize, &Line)| {
        html! {
            <div key={index} class="line" data-row={format!("{index}")} data-thing={line.thing.map(thing_key)}>
                <span>{ text::view(&line.text, send) }</span>
                if !line.margin.is_empty() { <small>{ text::view(&line.margin, send) }</small> }
            </div>
        }
    };
    let wrapping =
        lines.items.iter().filter(|line| line.text.width() + line.margin.width() * 2 / 3 > LINE_WIDTH).count();
    let class = (wrapping >= 3 && lines.items.len() == lines.total).then_some("dense");
    let padding = format!("padding:{}px 0 {}px", lines.first * ROW, rows_after(lines) * ROW);
    scroller(
        lines,
        None,
        lang.pick("Formulas", "Formules"),
        html! { <div {class} style={padding}>{ for (lines.first..).zip(&lines.items).map(line) }</div> },
        send,
    )
}

fn rows_after<T>(rows: &Rows<T>) -> usize {
    rows.total - rows.first - rows.items.len()
}

fn height(rows: usize) -> String {
    format!("height:{}px", rows * ROW)
}

fn scroller<T>(rows: &Rows<T>, lit_column: Option<usize>, label: &'static str, content: Html, send: &Send) -> Html {
    let held = rows.first..rows.first + rows.items.len();
    html! { <Scroller list={rows.list} total={rows.total} {held} focus={rows.focus} {lit_column} {label} {send}>{ content }</Scroller> }
}

#[derive(Properties, PartialEq)]
struct Props {
    list: u32,
    total: usize,
    held: Range<usize>,
    focus: Option<usize>,
    lit_column: Option<usize>,
    label: &'static str,
    send: Send,
    children: Html,
}

#[component]
fn Scroller(props: &Props) -> Html {
    let node = use_node_ref();
    let is_long = props.held.len() < props.total;
    use_effect_with((props.focus, props.total, props.lit_column, node.clone()), move |(focus, _, _, node)| {
        node.cast::<Element>().inspect(|scroller| reveal(scroller, *focus, is_long));
    });
    use_effect({
        let (node, send) = (node.clone(), props.send.clone());
        move || {
            if let Some(scroller) = node.cast().filter(|_| is_long) {
                send.emit(Message::Measure(rows_in(&scroller)));
            }
        }
    });
    let (list, total, held, send) = (props.list, props.total, props.held.clone(), props.send.clone());
    let onscroll = move |event: Event| {
        let scroller: Element = event.target_unchecked_into();
        let (first, count) = (scroller.scroll_top().max(0) as usize / ROW, rows_in(&scroller));
        if is_long && (first.saturating_sub(3) < held.start || (first + count + 3).min(total) > held.end) {
            send.emit(Message::Scroll(list, first + count / 2));
        }
    };
    html! {
        <div class={classes!("scroller", is_long.then_some("long"))} ref={node} {onscroll} tabindex="0" role="group" aria-label={props.label}>
            { props.children.clone() }
        </div>
    }
}

fn rows_in(scroller: &Element) -> usize {
    scroller.client_height() as usize / ROW + 1
}

/// Scrolls the row into view, if it is not, and nothing else on the page.
fn reveal(scroller: &Element, row: Option<usize>, is_long: bool) {
    match row.and_then(|row| scroller.query_selector(&format!("[data-row='{row}']")).ok()?) {
        Some(row) => {
            if let Ok(Some(cell)) = row.query_selector(".lit") {
                let past = cell.get_bounding_client_rect().right() - scroller.get_bounding_client_rect().right();
                scroller.set_scroll_left((scroller.scroll_left() + past as i32 + 8).max(0));
            }
            let (inner, outer) = (row.get_bounding_client_rect(), scroller.get_bounding_client_rect());
            if inner.top() < outer.top() + ROW as f64 || inner.bottom() > outer.bottom() {
                scroller.set_scroll_top(
                    scroller.scroll_top() + (inner.bottom() - outer.top() - outer.height() * 0.7) as i32,
                );
            }
        }
        None if is_long => scroller.set_scroll_top(0),
        None => {}
    }
}
