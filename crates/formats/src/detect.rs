//! Tells what kind of thing a text is, without parsing it.
//!
//! The kinds are tried in this order: a table, a grammar, an automaton, equations. A text that is none of those is an
//! expression, in which any sign can be a letter.

use crate::lines::{Keyword, Piece, is_dash, lines};
use crate::normalize::{Dialect, normalize};
use crate::setting::TextKind;
use crate::{equations, table};

/// These arrows appear in rules only, unlike those that [`Piece::arrow_head`] finds.
const RULE_ARROWS: [&str; 3] = ["::=", "—>", "−>"];
const LATEX_ARROWS: [&str; 3] = ["\\to", "\\rightarrow", "\\longrightarrow"];

pub(crate) fn kind(text: &str) -> TextKind {
    if table::is_table(text) {
        return TextKind::Table;
    }
    let text = &normalize(text, Dialect::Names).text;
    if lines(text).any(has_unquoted_arrow) && is_grammar(text) {
        TextKind::Grammar
    } else if is_automaton(text) {
        TextKind::Automaton
    } else if equations::is_system(text) {
        TextKind::Equations
    } else {
        TextKind::Expression
    }
}

/// Tells whether the text is nothing but lines such as `p a q`, apart from its `alphabet:` lines.
pub(crate) fn is_bare_transitions(text: &str) -> bool {
    let is_plain = |c: char| c.is_alphanumeric() || c.is_whitespace() || "_',".contains(c);
    let mut has_transition = false;
    for line in lines(text) {
        if line.alphabet_list().is_some() {
            continue;
        }
        if !line.text.chars().all(is_plain) || line.text.split_whitespace().count() != 3 {
            return false;
        }
        has_transition = true;
    }
    has_transition
}

/// Tells whether a line has an arrow of any sort. Quoted ones do not count: in an expression, `"::="` is a letter.
fn has_unquoted_arrow(line: Piece) -> bool {
    line.arrow_head().is_some() || line.find_unquoted(&RULE_ARROWS).is_some()
}

fn is_automaton(text: &str) -> bool {
    let lists_states = |line: Piece| line.header().is_some_and(|(keyword, _)| keyword != Keyword::Alphabet);
    if lines(text).any(|line| lists_states(line) || line.arrow_head().is_some()) {
        return true;
    }
    // A lone `p a q` is more likely an expression.
    is_bare_transitions(text) && lines(text).count() > 1
}

/// Tells whether the text has rules, and nothing that only an automaton has.
fn is_grammar(text: &str) -> bool {
    let mut has_rule = false;
    for line in lines(text) {
        if let Some((keyword, _)) = line.header() {
            if keyword == Keyword::Alphabet {
                continue;
            }
            // `start: S` and `state ::= …` look like an automaton's headers, and are not.
            if line.axiom().is_none() && !line.text.contains("::=") {
                return false;
            }
        }
        if is_transition(line) {
            return false;
        }
        has_rule = has_rule || is_rule(line);
    }
    has_rule
}

/// Tells whether the line's arrow has a tail, as in `p -a-> q` or `p-a->q`, but not in `if-stmt -> …`.
fn is_transition(line: Piece) -> bool {
    let Some(head) = line.arrow_head() else { return false };
    if line.find_unquoted(&["::="]).is_some_and(|definition| definition <= head.start) {
        return false;
    }
    let before = line.text[..head.start].trim_end_matches(is_dash);
    if before.starts_with('|') {
        return false;
    }
    let touches_head = !before.ends_with([' ', '\t', '>']);
    before.match_indices(is_dash).any(|(at, _)| touches_head || before[..at].ends_with(' '))
}

/// Tells whether the line looks like a rule. A lone `p -> q` is more likely a transition that lacks its letter.
fn is_rule(line: Piece) -> bool {
    let Some(head) = line.arrow_head() else {
        return RULE_ARROWS.iter().chain(&LATEX_ARROWS).any(|arrow| line.text.contains(arrow));
    };
    let left = &line.text[..head.start];
    let right = line.text[head.end..].trim();
    left.chars().filter(|c| c.is_alphabetic()).count() > 1
        || left.contains(|c: char| c.is_uppercase() || c == '<')
        || right.contains([' ', '|'])
        || right.contains(char::is_uppercase)
}
