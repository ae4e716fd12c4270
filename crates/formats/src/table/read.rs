//! Builds an automaton from a transition table.
//!
//! ```text
//! Exercise 2             a title, which is skipped
//! state, a,     b        the header
//! ->p,   {p,q}, p        a row: its head, which is marks and a name, then a cell for each column
//! q,     -,     q
//! final: q               a keyword line, as in a list of transitions
//! ```
//!
//! The heads of all the rows are read before any cell. That numbers the states in the order of their rows, and tells
//! whether `{p,q}` in a cell is one state or two.

use std::collections::BTreeSet;

use sagittal_core::automaton::{Automaton, Builder};
use sagittal_core::{Limit, StateId};

use super::cells::{Cell, Row, SPACES, rows};
use super::columns::{self, Column};
use super::header::{self, Header};
use super::marks::{self, Marks, is_corner, is_nothing};
use crate::automaton::note_missing_marks;
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Item, Keyword, Piece};
use crate::normalize::{Dialect, normalize};
use crate::note::Note;

/// The shape is what the header says of every row.
struct Shape {
    separator: char,
    /// The marks and the name of a row take up so many cells.
    head_width: usize,
    columns: Vec<Column>,
}

/// The body holds the rows that stand for states.
#[derive(Default)]
struct Body<'a> {
    rows: Vec<StateRow<'a>>,
    /// Holds the names of the rows that are not in quotes, which a cell can name as a whole.
    bare_names: BTreeSet<String>,
}

struct StateRow<'a> {
    state: StateId,
    /// These are the cells after the head.
    cells: &'a [Cell],
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Automaton, Error> {
    let header = header::find(text).ok_or(Fault::NoHeader.without_span())?;
    let (keyword_lines, rows): (Vec<_>, Vec<_>) =
        rows(text, header.separator).filter(|row| !row.is_rule()).partition(Row::is_keyword_line);
    let (titles, rows) = rows.split_at(rows.partition_point(|row| row.line.start < header.start));
    let (header_row, rows) = rows.split_first().ok_or(Fault::NoHeader.without_span())?;
    // A `sep=;` line is for the spreadsheet, and is nobody's title.
    if let Some(title) = titles.iter().find(|title| !title.line.text.contains("sep=")) {
        note_skipped(title, context);
    }

    let shape = read_shape(header, header_row, context)?;
    let mut builder = Builder::default();
    for column in &shape.columns {
        if let Column::Letters(letters) = column {
            for letter in letters.iter().flatten() {
                builder.letter(letter);
            }
        }
    }
    let is_repeated_header = |row: &Row| row.line.text.trim() == header_row.line.text.trim();
    let body = add_states(rows.iter().filter(|row| !is_repeated_header(row)), &shape, &mut builder, context)?;
    add_cells(&body, &shape.columns, &mut builder)?;
    for row in &keyword_lines {
        let line = normalize(row.line.text, Dialect::Names).text.replace(header.separator, " ");
        add_keyword_line(&line, &mut builder).map_err(|_| Fault::NotACell.at(row.span()))?;
    }

    let automaton = builder.build();
    Limit::States.check(automaton.state_count())?;
    // The states that have rows are numbered first.
    if let Some(name) = automaton.names().get(body.rows.len()) {
        context.note(Note::StateWithoutRow(name.clone()));
    }
    note_missing_marks(&automaton, context);
    Ok(automaton)
}

fn note_skipped(row: &Row, context: &mut Context) {
    let words: Vec<_> = row.cells.iter().map(|cell| cell.text.as_str()).filter(|text| !text.is_empty()).collect();
    context.note(Note::SkippedLine(words.join(" ")));
}

fn read_shape(header: Header, row: &Row, context: &mut Context) -> Result<Shape, Error> {
    let (head_width, headings) = if header.lacks_corner {
        (1, &row.cells[..])
    } else {
        // Marks often have a column of their own, before the names.
        let corners = row.cells.iter().take_while(|cell| cell.text.is_empty() || is_corner(&cell.text)).count();
        let head_width = if corners == row.cells.len() { 1 } else { corners.max(1) };
        (head_width, &row.cells[head_width..])
    };
    Ok(Shape { separator: header.separator, head_width, columns: columns::read(headings, context)? })
}

/// Adds a state for the head of each row, except for rows that are only a remark.
fn add_states<'a>(
    rows: impl Iterator<Item = &'a Row<'a>>,
    shape: &Shape,
    builder: &mut Builder,
    context: &mut Context,
) -> Result<Body<'a>, Error> {
    let mut body = Body::default();
    let mut names = BTreeSet::new();
    for row in rows {
        let (head, cells) = row.cells.split_at(shape.head_width.min(row.cells.len()));
        let (marks, name) = read_head(head, row)?;
        let is_phrase = marks == Marks::NONE && !name.is_quoted && name.text.contains(' ');
        if is_phrase && row.width() <= shape.head_width {
            note_skipped(row, context);
            continue;
        }
        let is_too_wide = row.width() > shape.head_width + shape.columns.len();
        // Where spaces separate the cells, nothing shows which one is missing.
        let is_ambiguous = shape.separator == SPACES && cells.len() != shape.columns.len();
        if is_too_wide || is_ambiguous {
            return Err(Fault::CellCount.at(row.span()));
        }
        if !names.insert(name.text.clone()) {
            return Err(Fault::DefinedTwice.at(name.span));
        }
        Limit::States.check(names.len())?;
        let state = builder.state(&name.text);
        set_marks(builder, state, marks);
        if !name.is_quoted {
            body.bare_names.insert(name.text);
        }
        body.rows.push(StateRow { state, cells });
    }
    Ok(body)
}

/// Returns the marks and the name in a row's first cells. A number before the name only counts the rows.
fn read_head(head: &[Cell], row: &Row) -> Result<(Marks, Item), Error> {
    let mut marks = Marks::NONE;
    let mut name: Option<Item> = None;
    for cell in head {
        let marked = marks::split_head(&cell.text);
        marks.add(marked.marks);
        if marked.name.is_empty() {
            continue;
        }
        if name.is_some_and(|earlier| earlier.text.parse::<u32>().is_err()) {
            return Err(Fault::NoHeading.at(cell.span.clone()));
        }
        name = Some(read_name(marked.name, cell)?);
    }
    let name = name.ok_or(Fault::NoName.at(row.span()))?;
    Ok((marks, name))
}

/// Reads the name of a row, which is what is left of a cell without its marks.
fn read_name(text: &str, cell: &Cell) -> Result<Item, Error> {
    let span = cell.span.clone();
    if !text.starts_with('"') {
        return Ok(Item { text: canonical_spacing(text), is_quoted: false, span });
    }
    match Piece::whole(text).quoted_item() {
        Ok(item) if item.span.len() == text.len() => Ok(Item { span, ..item }),
        _ => Err(cell.unreadable()),
    }
}

/// Returns a name with one plain space between its words and none after a comma, so that `{p, q}` is `{p,q}`.
fn canonical_spacing(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").replace(", ", ",")
}

fn set_marks(builder: &mut Builder, state: StateId, marks: Marks) {
    if marks.is_initial {
        builder.set_initial(state);
    }
    if marks.is_final {
        builder.set_final(state);
    }
}

/// Adds the transitions and the marks that the cells of the body stand for.
fn add_cells(body: &Body, columns: &[Column], builder: &mut Builder) -> Result<(), Error> {
    let mut transition_count = 0;
    for row in &body.rows {
        for (cell, column) in row.cells.iter().zip(columns) {
            match column {
                Column::Letters(letters) => {
                    for target in read_targets(cell, &body.bare_names)? {
                        transition_count += letters.len();
                        Limit::Transitions.check(transition_count)?;
                        let to = builder.state(&target);
                        for letter in letters {
                            builder.add(row.state, letter.as_deref(), to);
                        }
                    }
                }
                Column::Mark(marks) => {
                    let is_ticked = marks::is_ticked(&cell.text).ok_or(Fault::NotYesOrNo.at(cell.span.clone()))?;
                    if is_ticked {
                        set_marks(builder, row.state, *marks);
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

/// Returns the states in a cell. One that is the name of a row is that state, as `{p,q}` and `∅` are in a table of
/// subsets.
fn read_targets(cell: &Cell, row_names: &BTreeSet<String>) -> Result<Vec<String>, Error> {
    let whole = canonical_spacing(marks::split_head(&cell.text).name);
    if row_names.contains(&whole) {
        return Ok(vec![whole]);
    }
    if is_nothing(&cell.text) {
        return Ok(Vec::new());
    }
    let list = if cell.text.contains('"') { cell.text.clone() } else { cell.text.replace([';', '|'], ",") };
    let items = Piece::whole(&list).without_braces().items().map_err(|_| cell.unreadable())?;
    Ok(items.into_iter().map(|item| item.text).collect())
}

/// Adds the letters, or the states and their marks, of a line such as `final: p q`.
fn add_keyword_line(line: &str, builder: &mut Builder) -> Result<(), Error> {
    let Some((keyword, list)) = Piece::whole(line).header() else { return Ok(()) };
    let marks = match keyword {
        Keyword::Alphabet => {
            for letter in list.alphabet()? {
                builder.letter(&letter);
            }
            return Ok(());
        }
        Keyword::States => Marks::NONE,
        Keyword::Initial => Marks::INITIAL,
        Keyword::Final => Marks::FINAL,
    };
    for name in list.without_braces().items()? {
        let state = builder.state(&name.text);
        set_marks(builder, state, marks);
    }
    Ok(())
}
