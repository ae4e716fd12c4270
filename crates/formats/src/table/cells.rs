//! Cuts a text into rows and cells at a given separator, as a spreadsheet, Markdown or LaTeX would.
//!
//! A separator does not cut inside the quotes of CSV or after a backslash, if it is `|`. A comma, a semicolon or a
//! space does not cut inside `{p,q}` or `(p,q)` either. Each cell is normalized by itself, once it has been cut out.

use std::ops::Range;

use super::marks;
use crate::error::{Error, Fault};
use crate::lines::Piece;
use crate::normalize::{Dialect, normalize};

/// As a separator, a space stands for any run of white space, as in a table copied from a PDF.
pub(super) const SPACES: char = ' ';
/// The separators go from the most telling to the least.
pub(super) const SEPARATORS: [char; 6] = ['\t', ';', '|', '&', ',', SPACES];
/// A closing bracket or curly quote is looked for in so many characters, which keeps a line of open ones quick to read.
const LONGEST_GROUP: usize = 200;

pub(super) struct Cell {
    /// The text is trimmed and normalized, and has lost the quotes of CSV.
    pub(super) text: String,
    pub(super) span: Range<usize>,
}

impl Cell {
    /// Returns the error for a mistake in the cell. Its text is no longer where it was, so the whole cell is blamed.
    pub(super) fn unreadable(&self) -> Error {
        Fault::NotACell.at(self.span.clone())
    }
}

pub(super) struct Row<'a> {
    pub(super) line: Piece<'a>,
    pub(super) cells: Vec<Cell>,
}

impl Row<'_> {
    /// Returns the number of cells up to the last that says something.
    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub(super) fn span(&self) -> Range<usize> {
        self.line.trim().span()
    }

    /// Tells whether the row is a horizontal rule, such as `| --- | :-: |` or `---+---`.
    pub(super) fn is_rule(&self) -> bool {
        let text = self.line.text;
        text.contains(['-', '=', '─']) && text.chars().all(|c| "-=─:+|┼".contains(c) || c.is_whitespace())
    }

    /// Tells whether the row is a line such as `initial: p`, which may go with a table as with a list of transitions.
    pub(super) fn is_keyword_line(&self) -> bool {
        self.line.trim().header().is_some()
    }

    fn is_comment(&self) -> bool {
        self.line.text.trim_start().starts_with("# ")
    }
}

/// Returns the rows that say something, so each has a cell. They are cut on demand, since detection needs only the
/// first few.
pub(super) fn rows(text: &str, separator: char) -> impl Iterator<Item = Row<'_>> {
    let mut rest = Piece::whole(text);
    let all = std::iter::from_fn(move || {
        if rest.text.is_empty() {
            return None;
        }
        let row = first_row(rest, separator);
        let with_line_end = (row.line.text.len() + 1).min(rest.text.len());
        rest = rest.skip(with_line_end);
        Some(row)
    });
    all.filter(|row| row.width() > 0 && !row.is_comment())
}

fn first_row(text: Piece, separator: char) -> Row {
    let mut cells = Vec::new();
    let mut at = 0;
    loop {
        let length = cell_length(&text.text[at..], separator);
        cells.push(cell(text.slice(at..at + length)));
        at += length;
        match text.text[at..].chars().next() {
            None | Some('\n' | '\r') => break,
            Some(sign) => at += sign.len_utf8(),
        }
    }
    let line = text.until(at);
    let has_left_border =
        separator == '|' && cells.len() > 1 && cells[0].text.is_empty() && !has_blank_corner(line.text);
    if has_left_border {
        cells.remove(0);
    }
    if separator == SPACES {
        cells = join_words(cells);
    }
    Row { line, cells }
}

/// Tells `   | a | b`, whose first cell is blank, from `| p | q |`, which only has a border.
fn has_blank_corner(line: &str) -> bool {
    line.starts_with(' ') && !line.trim_end().ends_with('|')
}

/// Returns the length of the cell that a text begins with, without its separator.
fn cell_length(text: &str, separator: char) -> usize {
    let is_separator = |c: char| if separator == SPACES { c.is_whitespace() } else { c == separator };
    let unpadded = text.trim_start_matches(|c: char| c == ' ' && !is_separator(c));
    let padding = text.len() - unpadded.len();
    let mut at = quoted_length(unpadded).map_or(0, |length| padding + length);
    let mut looks_for_groups = matches!(separator, ',' | ';' | SPACES);
    while let Some(character) = text[at..].chars().next() {
        if matches!(character, '\n' | '\r') || is_separator(character) {
            break;
        }
        at += match character {
            '\\' if text[at..].starts_with("\\|") => "\\|".len(),
            '{' | '(' if looks_for_groups => match group_length(&text[at..], separator) {
                Some(length) => length,
                None => {
                    looks_for_groups = false;
                    1
                }
            },
            _ => character.len_utf8(),
        };
    }
    at
}

/// Returns the length of the `"…"` that a text begins with, in which a quote is doubled. A word processor may have
/// curled it.
fn quoted_length(text: &str) -> Option<usize> {
    if text.starts_with('“') {
        let (at, quote) = text.char_indices().take(LONGEST_GROUP).find(|&(_, c)| c == '”')?;
        return Some(at + quote.len_utf8());
    }
    let mut rest = text.strip_prefix('"')?;
    loop {
        let (_, after_quote) = rest.split_once('"')?;
        match after_quote.strip_prefix('"') {
            Some(after_doubled_quote) => rest = after_doubled_quote,
            None => return Some(text.len() - after_quote.len()),
        }
    }
}

/// Returns the length of the `{p,q}` or `(p,q)` that a text begins with, which its author did not mean to cut.
fn group_length(text: &str, separator: char) -> Option<usize> {
    // In `(,)` the brackets are letters, each in its own cell, but `{ p q }` is a set.
    let is_spaced_set = separator == SPACES && text.starts_with('{');
    if text[1..].starts_with(separator) && !is_spaced_set {
        return None;
    }
    let mut depth = 0;
    for (at, character) in text.char_indices().take(LONGEST_GROUP) {
        match character {
            '{' | '(' => depth += 1,
            '}' | ')' => depth -= 1,
            control if control.is_control() => return None,
            _ => {}
        }
        if depth == 0 {
            return Some(at + 1);
        }
    }
    None
}

fn cell(raw: Piece) -> Cell {
    let raw = raw.trim();
    // Most cells of a large table are plain, and need none of the work of cleaning.
    let is_plain = raw.text.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let text = if is_plain { raw.text.to_owned() } else { clean(raw.text) };
    Cell { text, span: raw.span() }
}

/// Returns the text of a cell without the quotes of CSV, the escapes and emphasis of Markdown, or any LaTeX.
fn clean(raw: &str) -> String {
    let mut text = without_csv_quotes(raw);
    if !text.contains('"') {
        text = text.replace("\\|", "|").replace("\\*", "*").replace("&gt;", ">").replace("&rarr;", "→");
    }
    let normalized = normalize(&text, Dialect::Names).text;
    let mut text = normalized.trim();
    for emphasis in ["**", "`"] {
        if let Some(inside) = text.strip_prefix(emphasis).and_then(|rest| rest.strip_suffix(emphasis)) {
            text = inside;
        }
    }
    text.trim().to_owned()
}

fn without_csv_quotes(raw: &str) -> String {
    if quoted_length(raw) != Some(raw.len()) {
        return raw.to_owned();
    }
    let mut inside = raw.chars();
    inside.next();
    inside.next_back();
    inside.as_str().replace("\"\"", "\"").replace(['\n', '\r'], " ")
}

/// Makes cells of words that spaces separate: a mark belongs with the name after it, and `p, q` is one cell.
fn join_words(words: Vec<Cell>) -> Vec<Cell> {
    let mut cells: Vec<Cell> = Vec::new();
    let mut last_is_unfinished = false;
    for word in words.into_iter().filter(|word| !word.text.is_empty()) {
        let is_in_first_cell = cells.is_empty() || (cells.len() == 1 && last_is_unfinished);
        let is_lone_mark = is_in_first_cell && marks::split(&word.text).name.is_empty();
        let ends_with_comma = word.text.len() > 1 && word.text.ends_with(',');
        if last_is_unfinished && let Some(last) = cells.last_mut() {
            last.text += &word.text;
            last.span.end = word.span.end;
        } else {
            cells.push(word);
        }
        last_is_unfinished = is_lone_mark || ends_with_comma;
    }
    cells
}
