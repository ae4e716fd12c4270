//! Cuts a text into rows and cells, as a spreadsheet, Markdown or LaTeX would.

use std::ops::Range;

use crate::lines::Piece;
use crate::mend::{Dialect, mend};

/// From the most telling to the least. A space stands for any run of them, as in a table copied from a PDF.
pub(super) const SEPARATORS: [char; 6] = ['\t', ';', '|', '&', ',', ' '];

#[derive(Clone, Default)]
pub(super) struct Cell {
    /// Trimmed, mended, and without the quotes of CSV.
    pub(super) text: String,
    pub(super) span: Range<usize>,
}

pub(super) struct Row<'a> {
    pub(super) line: Piece<'a>,
    pub(super) cells: Vec<Cell>,
}

impl Row<'_> {
    /// The number of cells up to the last that says something.
    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    /// `| --- | :-: |`, or `---+---`.
    pub(super) fn is_rule(&self) -> bool {
        let text = self.line.text;
        text.contains(['-', '=', '─']) && text.chars().all(|c| "-=─:+|┼".contains(c) || c.is_whitespace())
    }
}

/// The rows that say something. A line that begins with `# ` is a comment.
pub(super) fn rows(text: &str, separator: char) -> impl Iterator<Item = Row<'_>> {
    let mut rest = Piece { text, start: 0 };
    let all = std::iter::from_fn(move || {
        let row = (!rest.text.is_empty()).then(|| row(rest, separator))?;
        rest = rest.from((row.line.text.len() + 1).min(rest.text.len()));
        Some(row)
    });
    all.filter(|row| row.width() > 0 && !row.line.text.trim_start().starts_with("# "))
}

fn row(text: Piece, separator: char) -> Row {
    let (mut cells, mut at) = (Vec::new(), 0);
    loop {
        let raw = text.from(at).until(cell_length(&text.text[at..], separator));
        cells.push(cell(raw));
        at += raw.text.len();
        match text.text[at..].chars().next() {
            None | Some('\n' | '\r') => break,
            Some(sign) => at += sign.len_utf8(),
        }
    }
    let line = text.until(at);
    if separator == '|' && cells.len() > 1 && cells[0].text.is_empty() && !is_ruled_off(line.text) {
        cells.remove(0);
    }
    Row { line, cells: if separator == ' ' { regrouped(cells) } else { cells } }
}

/// `   | a | b` has a blank corner, where `| p | q |` only has a border.
fn is_ruled_off(line: &str) -> bool {
    line.starts_with(' ') && !line.trim_end().ends_with('|')
}

fn cell_length(text: &str, separator: char) -> usize {
    let is_separator = |c: char| if separator == ' ' { c.is_whitespace() } else { c == separator };
    let padding = text.len() - text.trim_start_matches(|c: char| c == ' ' && !is_separator(c)).len();
    let mut at = quoted_length(&text[padding..]).map_or(0, |length| padding + length);
    let mut has_groups = ", ;".contains(separator);
    while let Some(character) = text[at..].chars().next().filter(|&c| c != '\n' && c != '\r' && !is_separator(c)) {
        at += match character {
            '\\' if text[at + 1..].starts_with('|') => 2,
            '{' | '(' if has_groups => {
                let length = group_length(&text[at..], separator);
                has_groups = length.is_some();
                length.unwrap_or(1)
            }
            _ => character.len_utf8(),
        };
    }
    at
}

/// The length of the `"…"` that a text begins with, in which a quote is doubled. A word processor may have curled it.
fn quoted_length(text: &str) -> Option<usize> {
    if text.starts_with('“') {
        return text.char_indices().take(200).find(|&(_, c)| c == '”').map(|(at, quote)| at + quote.len_utf8());
    }
    let mut at = text.starts_with('"').then_some(1)?;
    loop {
        at += text[at..].find('"')? + 1;
        if !text[at..].starts_with('"') {
            return Some(at);
        }
        at += 1;
    }
}

/// The length of a `{p,q}` or a `(p,q)`, which its author did not mean to cut.
fn group_length(text: &str, separator: char) -> Option<usize> {
    let mut depth = 0;
    let (end, _) = text.char_indices().take(200).take_while(|(_, c)| !c.is_control()).find(|&(_, c)| {
        depth += i32::from("{(".contains(c)) - i32::from("})".contains(c));
        depth == 0
    })?;
    (!text[1..].starts_with(separator) || (separator == ' ' && text.starts_with('{'))).then_some(end + 1)
}

fn cell(raw: Piece) -> Cell {
    let raw = raw.trim();
    let mut text = raw.text.to_owned();
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return Cell { text, span: raw.span() };
    }
    if quoted_length(raw.text) == Some(raw.text.len()) {
        let mut inside = raw.text.chars();
        _ = (inside.next(), inside.next_back());
        text = inside.as_str().replace("\"\"", "\"").replace(['\n', '\r'], " ");
    }
    if !text.contains('"') {
        text = text.replace("\\|", "|").replace("\\*", "*").replace("&gt;", ">").replace("&rarr;", "→");
    }
    let mended = mend(&text, Dialect::Names).text;
    let mut text = mended.trim();
    for emphasis in ["**", "`"] {
        text = text.strip_prefix(emphasis).and_then(|rest| rest.strip_suffix(emphasis)).unwrap_or(text);
    }
    Cell { text: text.trim().to_owned(), span: raw.span() }
}

/// Between spaces, a mark belongs with the name after it, and `p, q` is one cell.
fn regrouped(words: Vec<Cell>) -> Vec<Cell> {
    let (mut cells, mut is_open) = (Vec::<Cell>::new(), false);
    for word in words.into_iter().filter(|word| !word.text.is_empty()) {
        let is_lone_mark = super::marks::split(&word.text).1.is_empty() && cells.len() == usize::from(is_open);
        let stays_open = is_lone_mark || (word.text.len() > 1 && word.text.ends_with(','));
        match cells.last_mut().filter(|_| is_open) {
            Some(last) => {
                last.text += &word.text;
                last.span.end = word.span.end;
            }
            None => cells.push(word),
        }
        is_open = stays_open;
    }
    cells
}
