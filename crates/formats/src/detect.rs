//! Tells what kind of thing a text is.

use crate::lines::{Keyword, Piece, lines};
use crate::mend::{Dialect, mend};
use crate::reading;

pub(crate) fn kind(text: &str) -> &'static str {
    if crate::table::is_table(text) {
        return reading::TABLE;
    }
    let text = &mend(text, Dialect::Names).text;
    if lines(text).any(has_unquoted_arrow) && crate::grammar::is_grammar(text) {
        return reading::GRAMMAR;
    }
    let speaks_of_states = |line: Piece| line.header().is_some_and(|(keyword, _)| keyword != Keyword::Alphabet);
    if lines(text).any(|line| speaks_of_states(line) || line.arrow_head().is_some())
        || (is_bare_transitions(text) && lines(text).count() > 1)
    {
        return reading::AUTOMATON;
    }
    if crate::equations::is_system(text) { reading::EQUATIONS } else { reading::EXPRESSION }
}

/// In an expression, `"::="` is a letter.
fn has_unquoted_arrow(line: Piece) -> bool {
    let is_arrow = |at: usize| ["::=", "—>", "−>"].iter().any(|arrow| line.text[at..].starts_with(arrow));
    line.arrow_head().is_some() || line.unquoted().any(|(at, _)| is_arrow(at))
}

/// Whether the text is nothing but lines such as `p a q`.
pub(crate) fn is_bare_transitions(text: &str) -> bool {
    let is_plain = |c: char| c.is_alphanumeric() || c.is_whitespace() || "_',".contains(c);
    let is_transition = |line: Piece| line.text.chars().all(is_plain) && line.text.split_whitespace().count() == 3;
    let mut lines = lines(text).filter(|line| !matches!(line.header(), Some((Keyword::Alphabet, _)))).peekable();
    lines.peek().is_some() && lines.all(is_transition)
}
