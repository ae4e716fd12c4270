//! A word in squares, as on the tape of a machine.

use sagittal_scene::{Line, Panel, Style, Text};

use crate::wording::{clipped, with_visible_spaces};

/// So many squares are shown round the head.
const SQUARES: usize = 30;
/// A square holds this many characters of a letter's name.
const LONGEST_IN_A_SQUARE: usize = 12;

/// Writes a word in squares, of which some are lit. A long word is shown round `head`.
pub fn tape(word: &[String], head: usize, is_lit: impl Fn(usize) -> bool) -> Text {
    if word.is_empty() {
        return Text::math("ε");
    }
    let first = head.saturating_sub(SQUARES / 2).min(word.len().saturating_sub(SQUARES));
    let end = word.len().min(first + SQUARES);

    let mut text = Text::default();
    if first > 0 {
        text += Text::math(" … ");
    }
    for (place, letter) in word.iter().enumerate().take(end).skip(first) {
        text +=
            Text::styled(with_visible_spaces(&clipped(letter, LONGEST_IN_A_SQUARE)), Style::Tape).lit_if(is_lit(place));
    }
    if end < word.len() {
        text += Text::math(" … ");
    }
    text
}

/// Builds the tape as it is when so many letters have been read, with the last of them lit.
pub fn reading(word: &[String], letters_read: usize) -> Panel {
    Panel::lines(vec![Line::new(tape(word, letters_read, |place| place + 1 == letters_read))])
}
