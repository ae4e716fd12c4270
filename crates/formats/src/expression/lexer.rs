//! Cuts a regular expression into tokens, in one pass from left to right.
//!
//! | token | spellings |
//! | --- | --- |
//! | letter | any character that means nothing else, `\*`, `"long letter"` |
//! | class | `[abc]`, `[a-z]` |
//! | power | `^3`, `³`, `^{2,5}`, and `{2,5}` right after a leaf or a `)` |
//! | star | `*`, `^*`, `^{*}`, and likewise `⁺`, `^+`, `^{+}` |
//!
//! [`TokenKind::of`] lists the signs of one character. Spaces only separate tokens, and a comma is a letter outside
//! braces. Each function here that scans a token is given the text from its first character on, and returns it with its
//! length.

use sagittal_core::Alphabet;
use sagittal_core::regex::Kind;

use super::token::{Token, TokenKind};
use crate::error::{Error, Fault};
use crate::lines::{Piece, letter_range};
use crate::normalize::is_rewritten;

/// Each raised digit is at the index of its value.
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Tells whether a character needs a backslash to be read back as a letter.
pub(super) fn is_special(character: char) -> bool {
    TokenKind::of(character).is_some()
        || character.is_whitespace()
        || SUPERSCRIPTS.contains(&character)
        || is_rewritten(character)
        || "\\\"[]^,#:>→⟶=_$`".contains(character)
}

pub(super) fn tokens(text: Piece) -> Result<Vec<Token>, Error> {
    let mut tokens = Vec::new();
    let mut open_sets = 0usize;
    let mut rest = text.trim_start();
    while let Some(first) = rest.text.chars().next() {
        let single = |kind| (kind, first.len_utf8());
        let (kind, length) = match first {
            '\\' => escape(rest)?,
            '"' => quoted_letter(rest)?,
            '[' => class(rest)?,
            ']' => return Err(Fault::Unopened.at(rest.until(1).span())),
            '^' => caret(rest)?,
            '{' if touches_operand(&tokens, rest)
                && let Some(braces) = braced_bounds(rest) =>
            {
                (braced_power(braces)?, braces.text.len())
            }
            ',' if open_sets > 0 => single(TokenKind::Comma),
            '0' | '1' => single(TokenKind::Digit(first)),
            raised if SUPERSCRIPTS.contains(&raised) => superscript(rest),
            sign if let Some(kind) = TokenKind::of(sign) => single(kind),
            letter => single(TokenKind::letter(letter.to_string())),
        };
        if kind == TokenKind::OpenSet {
            open_sets += 1;
        } else if kind == TokenKind::CloseSet {
            open_sets = open_sets.saturating_sub(1);
        }
        tokens.push(Token { kind, span: rest.until(length).span() });
        rest = rest.skip(length).trim_start();
    }
    Ok(tokens)
}

/// Tells whether `rest` follows a leaf or a `)` with no space. `a{0,1}` is then a power, where `a {0,1}` has a set.
fn touches_operand(tokens: &[Token], rest: Piece) -> bool {
    let Some(last) = tokens.last() else { return false };
    last.span.end == rest.start && matches!(last.kind, TokenKind::Leaf(_) | TokenKind::Digit(_) | TokenKind::Close)
}

fn quoted_letter(rest: Piece) -> Result<(TokenKind, usize), Error> {
    let item = rest.quoted_item()?;
    Ok((TokenKind::letter(item.text), item.span.len()))
}

/// Scans a command for ε or ∅, or a sign that the backslash makes a letter.
fn escape(rest: Piece) -> Result<(TokenKind, usize), Error> {
    // `\e` comes last, since others begin with it.
    let commands = [
        ("\\varepsilon", Kind::Epsilon),
        ("\\epsilon", Kind::Epsilon),
        ("\\emptyset", Kind::Empty),
        ("\\varnothing", Kind::Empty),
        ("\\e", Kind::Epsilon),
    ];
    for (command, constant) in commands {
        if rest.text.starts_with(command) {
            return Ok((TokenKind::Leaf(constant), command.len()));
        }
    }
    let after = &rest.text[1..];
    if let Some(sign) = after.chars().next()
        && !sign.is_ascii_alphabetic()
        && !is_line_end(sign)
    {
        return Ok((TokenKind::letter(sign.to_string()), 1 + sign.len_utf8()));
    }
    let name_length = after.bytes().take_while(u8::is_ascii_alphabetic).count();
    Err(Fault::Escape.at(rest.until(1 + name_length).span()))
}

/// Tells whether a character ends a line. No backslash makes a letter of it, since it could not be written back.
fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// A member of a class is a character between its brackets. An escaped `-` or `^` has no special meaning.
#[derive(Clone, Copy)]
struct Member {
    character: char,
    is_escaped: bool,
}

impl Member {
    fn is_sign(self, signs: &str) -> bool {
        !self.is_escaped && signs.contains(self.character)
    }
}

/// Scans `[abc]` or `[a-z]`.
fn class(rest: Piece) -> Result<(TokenKind, usize), Error> {
    let (members, length) = class_members(rest)?;
    let span = rest.until(length).span();
    if members.first().is_none_or(|first| first.is_sign("^")) {
        return Err(Fault::EmptyClass.at(span));
    }
    let mut letters = Vec::new();
    let mut members = members.as_slice();
    while let [first, others @ ..] = members {
        if let [dash, last, after_range @ ..] = others
            && dash.is_sign("-–")
        {
            letters.extend(letter_range(first.character, last.character).ok_or(Fault::Backwards.at(span.clone()))?);
            members = after_range;
        } else {
            letters.push(first.character.to_string());
            members = others;
        }
    }
    Ok((TokenKind::Leaf(Kind::Class(Alphabet::new(letters).names().to_vec())), length))
}

/// Returns the members of the class that `rest` begins with, and its length with its brackets.
fn class_members(rest: Piece) -> Result<(Vec<Member>, usize), Error> {
    let mut members = Vec::new();
    let mut is_escaped = false;
    for (at, character) in rest.text.char_indices().skip(1) {
        if is_escaped {
            if !is_line_end(character) {
                members.push(Member { character, is_escaped });
            }
            is_escaped = false;
        } else if character == '\\' {
            is_escaped = true;
        } else if character == ']' {
            return Ok((members, at + 1));
        } else if !character.is_whitespace() {
            members.push(Member { character, is_escaped });
        }
    }
    Err(Fault::Unclosed.at(rest.until(1).span()))
}

/// Scans `^*`, `^+`, `^3`, or the same with braces as in LaTeX.
fn caret(rest: Piece) -> Result<(TokenKind, usize), Error> {
    let exponent = rest.skip(1).trim_start();
    let skipped = exponent.start - rest.start;
    let repetitions = [
        ("*", TokenKind::Star),
        ("∗", TokenKind::Star),
        ("{*}", TokenKind::Star),
        ("+", TokenKind::OneOrMore),
        ("{+}", TokenKind::OneOrMore),
    ];
    for (spelling, kind) in repetitions {
        if exponent.text.starts_with(spelling) {
            return Ok((kind, skipped + spelling.len()));
        }
    }
    if let Some(braces) = braced_bounds(exponent) {
        return Ok((braced_power(braces)?, skipped + braces.text.len()));
    }
    let digit_count = exponent.text.bytes().take_while(u8::is_ascii_digit).count();
    if digit_count == 0 {
        return Err(Fault::Power.at(rest.until(1).span()));
    }
    Ok((TokenKind::exact_power(number(&exponent.text[..digit_count])), skipped + digit_count))
}

/// Returns the `{3}`, `{2,5}` or `{2,}` that `rest` begins with.
fn braced_bounds(rest: Piece) -> Option<Piece> {
    let after_brace = rest.text.strip_prefix('{')?;
    let (inside, beyond) = after_brace.split_at(after_brace.find(|c: char| !c.is_ascii_digit() && c != ',')?);
    let is_power =
        beyond.starts_with('}') && inside.starts_with(|c: char| c.is_ascii_digit()) && inside.matches(',').count() <= 1;
    is_power.then(|| rest.until(inside.len() + "{}".len()))
}

/// Reads what [`braced_bounds`] found.
fn braced_power(braces: Piece) -> Result<TokenKind, Error> {
    let inside = braces.text.trim_matches(['{', '}']);
    let Some((least, most)) = inside.split_once(',') else { return Ok(TokenKind::exact_power(number(inside))) };
    if most.is_empty() {
        return Err(Fault::Power.at(braces.span()));
    }
    let least = number(least);
    let most = number(most);
    if least > most {
        return Err(Fault::Backwards.at(braces.span()));
    }
    Ok(TokenKind::Power { least, most })
}

/// Scans a run of raised digits. Like [`number`], it saturates.
fn superscript(rest: Piece) -> (TokenKind, usize) {
    let mut count = 0u32;
    let mut length = 0;
    for character in rest.text.chars() {
        let Some(digit) = SUPERSCRIPTS.iter().position(|&raised| raised == character) else { break };
        count = count.saturating_mul(10).saturating_add(digit as u32);
        length += character.len_utf8();
    }
    (TokenKind::exact_power(count as usize), length)
}

/// Reads decimal digits. It saturates, since a number too large to hold passes every limit anyway.
fn number(digits: &str) -> usize {
    digits.parse::<u32>().unwrap_or(u32::MAX) as usize
}
