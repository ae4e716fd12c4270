//! Writes an expression in JFLAP's signs, which are only `+`, `*`, brackets and `!`.
//!
//! Classes, Σ, `⁺`, `?` and powers are spelt out. JFLAP has no ∅ and allows no `!` in a product, so both are simplified
//! away from the leaves up. Spelling out can multiply the length, which is therefore checked at every node.

use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_core::{Alphabet, Limit};

use crate::jflap::obstacle::{Obstacle, one_character};
use crate::jflap::signs::{EMPTY_SETS, EMPTY_WORD, OPERATORS};
use crate::label::is_lambda;

/// A part is a written subexpression. Its variant tells whether it vanishes, and where it needs brackets.
#[derive(Clone)]
enum Part {
    Empty,
    Epsilon,
    Letter(String),
    /// The text is a product or a star: it needs brackets under a star, but not in a product.
    Product(String),
    Union(String),
}

impl Part {
    fn text(&self) -> &str {
        match self {
            Part::Empty => "",
            Part::Epsilon => EMPTY_WORD,
            Part::Letter(text) | Part::Product(text) | Part::Union(text) => text,
        }
    }
}

pub(super) fn write(expression: &Expression) -> Result<String, Obstacle> {
    Limit::ExpressionLength.check(expression.root().expanded_length())?;
    let whole = write_node(expression.root(), expression.alphabet())?;
    if matches!(whole, Part::Empty) {
        return Err(Obstacle::EmptySet);
    }
    Ok(whole.text().to_owned())
}

fn write_node(node: &Node, alphabet: &Alphabet) -> Result<Part, Obstacle> {
    let mut operands = Vec::new();
    let mut length = 0;
    for operand in node.operands() {
        let operand = write_node(operand, alphabet)?;
        length += operand.text().len();
        Limit::InputSize.check(length)?;
        operands.push(operand);
    }
    combine(&node.kind, operands, alphabet)
}

/// Writes a node whose operands are written. It is apart from [`write_node`] to keep the frames of the recursion small.
fn combine(kind: &Kind, operands: Vec<Part>, alphabet: &Alphabet) -> Result<Part, Obstacle> {
    Ok(match kind {
        Kind::Empty => Part::Empty,
        Kind::Epsilon => Part::Epsilon,
        Kind::Letter(name) => letter(name)?,
        Kind::AnyLetter => any_of(alphabet.names())?,
        Kind::Class(names) => any_of(names)?,
        Kind::Product(_) => product(operands),
        Kind::Union(_) => union(operands),
        Kind::Star(_) => star(&operands[0]),
        Kind::Plus(_) => product(vec![operands[0].clone(), star(&operands[0])]),
        Kind::Optional(_) => optional(&operands[0]),
        Kind::Power(_, least, most) => power(&operands[0], *least, *most)?,
        Kind::Intersection(_) | Kind::Complement(_) => return Err(Obstacle::Extended),
        _ => return Err(Obstacle::Extended),
    })
}

fn letter(name: &str) -> Result<Part, Obstacle> {
    let character = one_character(name)?;
    let is_sign = OPERATORS.contains(character) || EMPTY_SETS.contains(character) || name == EMPTY_WORD;
    if is_sign || character.is_whitespace() || is_lambda(name) {
        return Err(Obstacle::Reserved(name.to_owned()));
    }
    Ok(Part::Letter(name.to_owned()))
}

fn any_of(names: &[String]) -> Result<Part, Obstacle> {
    let letters = names.iter().map(|name| letter(name)).collect::<Result<_, _>>()?;
    Ok(union(letters))
}

fn star(operand: &Part) -> Part {
    match operand {
        Part::Empty | Part::Epsilon => Part::Epsilon,
        Part::Letter(text) => Part::Product(format!("{text}*")),
        Part::Product(text) | Part::Union(text) => Part::Product(format!("({text})*")),
    }
}

fn optional(operand: &Part) -> Part {
    union(vec![operand.clone(), Part::Epsilon])
}

fn power(operand: &Part, least: usize, most: usize) -> Result<Part, Limit> {
    Limit::InputSize.check(operand.text().len().saturating_mul(most))?;
    let copies = (0..most).map(|index| if index < least { operand.clone() } else { optional(operand) });
    Ok(product(copies.collect()))
}

fn product(mut factors: Vec<Part>) -> Part {
    if factors.iter().any(|factor| matches!(factor, Part::Empty)) {
        return Part::Empty;
    }
    factors.retain(|factor| !matches!(factor, Part::Epsilon));
    match &factors[..] {
        [] => Part::Epsilon,
        [only] => only.clone(),
        _ => Part::Product(factors.iter().map(as_factor).collect()),
    }
}

fn as_factor(part: &Part) -> String {
    if let Part::Union(text) = part { format!("({text})") } else { part.text().to_owned() }
}

fn union(mut members: Vec<Part>) -> Part {
    members.retain(|member| !matches!(member, Part::Empty));
    match &members[..] {
        [] => Part::Empty,
        [only] => only.clone(),
        _ => Part::Union(members.iter().map(Part::text).collect::<Vec<_>>().join("+")),
    }
}
