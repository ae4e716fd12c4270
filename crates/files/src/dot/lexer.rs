use crate::error::{Error, Fault};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    /// A name or a number, which may be a keyword.
    Bare(String),
    /// Without its quotes, but with its backslashes.
    Quoted(String),
    /// Without its outer brackets.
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

    /// The next sign and its offset.
    pub(super) fn next(&mut self) -> Result<Option<(Sign, usize)>, Error> {
        self.skip_blanks()?;
        let (start, rest) = (self.at, &self.text[self.at..]);
        let Some(first) = rest.chars().next() else { return Ok(None) };
        let unclosed = || Fault::Malformed("DOT").at(self.text, start);
        let (sign, length) = match first {
            '"' | '“' | '”' => quoted(rest).ok_or_else(unclosed)?,
            '<' => html(rest).ok_or_else(unclosed)?,
            '→' => (Sign::Arrow, first.len_utf8()),
            '-' if rest.starts_with("->") => (Sign::Arrow, 2),
            _ if first == '-' || is_in_name(first) => {
                let tail = &rest[first.len_utf8()..];
                let length = first.len_utf8() + tail.find(|c| !is_in_name(c)).unwrap_or(tail.len());
                (Sign::Bare(rest[..length].to_owned()), length)
            }
            _ => (Sign::Punctuation(first), first.len_utf8()),
        };
        self.at += length;
        Ok(Some((sign, start)))
    }

    fn skip_blanks(&mut self) -> Result<(), Error> {
        loop {
            let rest = self.text[self.at..].trim_start_matches(is_blank);
            self.at = self.text.len() - rest.len();
            self.at += if let Some(comment) = rest.strip_prefix("/*") {
                comment.find("*/").ok_or(Fault::Cut("DOT"))? + "/**/".len()
            } else if rest.starts_with("//") || rest.starts_with('#') {
                rest.find('\n').unwrap_or(rest.len())
            } else {
                return Ok(());
            };
        }
    }
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || "_.".contains(character)
        || !(character.is_ascii() || is_blank(character) || "→“”".contains(character))
}

/// A word processor may have curled the quotes.
fn quoted(rest: &str) -> Option<(Sign, usize)> {
    let (mut text, mut characters) = (String::new(), rest.char_indices().skip(1));
    let closing = if rest.starts_with('"') { "\"" } else { "\"“”" };
    loop {
        match characters.next()? {
            (at, quote) if closing.contains(quote) => return Some((Sign::Quoted(text), at + quote.len_utf8())),
            (_, '\\') => match characters.next()?.1 {
                '\n' => {}
                '"' => text.push('"'),
                other => text.extend(['\\', other]),
            },
            (_, character) => text.push(character),
        }
    }
}

fn html(rest: &str) -> Option<(Sign, usize)> {
    let mut depth = 0;
    let end = rest.bytes().position(|byte| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    })?;
    Some((Sign::Html(rest[1..end].to_owned()), end + 1))
}
