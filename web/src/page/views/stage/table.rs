//! A table. Its rows are components, so that those which a step leaves alone are not rendered again.

use sagittal_scene::{Cell, Row, Table, Text};
use yew::prelude::*;

use super::entry::{self, Placeholder};
use super::scroller::{self, ROW_HEIGHT, rows_after};
use crate::browser::Sender;
use crate::views::text::{self, thing_key};

/// The style sheet sets apart a table of more columns than this, and one of fewer rows than this.
const WIDE_PAST_COLUMNS: usize = 5;
const SHORT_BELOW_ROWS: usize = 8;

pub(super) fn view(table: &Table, send: &Sender) -> Html {
    let rows = &table.rows;
    let is_wide = table.header.len() > WIDE_PAST_COLUMNS;
    let is_short = rows.total < SHORT_BELOW_ROWS;
    let content = html! {
        <table class={classes!(is_wide.then_some("wide"), is_short.then_some("short"))}>
            <thead><tr>{ for table.header.iter().map(|text| heading(text, send)) }</tr></thead>
            { spacer(rows.first) }
            <TableBody first={rows.first} rows={rows.items.clone()} {send} />
            { spacer(rows_after(rows)) }
        </table>
    };
    let lit_column = rows.items.iter().find_map(|row| row.cells.iter().position(|cell| cell.lit));
    scroller::view(rows, lit_column, "Table", content, send)
}

fn heading(heading: &Text, send: &Sender) -> Html {
    if heading.is_empty() {
        html! { <td></td> }
    } else {
        html! { <th scope="col">{ text::view(heading, send) }</th> }
    }
}

/// Draws blank room for rows that the table does not hold.
fn spacer(rows: usize) -> Html {
    if rows == 0 {
        return Html::default();
    }
    html! { <tbody aria-hidden="true"><tr style={format!("height:{}px", rows * ROW_HEIGHT)}></tr></tbody> }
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
    let class =
        classes!(cell.lit.then_some("lit"), cell.aside.then_some("aside"), cell.entry.is_some().then_some("typed-in"));
    html! {
        <@{tag} {class} scope={heads_row.then_some("row")}>
            { text::view(&cell.text, send) }
            if let Some(entry) = &cell.entry {
                { entry::view(entry, Placeholder::Nothing, send) }
            }
        </@>
    }
}
