//! Reads the header of a table. Each heading is some letters (`a`, `0-9`, `a, ε`), a mark (`final`), or a word for
//! remarks.

use std::collections::BTreeSet;

use super::cells::Cell;
use super::marks::{self, Marks};
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Piece, is_long};
use crate::note::Note;

pub(super) enum Column {
    /// Its cells are the targets for each of these letters. `None` is ε.
    Letters(Vec<Option<String>>),
    /// Its cells say yes or no.
    Mark(Marks),
    /// Its cells are skipped.
    Remarks,
    /// It has no heading, so its cells must be empty.
    Blank,
}

pub(super) fn read(headings: &[Cell], context: &mut Context) -> Result<Vec<Column>, Error> {
    let mut columns = Vec::new();
    let mut seen_letters = BTreeSet::new();
    for heading in headings {
        let column = column(heading, context)?;
        if let Column::Letters(letters) = &column {
            for letter in letters {
                if !seen_letters.insert(letter.clone()) {
                    return Err(Fault::DefinedTwice.at(heading.span.clone()));
                }
            }
        }
        columns.push(column);
    }
    Ok(columns)
}

fn column(heading: &Cell, context: &mut Context) -> Result<Column, Error> {
    if heading.text.is_empty() {
        return Ok(Column::Blank);
    }
    if let Some(marks) = marks::of_heading(&heading.text) {
        return Ok(Column::Mark(marks));
    }
    if marks::is_for_remarks(&heading.text) {
        context.note(Note::SkippedColumn(heading.text.clone()));
        return Ok(Column::Remarks);
    }
    let letters = letters(heading)?;
    if !heading.text.starts_with('"')
        && let Some(long) = letters.iter().flatten().find(|letter| is_long(letter))
    {
        context.note(Note::LongLetter(long.clone()));
    }
    Ok(Column::Letters(letters))
}

/// Returns the letters of a heading. A lone comma or quote is a letter, and so is a phrase such as `insert coin`.
fn letters(heading: &Cell) -> Result<Vec<Option<String>>, Error> {
    let text = &heading.text;
    let is_phrase = text.contains(' ') && !text.contains([',', '"']);
    if text == "," || text == "\"" || is_phrase {
        return Ok(vec![Some(text.clone())]);
    }
    Piece::whole(text).letter_names().map_err(|_| heading.unreadable())
}
