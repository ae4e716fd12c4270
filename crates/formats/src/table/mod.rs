//! Transition tables: letters across, states down. They come from spreadsheets, Markdown, LaTeX and PDFs.

mod cells;
mod header;
mod marks;
mod write;

use std::collections::BTreeSet;

use sagittal_core::automaton::{Automaton, Builder};
use sagittal_core::{Limit, StateId};
pub use write::write;

use self::cells::{Cell, Row, rows};
use self::header::is_keyword_line;
use self::marks::{Marks, is_corner, is_nothing};
use crate::automaton::note_unfinished;
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Item, Keyword, Piece};
use crate::mend::{Dialect, mend};
use crate::note::Note;

enum Column {
    /// Several letters may share one. `None` is ε.
    Letters(Vec<Option<String>>),
    /// Its cells say yes or no.
    Mark(Marks),
    Remarks,
    Blank,
}

/// A row of the table's body.
struct Line<'a> {
    state: StateId,
    cells: &'a [Cell],
}

pub(crate) fn is_table(text: &str) -> bool {
    header::find(text).map_or_else(|| header::is_alone(text), |header| header.is_certain)
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Automaton, Error> {
    let header = header::find(text).ok_or(Fault::NoHeader.at(0..0))?;
    let (keyword_lines, rows): (Vec<_>, Vec<_>) =
        rows(text, header.separator).filter(|row| !row.is_rule()).partition(is_keyword_line);
    let (titles, rows) = rows.split_at(rows.partition_point(|row| row.line.start < header.start));
    let (top, body) = rows.split_first().ok_or(Fault::NoHeader.at(0..0))?;
    if let Some(title) = titles.iter().find(|title| !title.line.text.contains("sep=")) {
        skip(title, context);
    }
    // Marks often have a column of their own, before the names.
    let corners = top.cells.iter().take_while(|cell| cell.text.is_empty() || is_corner(&cell.text)).count();
    let head_width = if header.lacks_corner || corners == top.cells.len() { 1 } else { corners.max(1) };
    let mut builder = Builder::default();
    let columns = columns(&top.cells[if header.lacks_corner { 0 } else { head_width }..], &mut builder, context)?;

    let (mut lines, mut names, mut bare_names) = (Vec::new(), BTreeSet::new(), BTreeSet::new());
    let is_repeated_header = |row: &Row| row.line.text.trim() == top.line.text.trim();
    for row in body.iter().filter(|row| !is_repeated_header(row)) {
        let (head, cells) = row.cells.split_at(head_width.min(row.cells.len()));
        let (marks, name) = row_head(head, row)?;
        if row.width() <= head_width && marks == Marks::default() && !name.quoted && name.text.contains(' ') {
            skip(row, context);
            continue;
        }
        // Where spaces part the cells, nothing shows which one is missing.
        if row.width() > head_width + columns.len() || (header.separator == ' ' && cells.len() != columns.len()) {
            return Err(Fault::CellCount.at(row.line.trim().span()));
        }
        if !names.insert(name.text.clone()) {
            return Err(Fault::DefinedTwice.at(name.span));
        }
        Limit::States.check(names.len())?;
        let state = builder.state(&name.text);
        mark(&mut builder, state, marks);
        bare_names.extend((!name.quoted).then_some(name.text));
        lines.push(Line { state, cells });
    }
    add_transitions(&lines, &columns, &bare_names, &mut builder)?;
    keyword_lines.iter().try_for_each(|row| keyword_line(row, header.separator, &mut builder))?;

    let automaton = builder.build();
    Limit::States.check(automaton.state_count())?;
    if let Some(name) = automaton.names().get(names.len()) {
        context.note(Note::StateWithoutRow(name.clone()));
    }
    note_unfinished(&automaton, context);
    Ok(automaton)
}

fn skip(row: &Row, context: &mut Context) {
    let words = row.cells.iter().map(|cell| cell.text.as_str()).filter(|text| !text.is_empty());
    context.note(Note::SkippedLine(words.collect::<Vec<_>>().join(" ")));
}

/// A cell's text is no longer where it was, so a mistake in it is blamed on the whole cell.
fn within<'a, T>(cell: &Cell, text: &'a str, read: impl FnOnce(Piece<'a>) -> Result<T, Error>) -> Result<T, Error> {
    read(Piece { text, start: 0 }).map_err(|_| Fault::NotACell.at(cell.span.clone()))
}

fn columns(headings: &[Cell], builder: &mut Builder, context: &mut Context) -> Result<Vec<Column>, Error> {
    let (mut columns, mut seen) = (Vec::new(), BTreeSet::new());
    for cell in headings {
        if cell.text.is_empty() {
            columns.push(Column::Blank);
            continue;
        }
        if let Some(marks) = marks::of_heading(&cell.text) {
            columns.push(Column::Mark(marks));
            continue;
        }
        if marks::is_for_remarks(&cell.text) {
            context.note(Note::SkippedColumn(cell.text.clone()));
            columns.push(Column::Remarks);
            continue;
        }
        let letters = heading_letters(cell)?;
        for letter in &letters {
            if !seen.insert(letter.clone()) {
                return Err(Fault::DefinedTwice.at(cell.span.clone()));
            }
            if let Some(long) = letter.as_ref().filter(|name| name.chars().count() > 1 && !cell.text.starts_with('"')) {
                context.note(Note::LongLetter(long.clone()));
            }
            letter.iter().for_each(|letter| _ = builder.letter(letter));
        }
        columns.push(Column::Letters(letters));
    }
    Ok(columns)
}

fn heading_letters(cell: &Cell) -> Result<Vec<Option<String>>, Error> {
    let is_phrase = cell.text.contains(' ') && !cell.text.contains([',', '"']);
    if cell.text == "," || cell.text == "\"" || is_phrase {
        return Ok(vec![Some(cell.text.clone())]);
    }
    Ok(within(cell, &cell.text, Piece::letters)?.into_iter().map(|(letter, _)| letter).collect())
}

/// The marks and the name in a row's first cells. A number before them only counts the rows.
fn row_head(head: &[Cell], row: &Row) -> Result<(Marks, Item), Error> {
    let (mut marks, mut name) = (Marks::default(), None::<Item>);
    for cell in head {
        let (more, text) = marks::split_head(&cell.text);
        marks.add(more);
        if text.is_empty() {
            continue;
        }
        if name.is_some_and(|earlier| earlier.text.parse::<u32>().is_err()) {
            return Err(Fault::NoHeading.at(cell.span.clone()));
        }
        let quoted = text.starts_with('"');
        let whole = |piece: Piece| {
            Some(piece.quoted_item()?).filter(|item| item.span == piece.span()).ok_or(Fault::NotACell.at(0..0))
        };
        let text = if quoted { within(cell, text, whole)?.text } else { spaced(text) };
        name = Some(Item { text, quoted, span: cell.span.clone() });
    }
    Ok((marks, name.ok_or(Fault::NoName.at(row.line.trim().span()))?))
}

/// A name with one plain space between its words and none in a set, so that `{p, q}` is `{p,q}`.
fn spaced(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").replace(", ", ",")
}

fn mark(builder: &mut Builder, state: StateId, marks: Marks) {
    if marks.is_initial {
        builder.set_initial(state);
    }
    if marks.is_final {
        builder.set_final(state);
    }
}

fn add_transitions(
    lines: &[Line],
    columns: &[Column],
    names: &BTreeSet<String>,
    builder: &mut Builder,
) -> Result<(), Error> {
    let mut count = 0usize;
    for line in lines {
        for (cell, column) in line.cells.iter().zip(columns) {
            match column {
                Column::Letters(letters) => {
                    for target in targets(cell, names)? {
                        count += letters.len();
                        Limit::Transitions.check(count)?;
                        let to = builder.state(&target);
                        letters.iter().for_each(|letter| _ = builder.add(line.state, letter.as_deref(), to));
                    }
                }
                Column::Mark(marks) => {
                    if marks::is_ticked(&cell.text).ok_or(Fault::NotYesOrNo.at(cell.span.clone()))? {
                        mark(builder, line.state, *marks);
                    }
                }
                Column::Remarks => {}
                Column::Blank if cell.text.is_empty() => {}
                Column::Blank => return Err(Fault::NoHeading.at(cell.span.clone())),
            }
        }
    }
    Ok(())
}

/// A cell that is the name of a row is that state, as `{p,q}` and `∅` are in a table of subsets.
fn targets(cell: &Cell, names: &BTreeSet<String>) -> Result<Vec<String>, Error> {
    let whole = spaced(marks::split_head(&cell.text).1);
    if names.contains(&whole) {
        return Ok(vec![whole]);
    }
    if is_nothing(&cell.text) {
        return Ok(Vec::new());
    }
    let text = if cell.text.contains('"') { cell.text.clone() } else { cell.text.replace([';', '|'], ",") };
    let items = within(cell, &text, |list| list.inside_braces().unwrap_or(list).items())?;
    Ok(items.into_iter().map(|item| item.text).collect())
}

fn keyword_line(row: &Row, separator: char, builder: &mut Builder) -> Result<(), Error> {
    let cell =
        Cell { text: mend(row.line.text, Dialect::Names).text.replace(separator, " "), span: row.line.trim().span() };
    within(&cell, &cell.text, |line| {
        let Some((keyword, list)) = line.header() else { return Ok(()) };
        if keyword == Keyword::Alphabet {
            list.alphabet()?.iter().for_each(|letter| _ = builder.letter(letter));
            return Ok(());
        }
        for name in list.inside_braces().unwrap_or(list).items()? {
            let state = builder.state(&name.text);
            mark(
                builder,
                state,
                Marks { is_initial: keyword == Keyword::Initial, is_final: keyword == Keyword::Final },
            );
        }
        Ok(())
    })
}
