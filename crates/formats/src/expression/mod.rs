//! Regular expressions, in the algebraic and in the bar notation.

mod formula;
mod lexer;
mod parser;
mod write;

pub use formula::{Binding, Formula};
use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_scene::Settings;
pub use write::{Notation, Purpose, Writer, compact_letters, write};

use self::lexer::{Sign, Token};
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Keyword, Piece, lines};
use crate::mend::{Dialect, mend};
use crate::note::Note;
use crate::reading;

pub(crate) fn read(text: &str, context: &mut Context) -> Result<(Expression, Notation), Error> {
    let mended = mend(text, Dialect::Expression);
    let (expression, notation) = read_mended(&mended.text, context).map_err(|error| mended.relocate_error(error))?;
    if mended.has_markup {
        context.note(Note::Latex);
    }
    if let Some(letter) = &mended.subscripted {
        context.note(Note::Subscript(letter.clone()));
    }
    Ok((mended.relocated(expression), notation))
}

fn read_mended(text: &str, context: &mut Context) -> Result<(Expression, Notation), Error> {
    let (mut body, mut declared) = (Piece { text, start: 0 }, Vec::new());
    if let Some((Keyword::Alphabet, list)) = lines(text).next().and_then(Piece::header) {
        declared = list.alphabet()?;
        body = body.from(text[list.start..].find('\n').map_or(text.len(), |at| list.start + at));
    }
    let mut tokens = lexer::tokens(body)?;
    let has_bar = tokens.iter().any(|token| token.sign == Sign::Union);
    let plus_is_union = resolve_pluses(&mut tokens, has_bar, context);
    let has_symbolic_constant =
        tokens.iter().any(|token| matches!(token.sign, Sign::Leaf(Kind::Epsilon | Kind::Empty)));
    let digits_are_constants = resolve_digits(&mut tokens, &declared, body, context);

    let expression = Expression::new(parser::parse(&tokens)?, &declared);
    let any_letter = tokens.iter().find(|token| token.sign == Sign::Leaf(Kind::AnyLetter));
    if let Some(token) = any_letter.filter(|_| expression.alphabet().is_empty()) {
        return Err(Fault::NoAlphabet.at(token.span.clone()));
    }
    let has_digit_letter = ["0", "1"].iter().any(|digit| expression.alphabet().find(digit).is_some());
    let mut notation = Notation::default();
    if !plus_is_union && (has_bar || body.text.contains('+')) {
        notation.union = if body.text.contains('∪') { "∪" } else { "|" };
    }
    if !has_digit_letter && (digits_are_constants || (plus_is_union && !has_symbolic_constant)) {
        (notation.epsilon, notation.empty) = ("1", "0");
    } else if let Some(epsilon) = ["Λ", "λ"].into_iter().find(|epsilon| body.text.contains(epsilon)) {
        notation.epsilon = epsilon;
    }
    Ok((expression, notation))
}

/// An expression within another text, read as detection would and with nothing to note.
pub(crate) fn read_part(text: Piece) -> Result<Node, Error> {
    let mut tokens = lexer::tokens(text)?;
    let (no_settings, has_bar) = (Settings::new(), tokens.iter().any(|token| token.sign == Sign::Union));
    let mut context = Context::new(&no_settings);
    resolve_pluses(&mut tokens, has_bar, &mut context);
    resolve_digits(&mut tokens, &[], text, &mut context);
    parser::parse(&tokens).map_err(|error| if error.span.is_empty() { error.fault.at(text.span()) } else { error })
}

/// Makes each `+` a union or a repetition, and tells whether some is a union.
fn resolve_pluses(tokens: &mut [Token], has_bar: bool, context: &mut Context) -> bool {
    let is_infix = |tokens: &[Token], at: usize| {
        tokens[at].sign == Sign::Plus && tokens.get(at + 1).is_some_and(|next| next.sign.begins_operand())
    };
    let mut is_union = false;
    if (0..tokens.len()).any(|at| is_infix(tokens, at)) {
        is_union =
            context.choose(reading::PLUS, if has_bar { reading::REPEAT } else { reading::UNION }) == reading::UNION;
        context.note(if is_union { Note::PlusIsUnion } else { Note::PlusIsRepeat });
    }
    for at in 0..tokens.len() {
        if tokens[at].sign == Sign::Plus {
            tokens[at].sign = if is_union && is_infix(tokens, at) { Sign::Union } else { Sign::OneOrMore };
        }
    }
    is_union
}

/// Makes `0` and `1` letters or constants, and tells whether they are constants.
fn resolve_digits(tokens: &mut [Token], declared: &[String], text: Piece, context: &mut Context) -> bool {
    let digits: Vec<_> = (0..tokens.len()).filter(|&at| matches!(tokens[at].sign, Sign::Digit(_))).collect();
    if digits.is_empty() {
        return false;
    }
    let is_lone_one = |&at: &usize| {
        let sides = [at.checked_sub(1).map(|before| &tokens[before]), tokens.get(at + 1)];
        let is_plus = |token: &Token| token.sign == Sign::Union && text.at(&token.span) == "+";
        tokens[at].sign == Sign::Digit('1')
            && sides.into_iter().flatten().any(is_plus)
            && sides[0].is_none_or(|before| matches!(before.sign, Sign::Union | Sign::Open))
            && sides[1].is_none_or(|after| matches!(after.sign, Sign::Union | Sign::Close))
    };
    let mut other_letters = declared.iter().chain(tokens.iter().flat_map(|token| token.sign.letters())).peekable();
    let looks_algebraic = other_letters.peek().is_some()
        && !other_letters.any(|letter| letter.contains(|c: char| c.is_ascii_digit()))
        && digits.iter().all(is_lone_one);
    let detected = if looks_algebraic { reading::CONSTANTS } else { reading::LETTERS };
    let are_constants = context.choose(reading::DIGITS, detected) == reading::CONSTANTS;
    context.note(if are_constants { Note::DigitsAreConstants } else { Note::DigitsAreLetters });
    for at in digits {
        tokens[at].sign = Sign::Leaf(match text.at(&tokens[at].span) {
            "0" if are_constants => Kind::Empty,
            "1" if are_constants => Kind::Epsilon,
            digit => Kind::Letter(digit.to_owned()),
        });
    }
    are_constants
}
