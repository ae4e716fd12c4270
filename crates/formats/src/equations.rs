//! A system of equations such as `X0 = cX1 + bX2`, one a line.

use std::collections::BTreeMap;

use sagittal_core::regex::{Kind, Node, Summand, System};

use crate::context::Context;
use crate::error::{Error, Fault};
use crate::expression::{self, Notation};
use crate::lines::{Keyword, Piece, lines};
use crate::mend::{Dialect, mend};
use crate::note::Note;
use crate::reading;

/// The two sides of a line that is an equation.
fn sides(line: Piece) -> Option<(Piece, Piece)> {
    let sign = line.text.find('=')?;
    let left = line.until(sign).trim();
    let is_name = left.text.starts_with(char::is_alphabetic)
        && left.text.chars().all(|c| c.is_alphanumeric() || "_'′".contains(c));
    is_name.then(|| (left, line.from(sign + 1).trim()))
}

/// Whether the text begins with an equation.
pub(crate) fn is_system(text: &str) -> bool {
    lines(text).find(|line| line.header().is_none()).is_some_and(|line| sides(line).is_some())
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<(System, Notation), Error> {
    let mended = mend(text, Dialect::Equations);
    read_mended(&mended.text, context).map_err(|error| mended.relocate_error(error))
}

fn read_mended(text: &str, context: &mut Context) -> Result<(System, Notation), Error> {
    let (mut letters, mut equations, mut unknowns) = (Vec::new(), Vec::new(), BTreeMap::new());
    for line in lines(text) {
        match (line.header(), sides(line)) {
            (Some((Keyword::Alphabet, list)), _) => letters.extend(list.alphabet()?),
            (_, Some((left, _))) if unknowns.contains_key(left.text) => return Err(Fault::DefinedTwice.at(left.span())),
            (_, Some((left, right))) => {
                unknowns.insert(left.text, equations.len());
                equations.push((left.text.to_owned(), terms(right)?));
            }
            _ => return Err(Fault::NotAnEquation.at(line.span())),
        }
    }
    let has_lone_digit = equations.iter().flat_map(|(_, terms)| terms).any(|term| ["0", "1"].contains(&term.text));
    let has_constants = has_lone_digit && context.choose(reading::DIGITS, reading::CONSTANTS) == reading::CONSTANTS;
    if has_lone_digit {
        context.note(if has_constants { Note::DigitsAreConstants } else { Note::DigitsAreLetters });
    }
    let mut read = Vec::new();
    for (name, terms) in equations {
        read.push((
            name,
            terms.into_iter().map(|term| summand(term, &unknowns, has_constants)).collect::<Result<_, _>>()?,
        ));
    }
    if read.is_empty() {
        return Err(Fault::Nothing.at(0..0));
    }
    let system = System::new(read, &letters);
    let mut notation = Notation::default();
    if has_constants && ["0", "1"].iter().all(|digit| system.alphabet().find(digit).is_none()) {
        (notation.epsilon, notation.empty) = ("1", "0");
    }
    notation.union = if text.contains('|') { "|" } else { "+" };
    Ok((system, notation))
}

/// The parts of a sum, outside any bracket.
fn terms(sum: Piece) -> Result<Vec<Piece>, Error> {
    let (mut terms, mut start, mut depth) = (Vec::new(), 0, 0i32);
    for (at, character) in
        sum.unquoted().filter(|&(at, _)| !sum.text[..at].ends_with(['\\', '^'])).chain([(sum.text.len(), '+')])
    {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        if "+|∪".contains(character) && (depth <= 0 || at == sum.text.len()) {
            let term = sum.until(at).from(std::mem::replace(&mut start, at + character.len_utf8())).trim();
            if term.text.is_empty() {
                return Err(Fault::NoTerm.at(if sum.text.is_empty() { sum.start - 1..sum.start } else { sum.span() }));
            }
            terms.push(term);
        }
    }
    Ok(terms)
}

fn summand(term: Piece, unknowns: &BTreeMap<&str, usize>, has_constants: bool) -> Result<Summand, Error> {
    let mut endings = term.text.char_indices().map(|(at, _)| at).filter(|at| term.text.len() - at <= 64);
    let (end, unknown) =
        endings.find_map(|at| Some((at, Some(*unknowns.get(&term.text[at..])?)))).unwrap_or((term.text.len(), None));
    let written = term.until(end).trim_matches(|c| c.is_whitespace() || ".·•".contains(c));
    let coefficient = match written.text {
        "" if unknown.is_some() => Node::new(Kind::Epsilon, 0..0),
        "1" if has_constants && unknown.is_none() => Node::new(Kind::Epsilon, 0..0),
        "0" if has_constants && unknown.is_none() => Node::new(Kind::Empty, 0..0),
        _ => expression::read_part(written)?,
    };
    // A capital that begins an unknown's name is a misplaced or a misspelt unknown, not a letter.
    let begins_a_name = |letter: &str| {
        let next = unknowns.range(letter..).next().map(|(name, _)| *name);
        next.is_some_and(|name| name == letter || (name.starts_with(letter) && name.starts_with(char::is_uppercase)))
    };
    let is_unknown = |node: &Node| matches!(&node.kind, Kind::Letter(letter) if begins_a_name(letter));
    if coefficient
        .descendants()
        .any(|node| is_unknown(node) || matches!(node.kind, Kind::Intersection(_) | Kind::Complement(_)))
    {
        return Err(Fault::NotLinear.at(term.span()));
    }
    Ok(Summand::new(coefficient, unknown))
}
