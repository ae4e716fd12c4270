//! Edits a typed automaton in place: lines that an edit does not concern keep their order, spelling and comments.

use std::ops::Range;

use sagittal_core::automaton::Automaton;
use sagittal_scene::{Edit, Settings};

use super::read::read;
use super::statement::{Statement, TransitionLine, statements};
use super::write::transition_line;
use crate::context::Context;
use crate::error::{Error, Fault};
use crate::lines::{Item, Keyword, Piece, spelt};
use crate::mend::{Dialect, mend};

/// From, letter (`None` is ε) and to.
type Triple<'a> = (&'a str, Option<&'a str>, &'a str);

/// The text after an edit. An error's span is in the edit's own text.
pub fn edit(text: &str, edit: &Edit) -> Result<String, Error> {
    let mut draft = Draft { text: mend(text, Dialect::Names).text };
    let before = draft.automaton()?;
    let mut states = before.names().to_vec();
    let mut letters = Vec::new();
    match edit {
        Edit::AddState { text, .. } => {
            states.push(new_name(text, &states)?);
            if before.state_count() == 0 {
                draft.enlist(Keyword::Initial, &states)?;
            }
        }
        Edit::Rename { state, text } if text.trim() != state => {
            let name = new_name(text, &states)?;
            draft.rename(state, &name)?;
            states.iter_mut().filter(|old| *old == state).for_each(|old| old.clone_from(&name));
        }
        Edit::ToggleInitial(names) => draft.toggle(Keyword::Initial, names)?,
        Edit::ToggleFinal(names) => draft.toggle(Keyword::Final, names)?,
        Edit::SetLetters { from, to, text } => {
            let typed = typed(text)?.letters()?;
            let new: Vec<_> = typed.iter().map(|(letter, _)| (from.as_str(), letter.as_deref(), to.as_str())).collect();
            draft.replace_transitions(|(p, _, q)| p == from && q == to, &new)?;
        }
        Edit::SetTargets { from, letter, text } => {
            let typed = targets(text, &states)?;
            let new: Vec<_> = typed.iter().map(|to| (from.as_str(), letter.as_deref(), to.text.as_str())).collect();
            draft.replace_transitions(|(p, a, _)| p == from && a == letter.as_deref(), &new)?;
            // Emptying a column's last cell must not take the column away.
            letters = before.alphabet().names().to_vec();
        }
        Edit::AddLetters { text } => letters = typed(text)?.alphabet()?,
        Edit::Remove { states: gone, edges } => {
            let is_gone = |name: &str| gone.iter().any(|state| state == name);
            draft.replace_transitions(
                |(p, _, q)| is_gone(p) || is_gone(q) || edges.iter().any(|edge| edge.0 == p && edge.1 == q),
                &[],
            )?;
            draft.delist(|_, name| is_gone(name))?;
            states.retain(|state| !is_gone(state));
        }
        _ => {}
    }
    draft.declare(&states, &letters)?;
    Ok(draft.text)
}

fn typed(text: &str) -> Result<Piece<'_>, Error> {
    match text.contains(char::is_control) {
        true => Err(Fault::ControlCharacter.at(0..0)),
        false => Ok(Piece { text, start: 0 }.trim()),
    }
}

fn new_name(text: &str, taken: &[String]) -> Result<String, Error> {
    match typed(text)? {
        name if name.text.is_empty() => Err(Fault::NoName.at(0..0)),
        name if taken.iter().any(|state| state == name.text) => Err(Fault::NameTaken.at(name.span())),
        name => Ok(name.text.to_owned()),
    }
}

/// `p, q` or `{p, q}`; a dash or ∅ is no target, unless a state has that name.
fn targets(text: &str, states: &[String]) -> Result<Vec<Item>, Error> {
    match typed(text)? {
        cell if states.iter().any(|state| state == cell.text) => {
            Ok(vec![Item { text: cell.text.to_owned(), quoted: true, span: cell.span() }])
        }
        cell if ["-", "–", "∅"].contains(&cell.text) => Ok(Vec::new()),
        cell => cell.inside_braces().unwrap_or(cell).items(),
    }
}

struct Draft {
    text: String,
}

impl Draft {
    fn automaton(&self) -> Result<Automaton, Error> {
        read(&self.text, &mut Context::checked(&self.text, &Settings::new())?)
    }

    /// The changes are in order and do not overlap.
    fn splice(&mut self, changes: Vec<(Range<usize>, String)>) {
        changes.into_iter().rev().for_each(|(range, new)| self.text.replace_range(range, &new));
    }

    fn rename(&mut self, old: &str, new: &str) -> Result<(), Error> {
        let statements = statements(&self.text)?;
        let mentions = statements.iter().flat_map(Statement::state_names).filter(|name| name.text == old);
        let changes = mentions.map(|name| (name.span.clone(), spelt(new))).collect();
        self.splice(changes);
        Ok(())
    }

    fn listed(&self, wanted: Keyword) -> Result<Option<Vec<String>>, Error> {
        let lists = statements(&self.text)?.into_iter().filter_map(|statement| match statement {
            Statement::Alphabet { letters, .. } if wanted == Keyword::Alphabet => Some(letters),
            Statement::States { keyword, names, .. } if keyword == wanted => {
                Some(names.into_iter().map(|name| name.text).collect())
            }
            _ => None,
        });
        Ok(lists.reduce(|all, more| [all, more].concat()))
    }

    fn toggle(&mut self, keyword: Keyword, names: &[String]) -> Result<(), Error> {
        let listed = self.listed(keyword)?.unwrap_or_default();
        match names.iter().all(|name| listed.contains(name)) {
            true => self.delist(|list, name| list == keyword && names.iter().any(|state| state == name)),
            false => self.enlist(keyword, names),
        }
    }

    /// Adds what is missing to a keyword's last line, or to a new line among the other keywords'.
    fn enlist(&mut self, keyword: Keyword, names: &[String]) -> Result<(), Error> {
        let listed = self.listed(keyword)?.unwrap_or_default();
        let missing: Vec<_> = names.iter().filter(|name| !listed.contains(name)).map(|name| spelt(name)).collect();
        let statements = statements(&self.text)?;
        let lists = || statements.iter().filter_map(Statement::list);
        let change = match lists().rfind(|list| list.0 == keyword) {
            Some((_, list)) => {
                let separator = if list.unquoted().any(|(_, c)| c == ',') { ", " } else { " " };
                let end = self.text[..list.span().end].trim_end_matches([' ', '\t']).len();
                (end..end, missing.iter().map(|name| format!("{separator}{name}")).collect())
            }
            None => {
                let line = format!("{}: {}", keyword.name(), missing.join(" "));
                match lists().rfind(|list| list.0 < keyword) {
                    Some((_, list)) => self.line_after(list.start, &line),
                    None => self.line_before(crate::lines::lines(&self.text).next().map(|first| first.start), &line),
                }
            }
        };
        self.splice(vec![change]);
        Ok(())
    }

    fn delist(&mut self, is_gone: impl Fn(Keyword, &str) -> bool) -> Result<(), Error> {
        let mut changes = Vec::new();
        for statement in statements(&self.text)? {
            if let Statement::States { keyword, list, names } = statement
                && names.iter().any(|name| is_gone(keyword, &name.text))
            {
                let kept =
                    names.iter().filter(|name| !is_gone(keyword, &name.text)).map(|name| &self.text[name.span.clone()]);
                let separator = if list.unquoted().any(|(_, c)| c == ',') { ", " } else { " " };
                changes.push((list.span(), kept.collect::<Vec<_>>().join(separator)));
            }
        }
        self.splice(changes);
        Ok(())
    }

    /// The new transitions take the place of the first old one, or else follow the others from their source.
    fn replace_transitions(&mut self, is_old: impl Fn(Triple) -> bool, new: &[Triple]) -> Result<(), Error> {
        let statements = statements(&self.text)?;
        let lines = || statements.iter().filter_map(Statement::as_transition);
        let (mut changes, mut new) = (Vec::new(), new);
        for line in lines().filter(|line| triples(line).any(&is_old)) {
            let kept = triples(line).filter(|&triple| !is_old(triple)).chain(std::mem::take(&mut new).iter().copied());
            changes.push(match written(kept) {
                rewritten if rewritten.is_empty() => (self.with_line_if_bare(line.span.clone()), rewritten),
                rewritten => (line.span.clone(), rewritten),
            });
        }
        if let Some(&(from, ..)) = new.first() {
            let sibling = lines().rfind(|line| line.sources.iter().any(|source| source.text == from));
            let new = written(new.iter().copied());
            changes.push(
                sibling.map_or_else(|| self.line_before(None, &new), |line| self.line_after(line.span.start, &new)),
            );
        }
        self.splice(changes);
        Ok(())
    }

    /// Keeps these states, in this order, and these letters. Lines that declare them are added only when needed.
    fn declare(&mut self, states: &[String], letters: &[String]) -> Result<(), Error> {
        let now = self.automaton()?;
        if self.listed(Keyword::States)?.is_some() || !now.names().starts_with(states) {
            let new = now.names().iter().filter(|name| !states.contains(name));
            self.enlist(Keyword::States, &states.iter().chain(new).cloned().collect::<Vec<_>>())?;
        }
        let new: Vec<_> = letters.iter().filter(|letter| now.alphabet().find(letter).is_none()).cloned().collect();
        if self.listed(Keyword::Alphabet)?.is_some() || !new.is_empty() {
            self.enlist(
                Keyword::Alphabet,
                sagittal_core::Alphabet::new([now.alphabet().names(), &new].concat()).names(),
            )?;
        }
        Ok(())
    }

    /// The whole line round a place, with its line break.
    fn line_at(&self, at: usize) -> Range<usize> {
        let start = self.text[..at].rfind('\n').map_or(0, |before| before + 1);
        start..self.text[at..].find('\n').map_or(self.text.len(), |after| at + after + 1)
    }

    /// A line goes with its statement, unless it has a comment to keep.
    fn with_line_if_bare(&self, statement: Range<usize>) -> Range<usize> {
        let line = self.line_at(statement.start);
        if self.text[statement.end..line.end].trim().is_empty() { line } else { statement }
    }

    fn line_after(&self, at: usize, line: &str) -> (Range<usize>, String) {
        self.line_before(Some(self.line_at(at).end).filter(|&end| end < self.text.len()), line)
    }

    /// `None` is the end of the text.
    fn line_before(&self, at: Option<usize>, line: &str) -> (Range<usize>, String) {
        let at = at.map_or(self.text.len(), |at| self.line_at(at).start);
        let is_at_line_start = at == 0 || self.text[..at].ends_with('\n');
        (at..at, if is_at_line_start { format!("{line}\n") } else { format!("\n{line}") })
    }
}

fn triples(line: &TransitionLine) -> impl Iterator<Item = Triple<'_>> {
    let pairs = line.sources.iter().flat_map(|from| line.targets.iter().map(move |to| (from, to)));
    pairs.flat_map(|(from, to)| {
        line.letters.iter().map(move |(letter, _)| (from.text.as_str(), letter.as_deref(), to.text.as_str()))
    })
}

/// A line for each run of transitions between the same two states.
fn written<'a>(triples: impl Iterator<Item = Triple<'a>>) -> String {
    let line =
        |run: &[Triple]| transition_line(run[0].0, &run.iter().map(|triple| triple.1).collect::<Vec<_>>(), run[0].2);
    triples.collect::<Vec<_>>().chunk_by(|a, b| (a.0, a.2) == (b.0, b.2)).map(line).collect::<Vec<_>>().join("\n")
}
