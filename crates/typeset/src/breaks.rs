//! Decides where a line may break in a formula: between terms, and inside brackets only when they hold much.

use crate::piece::{Gap, Kind, Piece};
use crate::width::piece_width;

/// What stands in brackets stays on one line if it is no wider than this, in em.
const WIDEST_UNBROKEN_BRACKET: f32 = 8.0;
/// A term that is wider than this may break between its factors. It is half of what a phone has.
const WIDEST_UNBROKEN_TERM: f32 = 11.0;

/// Takes the pieces with a space after every operator, and settles which gaps can break.
pub(crate) fn settle(mut pieces: Vec<Piece>) -> Vec<Piece> {
    let mut is_held = held_in_short_brackets(&pieces);
    hold_short_formulas(&pieces, &mut is_held);
    for (piece, &is_held) in pieces.iter_mut().zip(&is_held) {
        if is_held && piece.kind == Kind::Gap(Gap::Space) {
            piece.kind = Kind::Gap(Gap::Tie);
        }
    }
    let is_in_wide_term = in_wide_terms(&pieces);

    let mut settled: Vec<Piece> = Vec::with_capacity(pieces.len());
    for (index, piece) in pieces.into_iter().enumerate() {
        if let Some(last) = settled.last()
            && !is_held[index]
        {
            let follows_comma = last.kind == Kind::Gap(Gap::Thin) && !matches!(piece.kind, Kind::Gap(_));
            if follows_comma || (is_in_wide_term[index] && starts_factor(last, &piece)) {
                settled.push(Piece { span: last.span, kind: Kind::Gap(Gap::Break), text: String::new() });
            }
        }
        settled.push(piece);
    }
    settled
}

/// Tells of each piece whether it comes after the opening of a short bracket, up to and including its closing.
fn held_in_short_brackets(pieces: &[Piece]) -> Vec<bool> {
    let mut is_held = vec![false; pieces.len()];
    let mut open_brackets = Vec::new();
    let mut width_so_far = 0.0;
    for (index, piece) in pieces.iter().enumerate() {
        if piece.kind == Kind::Opening {
            open_brackets.push((index, width_so_far));
        }
        width_so_far += piece_width(piece);
        if piece.kind == Kind::Closing
            && let Some((opening, width_before)) = open_brackets.pop()
            && width_so_far - width_before <= WIDEST_UNBROKEN_BRACKET
        {
            is_held[opening + 1..=index].fill(true);
        }
    }
    is_held
}

/// In a sentence, a line can break in the prose, so a short formula need not.
fn hold_short_formulas(pieces: &[Piece], is_held: &mut [bool]) {
    let is_prose = |piece: &Piece| piece.kind == Kind::Prose;
    if !pieces.iter().any(|piece| is_prose(piece) && !piece.text.trim().is_empty()) {
        return;
    }
    let mut start = 0;
    for formula in pieces.split(is_prose) {
        if formula.iter().map(piece_width).sum::<f32>() <= WIDEST_UNBROKEN_TERM {
            is_held[start..start + formula.len()].fill(true);
        }
        start += formula.len() + 1;
    }
}

/// Tells of each piece whether it is in a wide run that has no space to break at.
fn in_wide_terms(pieces: &[Piece]) -> Vec<bool> {
    let mut is_in_wide_term = Vec::with_capacity(pieces.len());
    for term in pieces.split_inclusive(|piece| piece.kind == Kind::Gap(Gap::Space) || piece.kind == Kind::Prose) {
        let formula = term.iter().filter(|piece| piece.kind != Kind::Prose);
        let is_wide = formula.map(piece_width).sum::<f32>() > WIDEST_UNBROKEN_TERM;
        is_in_wide_term.resize(is_in_wide_term.len() + term.len(), is_wide);
    }
    is_in_wide_term
}

/// Tells whether a piece begins a new factor of a product. A function stays with its argument, and so does `a⁻¹`.
fn starts_factor(last: &Piece, piece: &Piece) -> bool {
    let ends_factor = last.kind == Kind::Closing || (last.kind == Kind::Raised && "*+".contains(&last.text));
    let is_operand = [Kind::Opening, Kind::Letters, Kind::Terminal].contains(&piece.kind);
    let follows_dot = last.kind == Kind::Upright && last.text.ends_with('·');
    (ends_factor && is_operand) || (last.kind == Kind::Letters && piece.kind == Kind::Opening) || follows_dot
}
