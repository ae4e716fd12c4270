//! Parses each line of a typed automaton into a statement that keeps the place of every name, for errors and for edits.
//!
//! ```text
//! header      keyword ":" list
//! transition  states "-" letters "->" states
//!             states letters states
//! ```
//!
//! In a transition, commas separate the states. Without an arrow, they separate the letters too, since the two gaps
//! that have no comma are all that divides the line.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::error::{Error, Fault};
use crate::lines::{Item, Keyword, ListedLetter, Piece, is_dash, lines};

pub(super) enum Statement<'a> {
    Alphabet { list: Piece<'a>, letters: Vec<String> },
    States { keyword: Keyword, list: Piece<'a>, names: Vec<Item> },
    Transition(TransitionLine),
}

/// The line stands for a transition from each source, by each letter, to each target.
pub(super) struct TransitionLine {
    pub(super) span: Range<usize>,
    pub(super) sources: Vec<Item>,
    pub(super) letters: Vec<ListedLetter>,
    pub(super) targets: Vec<Item>,
}

impl TransitionLine {
    pub(super) fn transition_count(&self) -> usize {
        self.sources.len().saturating_mul(self.letters.len()).saturating_mul(self.targets.len())
    }
}

impl Statement<'_> {
    /// Returns the keyword of a header, and the text of its list.
    pub(super) fn header(&self) -> Option<(Keyword, Piece<'_>)> {
        match *self {
            Statement::Alphabet { list, .. } => Some((Keyword::Alphabet, list)),
            Statement::States { keyword, list, .. } => Some((keyword, list)),
            Statement::Transition(_) => None,
        }
    }

    /// Returns every mention of a state, from left to right.
    pub(super) fn state_names(&self) -> impl Iterator<Item = &Item> {
        let lists: [&[Item]; 2] = match self {
            Statement::Alphabet { .. } => [&[], &[]],
            Statement::States { names, .. } => [names, &[]],
            Statement::Transition(line) => [&line.sources, &line.targets],
        };
        lists.into_iter().flatten()
    }

    pub(super) fn declared_letters(&self) -> &[String] {
        match self {
            Statement::Alphabet { letters, .. } => letters,
            Statement::States { .. } | Statement::Transition(_) => &[],
        }
    }
}

pub(super) fn transition_lines<'a>(statements: &'a [Statement]) -> impl DoubleEndedIterator<Item = &'a TransitionLine> {
    statements.iter().filter_map(|statement| match statement {
        Statement::Transition(line) => Some(line),
        Statement::Alphabet { .. } | Statement::States { .. } => None,
    })
}

/// Returns the states on all the lines that have this keyword.
pub(super) fn listed_states<'a>(statements: &'a [Statement], wanted: Keyword) -> impl Iterator<Item = &'a Item> {
    statements.iter().flat_map(move |statement| match statement {
        Statement::States { keyword, names, .. } if *keyword == wanted => names.as_slice(),
        Statement::Alphabet { .. } | Statement::States { .. } | Statement::Transition(_) => &[],
    })
}

pub(super) fn statements(text: &str) -> Result<Vec<Statement<'_>>, Error> {
    let mut statements = lines(text).map(statement).collect::<Result<Vec<_>, _>>()?;
    open_sets(&mut statements)?;
    Ok(statements)
}

/// Reads the braces of `final: {p, q}` as a set of states, unless a transition has a state of that very name.
fn open_sets(statements: &mut [Statement]) -> Result<(), Error> {
    let mut braced_names = BTreeSet::new();
    for line in transition_lines(statements) {
        for name in line.sources.iter().chain(&line.targets) {
            if name.text.starts_with('{') {
                braced_names.insert(name.text.clone());
            }
        }
    }
    for statement in statements {
        if let Statement::States { list, names, .. } = statement
            && let Some(inside) = list.inside_braces()
            && !braced_names.contains(list.text)
        {
            *list = inside;
            *names = inside.items()?;
        }
    }
    Ok(())
}

fn statement(line: Piece) -> Result<Statement, Error> {
    Ok(match line.header() {
        Some((Keyword::Alphabet, list)) => {
            Statement::Alphabet { list: list.without_braces(), letters: list.alphabet()? }
        }
        Some((keyword, list)) => Statement::States { keyword, list, names: list.items()? },
        None => Statement::Transition(match line.arrow_head() {
            Some(head) => transition_with_arrow(line, head)?,
            None => transition_without_arrow(line)?,
        }),
    })
}

/// Parses `p -a,b-> q`, in which `head` is where the `->` is.
fn transition_with_arrow(line: Piece, head: Range<usize>) -> Result<TransitionLine, Error> {
    let after = line.skip(head.end);
    if let Some(second_head) = after.arrow_head() {
        return Err(Fault::SecondArrow.at(after.slice(second_head).span()));
    }
    let tail = arrow_tail(line.until(head.start)).unwrap_or(head.start);
    let arrow = line.slice(tail..head.end).span();
    let letters = line.slice(tail..head.start).trim_matches(is_dash).letters()?;
    if letters.is_empty() {
        return Err(Fault::NoLetter.at(arrow));
    }
    let sources = states(line.until(tail))?;
    let targets = states(after)?;
    if sources.is_empty() {
        return Err(Fault::NoSource.at(arrow));
    }
    if targets.is_empty() {
        return Err(Fault::NoTarget.at(arrow));
    }
    Ok(TransitionLine { span: line.span(), sources, letters, targets })
}

/// Returns where the arrow begins. A name may hold a dash, so one that follows a space is the better guess.
fn arrow_tail(before_head: Piece) -> Option<usize> {
    let dashes = || before_head.unquoted().filter(|&(_, c)| is_dash(c)).map(|(at, _)| at);
    let begins_word = |&at: &usize| at == 0 || before_head.text[..at].ends_with(char::is_whitespace);
    dashes().find(begins_word).or_else(|| dashes().next())
}

/// Parses `p a q`, or `p a,b q`.
fn transition_without_arrow(line: Piece) -> Result<TransitionLine, Error> {
    let items = line.items()?;
    let mut gaps = Vec::new();
    for [left, right] in items.array_windows() {
        if !has_comma_between(line, left, right) {
            gaps.push(left.span.end - line.start);
        }
    }
    if let [first_gap, second_gap] = gaps[..] {
        let sources = line.until(first_gap);
        let letters = line.slice(first_gap..second_gap);
        let looks_like_header = sources.text.trim_end().ends_with(':') || letters.text.trim() == ":";
        if !looks_like_header {
            return Ok(TransitionLine {
                span: line.span(),
                letters: letters.letters()?,
                sources: sources.items()?,
                targets: line.skip(second_gap).items()?,
            });
        }
    }
    Err(match line.find_unquoted_char(':') {
        Some(colon) if colon > 0 => Fault::UnknownKeyword.at(line.until(colon).trim().span()),
        _ => Fault::NotATransition.at(line.span()),
    })
}

/// Returns the states on one side of an arrow, which must have commas between them.
fn states(list: Piece) -> Result<Vec<Item>, Error> {
    let items = list.items()?;
    for [left, right] in items.array_windows() {
        if !has_comma_between(list, left, right) {
            return Err(Fault::NoComma.at(left.span.start..right.span.end));
        }
    }
    Ok(items)
}

fn has_comma_between(list: Piece, left: &Item, right: &Item) -> bool {
    list.text_of(&(left.span.end..right.span.start)).contains(',')
}
