//! Reads a regular expression, which may follow an `alphabet:` line.
//!
//! ```text
//! alphabet: a b c
//! (a + b)* a Σ² + 1
//! ```
//!
//! Two signs are ambiguous, and only the whole expression tells what they mean: `+` is a union or a repetition, and `0`
//! and `1` are letters or the constants ∅ and ε. So the lexer leaves them open, this file decides, and the parser meets
//! neither.

use sagittal_core::Alphabet;
use sagittal_core::regex::{Expression, Kind, Node};
use sagittal_scene::Settings;

use super::notation::Notation;
use super::token::{Token, TokenKind};
use super::{lexer, parser};
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Piece, lines};
use crate::normalize::{Dialect, normalize};
use crate::note::Note;
use crate::setting::{DigitMeaning, PlusMeaning};

/// The style is what the tokens of an expression showed of the way its author writes.
struct Style {
    /// The expression has `|` or `∪`.
    has_bar: bool,
    /// The expression has ε or ∅, in some spelling that is not a digit.
    has_symbolic_constant: bool,
    plus: PlusMeaning,
    digits: DigitMeaning,
}

pub(crate) fn read(text: &str, context: &mut Context) -> Result<(Expression, Notation), Error> {
    let normalized = normalize(text, Dialect::Expression);
    let (expression, notation) = parse(&normalized.text, context).map_err(|error| normalized.relocate_error(error))?;
    if normalized.has_markup {
        context.note(Note::Latex);
    }
    if let Some(letter) = &normalized.first_subscripted {
        context.note(Note::Subscript(letter.clone()));
    }
    Ok((normalized.relocate_expression(expression), notation))
}

/// Reads an expression within another text. No setting bears on it, and its guesses are not noted.
pub(crate) fn read_part(text: Piece) -> Result<Node, Error> {
    let mut tokens = lexer::tokens(text)?;
    let no_settings = Settings::new();
    disambiguate(&mut tokens, text, &[], &mut Context::new(&no_settings));
    parser::parse(&tokens).map_err(|error| if error.span.is_empty() { error.fault.at(text.span()) } else { error })
}

fn parse(text: &str, context: &mut Context) -> Result<(Expression, Notation), Error> {
    let (declared, body) = split_off_alphabet(text)?;
    let mut tokens = lexer::tokens(body)?;
    let style = disambiguate(&mut tokens, body, &declared, context);
    let expression = Expression::new(parser::parse(&tokens)?, &declared);
    if expression.alphabet().is_empty()
        && let Some(sigma) = tokens.iter().find(|token| matches!(token.kind, TokenKind::Leaf(Kind::AnyLetter)))
    {
        return Err(Fault::NoAlphabet.at(sigma.span.clone()));
    }
    let notation = infer_notation(body.text, &style, expression.alphabet());
    Ok((expression, notation))
}

/// Returns the letters of the `alphabet:` line that a text may begin with, and the rest of the text.
fn split_off_alphabet(text: &str) -> Result<(Vec<String>, Piece<'_>), Error> {
    let whole = Piece::whole(text);
    let Some(list) = lines(text).next().and_then(Piece::alphabet_list) else { return Ok((Vec::new(), whole)) };
    let line_end = text[list.start..].find('\n').map_or(text.len(), |at| list.start + at);
    Ok((list.alphabet()?, whole.skip(line_end)))
}

/// Replaces every [`TokenKind::Plus`] and [`TokenKind::Digit`] by what it means.
fn disambiguate(tokens: &mut [Token], text: Piece, declared: &[String], context: &mut Context) -> Style {
    let has_bar = tokens.iter().any(|token| token.kind == TokenKind::Union);
    let is_constant = |token: &Token| matches!(token.kind, TokenKind::Leaf(Kind::Epsilon | Kind::Empty));
    let has_symbolic_constant = tokens.iter().any(is_constant);
    // Whoever writes `|` has no need of `+` for a union.
    let likelier_plus = if has_bar { PlusMeaning::Repeat } else { PlusMeaning::Union };
    let plus = resolve_pluses(tokens, likelier_plus, context);
    let digits = resolve_digits(tokens, text, declared, context);
    Style { has_bar, has_symbolic_constant, plus, digits }
}

/// Makes each `+` a union or a repetition. One that no operand follows is a repetition in any case.
fn resolve_pluses(tokens: &mut [Token], detected: PlusMeaning, context: &mut Context) -> PlusMeaning {
    let mut meaning = PlusMeaning::Repeat;
    if (0..tokens.len()).any(|at| is_infix_plus(tokens, at)) {
        meaning = context.choose(detected);
        context.note(match meaning {
            PlusMeaning::Union => Note::PlusIsUnion,
            PlusMeaning::Repeat => Note::PlusIsRepeat,
        });
    }
    for at in 0..tokens.len() {
        if meaning == PlusMeaning::Union && is_infix_plus(tokens, at) {
            tokens[at].kind = TokenKind::Union;
        } else if tokens[at].kind == TokenKind::Plus {
            tokens[at].kind = TokenKind::OneOrMore;
        }
    }
    meaning
}

fn is_infix_plus(tokens: &[Token], at: usize) -> bool {
    tokens[at].kind == TokenKind::Plus && tokens.get(at + 1).is_some_and(|next| next.kind.begins_operand())
}

/// Makes `0` and `1` letters or constants.
fn resolve_digits(tokens: &mut [Token], text: Piece, declared: &[String], context: &mut Context) -> DigitMeaning {
    if !tokens.iter().any(|token| token.kind.is_digit()) {
        return DigitMeaning::Letters;
    }
    let meaning = choose_digit_meaning(detect_digit_meaning(tokens, text, declared), context);
    for token in tokens {
        if let TokenKind::Digit(digit) = token.kind {
            token.kind = TokenKind::Leaf(match meaning {
                DigitMeaning::Letters => Kind::Letter(digit.to_string()),
                DigitMeaning::Constants if digit == '0' => Kind::Empty,
                DigitMeaning::Constants => Kind::Epsilon,
            });
        }
    }
    meaning
}

/// Returns what `0` and `1` mean, unless the user has chosen otherwise, and notes it.
pub(crate) fn choose_digit_meaning(detected: DigitMeaning, context: &mut Context) -> DigitMeaning {
    let meaning = context.choose(detected);
    context.note(match meaning {
        DigitMeaning::Letters => Note::DigitsAreLetters,
        DigitMeaning::Constants => Note::DigitsAreConstants,
    });
    meaning
}

/// Takes the digits for constants only in the likes of `1 + ab`: there are other letters, none of which has a digit,
/// and every digit is a `1` that is a whole term of a sum.
fn detect_digit_meaning(tokens: &[Token], text: Piece, declared: &[String]) -> DigitMeaning {
    let mut letters = declared.iter().chain(tokens.iter().flat_map(|token| token.kind.letters())).peekable();
    if letters.peek().is_none() || letters.any(|letter| letter.contains(|c: char| c.is_ascii_digit())) {
        return DigitMeaning::Letters;
    }
    let mut digits = (0..tokens.len()).filter(|&at| tokens[at].kind.is_digit());
    if digits.all(|at| is_one_in_sum(tokens, at, text)) { DigitMeaning::Constants } else { DigitMeaning::Letters }
}

/// Tells whether a token is a `1` that is a whole member of a union, next to a `+` and not only to bars.
fn is_one_in_sum(tokens: &[Token], at: usize, text: Piece) -> bool {
    let before = tokens[..at].last();
    let after = tokens.get(at + 1);
    let is_plus = |token: &Token| token.kind == TokenKind::Union && text.text_of(&token.span) == "+";
    tokens[at].kind == TokenKind::Digit('1')
        && (before.is_some_and(is_plus) || after.is_some_and(is_plus))
        && before.is_none_or(|token| matches!(token.kind, TokenKind::Union | TokenKind::Open))
        && after.is_none_or(|token| matches!(token.kind, TokenKind::Union | TokenKind::Close))
}

/// Returns the notation that the author of an expression would expect results in.
fn infer_notation(text: &str, style: &Style, alphabet: &Alphabet) -> Notation {
    let mut notation = Notation::default();
    let plus_is_union = style.plus == PlusMeaning::Union;
    if !plus_is_union && (style.has_bar || text.contains('+')) {
        notation.union = if text.contains('∪') { "∪" } else { "|" };
    }
    let is_algebraic = style.digits == DigitMeaning::Constants || (plus_is_union && !style.has_symbolic_constant);
    if is_algebraic && let Some(algebraic) = notation.with_digit_constants(alphabet) {
        return algebraic;
    }
    if let Some(epsilon) = ["Λ", "λ"].into_iter().find(|epsilon| text.contains(epsilon)) {
        notation.epsilon = epsilon;
    }
    notation
}
