//! What the line-based syntaxes share: comments, quotes, lists and `keyword:` lines.

use std::ops::Range;

use crate::error::{Error, Fault};
use crate::mend::{Dialect, is_mended, mend};

/// A part of the text, which knows where it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
}

/// A member of a list.
#[derive(Clone, Debug)]
pub(crate) struct Item {
    /// Without its quotes.
    pub(crate) text: String,
    pub(crate) quoted: bool,
    pub(crate) span: Range<usize>,
}

/// In the order in which their lines are usually written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Keyword {
    Alphabet,
    States,
    Initial,
    Final,
}

impl Keyword {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Keyword::Alphabet => "alphabet",
            Keyword::States => "states",
            Keyword::Initial => "initial",
            Keyword::Final => "final",
        }
    }
}

const EPSILONS: [&str; 7] = ["ε", "ϵ", "λ", "Λ", "\\e", "\\epsilon", "\\varepsilon"];

pub(crate) fn is_epsilon(text: &str) -> bool {
    EPSILONS.contains(&text)
}

/// The lines that say something, trimmed and without their comments.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let mut start = 0;
    let pieces = text.split_inclusive('\n').map(move |text| {
        let line = Piece { text, start };
        start += text.len();
        line.until(line.unquoted().find(|&(_, c)| c == '#').map_or(text.len(), |(at, _)| at)).trim()
    });
    pieces.filter(|line| !line.text.is_empty())
}

/// The letters from one to another, when both are of one sort, as in `a-z` or `0-9`.
pub(crate) fn letter_range(first: char, last: char) -> Option<impl Iterator<Item = String>> {
    let sorts = [char::is_ascii_lowercase, char::is_ascii_uppercase, char::is_ascii_digit];
    (first <= last && sorts.iter().any(|is| is(&first) && is(&last))).then(|| (first..=last).map(String::from))
}

impl<'a> Piece<'a> {
    pub(crate) fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// The text of a span that lies in the piece.
    pub(crate) fn at(self, span: &Range<usize>) -> &'a str {
        &self.text[span.start - self.start..span.end - self.start]
    }

    pub(crate) fn until(self, end: usize) -> Piece<'a> {
        Piece { text: &self.text[..end], start: self.start }
    }

    pub(crate) fn from(self, start: usize) -> Piece<'a> {
        Piece { text: &self.text[start..], start: self.start + start }
    }

    pub(crate) fn trim(self) -> Piece<'a> {
        self.trim_matches(char::is_whitespace)
    }

    pub(crate) fn trim_start(self) -> Piece<'a> {
        self.from(self.text.len() - self.text.trim_start().len())
    }

    pub(crate) fn trim_matches(self, unwanted: impl Fn(char) -> bool) -> Piece<'a> {
        let rest = self.from(self.text.len() - self.text.trim_start_matches(&unwanted).len());
        rest.until(rest.text.trim_end_matches(&unwanted).len())
    }

    /// The characters outside double quotes, with their offsets in the piece.
    pub(crate) fn unquoted(self) -> impl Iterator<Item = (usize, char)> {
        let (mut quoted, mut escaped) = (false, false);
        self.text.char_indices().filter(move |&(_, c)| {
            let was_quoted = quoted;
            quoted ^= c == '"' && !escaped;
            escaped = quoted && !escaped && c == '\\';
            !was_quoted && !quoted
        })
    }

    /// Where the first `->` or `→` is in the piece.
    pub(crate) fn arrow_head(self) -> Option<Range<usize>> {
        self.unquoted().find_map(|(at, _)| {
            let head = ["->", "→", "⟶", "–>"].into_iter().find(|head| self.text[at..].starts_with(head))?;
            (!self.text[..at].ends_with('\\')).then(|| at..at + head.len())
        })
    }

    /// The keyword of a line such as `final: p q`, and what follows its colon.
    pub(crate) fn header(self) -> Option<(Keyword, Piece<'a>)> {
        let colon = self.text.find(':')?;
        let words = self.text[..colon].to_lowercase().replace('é', "e");
        let mut words = words.split_whitespace().peekable();
        words.peek()?;
        let mut keyword = Keyword::States;
        for word in words {
            keyword = match word {
                "alphabet" | "σ" => Keyword::Alphabet,
                "initial" | "initials" | "initiaux" | "start" => Keyword::Initial,
                "final" | "finals" | "finaux" | "accepting" | "acceptants" => Keyword::Final,
                "state" | "states" | "etat" | "etats" => keyword,
                _ => return None,
            };
        }
        Some((keyword, self.from(colon + 1).trim()))
    }

    /// The members of a list, parted by spaces or commas. `{p,q}` and `(p,q)` are one member each.
    pub(crate) fn items(self) -> Result<Vec<Item>, Error> {
        let (mut items, mut rest) = (Vec::new(), self);
        loop {
            rest = rest.from(rest.text.find(|c: char| !c.is_whitespace() && c != ',').unwrap_or(rest.text.len()));
            let item = match rest.text.chars().next() {
                None => return Ok(items),
                Some('"') => rest.quoted_item()?,
                Some(first) => {
                    let closing = [('{', '}'), ('(', ')')].into_iter().find(|pair| pair.0 == first);
                    let group = closing.and_then(|(_, closing)| rest.group_end(first, closing)).unwrap_or(0);
                    let ends = |c: char| c.is_whitespace() || c == ',' || c == '"';
                    let bare = rest.until(rest.text[group..].find(ends).map_or(rest.text.len(), |at| group + at));
                    Item { text: bare.text.to_owned(), quoted: false, span: bare.span() }
                }
            };
            rest = rest.from(item.span.end - rest.start);
            items.push(item);
        }
    }

    /// Where a bracketed name ends. Names are short, and a bound keeps a line of open brackets quick to read.
    fn group_end(self, opening: char, closing: char) -> Option<usize> {
        let mut depth = 0;
        let (at, _) = self.text.char_indices().take(1000).find(|&(_, c)| {
            depth += i32::from(c == opening) - i32::from(c == closing);
            depth == 0
        })?;
        (self.text[..at].contains(char::is_alphanumeric) || at == 1).then_some(at + 1)
    }

    /// The quoted text that the piece begins with. A backslash keeps the next character.
    pub(crate) fn quoted_item(self) -> Result<Item, Error> {
        let (mut text, mut characters) = (String::new(), self.text.char_indices().skip(1));
        while let Some((at, character)) = characters.next().filter(|&(_, c)| c != '\n') {
            match character {
                '"' if text.is_empty() => return Err(Fault::EmptyQuotes.at(self.until(at + 1).span())),
                '"' => return Ok(Item { text, quoted: true, span: self.until(at + 1).span() }),
                '\\' => text.extend(characters.next().map(|(_, kept)| kept).filter(|&kept| kept != '\n')),
                _ => text.push(character),
            }
        }
        Err(Fault::Unclosed.at(self.until(1).span()))
    }

    /// The letters of a list, with ranges spelt out; `None` is ε. Each comes with the item that it is from.
    pub(crate) fn letters(self) -> Result<Vec<(Option<String>, Item)>, Error> {
        let mut letters = Vec::new();
        for item in self.items()? {
            let range = match item.text.trim_matches(['[', ']']).chars().collect::<Vec<_>>()[..] {
                [first, '-' | '–', last] if !item.quoted => letter_range(first, last),
                _ => None,
            };
            let is_empty_word =
                !item.quoted && (is_epsilon(&item.text) || item.text == "eps" || item.text == "epsilon");
            match range {
                Some(range) => letters.extend(range.map(|letter| (Some(letter), item.clone()))),
                None => letters.push(((!is_empty_word).then(|| item.text.clone()), item)),
            }
        }
        Ok(letters)
    }

    /// The letters after `alphabet:`, which may be in braces.
    pub(crate) fn alphabet(self) -> Result<Vec<String>, Error> {
        let letters = self.inside_braces().unwrap_or(self).letters()?.into_iter();
        letters.map(|(letter, item)| letter.ok_or(Fault::EpsilonAsLetter.at(item.span))).collect()
    }

    pub(crate) fn inside_braces(self) -> Option<Piece<'a>> {
        let inside = self.text.strip_prefix('{')?.strip_suffix('}')?;
        (!inside.contains(['{', '}'])).then(|| self.from(1).until(inside.len()))
    }
}

/// A name or a letter as it must be typed: in quotes unless it is plain.
pub fn spelt(name: &str) -> String {
    let is_plain = |c: char| (c.is_alphanumeric() && !is_mended(c)) || "_'′⊥∅".contains(c);
    let has_subscript = || name.contains('_') && mend(name, Dialect::Names).text != name;
    if name.chars().all(is_plain) && !has_subscript() && !is_epsilon(name) && name != "eps" && name != "epsilon" {
        return name.to_owned();
    }
    quoted(name)
}

pub(crate) fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
}

/// What follows the colon of `start: S`.
pub(crate) fn axiom_line(line: Piece) -> Option<Piece> {
    let (keyword, rest) = line.text.split_once(':')?;
    (["start", "axiom", "axiome"].contains(&keyword.trim().to_lowercase().as_str()) && !rest.starts_with(":="))
        .then(|| line.from(keyword.len() + 1).trim())
}
