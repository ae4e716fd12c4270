//! Finds the separator and the row of letters, which also tells a table from other texts.

use std::collections::BTreeSet;

use super::cells::{Row, SEPARATORS, rows};
use super::marks::{self, Marks, is_corner, is_nothing};
use crate::lines::Piece;

/// A header is looked for in so many rows.
const FIRST_ROWS: usize = 40;

#[derive(Clone, Copy)]
pub(super) struct Header {
    pub(super) separator: char,
    /// Where its line begins in the text.
    pub(super) start: usize,
    /// It has no cell above the states.
    pub(super) lacks_corner: bool,
    /// Nothing but a table looks like this.
    pub(super) is_certain: bool,
}

pub(super) fn find(text: &str) -> Option<Header> {
    let lines = || text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).take(FIRST_ROWS);
    let has_unquoted = |line: &str, sign: char| line.split('"').step_by(2).any(|part| part.contains(sign));
    let is_on_two_lines = |&sign: &char| lines().filter(|line| has_unquoted(line, sign)).nth(1).is_some();
    let mut likeliest = None;
    for header in SEPARATORS.into_iter().filter(is_on_two_lines).filter_map(|separator| with_separator(text, separator))
    {
        if header.is_certain {
            return Some(header);
        }
        likeliest = likeliest.or(Some(header));
    }
    likeliest
}

/// Whether the text is a header with no row yet, which must not pass for an expression.
pub(super) fn is_alone(text: &str) -> bool {
    let line = text.trim();
    !line.contains(['\n', '\r', '>', '→', '=', '\\', '{'])
        && line.split_once([',', '\t']).is_some_and(|(corner, _)| is_corner(corner))
}

/// `initial: p`, which may go with a table as with a list of transitions.
pub(super) fn is_keyword_line(row: &Row) -> bool {
    row.line.trim().header().is_some()
}

fn is_marked(row: &Row) -> bool {
    let head = row.cells.iter().find(|cell| !cell.text.is_empty());
    head.is_some_and(|cell| marks::split(&cell.text).0 != Marks::default())
}

/// A rule of a grammar, or a transition.
fn has_inner_arrow(row: &Row) -> bool {
    let has_arrow = |text: &str| {
        let piece = Piece { text, start: 0 };
        piece.arrow_head().is_some() || piece.unquoted().any(|(at, _)| text[at..].starts_with("::="))
    };
    // An arrow between spaces is a cell of its own, which only the whole line tells from a mark.
    row.cells.iter().any(|cell| has_arrow(marks::split(&cell.text).1))
        || (!is_marked(row) && !row.line.text.contains("\"\"") && has_arrow(row.line.text))
}

fn with_separator(text: &str, separator: char) -> Option<Header> {
    let (mut first, mut rule) = (Vec::new(), None);
    for row in rows(text, separator).filter(|row| !is_keyword_line(row)).take(FIRST_ROWS) {
        if row.is_rule() {
            rule = rule.or(first.len().checked_sub(1).filter(|_| separator == '|'));
        } else if has_inner_arrow(&row) {
            return None;
        } else {
            first.push(row);
        }
    }
    let first_marked = first.iter().position(is_marked);
    let above = first_marked.unwrap_or(first.len().saturating_sub(1));
    let candidates = || (0..above).filter(|&at| first[at].cells.len() > 1 || separator == ' ');
    let has_corner = |at: usize| first[at].cells[0].text.is_empty() || is_corner(&first[at].cells[0].text);
    // A title may hold separators too, but it seldom has a corner or as many cells as the next row.
    let cornered = candidates().filter(|&at| has_corner(at) && first[at].width() > 1);
    let at = (rule.filter(|&at| first[at].cells.len() > 1))
        .or_else(|| cornered.min_by_key(|&at| std::cmp::Reverse((first[at].width(), is_two_line_header(&first, at)))))
        .or_else(|| candidates().rfind(|&at| separator == ' ' && first[at].width() + 1 == first[at + 1].width()))
        .or_else(|| {
            candidates().find(|&at| first[at].width() > 1 && first[at].cells.len() == first[at + 1].cells.len())
        })
        .or_else(|| candidates().rfind(|&at| first[at].width() > 1))?;

    let (header, body) = (&first[at], &first[at + 1..]);
    let begins_with_letter = separator == ' ' && ["a", "0"].contains(&header.cells[0].text.as_str());
    let is_one_short = body.first().is_some_and(|row| row.cells.len() == header.cells.len() + 1);
    let lacks_corner = !has_corner(at) && (is_one_short || begins_with_letter);
    let is_spreadsheet = "\t;,".contains(separator) && !text.contains(['+', '*', '|', '(', '=']);
    let is_certain = rule == Some(at)
        || (is_spreadsheet && separator != '\t' && is_corner(&header.cells[0].text))
        || first_marked.is_some_and(|marked| first[marked].cells.len() > 1 && !text.contains(" = "))
        || ((header.cells[0].text == "δ" || (is_spreadsheet && is_closed(header, body))) && !body.is_empty());
    Some(Header { separator, start: header.line.start, lacks_corner, is_certain })
}

/// Whether this is the `,a,b` under a `State,Input,`.
fn is_two_line_header(rows: &[Row], at: usize) -> bool {
    at > 0 && rows[at].cells[0].text.is_empty() && is_corner(&rows[at - 1].cells[0].text)
}

/// With no mark at all, a table still shows by its cells, which name its rows and not its columns.
fn is_closed(header: &Row, body: &[Row]) -> bool {
    let heads: BTreeSet<&str> = body.iter().map(|row| marks::split_head(&row.cells[0].text).1).collect();
    let cells = body.iter().flat_map(|row| &row.cells[1..]).filter(|cell| !is_nothing(&cell.text));
    let names = cells.flat_map(|cell| cell.text.split(['{', '}', ',', ' '])).filter(|name| !name.is_empty());
    let (known, unknown): (Vec<_>, Vec<_>) = names.partition(|name| heads.contains(name));
    let corner = &header.cells[0].text;
    !heads.contains("")
        && !heads.contains(corner.as_str())
        && body.iter().any(|row| row.cells.len() > 1)
        && (corner.is_empty() || is_corner(corner) && !known.is_empty() || known.len() > 3 * unknown.len())
}
