//! Cuts a line of a grammar into tokens, before it is known whether a symbol is a word or a character.
//!
//! | token | spellings |
//! | --- | --- |
//! | arrow | `->`, `-->`, `→`, `::=`, `\to`, `\rightarrow` |
//! | bar | `\|`, `\mid` |
//! | ε | `ε`, `λ`, `""`, `\varepsilon` |
//! | non-terminal | `<a list>` |
//! | terminal | `"id"`, `'id'`, `“id”`, `\text{id}`, `\#` |
//! | word | `aSb`, `E'`, `S_1` |
//! | comment | `# …`, after a space |
//!
//! Any other character is a sign. Each token records whether a space comes before it, which helps to choose how words
//! are cut.

use std::ops::Range;

use sagittal_core::Limit;

use crate::error::{Error, Fault};
use crate::lines::{Piece, is_epsilon};

/// Where one arrow begins with another, the longer comes first.
const ARROWS: [&str; 8] = ["-->", "->", "–>", "—>", "−>", "→", "⟶", "::="];
const PRIMES: &str = "'′’";
const EPSILONS: &str = "εϵλΛ";
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
/// A name in brackets or quotes has fewer characters than this. The bound keeps a line of open brackets quick to read.
const LONGEST_NAME: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TokenKind {
    Arrow,
    Bar,
    Epsilon,
    /// The token is ∅. As a whole alternative, it stands for no rule at all.
    EmptySet,
    /// The token is a `<name>`, which is always a non-terminal.
    Bracketed,
    /// The token is in quotes or after a backslash, and is always a terminal.
    Quoted,
    /// The token is a run of letters, digits and primes, and may be several symbols.
    Word,
    Sign,
    Comment,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) kind: TokenKind,
    /// The text has no quotes or brackets.
    pub(super) text: String,
    pub(super) span: Range<usize>,
    /// A space or the start of the line comes before the token.
    pub(super) is_spaced: bool,
}

impl Token {
    pub(super) fn is_sign(&self, sign: &str) -> bool {
        self.kind == TokenKind::Sign && self.text == sign
    }

    pub(super) fn is_word(&self, word: &str) -> bool {
        self.kind == TokenKind::Word && self.text == word
    }
}

/// A lexeme is what the next `length` bytes of a line are.
enum Lexeme {
    Space { length: usize },
    Token { kind: TokenKind, text: String, length: usize },
}

impl Lexeme {
    fn token(kind: TokenKind, text: &str, length: usize) -> Lexeme {
        Lexeme::Token { kind, text: text.to_owned(), length }
    }
}

pub(super) fn tokens(line: Piece) -> Result<Vec<Token>, Error> {
    let mut rest = without_latex_frame(line);
    let is_latex = ["\\to", "rightarrow", "\\mid"].iter().any(|command| rest.text.contains(command));
    let mut tokens = Vec::new();
    let mut is_spaced = true;
    while let Some(first) = rest.text.chars().next() {
        // Besides its symbols, a line holds at most a bar and an ε for each rule.
        Limit::GrammarSize.check(tokens.len().saturating_sub(2 * Limit::Rules.value()))?;
        let lexeme = match first {
            blank if is_blank(blank) => Lexeme::Space { length: blank.len_utf8() },
            '&' if is_latex && is_alignment(&tokens, rest) => Lexeme::Space { length: 1 },
            '#' if tokens.is_empty() || (is_spaced && rest.text.starts_with("# ")) => {
                Lexeme::token(TokenKind::Comment, "", rest.text.len())
            }
            '\\' => command(rest)?,
            _ => plain(rest, first)?,
        };
        match lexeme {
            Lexeme::Space { length } => {
                is_spaced = true;
                rest = rest.skip(length);
            }
            Lexeme::Token { kind, text, length } => {
                tokens.push(Token { kind, text, span: rest.until(length).span(), is_spaced });
                is_spaced = false;
                rest = rest.skip(length);
            }
        }
    }
    Ok(tokens)
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

/// Tells whether the `&` that `rest` begins with only aligns lines of LaTeX: it follows an arrow or precedes a command.
fn is_alignment(tokens: &[Token], rest: Piece) -> bool {
    tokens.last().is_some_and(|last| last.kind == TokenKind::Arrow) || rest.text[1..].trim_start().starts_with('\\')
}

/// Returns a line without the `$…$` round it and the `\\` that ends it in LaTeX.
fn without_latex_frame(line: Piece) -> Piece {
    let before_break = line.text.strip_suffix("\\\\").unwrap_or(line.text);
    let line = line.until(before_break.len()).trim();
    if line.text.starts_with('$') && line.text.ends_with('$') { line.trim_matches(|c| c == '$').trim() } else { line }
}

/// Scans a token that is no LaTeX command. `first` is the first character of `rest`.
fn plain(rest: Piece, first: char) -> Result<Lexeme, Error> {
    if let Some(arrow) = ARROWS.iter().find(|arrow| rest.text.starts_with(**arrow)) {
        return Ok(Lexeme::token(TokenKind::Arrow, "", arrow.len()));
    }
    let single = |kind| Lexeme::Token { kind, text: first.to_string(), length: first.len_utf8() };
    Ok(match first {
        '|' | '∣' | '│' => single(TokenKind::Bar),
        '∅' => single(TokenKind::EmptySet),
        '∗' => Lexeme::token(TokenKind::Sign, "*", first.len_utf8()),
        '"' if rest.text.starts_with("\"\"") => Lexeme::token(TokenKind::Epsilon, "", 2),
        '"' => {
            let item = rest.quoted_item()?;
            Lexeme::Token { kind: TokenKind::Quoted, text: item.text, length: item.span.len() }
        }
        '\'' | '‘' | '’' => quotation(rest, first, "'’")?,
        '“' | '«' => quotation(rest, first, "”»")?,
        '<' | '⟨' if let Some(name) = bracketed_name(rest.text, first) => name,
        epsilon if EPSILONS.contains(epsilon) => single(TokenKind::Epsilon),
        letter if letter.is_alphanumeric() => {
            let length = word_length(rest.text);
            Lexeme::Token { kind: TokenKind::Word, text: canonical_name(&rest.text[..length]), length }
        }
        _ => single(TokenKind::Sign),
    })
}

/// Returns what lies between `opening`, which a text begins with, and the first of `closings`; and the length of all
/// three.
fn enclosed<'a>(text: &'a str, opening: char, closings: &str) -> Option<(&'a str, usize)> {
    let after = &text[opening.len_utf8()..];
    let (end, closing) = after.char_indices().take(LONGEST_NAME).find(|&(_, c)| closings.contains(c))?;
    Some((&after[..end], opening.len_utf8() + end + closing.len_utf8()))
}

/// Scans a terminal in quotes that have no escapes. Blank quotes are ε.
fn quotation(rest: Piece, opening: char, closings: &str) -> Result<Lexeme, Error> {
    let Some((inside, length)) = enclosed(rest.text, opening, closings) else {
        return Err(Fault::Unclosed.at(rest.until(opening.len_utf8()).span()));
    };
    let name = inside.trim();
    let kind = if name.is_empty() { TokenKind::Epsilon } else { TokenKind::Quoted };
    Ok(Lexeme::token(kind, name, length))
}

/// Scans `<a list>`. Where what follows is not much like a name, the bracket is the sign "less than".
fn bracketed_name(text: &str, opening: char) -> Option<Lexeme> {
    if !text[opening.len_utf8()..].starts_with(char::is_alphanumeric) {
        return None;
    }
    let (name, length) = enclosed(text, opening, ">⟩")?;
    let is_in_name = |c: char| c.is_alphanumeric() || " -_{}".contains(c) || PRIMES.contains(c);
    if name.ends_with([' ', '-']) || !name.chars().all(is_in_name) {
        return None;
    }
    Some(Lexeme::Token { kind: TokenKind::Bracketed, text: canonical_name(name), length })
}

fn word_length(text: &str) -> usize {
    let is_in_word = |c: char| (c.is_alphanumeric() && !EPSILONS.contains(c)) || c == '_' || PRIMES.contains(c);
    let mut length = 0;
    while let Some(next) = text[length..].chars().next() {
        if let Some((_, index_length)) = index(&text[length..]) {
            length += index_length;
        } else if is_in_word(next) {
            length += next.len_utf8();
        } else {
            break;
        }
    }
    length
}

/// Returns the digits of the `_12` or `_{12}` that a text begins with, and its length.
fn index(text: &str) -> Option<(&str, usize)> {
    let after_underscore = text.strip_prefix('_')?;
    let (digits, length) = match after_underscore.strip_prefix('{') {
        Some(inside) => {
            let digits = leading_digits(inside);
            if !inside[digits.len()..].starts_with('}') {
                return None;
            }
            (digits, "_{}".len() + digits.len())
        }
        None => {
            let digits = leading_digits(after_underscore);
            (digits, "_".len() + digits.len())
        }
    };
    if digits.is_empty() { None } else { Some((digits, length)) }
}

fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// Returns a name with one spelling for every prime, and with `S₁` for `S_1`.
fn canonical_name(mut rest: &str) -> String {
    let mut name = String::new();
    while let Some(next) = rest.chars().next() {
        if let Some((digits, length)) = index(rest)
            && name.ends_with(|c: char| c.is_uppercase() || c == '\'')
        {
            name.extend(digits.bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]));
            rest = &rest[length..];
        } else {
            name.push(if PRIMES.contains(next) { '\'' } else { next });
            rest = &rest[next.len_utf8()..];
        }
    }
    name
}

/// Scans a LaTeX command, or a sign that a backslash makes a terminal.
fn command(rest: Piece) -> Result<Lexeme, Error> {
    let length = 1 + rest.text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, after) = rest.text.split_at(length);
    Ok(match name {
        "\\to" | "\\rightarrow" | "\\longrightarrow" => Lexeme::token(TokenKind::Arrow, "", length),
        "\\mid" | "\\vert" => Lexeme::token(TokenKind::Bar, "", length),
        "\\emptyset" | "\\varnothing" => Lexeme::token(TokenKind::EmptySet, "∅", length),
        "\\quad" | "\\qquad" => Lexeme::Space { length },
        "\\lambda" | "\\Lambda" => Lexeme::token(TokenKind::Epsilon, "", length),
        epsilon if is_epsilon(epsilon) => Lexeme::token(TokenKind::Epsilon, "", length),
        "\\text" | "\\texttt" | "\\textbf" | "\\mathtt" | "\\mathbf" | "\\mathrm"
            if let Some(text) = argument(after) =>
        {
            Lexeme::token(TokenKind::Quoted, text.trim(), length + text.len() + "{}".len())
        }
        "\\" if let Some(lexeme) = escaped_sign(after) => lexeme,
        _ => return Err(Fault::Escape.at(rest.until(length).span())),
    })
}

/// Returns the inside of the `{…}` that follows a command, unless it is blank.
fn argument(after_command: &str) -> Option<&str> {
    let (inside, _) = after_command.strip_prefix('{')?.split_once('}')?;
    if inside.trim().is_empty() { None } else { Some(inside) }
}

/// Scans one of LaTeX's short spaces, or a terminal such as `\#`. The length includes the backslash.
fn escaped_sign(after_backslash: &str) -> Option<Lexeme> {
    let sign = after_backslash.chars().next()?;
    let length = 1 + sign.len_utf8();
    match sign {
        ' ' | ',' | ';' => Some(Lexeme::Space { length }),
        blank if blank.is_whitespace() => None,
        terminal => Some(Lexeme::Token { kind: TokenKind::Quoted, text: terminal.to_string(), length }),
    }
}
