//! Tells what kind of thing a text is.

use crate::lines::{Keyword, Piece, axiom_line, lines};
use crate::mend::{Dialect, mend};
use crate::reading;

pub(crate) fn kind(text: &str) -> &'static str {
    if crate::table::is_table(text) {
        return reading::TABLE;
    }
    let text = &mend(text, Dialect::Names).text;
    if lines(text).any(has_unquoted_arrow) && is_grammar(text) {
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

/// Whether the text has rules, and nothing that only an automaton has.
fn is_grammar(text: &str) -> bool {
    let mut has_rule = false;
    for line in lines(text) {
        match line.header() {
            Some((Keyword::Alphabet, _)) => {}
            Some(_) if axiom_line(line).is_none() && !line.text.contains("::=") => return false,
            _ if is_transition(line) => return false,
            _ => has_rule = has_rule || is_rule(line),
        }
    }
    has_rule
}

/// `p -a-> q` or `p-a->q`, but not `if-stmt -> …`.
fn is_transition(line: Piece) -> bool {
    let is_dash = |c: char| "-–—−".contains(c);
    let definition = line.unquoted().find(|&(at, _)| line.text[at..].starts_with("::="));
    let Some(head) = line.arrow_head().filter(|head| definition.is_none_or(|(at, _)| at > head.start)) else {
        return false;
    };
    let before = line.text[..head.start].trim_end_matches(is_dash);
    let is_glued = !before.ends_with([' ', '\t', '>']);
    !before.starts_with('|') && before.match_indices(is_dash).any(|(at, _)| is_glued || before[..at].ends_with(' '))
}

/// A lone `p -> q` is more likely a transition that lacks its letter.
fn is_rule(line: Piece) -> bool {
    let has_arrow =
        ["::=", "\\to", "\\rightarrow", "\\longrightarrow", "—>", "−>"].map(|arrow| line.text.contains(arrow));
    let Some(head) = line.arrow_head() else { return has_arrow.contains(&true) };
    let (left, right) = (&line.text[..head.start], line.text[head.end..].trim());
    left.chars().filter(|c| c.is_alphabetic()).count() > 1
        || left.contains(|c: char| c.is_uppercase() || c == '<')
        || right.contains([' ', '|'])
        || right.contains(char::is_uppercase)
}
