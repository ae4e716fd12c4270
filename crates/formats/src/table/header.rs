//! Finds the separator and the row of letters, which also tells a table from other texts.
//!
//! Each separator that is on two lines is tried in turn on the first rows. The first that gives what can only be a
//! table wins; failing that, the first that gives a header at all, which counts only if the user says that the text is
//! a table.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::cells::{Row, SEPARATORS, SPACES, rows};
use super::marks::{self, Marks, is_corner, is_nothing};
use crate::lines::Piece;

/// A header is looked for in so many rows.
const FIRST_ROWS: usize = 40;
/// With nothing else to show a table, its cells must name its rows more than so many times as often as anything else.
const KNOWN_NAMES_PER_UNKNOWN: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Header {
    pub(super) separator: char,
    /// Its line begins at this offset in the text.
    pub(super) start: usize,
    /// It has no cell above the states.
    pub(super) lacks_corner: bool,
    /// Nothing but a table looks like this.
    is_certain: bool,
}

pub(crate) fn is_table(text: &str) -> bool {
    match find(text) {
        Some(header) => header.is_certain,
        None => is_lone_header(text),
    }
}

pub(super) fn find(text: &str) -> Option<Header> {
    let mut likeliest = None;
    for separator in SEPARATORS {
        if !is_on_two_lines(text, separator) {
            continue;
        }
        let Some(header) = find_with_separator(text, separator) else { continue };
        if header.is_certain {
            return Some(header);
        }
        likeliest.get_or_insert(header);
    }
    likeliest
}

/// Tells whether a sign is outside quotes on at least two of the first lines.
fn is_on_two_lines(text: &str, sign: char) -> bool {
    let lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).take(FIRST_ROWS);
    let has_sign = |line: &&str| line.split('"').step_by(2).any(|unquoted| unquoted.contains(sign));
    lines.filter(has_sign).nth(1).is_some()
}

/// Tells whether the text is a header with no row yet, which must not pass for an expression.
fn is_lone_header(text: &str) -> bool {
    let line = text.trim();
    !line.contains(['\n', '\r', '>', '→', '=', '\\', '{'])
        && line.split_once([',', '\t']).is_some_and(|(corner, _)| is_corner(corner))
}

fn find_with_separator(text: &str, separator: char) -> Option<Header> {
    let sample = Sample::new(text, separator)?;
    let index = sample.header_index()?;
    Some(Header {
        separator,
        start: sample.rows[index].line.start,
        lacks_corner: sample.lacks_corner(index),
        is_certain: sample.is_certain(index, text),
    })
}

/// A sample is the first rows of a text, cut at one separator, without rules and `keyword:` lines.
struct Sample<'a> {
    separator: char,
    rows: Vec<Row<'a>>,
    /// This row is above the first horizontal rule of a table that has bars, as the header is in Markdown.
    underlined: Option<usize>,
    /// This row is the first to begin with the mark of an initial or a final state.
    first_marked: Option<usize>,
}

impl<'a> Sample<'a> {
    /// Returns `None` if a row is a transition or the rule of a grammar, for then the text is no table.
    fn new(text: &'a str, separator: char) -> Option<Sample<'a>> {
        let mut kept = Vec::new();
        let mut underlined = None;
        for row in rows(text, separator).filter(|row| !row.is_keyword_line()).take(FIRST_ROWS) {
            if row.is_rule() {
                if separator == '|' && underlined.is_none() {
                    underlined = kept.len().checked_sub(1);
                }
            } else if has_inner_arrow(&row) {
                return None;
            } else {
                kept.push(row);
            }
        }
        let first_marked = kept.iter().position(is_marked);
        Some(Sample { separator, rows: kept, underlined, first_marked })
    }

    /// Returns the rows that could be the header. Each has a row under it, and none comes after a marked one.
    fn candidates(&self) -> impl DoubleEndedIterator<Item = usize> {
        let end = self.first_marked.unwrap_or(self.rows.len().saturating_sub(1));
        (0..end).filter(|&index| self.rows[index].cells.len() > 1 || self.separator == SPACES)
    }

    /// Returns the row that is the likeliest header. A title may hold separators too, but it seldom has a corner or as
    /// many cells as the next row.
    fn header_index(&self) -> Option<usize> {
        let rows = &self.rows;
        if let Some(index) = self.underlined
            && rows[index].cells.len() > 1
        {
            return Some(index);
        }
        let is_wide = |&index: &usize| rows[index].width() > 1;
        let cornered = self.candidates().filter(|index| self.has_corner(*index) && is_wide(index));
        if let Some(widest) =
            cornered.min_by_key(|&index| Reverse((rows[index].width(), self.ends_two_line_header(index))))
        {
            return Some(widest);
        }
        // Between spaces, a blank corner leaves no cell.
        if self.separator == SPACES
            && let Some(one_short) =
                self.candidates().rfind(|&index| rows[index].width() + 1 == rows[index + 1].width())
        {
            return Some(one_short);
        }
        let is_like_next = |&index: &usize| rows[index].cells.len() == rows[index + 1].cells.len();
        self.candidates().filter(is_wide).find(is_like_next).or_else(|| self.candidates().rfind(is_wide))
    }

    fn first_cell(&self, index: usize) -> &str {
        &self.rows[index].cells[0].text
    }

    fn has_corner(&self, index: usize) -> bool {
        self.first_cell(index).is_empty() || is_corner(self.first_cell(index))
    }

    /// Tells whether a row is the `,a,b` under a `State,Input,`.
    fn ends_two_line_header(&self, index: usize) -> bool {
        index > 0 && self.first_cell(index).is_empty() && is_corner(self.first_cell(index - 1))
    }

    /// Tells whether the first cell of a header is already a letter.
    fn lacks_corner(&self, index: usize) -> bool {
        let cell_count = self.rows[index].cells.len();
        let is_one_short = self.rows.get(index + 1).is_some_and(|next| next.cells.len() == cell_count + 1);
        let begins_with_letter = self.separator == SPACES && matches!(self.first_cell(index), "a" | "0");
        !self.has_corner(index) && (is_one_short || begins_with_letter)
    }

    /// Tells whether the text can only be a table, given which row is its header.
    fn is_certain(&self, index: usize, text: &str) -> bool {
        if self.underlined == Some(index) {
            return true;
        }
        let corner = self.first_cell(index);
        let is_spreadsheet = matches!(self.separator, '\t' | ';' | ',') && !text.contains(['+', '*', '|', '(', '=']);
        if is_spreadsheet && self.separator != '\t' && is_corner(corner) {
            return true;
        }
        let has_marked_row = self.first_marked.is_some_and(|marked| self.rows[marked].cells.len() > 1);
        if has_marked_row && !text.contains(" = ") {
            return true;
        }
        let body = &self.rows[index + 1..];
        !body.is_empty() && (corner == "δ" || (is_spreadsheet && cells_name_rows(corner, body)))
    }
}

fn is_marked(row: &Row) -> bool {
    let head = row.cells.iter().find(|cell| !cell.text.is_empty());
    head.is_some_and(|cell| marks::split(&cell.text).marks != Marks::NONE)
}

/// Tells whether a row has an arrow that is no mark, as a transition or the rule of a grammar has.
fn has_inner_arrow(row: &Row) -> bool {
    let has_arrow = |text: &str| {
        let piece = Piece::whole(text);
        piece.arrow_head().is_some() || piece.find_unquoted(&["::="]).is_some()
    };
    if row.cells.iter().any(|cell| has_arrow(marks::split(&cell.text).name)) {
        return true;
    }
    // An arrow between spaces is a cell of its own, which only the whole line tells from a mark.
    !is_marked(row) && !row.line.text.contains("\"\"") && has_arrow(row.line.text)
}

/// Tells whether rows with no mark at all still show a table, by cells that name the rows.
fn cells_name_rows(corner: &str, body: &[Row]) -> bool {
    let heads: BTreeSet<&str> = body.iter().map(|row| marks::split_head(&row.cells[0].text).name).collect();
    if heads.contains("") || heads.contains(corner) || body.iter().all(|row| row.cells.len() <= 1) {
        return false;
    }
    let mut known = 0;
    let mut unknown = 0;
    for cell in body.iter().flat_map(|row| &row.cells[1..]).filter(|cell| !is_nothing(&cell.text)) {
        for name in cell.text.split(['{', '}', ',', ' ']).filter(|name| !name.is_empty()) {
            if heads.contains(name) {
                known += 1;
            } else {
                unknown += 1;
            }
        }
    }
    corner.is_empty() || (is_corner(corner) && known > 0) || known > KNOWN_NAMES_PER_UNKNOWN * unknown
}
