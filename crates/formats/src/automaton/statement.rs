//! The lines of a typed automaton, with the place of every name.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::error::{Error, Fault};
use crate::lines::{Item, Keyword, Piece, lines};

pub(super) enum Statement<'a> {
    Alphabet { list: Piece<'a>, letters: Vec<String> },
    States { keyword: Keyword, list: Piece<'a>, names: Vec<Item> },
    Transition(TransitionLine),
}

pub(super) struct TransitionLine {
    pub(super) span: Range<usize>,
    pub(super) sources: Vec<Item>,
    /// `None` is ε.
    pub(super) letters: Vec<(Option<String>, Item)>,
    pub(super) targets: Vec<Item>,
}

impl Statement<'_> {
    pub(super) fn as_transition(&self) -> Option<&TransitionLine> {
        if let Statement::Transition(line) = self { Some(line) } else { None }
    }

    /// The keyword of a header, and what it lists.
    pub(super) fn list(&self) -> Option<(Keyword, Piece<'_>)> {
        match *self {
            Statement::Alphabet { list, .. } => Some((Keyword::Alphabet, list)),
            Statement::States { keyword, list, .. } => Some((keyword, list)),
            Statement::Transition(_) => None,
        }
    }

    pub(super) fn state_names(&self) -> impl Iterator<Item = &Item> {
        let (first, second): (&[Item], &[Item]) = match self {
            Statement::Alphabet { .. } => (&[], &[]),
            Statement::States { names, .. } => (names, &[]),
            Statement::Transition(line) => (&line.sources, &line.targets),
        };
        first.iter().chain(second)
    }

    pub(super) fn declared_letters(&self) -> &[String] {
        if let Statement::Alphabet { letters, .. } = self { letters } else { &[] }
    }
}

pub(super) fn statements(text: &str) -> Result<Vec<Statement<'_>>, Error> {
    let mut statements = lines(text).map(statement).collect::<Result<Vec<_>, _>>()?;
    // In `final: {p, q}` the braces make a set, unless a transition has a state of that very name.
    let ends = statements
        .iter()
        .filter_map(Statement::as_transition)
        .flat_map(|line| line.sources.iter().chain(&line.targets));
    let braced: BTreeSet<String> =
        ends.filter(|name| name.text.starts_with('{')).map(|name| name.text.clone()).collect();
    for statement in &mut statements {
        if let Statement::States { list, names, .. } = statement
            && let Some(inside) = list.inside_braces().filter(|_| !braced.contains(list.text))
        {
            (*list, *names) = (inside, inside.items()?);
        }
    }
    Ok(statements)
}

fn statement(line: Piece) -> Result<Statement, Error> {
    Ok(match (line.header(), line.arrow_head()) {
        (Some((Keyword::Alphabet, list)), _) => {
            Statement::Alphabet { list: list.inside_braces().unwrap_or(list), letters: list.alphabet()? }
        }
        (Some((keyword, list)), _) => Statement::States { keyword, list, names: list.items()? },
        (None, Some(head)) => Statement::Transition(with_arrow(line, head.start, head.end)?),
        (None, None) => Statement::Transition(without_arrow(line)?),
    })
}

fn is_dash(character: char) -> bool {
    "-–—−".contains(character)
}

/// `p -a,b-> q`.
fn with_arrow(line: Piece, head: usize, after_head: usize) -> Result<TransitionLine, Error> {
    let (before, after) = (line.until(head), line.from(after_head));
    // A name may hold a dash, so one after a space is the better guess for the arrow's tail.
    let dashes = || before.unquoted().filter(|&(_, c)| is_dash(c)).map(|(at, _)| at);
    let tail =
        dashes().find(|&at| at == 0 || before.text[..at].ends_with(char::is_whitespace)).or_else(|| dashes().next());
    let arrow = line.until(after_head).from(tail.unwrap_or(head)).span();
    if let Some(second) = after.arrow_head() {
        return Err(Fault::SecondArrow.at(after.until(second.end).from(second.start).span()));
    }
    let letters = before.from(tail.unwrap_or(head)).trim_matches(is_dash).letters()?;
    if letters.is_empty() {
        return Err(Fault::NoLetter.at(arrow));
    }
    let (sources, targets) = (states(before.until(tail.unwrap_or(head)))?, states(after)?);
    match (sources.is_empty(), targets.is_empty()) {
        (true, _) => Err(Fault::NoSource.at(arrow)),
        (_, true) => Err(Fault::NoTarget.at(arrow)),
        _ => Ok(TransitionLine { span: line.span(), sources, letters, targets }),
    }
}

/// `p a q`, or `p a,b q`.
fn without_arrow(line: Piece) -> Result<TransitionLine, Error> {
    let items = line.items()?;
    let mut gaps =
        items.windows(2).filter(|pair| !has_comma_between(line, pair)).map(|pair| pair[0].span.end - line.start);
    if let (Some(first), Some(second), None) = (gaps.next(), gaps.next(), gaps.next())
        && !line.text[..first].trim_end().ends_with(':')
        && line.text[first..second].trim() != ":"
    {
        let letters = line.until(second).from(first).letters()?;
        return Ok(TransitionLine {
            span: line.span(),
            sources: line.until(first).items()?,
            letters,
            targets: line.from(second).items()?,
        });
    }
    Err(match line.unquoted().find(|&(_, c)| c == ':') {
        Some((colon @ 1.., _)) => Fault::UnknownKeyword.at(line.until(colon).trim().span()),
        _ => Fault::NotATransition.at(line.span()),
    })
}

fn states(list: Piece) -> Result<Vec<Item>, Error> {
    let items = list.items()?;
    match items.windows(2).find(|pair| !has_comma_between(list, pair)) {
        Some(pair) => Err(Fault::NoComma.at(pair[0].span.start..pair[1].span.end)),
        None => Ok(items),
    }
}

fn has_comma_between(list: Piece, pair: &[Item]) -> bool {
    list.text[pair[0].span.end - list.start..pair[1].span.start - list.start].contains(',')
}
