//! Cuts DOT into tokens, on demand: names, `"strings"`, `<HTML>`, `->` and punctuation.
//!
//! It skips `/* … */`, `// …` and `# …`. It also accepts the curly quotes and the `→` that a word processor puts in.

use crate::error::{Error, Fault};

pub(super) struct Token {
    pub(super) kind: TokenKind,
    pub(super) offset: usize,
}

#[derive(PartialEq, Eq)]
pub(super) enum TokenKind {
    /// The token is a name or a number, and may be a keyword.
    Bare(String),
    /// The text has lost its quotes, but not its backslashes.
    Quoted(String),
    /// The text has lost its outer brackets.
    Html(String),
    Arrow,
    Punctuation(char),
}

pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Lexer<'a> {
        Lexer { text, at: 0 }
    }

    /// Returns the next token, or `None` at the end of the text.
    pub(super) fn next_token(&mut self) -> Result<Option<Token>, Error> {
        self.skip_blanks_and_comments()?;
        let offset = self.at;
        let rest = &self.text[offset..];
        let Some(first) = rest.chars().next() else { return Ok(None) };
        let unclosed = || Fault::Malformed("DOT").at(self.text, offset);
        let (kind, length) = match first {
            '"' | '“' | '”' => quoted(rest).ok_or_else(unclosed)?,
            '<' => html(rest).ok_or_else(unclosed)?,
            '→' => (TokenKind::Arrow, first.len_utf8()),
            '-' if rest.starts_with("->") => (TokenKind::Arrow, "->".len()),
            initial if initial == '-' || is_in_name(initial) => bare(rest),
            sign => (TokenKind::Punctuation(sign), sign.len_utf8()),
        };
        self.at += length;
        Ok(Some(Token { kind, offset }))
    }

    fn skip_blanks_and_comments(&mut self) -> Result<(), Fault> {
        loop {
            let rest = self.text[self.at..].trim_start_matches(is_blank);
            self.at = self.text.len() - rest.len();
            if let Some(comment) = rest.strip_prefix("/*") {
                self.at += comment.find("*/").ok_or(Fault::Cut("DOT"))? + "/**/".len();
            } else if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else {
                return Ok(());
            }
        }
    }
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

fn is_in_name(character: char) -> bool {
    if character.is_ascii() {
        character.is_ascii_alphanumeric() || matches!(character, '_' | '.')
    } else {
        !is_blank(character) && !matches!(character, '→' | '“' | '”')
    }
}

/// Returns the name or the number that a text begins with, and its length. Its first character may be a minus sign.
fn bare(text: &str) -> (TokenKind, usize) {
    let end = text.char_indices().skip(1).find(|&(_, c)| !is_in_name(c));
    let length = end.map_or(text.len(), |(at, _)| at);
    (TokenKind::Bare(text[..length].to_owned()), length)
}

/// Returns the string that a text begins with, and its length. A straight quote closes it, or any quote if it opens
/// curled.
fn quoted(text: &str) -> Option<(TokenKind, usize)> {
    let closings = if text.starts_with('"') { "\"" } else { "\"“”" };
    let mut inside = String::new();
    let mut characters = text.char_indices().skip(1);
    loop {
        let (at, character) = characters.next()?;
        if closings.contains(character) {
            return Some((TokenKind::Quoted(inside), at + character.len_utf8()));
        }
        if character != '\\' {
            inside.push(character);
            continue;
        }
        let (_, escaped) = characters.next()?;
        match escaped {
            '\n' => {}
            '"' => inside.push('"'),
            _ => inside.extend(['\\', escaped]),
        }
    }
}

/// Returns the `<…>` that a text begins with, in which brackets nest, and its length.
fn html(text: &str) -> Option<(TokenKind, usize)> {
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' => depth -= 1,
            _ => {}
        }
        if depth == 0 {
            return Some((TokenKind::Html(text[1..at].to_owned()), at + 1));
        }
    }
    None
}
