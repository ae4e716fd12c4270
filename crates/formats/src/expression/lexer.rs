use std::ops::Range;

use sagittal_core::Alphabet;
use sagittal_core::regex::Kind;

use crate::error::{Error, Fault};
use crate::lines::{Piece, letter_range};
use crate::mend::is_mended;

pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Leaf(Kind),
    /// `0` or `1`, until it is known to be a letter or a constant.
    Digit(char),
    /// `+`, until it is known to be a union or a repetition.
    Plus,
    Union,
    Intersection,
    Dot,
    Complement,
    Star,
    OneOrMore,
    Optional,
    Power(usize, usize),
    Open,
    Close,
    OpenSet,
    CloseSet,
    Comma,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub(super) sign: Sign,
    pub(super) span: Range<usize>,
}

impl Sign {
    pub(super) fn begins_operand(&self) -> bool {
        matches!(self, Sign::Leaf(_) | Sign::Digit(_) | Sign::Open | Sign::OpenSet | Sign::Complement)
    }

    pub(super) fn letters(&self) -> &[String] {
        match self {
            Sign::Leaf(Kind::Letter(letter)) => std::slice::from_ref(letter),
            Sign::Leaf(Kind::Class(letters)) => letters,
            _ => &[],
        }
    }

    /// The sign that a character is by itself.
    fn of(character: char) -> Option<Sign> {
        Some(match character {
            'ε' | 'ϵ' | 'λ' | 'Λ' => Sign::Leaf(Kind::Epsilon),
            '∅' | 'Ø' | 'ø' => Sign::Leaf(Kind::Empty),
            'Σ' => Sign::Leaf(Kind::AnyLetter),
            '+' => Sign::Plus,
            '|' | '∪' => Sign::Union,
            '&' | '∩' => Sign::Intersection,
            '.' | '·' | '•' | '⋅' => Sign::Dot,
            '~' | '¬' => Sign::Complement,
            '*' | '∗' => Sign::Star,
            '⁺' => Sign::OneOrMore,
            '?' => Sign::Optional,
            '(' => Sign::Open,
            ')' => Sign::Close,
            '{' => Sign::OpenSet,
            '}' => Sign::CloseSet,
            _ => return None,
        })
    }
}

/// Whether a character needs a backslash to be a letter.
pub(super) fn is_special(character: char) -> bool {
    Sign::of(character).is_some()
        || character.is_whitespace()
        || SUPERSCRIPTS.contains(&character)
        || is_mended(character)
        || "\\\"[]^,#:>→⟶=_$`".contains(character)
}

pub(super) fn tokens(text: Piece) -> Result<Vec<Token>, Error> {
    let (mut tokens, mut rest, mut open_sets) = (Vec::<Token>::new(), text.trim_start(), 0usize);
    while let Some(first) = rest.text.chars().next() {
        let takes_power = tokens.last().is_some_and(|last| {
            last.span.end == rest.start && matches!(last.sign, Sign::Leaf(_) | Sign::Digit(_) | Sign::Close)
        });
        let single = |sign| (sign, first.len_utf8());
        let (sign, length) = match first {
            '\\' => escape(rest)?,
            '"' => rest.quoted_item().map(|item| (Sign::Leaf(Kind::Letter(item.text)), item.span.len()))?,
            '[' => class(rest)?,
            ']' => return Err(Fault::Unopened.at(rest.until(1).span())),
            '^' => caret(rest)?,
            '{' if takes_power && braced_length(rest.text).is_some() => braced_power(rest)?,
            ',' if open_sets > 0 => single(Sign::Comma),
            '0' | '1' => single(Sign::Digit(first)),
            _ if SUPERSCRIPTS.contains(&first) => superscript(rest),
            _ => single(Sign::of(first).unwrap_or_else(|| Sign::Leaf(Kind::Letter(first.to_string())))),
        };
        open_sets =
            (open_sets + usize::from(sign == Sign::OpenSet)).saturating_sub(usize::from(sign == Sign::CloseSet));
        tokens.push(Token { sign, span: rest.until(length).span() });
        rest = rest.from(length).trim_start();
    }
    Ok(tokens)
}

fn escape(rest: Piece) -> Result<(Sign, usize), Error> {
    let commands = [
        ("\\varepsilon", Sign::Leaf(Kind::Epsilon)),
        ("\\epsilon", Sign::Leaf(Kind::Epsilon)),
        ("\\emptyset", Sign::Leaf(Kind::Empty)),
        ("\\varnothing", Sign::Leaf(Kind::Empty)),
        ("\\e", Sign::Leaf(Kind::Epsilon)),
    ];
    if let Some((command, sign)) = commands.into_iter().find(|(command, _)| rest.text.starts_with(command)) {
        return Ok((sign, command.len()));
    }
    match rest.text[1..].chars().next() {
        Some(kept) if !kept.is_ascii_alphabetic() && !is_line_end(kept) => {
            Ok((Sign::Leaf(Kind::Letter(kept.to_string())), 1 + kept.len_utf8()))
        }
        _ => {
            let name = rest.text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
            Err(Fault::Escape.at(rest.until(1 + name).span()))
        }
    }
}

/// No backslash makes a letter of it, since it could not be written back.
fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// `[abc]` or `[a-z]`.
fn class(rest: Piece) -> Result<(Sign, usize), Error> {
    // Each member with whether it was escaped.
    let mut members = Vec::new();
    let mut characters = rest.text.char_indices().skip(1);
    let end = loop {
        match characters.next() {
            None => return Err(Fault::Unclosed.at(rest.until(1).span())),
            Some((at, ']')) => break at + 1,
            Some((_, '\\')) => {
                members.extend(characters.next().filter(|&(_, kept)| !is_line_end(kept)).map(|(_, kept)| (kept, true)))
            }
            Some((_, member)) if !member.is_whitespace() => members.push((member, false)),
            Some(_) => {}
        }
    };
    let (span, mut letters, mut members) = (rest.until(end).span(), Vec::new(), &members[..]);
    if members.first().is_none_or(|&first| first == ('^', false)) {
        return Err(Fault::EmptyClass.at(span));
    }
    while !members.is_empty() {
        if let [(first, _), ('-' | '–', false), (last, _), ..] = *members {
            letters.extend(letter_range(first, last).ok_or(Fault::Backwards.at(span.clone()))?);
            members = &members[3..];
        } else {
            letters.push(members[0].0.to_string());
            members = &members[1..];
        }
    }
    Ok((Sign::Leaf(Kind::Class(Alphabet::new(letters).names().to_vec())), end))
}

/// `^*`, `^+`, `^3`, and the same with braces as in LaTeX.
fn caret(rest: Piece) -> Result<(Sign, usize), Error> {
    let exponent = rest.text[1..].trim_start();
    let skipped = rest.text.len() - exponent.len();
    let signs =
        [("*", Sign::Star), ("∗", Sign::Star), ("{*}", Sign::Star), ("+", Sign::OneOrMore), ("{+}", Sign::OneOrMore)];
    if let Some((spelling, sign)) = signs.into_iter().find(|(spelling, _)| exponent.starts_with(spelling)) {
        return Ok((sign, skipped + spelling.len()));
    }
    if braced_length(exponent).is_some() {
        return braced_power(rest.from(skipped)).map(|(sign, length)| (sign, skipped + length));
    }
    match exponent.bytes().take_while(u8::is_ascii_digit).count() {
        0 => Err(Fault::Power.at(rest.until(1).span())),
        digits => Ok((Sign::Power(number(&exponent[..digits]), number(&exponent[..digits])), skipped + digits)),
    }
}

/// The length of the `{3}` or `{2,5}` that a text begins with.
fn braced_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('{')?;
    let inside = &inside[..inside.find(|c: char| !c.is_ascii_digit() && c != ',')?];
    let is_power = text[1 + inside.len()..].starts_with('}')
        && inside.starts_with(|c: char| c.is_ascii_digit())
        && inside.matches(',').count() <= 1;
    is_power.then_some(inside.len() + 2)
}

fn braced_power(rest: Piece) -> Result<(Sign, usize), Error> {
    let braces = rest.until(braced_length(rest.text).unwrap_or(rest.text.len()));
    let inside = braces.text.trim_matches(['{', '}']);
    match inside.split_once(',').unwrap_or((inside, inside)) {
        (_, "") => Err(Fault::Power.at(braces.span())),
        (least, most) if number(least) > number(most) => Err(Fault::Backwards.at(braces.span())),
        (least, most) => Ok((Sign::Power(number(least), number(most)), braces.text.len())),
    }
}

fn superscript(rest: Piece) -> (Sign, usize) {
    let raised = &rest.text[..rest.text.find(|c| !SUPERSCRIPTS.contains(&c)).unwrap_or(rest.text.len())];
    let lowered = |c| SUPERSCRIPTS.iter().position(|&digit| digit == c).map(|value| char::from(b'0' + value as u8));
    let count = number(&raised.chars().filter_map(lowered).collect::<String>());
    (Sign::Power(count, count), raised.len())
}

/// A number too large to hold passes every limit anyway.
fn number(digits: &str) -> usize {
    digits.parse::<u32>().unwrap_or(u32::MAX) as usize
}
