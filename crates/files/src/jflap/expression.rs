//! JFLAP's expressions have `+`, `*`, brackets, and `!` for the empty word. Every other character is a letter.

use roxmltree::Node as Element;
use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_core::{Alphabet, Limit};
use sagittal_formats::expression::{Notation, Purpose, Writer};
use sagittal_formats::reading;
use sagittal_scene::Document;

use super::obstacle::{Obstacle, one_character};
use super::xml::{content, named};
use crate::content::typed;
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::label::is_lambda;

const OPERATORS: &str = "()+*";
/// JFLAP writes the first when it converts an automaton.
const EMPTY_SETS: &str = "ø∅";

pub(super) fn read(root: Element, guesses: &mut Guesses) -> Result<Document, Error> {
    let element = named(root, "expression").chain(named(root, "exp")).next().ok_or(Fault::Missing("<expression>"))?;
    let no_letters = Alphabet::default();
    let (writer, mut text) = (Writer::new(&no_letters, Notation::default(), Purpose::Source), String::new());
    for character in content(element).trim().chars() {
        let letter = character.to_string();
        match character {
            _ if OPERATORS.contains(character) => text.push(character),
            _ if EMPTY_SETS.contains(character) => text.push('∅'),
            _ if character == '!' || (is_lambda(&letter) && guesses.lambda_is_empty(&letter)) => text.push('ε'),
            _ if character.is_whitespace() && !guesses.space_is_letter(false) => text.push(' '),
            _ if character.is_control() => return Err(Fault::ControlCharacter.into()),
            _ => text += &writer.letter(&letter).text.to_string(),
        }
    }
    let mut document = typed(if text.is_empty() { "ε" } else { &text }, reading::EXPRESSION);
    let pinned = [(reading::PLUS, reading::UNION), (reading::DIGITS, reading::LETTERS)];
    document.settings.extend(pinned.map(|(key, value)| (key.to_owned(), value.to_owned())));
    Ok(document)
}

/// A part of an expression in JFLAP's signs, which have no ∅ and allow no `!` in a product.
#[derive(Clone)]
enum Part {
    Empty,
    Epsilon,
    Atom(String),
    Product(String),
    Union(String),
}

pub(super) fn write(expression: &Expression) -> Result<String, Obstacle> {
    Limit::ExpressionLength.check(expression.root().expanded_length())?;
    match part(expression.root(), expression.alphabet())? {
        Part::Empty => Err(Obstacle::EmptySet),
        whole => Ok(whole.text().to_owned()),
    }
}

fn part(node: &Node, alphabet: &Alphabet) -> Result<Part, Obstacle> {
    let (mut operands, mut length) = (Vec::new(), 0);
    for operand in node.operands() {
        let operand = part(operand, alphabet)?;
        length += operand.text().len();
        Limit::InputSize.check(length)?;
        operands.push(operand);
    }
    combined(&node.kind, operands, alphabet)
}

/// Apart from [`part`], to keep the frames of the recursion small.
fn combined(kind: &Kind, operands: Vec<Part>, alphabet: &Alphabet) -> Result<Part, Obstacle> {
    let any_of = |letters: &[String]| letters.iter().map(|name| letter(name)).collect::<Result<_, _>>().map(union);
    let optional = |operand: &Part| union(vec![operand.clone(), Part::Epsilon]);
    Ok(match (kind, &operands[..]) {
        (Kind::Empty, _) => Part::Empty,
        (Kind::Epsilon, _) => Part::Epsilon,
        (Kind::Letter(name), _) => letter(name)?,
        (Kind::AnyLetter, _) => any_of(alphabet.names())?,
        (Kind::Class(letters), _) => any_of(letters)?,
        (Kind::Product(_), _) => product(operands),
        (Kind::Union(_), _) => union(operands),
        (Kind::Star(_), [operand]) => star(operand),
        (Kind::Plus(_), [operand]) => product(vec![operand.clone(), star(operand)]),
        (Kind::Optional(_), [operand]) => optional(operand),
        (&Kind::Power(_, least, most), [operand]) => {
            Limit::InputSize.check(operand.text().len().saturating_mul(most))?;
            product((0..most).map(|copy| if copy < least { operand.clone() } else { optional(operand) }).collect())
        }
        _ => return Err(Obstacle::Extended),
    })
}

fn letter(name: &str) -> Result<Part, Obstacle> {
    let sign = one_character(name)?;
    match OPERATORS.contains(sign)
        || EMPTY_SETS.contains(sign)
        || sign == '!'
        || sign.is_whitespace()
        || is_lambda(name)
    {
        true => Err(Obstacle::Reserved(name.to_owned())),
        false => Ok(Part::Atom(name.to_owned())),
    }
}

fn star(operand: &Part) -> Part {
    match operand {
        Part::Empty | Part::Epsilon => Part::Epsilon,
        Part::Atom(text) => Part::Product(format!("{text}*")),
        _ => Part::Product(format!("({})*", operand.text())),
    }
}

fn product(mut factors: Vec<Part>) -> Part {
    factors.retain(|factor| !matches!(factor, Part::Epsilon));
    let bracketed =
        |factor: &Part| if let Part::Union(text) = factor { format!("({text})") } else { factor.text().to_owned() };
    match &factors[..] {
        _ if factors.iter().any(|factor| matches!(factor, Part::Empty)) => Part::Empty,
        [] => Part::Epsilon,
        [only] => only.clone(),
        _ => Part::Product(factors.iter().map(bracketed).collect()),
    }
}

fn union(mut members: Vec<Part>) -> Part {
    members.retain(|member| !matches!(member, Part::Empty));
    match &members[..] {
        [] => Part::Empty,
        [only] => only.clone(),
        _ => Part::Union(members.iter().map(Part::text).collect::<Vec<_>>().join("+")),
    }
}

impl Part {
    fn text(&self) -> &str {
        match self {
            Part::Empty => "",
            Part::Epsilon => "!",
            Part::Atom(text) | Part::Product(text) | Part::Union(text) => text,
        }
    }
}
