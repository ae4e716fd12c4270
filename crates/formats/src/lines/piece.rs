//! Slices of a text that know where they are, and the cutting of a text into lines.

use std::ops::Range;

const ARROW_HEADS: [&str; 4] = ["->", "→", "⟶", "–>"];

/// A piece is a slice of the text, with its offset in the whole.
///
/// Its methods take and return byte offsets in the piece, except where they speak of a span, which is in the whole
/// text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
}

/// Returns every line, with its comment and its line break.
pub(crate) fn raw_lines(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut start = 0;
    text.split_inclusive('\n').map(move |text| {
        let line = Piece { text, start };
        start += text.len();
        line
    })
}

/// Returns the lines that say something, trimmed and without their comments.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Piece<'_>> {
    raw_lines(text).map(Piece::without_comment).filter(|line| !line.text.is_empty())
}

/// Tells whether a character can be the shaft of an arrow. Word processors turn a hyphen into any of these.
pub(crate) fn is_dash(character: char) -> bool {
    "-–—−".contains(character)
}

impl<'a> Piece<'a> {
    pub(crate) fn whole(text: &'a str) -> Piece<'a> {
        Piece { text, start: 0 }
    }

    pub(crate) fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// Returns the text of a span that lies in the piece.
    pub(crate) fn text_of(self, span: &Range<usize>) -> &'a str {
        &self.text[span.start - self.start..span.end - self.start]
    }

    pub(crate) fn until(self, end: usize) -> Piece<'a> {
        Piece { text: &self.text[..end], start: self.start }
    }

    pub(crate) fn skip(self, length: usize) -> Piece<'a> {
        Piece { text: &self.text[length..], start: self.start + length }
    }

    pub(crate) fn slice(self, range: Range<usize>) -> Piece<'a> {
        self.until(range.end).skip(range.start)
    }

    pub(crate) fn trim(self) -> Piece<'a> {
        self.trim_matches(char::is_whitespace)
    }

    pub(crate) fn trim_start(self) -> Piece<'a> {
        self.skip(self.text.len() - self.text.trim_start().len())
    }

    pub(crate) fn trim_matches(self, is_unwanted: impl Fn(char) -> bool) -> Piece<'a> {
        let rest = self.skip(self.text.len() - self.text.trim_start_matches(&is_unwanted).len());
        rest.until(rest.text.trim_end_matches(&is_unwanted).len())
    }

    /// Returns what comes before the first `#` outside quotes, trimmed.
    pub(crate) fn without_comment(self) -> Piece<'a> {
        match self.find_unquoted_char('#') {
            Some(comment) => self.until(comment).trim(),
            None => self.trim(),
        }
    }

    /// Returns the characters outside double quotes, with their offsets. Inside quotes, a backslash escapes a quote.
    pub(crate) fn unquoted(self) -> impl Iterator<Item = (usize, char)> {
        let mut is_in_quotes = false;
        let mut is_escaped = false;
        self.text.char_indices().filter(move |&(_, character)| {
            if character == '"' && !is_escaped {
                is_in_quotes = !is_in_quotes;
                return false;
            }
            is_escaped = is_in_quotes && !is_escaped && character == '\\';
            !is_in_quotes
        })
    }

    pub(crate) fn find_unquoted_char(self, wanted: char) -> Option<usize> {
        self.unquoted().find(|&(_, character)| character == wanted).map(|(at, _)| at)
    }

    /// Returns the first offset outside quotes at which one of the patterns begins.
    pub(crate) fn find_unquoted(self, patterns: &[&str]) -> Option<usize> {
        let mut offsets = self.unquoted().map(|(at, _)| at);
        offsets.find(|&at| patterns.iter().any(|pattern| self.text[at..].starts_with(pattern)))
    }

    /// Returns where the first `->` or `→` is that is neither quoted nor after a backslash.
    pub(crate) fn arrow_head(self) -> Option<Range<usize>> {
        for (at, _) in self.unquoted() {
            let (before, rest) = self.text.split_at(at);
            if let Some(head) = ARROW_HEADS.iter().find(|head| rest.starts_with(**head))
                && !before.ends_with('\\')
            {
                return Some(at..at + head.len());
            }
        }
        None
    }

    /// Returns the inside of `{…}`, if that is the whole piece and holds no other brace.
    pub(crate) fn inside_braces(self) -> Option<Piece<'a>> {
        let inside = self.text.strip_prefix('{')?.strip_suffix('}')?;
        if inside.contains(['{', '}']) {
            return None;
        }
        Some(self.skip(1).until(inside.len()))
    }

    /// Returns a list without the braces that it may be written in.
    pub(crate) fn without_braces(self) -> Piece<'a> {
        self.inside_braces().unwrap_or(self)
    }
}
