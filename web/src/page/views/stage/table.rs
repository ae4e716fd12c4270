//! A table. Its rows are components, so that those which a step leaves alone are not rendered again.

use sagittal_scene::{Cell, Row, Table, Text};
use sagittal_typeset::room::{TABLE_ROW, cell_wraps, row_matters};
use yew::prelude::*;

use super::entry::{self, Placeholder};
use super::panel::Setting;
use super::scroller::{self, List, rows_after};
use crate::browser::Sender;
use crate::views::text::{self, thing_key};

/// A table that has room to spare grows to this many times the width of its contents, and no wider.
const GREATEST_STRETCH: f32 = 1.35;

pub(super) fn view(table: &Table, label: String, setting: Setting) -> Html {
    let rows = &table.rows;
    let send = setting.send;
    let widths = still_widths(table, setting);
    let style = widths.as_ref().map(|widths| format!("width:{}em", widths.iter().sum::<f32>()));
    let heading = |(column, text)| heading(text, widths.as_ref().map(|widths| widths[column]), send);
    let content = html! {
        <table class={table.is_ruled.then_some("ruled")} {style}>
            <thead><tr>{ for table.header.iter().enumerate().map(heading) }</tr></thead>
            { spacer(rows.first) }
            <TableBody first={rows.first} rows={rows.items.clone()} {send} />
            { spacer(rows_after(rows)) }
        </table>
    };
    scroller::view(List { rows, matters: row_matters, row_height: TABLE_ROW, label }, content, setting)
}

/// Returns widths that hold every step, in em, so that columns stay put as they fill. If those do not fit, the browser
/// shares out the room at each step.
fn still_widths(table: &Table, setting: Setting) -> Option<Vec<f32>> {
    let columns = setting.columns();
    let stretch = setting.width() / columns.iter().sum::<f32>();
    let widths = columns.get(..table.header.len())?.iter().map(|width| width * stretch.min(GREATEST_STRETCH));
    (stretch >= 1.0).then(|| widths.collect())
}

fn heading(heading: &Text, width: Option<f32>, send: &Sender) -> Html {
    let style = width.map(|width| format!("width:{width}em"));
    if heading.is_empty() {
        html! { <td {style}></td> }
    } else {
        let class = cell_wraps(heading).then_some("wraps");
        html! { <th scope="col" {class} {style}>{ text::view(heading, send) }</th> }
    }
}

/// Draws blank room for rows that the table does not hold.
fn spacer(rows: usize) -> Html {
    if rows == 0 {
        return Html::default();
    }
    html! { <tbody aria-hidden="true"><tr style={format!("height:{}em", rows as f32 * TABLE_ROW)}></tr></tbody> }
}

#[derive(Properties, PartialEq)]
struct BodyProps {
    /// The index of the first of `rows` in the whole table.
    first: usize,
    rows: Vec<Row>,
    send: Sender,
}

/// The first row that a table held when it was last rendered.
#[derive(Clone, Copy)]
struct FirstRow {
    index: usize,
    key: usize,
}

/// A row keeps its key, and so its elements, while it is held. After a jump the old keys are used again, because
/// filling the old rows anew costs less than making new ones.
#[component]
fn TableBody(BodyProps { first, rows, send }: &BodyProps) -> Html {
    let memory = use_mut_ref(|| FirstRow { index: *first, key: 0 });
    let before = *memory.borrow();
    // What is typed in a box must not turn up in another row.
    let has_boxes = rows.iter().flat_map(|row| &row.cells).any(|cell| cell.entry.is_some());
    let reuses_keys = first.abs_diff(before.index) >= rows.len() && !has_boxes;
    let first_key = if reuses_keys { before.key } else { before.key.wrapping_add(*first).wrapping_sub(before.index) };
    *memory.borrow_mut() = FirstRow { index: *first, key: first_key };
    let row = |(rank, row): (usize, &Row)| {
        html! { <TableRow key={first_key.wrapping_add(rank)} index={first + rank} row={row.clone()} {send} /> }
    };
    html! { <tbody>{ for rows.iter().enumerate().map(row) }</tbody> }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    index: usize,
    row: Row,
    send: Sender,
}

#[component]
fn TableRow(RowProps { index, row, send }: &RowProps) -> Html {
    html! {
        <tr class={classes!(row.lit.then_some("lit"))} data-row={index.to_string()}
            data-thing={row.thing.map(thing_key)}>
            { for row.cells.iter().enumerate().map(|(column, cell)| cell_view(column, cell, send)) }
        </tr>
    }
}

fn cell_view(column: usize, cell: &Cell, send: &Sender) -> Html {
    let heads_row = column == 0;
    let tag = if heads_row { "th" } else { "td" };
    let class = classes!(
        cell.lit.then_some("lit"),
        cell.aside.then_some("aside"),
        cell.entry.is_some().then_some("typed-in"),
        cell_wraps(&cell.text).then_some("wraps")
    );
    html! {
        <@{tag} {class} scope={heads_row.then_some("row")}>
            { text::view(&cell.text, send) }
            if let Some(entry) = &cell.entry {
                { entry::view(entry, Placeholder::Nothing, send) }
            }
        </@>
    }
}
