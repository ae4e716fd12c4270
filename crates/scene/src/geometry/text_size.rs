//! The size of text in Inter, estimated, since the worker and the command line have no font to measure.

use super::{FONT_SIZE, Point};

/// The label of an edge is given this many times its estimated width, and `LABEL_PADDING` more.
const LABEL_SLACK: f32 = 1.04;
const LABEL_PADDING: f32 = 2.0;

/// These are the advances of the characters from the space to the tilde, in hundredths of an em.
#[rustfmt::skip]
const ASCII_ADVANCES: [u8; 95] = [
    28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36,
    63, 44, 61, 62, 65, 60, 62, 57, 62, 62, 29, 30, 66, 66, 66, 51,
    97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76,
    64, 76, 64, 64, 65, 74, 69, 99, 68, 68, 63, 36, 36, 36, 47, 46,
    32, 59, 61, 57, 61, 58, 37, 61, 59, 24, 24, 55, 24, 88, 59, 60,
    61, 61, 38, 53, 33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66,
];

/// Returns how far a character moves the pen, in hundredths of an em.
fn advance(character: char) -> u8 {
    match character {
        ' '..='~' => ASCII_ADVANCES[character as usize - ' ' as usize],
        // Combining accents sit on the character before them.
        '\u{300}'..='\u{36f}' => 0,
        '·' | '′' | '’' => 29,
        '²' | '³' | '¹' | '\u{2070}'..='\u{209f}' => 41,
        'ß'..='ÿ' | 'α'..='ω' | '–' => 60,
        '…' | '←'..='⇿' | '\u{2e80}'.. => 100,
        _ => 78,
    }
}

/// Returns the estimated width of a text on one line.
pub fn text_width(text: &str, font_size: f32) -> f32 {
    let hundredths: f32 = text.chars().map(|character| f32::from(advance(character))).sum();
    hundredths * font_size / 100.0
}

/// Returns the width and height of the label of an edge, with a little slack for italics and other fonts.
pub fn label_size(label: &str) -> Point {
    Point::new(text_width(label, FONT_SIZE) * LABEL_SLACK + LABEL_PADDING, FONT_SIZE)
}
