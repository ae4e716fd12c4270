//! Reads a typed derivative, in which the names of states may stand for their expressions, as in `a*b·e1`.
//!
//! The reader would take `e1` for two letters. So each name is first masked as one letter, padded to the name's length,
//! which leaves everything else in its place: a mistake is quoted from what was typed. In the tree that is read, each
//! of those letters then gives way to its state's expression.

use std::ops::Range;

use sagittal_core::automaton::{Automaton, started_from};
use sagittal_core::regex::{Derivatives, Expression, Kind, Node, Pool, Term, TermId};
use sagittal_core::{Alphabet, Limit, StateId};
use sagittal_formats::reading;
use sagittal_lesson_kit::question::{Objection, find_state, typable};
use sagittal_lesson_kit::{Context, limit_message};

use crate::typed_expression::{automaton_of, check_not_blank, read_expression, reading_settings};

/// This letter masks a name. It is one byte long, and takes no subscript. It may be in the alphabet too, since a mask
/// is known by its place.
const MASK: &str = "@";

/// A mention is a state's name within an answer.
struct Mention {
    /// The name takes these bytes of the answer.
    span: Range<usize>,
    /// This is the state's expression.
    expression: Node,
}

/// Returns an automaton for the language of an answer.
pub(super) fn read(answer: &str, trace: &Derivatives, context: &Context) -> Result<Automaton, Objection> {
    let dfa = trace.dfa();
    if let Some(state) = find_state(dfa, answer.trim())
        && dfa.alphabet().find(answer.trim()).is_none()
    {
        return Ok(started_from(dfa, &[state]));
    }
    check_not_blank(answer, context.lang)?;
    let too_large = |limit| Objection::Slip(limit_message(limit, context.lang));
    let text = typable(answer);
    let mentions = find_mentions(&text, trace).map_err(too_large)?;

    let mut settings = reading_settings(context.notation);
    // Beside a bar, `+` is a repetition. That holds for the bars that a name stands for too.
    let is_union = |node: &Node| matches!(node.kind, Kind::Union(_));
    if context.notation.union != "+" && mentions.iter().any(|mention| mention.expression.descendants().any(is_union)) {
        settings.insert(reading::PLUS.to_owned(), reading::REPEAT.to_owned());
    }
    let mut expression =
        read_expression(&masked(&text, &mentions), &settings).map_err(|error| Objection::Misread { text, error })?;
    if !mentions.is_empty() {
        expression = unmasked(&expression, &mentions, dfa.alphabet()).map_err(too_large)?;
    }
    automaton_of(&expression).map_err(too_large)
}

/// Finds the names of states in a text, from left to right. A name is a letter with all the digits after it.
///
/// A character that occurs in a letter of the alphabet begins no name, since it could be meant as that letter.
fn find_mentions(text: &str, trace: &Derivatives) -> Result<Vec<Mention>, Limit> {
    let dfa = trace.dfa();
    let names: Vec<_> = dfa.states().map(|state| typable(dfa.name(state))).collect();
    let mut mentions = Vec::new();
    let mut symbols = 0;
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let span = start..start + token_length(first, &text[start + first.len_utf8()..]);
        start = span.end;
        if !first.is_alphabetic() || dfa.alphabet().names().iter().any(|letter| letter.contains(first)) {
            continue;
        }
        let token = &text[span.clone()];
        if let Some(index) = names.iter().position(|name| name == token) {
            let term = trace.term(StateId::new(index));
            // Terms share their parts, so a tree can be far larger than what the pool stores.
            symbols += trace.pool().length(term);
            Limit::ExpressionLength.check(symbols)?;
            mentions.push(Mention { span, expression: tree_of(term, trace.pool(), 1)? });
        }
    }
    Ok(mentions)
}

/// Returns the bytes that a token takes, given its first character and the text after that.
///
/// A command such as `\epsilon`, a class and a quoted letter are each one token, so no name is found within them.
fn token_length(first: char, rest: &str) -> usize {
    let length_of_rest = match first {
        '\\' if rest.starts_with(|next: char| next.is_ascii_alphabetic()) => {
            rest.bytes().take_while(u8::is_ascii_alphabetic).count()
        }
        '\\' => rest.chars().next().map_or(0, char::len_utf8),
        '[' => length_until_closed(rest, "]"),
        '"' | '“' | '„' => length_until_closed(rest, "\"”“"),
        letter if letter.is_alphabetic() => rest.bytes().take_while(u8::is_ascii_digit).count(),
        _ => 0,
    };
    first.len_utf8() + length_of_rest
}

/// Returns the bytes up to and including the first of `closers` that is not escaped, or else all of them.
fn length_until_closed(text: &str, closers: &str) -> usize {
    let mut characters = text.char_indices();
    while let Some((position, character)) = characters.next() {
        if character == '\\' {
            characters.next();
        } else if closers.contains(character) {
            return position + character.len_utf8();
        }
    }
    text.len()
}

/// Builds the tree of a term, whose root is to stand at `depth`.
fn tree_of(term: TermId, pool: &Pool, depth: usize) -> Result<Node, Limit> {
    if depth > Node::MAX_HEIGHT {
        return Err(Limit::Nesting);
    }
    let node = |kind| Node::new(kind, 0..0);
    let letter_name = |&letter| pool.alphabet().name(letter).to_owned();
    let operand = |term| tree_of(term, pool, depth + 1).map(Box::new);
    let operands = |terms: &[TermId]| -> Result<Vec<Node>, Limit> {
        let mut nodes = Vec::new();
        for &term in terms {
            nodes.push(tree_of(term, pool, depth + 1)?);
        }
        Ok(nodes)
    };
    Ok(node(match pool.term(term) {
        Term::Empty => Kind::Empty,
        Term::Epsilon => Kind::Epsilon,
        Term::Letter(letter) => Kind::Letter(letter_name(letter)),
        Term::AnyLetter => Kind::AnyLetter,
        Term::Class(letters) => Kind::Class(letters.iter().map(letter_name).collect()),
        Term::Product(..) => Kind::Product(operands(&pool.factors(term).collect::<Vec<_>>())?),
        Term::Union(members) => Kind::Union(operands(members)?),
        Term::Intersection(members) => Kind::Intersection(operands(members)?),
        // The worksheet shows ¬∅ as Σ*.
        Term::Complement(Pool::EMPTY) => Kind::Star(Box::new(node(Kind::AnyLetter))),
        &Term::Complement(term) => Kind::Complement(operand(term)?),
        &Term::Star(term) => Kind::Star(operand(term)?),
        &Term::Plus(term) => Kind::Plus(operand(term)?),
        &Term::Optional(term) => Kind::Optional(operand(term)?),
        _ => unreachable!("every term is listed above"),
    }))
}

/// Puts a [`MASK`] at the end of each name's place. The spaces go before it, since a power `{2}` must touch its base.
fn masked(text: &str, mentions: &[Mention]) -> String {
    let mut masked = String::new();
    for mention in mentions {
        masked += &text[masked.len()..mention.span.start];
        while masked.len() + MASK.len() < mention.span.end {
            masked.push(' ');
        }
        masked += MASK;
    }
    masked += &text[masked.len()..];
    masked
}

/// Puts each mention's expression in the place of its mask.
///
/// Like any expression, the result is over its own letters. If it has a Σ and no letter, it takes the lesson's.
fn unmasked(expression: &Expression, mentions: &[Mention], lesson_alphabet: &Alphabet) -> Result<Expression, Limit> {
    let mut root = expression.root().clone();
    substitute(&mut root, mentions);
    if height(&root) > Node::MAX_HEIGHT {
        return Err(Limit::Nesting);
    }
    let mut typed_letters = expression.alphabet().names().to_vec();
    typed_letters.retain(|letter| letter != MASK);
    let unmasked = Expression::new(root, &typed_letters);
    let is_any_letter = |node: &Node| matches!(node.kind, Kind::AnyLetter);
    if unmasked.alphabet().is_empty() && unmasked.root().descendants().any(is_any_letter) {
        return Ok(Expression::new(unmasked.root().clone(), lesson_alphabet.names()));
    }
    Ok(unmasked)
}

fn height(node: &Node) -> usize {
    1 + node.operands().iter().map(height).max().unwrap_or(0)
}

fn substitute(node: &mut Node, mentions: &[Mention]) {
    match &mut node.kind {
        Kind::Letter(_) => {
            if let Ok(index) = mentions.binary_search_by_key(&node.span.end, |mention| mention.span.end) {
                *node = mentions[index].expression.clone();
            }
        }
        Kind::Empty | Kind::Epsilon | Kind::AnyLetter | Kind::Class(_) => {}
        Kind::Product(operands) | Kind::Union(operands) | Kind::Intersection(operands) => {
            for operand in operands {
                substitute(operand, mentions);
            }
        }
        Kind::Complement(operand)
        | Kind::Star(operand)
        | Kind::Plus(operand)
        | Kind::Optional(operand)
        | Kind::Power(operand, ..) => substitute(operand, mentions),
        _ => unreachable!("every kind of node is listed above"),
    }
}
