use sagittal_scene::{Line, Panel, Style, Text};

use crate::wording::clipped;

/// How many squares are shown round the head.
const SQUARES: usize = 30;

/// A word in squares, of which some are lit. A long one is shown round `head`.
pub(crate) fn tape(word: &[String], head: usize, is_lit: impl Fn(usize) -> bool) -> Text {
    if word.is_empty() {
        return Text::letter("ε");
    }
    let first = head.saturating_sub(SQUARES / 2).min(word.len().saturating_sub(SQUARES));
    let shown = first..word.len().min(first + SQUARES);
    let dots = |is_cut: bool| if is_cut { Text::math(" … ") } else { Text::default() };
    let squares = shown.clone().map(|at| Text::styled(clipped(&word[at], 12), Style::Tape).lit_if(is_lit(at)));
    dots(first > 0) + Text::join(squares, "") + dots(shown.end < word.len())
}

/// The tape when so many letters have been read, the last of them lit.
pub(crate) fn reading(word: &[String], read: usize) -> Panel {
    Panel::lines(vec![Line::new(tape(word, read, |at| at + 1 == read))])
}
