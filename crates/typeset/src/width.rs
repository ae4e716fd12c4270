//! The width of typeset text, in em. It is estimated, since the worker has no font to measure.
//!
//! The paddings here are those of the page's style sheet.

use sagittal_scene::Style;
use sagittal_scene::geometry::text_width;

use crate::piece::{Gap, Kind, Piece};

/// Bold type, and a font that stands in for a rare sign, take a little more than is counted.
const SLACK: f32 = 1.03;
const SPACE: f32 = 0.28;
const THIN_SPACE: f32 = 0.2;
/// A raised or lowered character is this wide, except a star.
const SMALL_CHARACTER: f32 = 0.42;
const STAR: f32 = 0.5;
const CODE_CHARACTER: f32 = 0.602;
/// The boxes round a terminal, a lit part, a chip and a square of a tape add this much.
const TERMINAL_PADDING: f32 = 0.44;
const MARK_PADDING: f32 = 0.26;
const CHIP_PADDING: f32 = 0.7;
const SQUARE_PADDING: f32 = 0.6;
const NARROWEST_SQUARE: f32 = 1.5;

/// Returns the widths of the runs that cannot be broken, each with the space after it.
pub(crate) fn unbroken_widths(pieces: &[Piece]) -> Vec<f32> {
    let mut widths = Vec::new();
    let mut run = 0.0;
    for (index, piece) in pieces.iter().enumerate() {
        let starts_span = index == 0 || !std::ptr::eq(pieces[index - 1].span, piece.span);
        if starts_span && matches!(piece.span.style, Style::Class(_)) {
            run += CHIP_PADDING;
        }
        if piece.span.lit && (index == 0 || !pieces[index - 1].span.lit) {
            run += MARK_PADDING;
        }
        if piece.kind == Kind::Prose {
            for word in piece.text.split_inclusive(' ') {
                run += prose_width(word, piece.span.style);
                if word.ends_with(' ') {
                    widths.push(std::mem::take(&mut run) * SLACK);
                }
            }
            continue;
        }
        run += piece_width(piece);
        if matches!(piece.kind, Kind::Gap(Gap::Space | Gap::Break)) || piece.span.style == Style::Tape {
            widths.push(std::mem::take(&mut run) * SLACK);
        }
    }
    widths.push(run * SLACK);
    widths
}

pub(crate) fn piece_width(piece: &Piece) -> f32 {
    match piece.kind {
        Kind::Gap(Gap::Space | Gap::Tie) => SPACE,
        Kind::Gap(Gap::Thin) => THIN_SPACE,
        Kind::Gap(Gap::Break) => 0.0,
        Kind::Raised | Kind::Lowered => {
            piece.text.chars().map(|character| if character == '*' { STAR } else { SMALL_CHARACTER }).sum()
        }
        Kind::Terminal => text_width(&piece.text, 1.0) + TERMINAL_PADDING,
        Kind::Letters if piece.span.style == Style::Tape => {
            (text_width(&piece.text, 1.0) + SQUARE_PADDING).max(NARROWEST_SQUARE)
        }
        Kind::Prose => prose_width(&piece.text, piece.span.style),
        Kind::Letters
        | Kind::Upright
        | Kind::Operator
        | Kind::Relation
        | Kind::Opening
        | Kind::Closing
        | Kind::Separator => text_width(&piece.text, 1.0),
    }
}

fn prose_width(prose: &str, style: Style) -> f32 {
    if style == Style::Code {
        return prose.chars().count() as f32 * CODE_CHARACTER;
    }
    let ties = prose.matches('\u{a0}').count();
    prose.split('\u{a0}').map(|part| text_width(part, 1.0)).sum::<f32>() + ties as f32 * SPACE
}
