//! Reads a system of right-linear equations, one a line.
//!
//! ```text
//! alphabet: a b c
//! X0 = cX1 + (a+b)X0
//! X1 = bX0 + 1
//! ```
//!
//! A first pass collects the unknowns and cuts each right side into terms. A second pass takes the longest unknown off
//! the end of each term, and reads what is left as an expression. Two passes are needed because only the left sides
//! tell an unknown from a letter.

use std::collections::BTreeMap;

use sagittal_core::regex::{Kind, Node, Summand, System};

use crate::context::Context;
use crate::error::{Error, Fault};
use crate::expression::{self, Notation};
use crate::lines::{Piece, lines};
use crate::normalize::{Dialect, normalize};
use crate::setting::DigitMeaning;

/// An unknown is looked for in so many bytes at the end of a term.
const LONGEST_UNKNOWN: usize = 64;

/// Maps the name of each unknown to the index of its equation.
type Unknowns<'a> = BTreeMap<&'a str, usize>;

struct Equation<'a> {
    unknown: &'a str,
    terms: Vec<Piece<'a>>,
}

/// Tells whether the text begins with an equation, apart from its `keyword:` lines.
pub(crate) fn is_system(text: &str) -> bool {
    let first = lines(text).find(|line| line.header().is_none());
    first.is_some_and(|line| sides(line).is_some())
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<(System, Notation), Error> {
    let normalized = normalize(text, Dialect::Equations);
    parse(&normalized.text, context).map_err(|error| normalized.relocate_error(error))
}

fn parse(text: &str, context: &mut Context) -> Result<(System, Notation), Error> {
    let mut declared_letters = Vec::new();
    let mut equations = Vec::new();
    let mut unknowns = Unknowns::new();
    for line in lines(text) {
        if let Some(list) = line.alphabet_list() {
            declared_letters.extend(list.alphabet()?);
            continue;
        }
        let (left, right) = sides(line).ok_or(Fault::NotAnEquation.at(line.span()))?;
        if unknowns.insert(left.text, equations.len()).is_some() {
            return Err(Fault::DefinedTwice.at(left.span()));
        }
        equations.push(Equation { unknown: left.text, terms: terms(right)? });
    }
    if equations.is_empty() {
        return Err(Fault::Nothing.without_span());
    }

    let digits = choose_digits(&equations, context);
    let mut sums = Vec::new();
    for equation in equations {
        let summands = equation.terms.into_iter().map(|term| summand(term, &unknowns, digits));
        sums.push((equation.unknown.to_owned(), summands.collect::<Result<_, _>>()?));
    }
    let system = System::new(sums, &declared_letters);

    let mut notation = Notation::default();
    if digits == DigitMeaning::Constants
        && let Some(algebraic) = notation.with_digit_constants(system.alphabet())
    {
        notation = algebraic;
    }
    if text.contains('|') {
        notation.union = "|";
    }
    Ok((system, notation))
}

/// Returns the two sides of a line that is an equation.
fn sides(line: Piece) -> Option<(Piece, Piece)> {
    let sign = line.text.find('=')?;
    let left = line.until(sign).trim();
    let is_in_name = |c: char| c.is_alphanumeric() || "_'′".contains(c);
    if !left.text.starts_with(char::is_alphabetic) || !left.text.chars().all(is_in_name) {
        return None;
    }
    Some((left, line.skip(sign + 1).trim()))
}

/// Cuts a sum at each sign of union that is outside any bracket. The `+` of `\+` or `^+` is no such sign.
fn terms(sum: Piece) -> Result<Vec<Piece>, Error> {
    if sum.text.is_empty() {
        let equals_sign = sum.start - 1..sum.start;
        return Err(Fault::NoTerm.at(equals_sign));
    }
    let mut terms = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (at, character) in sum.unquoted() {
        if sum.text[..at].ends_with(['\\', '^']) {
            continue;
        }
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            '+' | '|' | '∪' if depth <= 0 => {
                terms.push(sum.slice(start..at).trim());
                start = at + character.len_utf8();
            }
            _ => {}
        }
    }
    terms.push(sum.skip(start).trim());
    if terms.iter().any(|term| term.text.is_empty()) {
        return Err(Fault::NoTerm.at(sum.span()));
    }
    Ok(terms)
}

/// Decides what a term that is just `0` or `1` means. With no such term there is nothing to decide, and nothing to
/// note.
fn choose_digits(equations: &[Equation], context: &mut Context) -> DigitMeaning {
    let mut terms = equations.iter().flat_map(|equation| &equation.terms);
    if terms.any(|term| matches!(term.text, "0" | "1")) {
        expression::choose_digit_meaning(DigitMeaning::Constants, context)
    } else {
        DigitMeaning::Letters
    }
}

fn summand(term: Piece, unknowns: &Unknowns, digits: DigitMeaning) -> Result<Summand, Error> {
    let (before, unknown) = split_off_unknown(term, unknowns);
    let written = before.trim_matches(|c| c.is_whitespace() || ".·•".contains(c));
    let coefficient = match (written.text, unknown) {
        ("", Some(_)) => Node::new(Kind::Epsilon, 0..0),
        ("1", None) if digits == DigitMeaning::Constants => Node::new(Kind::Epsilon, 0..0),
        ("0", None) if digits == DigitMeaning::Constants => Node::new(Kind::Empty, 0..0),
        _ => expression::read_part(written)?,
    };
    if coefficient.descendants().any(|node| breaks_linearity(node, unknowns)) {
        return Err(Fault::NotLinear.at(term.span()));
    }
    Ok(Summand::new(coefficient, unknown))
}

/// Returns a term without the longest unknown that it ends with, and that unknown.
fn split_off_unknown<'a>(term: Piece<'a>, unknowns: &Unknowns) -> (Piece<'a>, Option<usize>) {
    for (at, _) in term.text.char_indices() {
        let ending = &term.text[at..];
        if ending.len() <= LONGEST_UNKNOWN
            && let Some(&unknown) = unknowns.get(ending)
        {
            return (term.until(at), Some(unknown));
        }
    }
    (term, None)
}

/// Tells whether a node may not be part of a coefficient.
fn breaks_linearity(node: &Node, unknowns: &Unknowns) -> bool {
    if let Kind::Letter(letter) = &node.kind {
        return looks_like_unknown(letter, unknowns);
    }
    matches!(node.kind, Kind::Intersection(_) | Kind::Complement(_))
}

/// Tells whether a letter is a misplaced or a misspelt unknown: it is the name of one, or a capital that begins such a
/// name.
fn looks_like_unknown(letter: &str, unknowns: &Unknowns) -> bool {
    let Some((&name, _)) = unknowns.range(letter..).next() else { return false };
    name == letter || (name.starts_with(letter) && name.starts_with(char::is_uppercase))
}
