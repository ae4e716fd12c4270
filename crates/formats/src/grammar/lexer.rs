//! A line of a grammar as tokens, before it is known whether a symbol is a word or a character.

use std::ops::Range;

use sagittal_core::Limit;

use crate::error::{Error, Fault};
use crate::lines::{Piece, is_epsilon};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Arrow,
    Bar,
    Epsilon,
    /// ∅: as an alternative, no rule at all.
    Nothing,
    /// `<name>`.
    Bracketed,
    Quoted,
    /// Letters, digits and primes.
    Word,
    Sign,
    Comment,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) text: String,
    pub(super) span: Range<usize>,
    /// A space comes before it.
    pub(super) is_spaced: bool,
}

const ARROWS: [&str; 8] = ["-->", "->", "–>", "—>", "−>", "→", "⟶", "::="];
const PRIMES: &str = "'′’";
const EPSILONS: &str = "εϵλΛ";
/// A name in brackets or quotes is short, and a bound keeps a line of open brackets quick to read.
const LONGEST_NAME: usize = 200;

impl Token {
    pub(super) fn is_sign(&self, sign: &str) -> bool {
        self.kind == Kind::Sign && self.text == sign
    }
}

pub(super) fn tokens(line: Piece) -> Result<Vec<Token>, Error> {
    let (mut rest, mut tokens, mut is_spaced) = (without_latex_frame(line), Vec::new(), true);
    let is_aligned = rest.text.contains("\\to") || rest.text.contains("rightarrow") || rest.text.contains("\\mid");
    while let Some(first) = rest.text.chars().next() {
        // Besides its symbols, a line holds at most a bar and an ε for each rule.
        Limit::GrammarSize.check(tokens.len().saturating_sub(2 * Limit::Rules.value()))?;
        let follows_arrow = tokens.last().is_some_and(|last: &Token| last.kind == Kind::Arrow);
        let (kind, text, length) = match first {
            _ if first.is_whitespace() || "\u{200b}\u{feff}".contains(first) => (None, String::new(), first.len_utf8()),
            '&' if is_aligned && (follows_arrow || rest.text[1..].trim_start().starts_with('\\')) => {
                (None, String::new(), 1)
            }
            '#' if tokens.is_empty() || (is_spaced && rest.text.starts_with("# ")) => {
                (Some(Kind::Comment), String::new(), rest.text.len())
            }
            '\\' => command(rest)?,
            _ => plain(rest, first).map(|(kind, text, length)| (Some(kind), text, length))?,
        };
        tokens.extend(kind.map(|kind| Token { kind, text, span: rest.until(length).span(), is_spaced }));
        (rest, is_spaced) = (rest.from(length), kind.is_none());
    }
    Ok(tokens)
}

/// Without the `$…$` around a line of LaTeX, and the `\\` that ends it.
fn without_latex_frame(line: Piece) -> Piece {
    let line = line.until(line.text.strip_suffix("\\\\").unwrap_or(line.text).len()).trim();
    if line.text.starts_with('$') && line.text.ends_with('$') { line.trim_matches(|c| c == '$').trim() } else { line }
}

fn plain(rest: Piece, first: char) -> Result<(Kind, String, usize), Error> {
    if let Some(arrow) = ARROWS.iter().find(|arrow| rest.text.starts_with(**arrow)) {
        return Ok((Kind::Arrow, String::new(), arrow.len()));
    }
    let single = |kind| (kind, first.to_string(), first.len_utf8());
    let enclosed = |closings: &str| {
        let inside = &rest.text[first.len_utf8()..];
        let (end, closing) = inside.char_indices().take(LONGEST_NAME).find(|&(_, c)| closings.contains(c))?;
        Some((&inside[..end], first.len_utf8() + end + closing.len_utf8()))
    };
    Ok(match first {
        '|' | '∣' | '│' => single(Kind::Bar),
        '∅' => single(Kind::Nothing),
        '∗' => (Kind::Sign, "*".to_owned(), first.len_utf8()),
        '"' if rest.text.starts_with("\"\"") => (Kind::Epsilon, String::new(), 2),
        '"' => rest.quoted_item().map(|item| (Kind::Quoted, item.text, item.span.len()))?,
        '\'' | '‘' | '’' | '“' | '«' => match enclosed(if "“«".contains(first) { "”»" } else { "'’" }) {
            Some((name, length)) if name.trim().is_empty() => (Kind::Epsilon, String::new(), length),
            Some((name, length)) => (Kind::Quoted, name.trim().to_owned(), length),
            None => return Err(Fault::Unclosed.at(rest.until(first.len_utf8()).span())),
        },
        '<' | '⟨' if rest.text[first.len_utf8()..].starts_with(char::is_alphanumeric) => {
            match enclosed(">⟩").filter(|(name, _)| is_name(name)) {
                Some((name, length)) => (Kind::Bracketed, tidied(name), length),
                None => single(Kind::Sign),
            }
        }
        _ if EPSILONS.contains(first) => single(Kind::Epsilon),
        _ if first.is_alphanumeric() => {
            let length = word_length(rest.text);
            (Kind::Word, tidied(&rest.text[..length]), length)
        }
        _ => single(Kind::Sign),
    })
}

fn is_name(name: &str) -> bool {
    !name.ends_with([' ', '-'])
        && name.chars().all(|c| c.is_alphanumeric() || " -_{}".contains(c) || PRIMES.contains(c))
}

fn word_length(text: &str) -> usize {
    let mut length = 0;
    while let Some(next) = text[length..].chars().next() {
        length += match index(&text[length..]) {
            Some((_, taken)) => taken,
            None if EPSILONS.contains(next) => break,
            None if next.is_alphanumeric() || next == '_' || PRIMES.contains(next) => next.len_utf8(),
            None => break,
        };
    }
    length
}

/// The digits of a leading `_12` or `_{12}`, and its length.
fn index(text: &str) -> Option<(&str, usize)> {
    let rest = text.strip_prefix('_')?;
    let inside = rest.strip_prefix('{').unwrap_or(rest);
    let digits = &inside[..inside.find(|c: char| !c.is_ascii_digit()).unwrap_or(inside.len())];
    let is_braced = inside.len() < rest.len();
    (!digits.is_empty() && (!is_braced || inside[digits.len()..].starts_with('}')))
        .then_some((digits, 1 + digits.len() + if is_braced { 2 } else { 0 }))
}

/// One spelling for every prime, and `S₁` for `S_1`.
fn tidied(mut name: &str) -> String {
    let mut tidy = String::new();
    while let Some(next) = name.chars().next() {
        let index = index(name).filter(|_| tidy.ends_with(|c: char| c.is_uppercase() || c == '\''));
        match index {
            Some((digits, _)) => tidy.extend(digits.bytes().filter_map(|d| char::from_u32(0x2050 + u32::from(d)))),
            None => tidy.push(if PRIMES.contains(next) { '\'' } else { next }),
        }
        name = &name[index.map_or(next.len_utf8(), |(_, length)| length)..];
    }
    tidy
}

/// A LaTeX command, or a sign that a backslash makes a terminal. `None` is a space.
fn command(rest: Piece) -> Result<(Option<Kind>, String, usize), Error> {
    let length = 1 + rest.text[1..].find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.text.len() - 1);
    let (name, after) = rest.text.split_at(length);
    let argument = after.strip_prefix('{').and_then(|inside| Some(&inside[..inside.find('}')?]));
    let bare = |kind| Ok((kind, String::new(), length));
    match (name, after.chars().next(), argument.filter(|text| !text.trim().is_empty())) {
        ("\\to" | "\\rightarrow" | "\\longrightarrow", ..) => bare(Some(Kind::Arrow)),
        ("\\mid" | "\\vert", ..) => bare(Some(Kind::Bar)),
        ("\\emptyset" | "\\varnothing", ..) => Ok((Some(Kind::Nothing), "∅".to_owned(), length)),
        ("\\quad" | "\\qquad", ..) => bare(None),
        _ if is_epsilon(name) || name == "\\lambda" || name == "\\Lambda" => bare(Some(Kind::Epsilon)),
        ("\\text" | "\\texttt" | "\\textbf" | "\\mathtt" | "\\mathbf" | "\\mathrm", _, Some(text)) => {
            Ok((Some(Kind::Quoted), text.trim().to_owned(), length + text.len() + 2))
        }
        ("\\", Some(' ' | ',' | ';'), _) => Ok((None, String::new(), 2)),
        ("\\", Some(sign), _) if !sign.is_whitespace() => Ok((Some(Kind::Quoted), sign.into(), 1 + sign.len_utf8())),
        _ => Err(Fault::Escape.at(rest.until(length).span())),
    }
}
