//! The text of an automaton while it is edited.
//!
//! Each operation parses the text afresh to learn where its names are, and splices only the spans that it concerns.

use std::ops::Range;

use sagittal_core::Alphabet;
use sagittal_core::automaton::Automaton;
use sagittal_scene::Lang;
use sagittal_scene::Settings;

use super::read::read;
use super::statement::{Statement, TransitionLine, listed_states, statements, transition_lines};
use super::write::transition_line;
use crate::context::Context;
use crate::error::Error;
use crate::lines::{Keyword, Piece, lines, spelt};
use crate::normalize::{Dialect, normalize};

#[derive(Clone, Copy)]
pub(super) struct NamedTransition<'a> {
    pub(super) from: &'a str,
    /// `None` is ε.
    pub(super) letter: Option<&'a str>,
    pub(super) to: &'a str,
}

/// A splice puts `text` in the place of a span, which is empty for an insertion.
struct Splice {
    span: Range<usize>,
    text: String,
}

impl Splice {
    fn insertion(at: usize, text: String) -> Splice {
        Splice { span: at..at, text }
    }
}

pub(super) struct Source {
    text: String,
    /// A line that is added has its keyword in this language.
    lang: Lang,
}

impl Source {
    /// Normalizes the text first, so that each name in it is spelt as the automaton has it.
    pub(super) fn new(text: &str, lang: Lang) -> Source {
        Source { text: normalize(text, Dialect::Names).text, lang }
    }

    pub(super) fn into_text(self) -> String {
        self.text
    }

    pub(super) fn automaton(&self) -> Result<Automaton, Error> {
        let no_settings = Settings::new();
        let mut context = Context::checked(&self.text, &no_settings)?;
        read(&self.text, &mut context)
    }

    /// Returns the letters or the states on all the lines that have this keyword.
    pub(super) fn listed(&self, keyword: Keyword) -> Result<Vec<String>, Error> {
        let statements = statements(&self.text)?;
        if keyword == Keyword::Alphabet {
            return Ok(statements.iter().flat_map(Statement::declared_letters).cloned().collect());
        }
        Ok(listed_states(&statements, keyword).map(|name| name.text.clone()).collect())
    }

    fn has_header(&self, wanted: Keyword) -> Result<bool, Error> {
        Ok(statements(&self.text)?.iter().filter_map(Statement::header).any(|(keyword, _)| keyword == wanted))
    }

    pub(super) fn rename(&mut self, old: &str, new: &str) -> Result<(), Error> {
        let mut splices = Vec::new();
        for statement in statements(&self.text)? {
            for name in statement.state_names().filter(|name| name.text == old) {
                splices.push(Splice { span: name.span.clone(), text: spelt(new) });
            }
        }
        self.apply(splices);
        Ok(())
    }

    /// Adds the names that are missing to a keyword's last line, or to a new line among those of the other keywords.
    pub(super) fn add_to_list(&mut self, wanted: Keyword, names: &[String]) -> Result<(), Error> {
        let listed = self.listed(wanted)?;
        let missing: Vec<_> = names.iter().filter(|name| !listed.contains(name)).map(|name| spelt(name)).collect();
        let statements = statements(&self.text)?;
        let headers = || statements.iter().filter_map(Statement::header);
        let splice = if let Some((_, list)) = headers().rfind(|&(keyword, _)| keyword == wanted) {
            let separator = separator_of(list);
            let end = self.text[..list.span().end].trim_end_matches([' ', '\t']).len();
            Splice::insertion(end, missing.iter().map(|name| format!("{separator}{name}")).collect())
        } else {
            let line = format!("{}: {}", wanted.name(self.lang), missing.join(" "));
            if let Some((_, earlier_list)) = headers().rfind(|&(keyword, _)| keyword < wanted) {
                self.new_line_after(earlier_list.start, &line)
            } else if let Some(first_line) = lines(&self.text).next() {
                self.new_line_before(first_line.start, &line)
            } else {
                self.new_last_line(&line)
            }
        };
        self.apply(vec![splice]);
        Ok(())
    }

    /// Takes states off the lines that have one of these keywords.
    pub(super) fn remove_from_lists(&mut self, keywords: &[Keyword], removed: &[String]) -> Result<(), Error> {
        let mut splices = Vec::new();
        for statement in statements(&self.text)? {
            if let Statement::States { keyword, list, names } = statement
                && keywords.contains(&keyword)
                && names.iter().any(|name| removed.contains(&name.text))
            {
                let kept = names.iter().filter(|name| !removed.contains(&name.text));
                let spellings: Vec<_> = kept.map(|name| list.text_of(&name.span)).collect();
                splices.push(Splice { span: list.span(), text: spellings.join(separator_of(list)) });
            }
        }
        self.apply(splices);
        Ok(())
    }

    /// Removes the old transitions and adds the new ones, which all have one source. These take the place of the first
    /// old one, or else follow the other transitions from that source.
    pub(super) fn replace_transitions(
        &mut self,
        is_old: &dyn Fn(NamedTransition) -> bool,
        new: &[NamedTransition],
    ) -> Result<(), Error> {
        let statements = statements(&self.text)?;
        let mut splices = Vec::new();
        let mut unplaced = new;
        for line in transition_lines(&statements) {
            if !transitions_of(line).any(is_old) {
                continue;
            }
            let mut kept: Vec<_> = transitions_of(line).filter(|&transition| !is_old(transition)).collect();
            kept.extend(unplaced);
            unplaced = &[];
            let span = if kept.is_empty() { self.span_to_delete(line.span.clone()) } else { line.span.clone() };
            splices.push(Splice { span, text: write_transitions(&kept) });
        }
        if let Some(first) = unplaced.first() {
            let text = write_transitions(unplaced);
            let has_same_source = |line: &&TransitionLine| line.sources.iter().any(|source| source.text == first.from);
            splices.push(match transition_lines(&statements).rfind(has_same_source) {
                Some(sibling) => self.new_line_after(sibling.span.start, &text),
                None => self.new_last_line(&text),
            });
        }
        self.apply(splices);
        Ok(())
    }

    /// Makes sure of these states, in this order, and of these letters. A line that declares them is added only when it
    /// is needed, and one that is there already is completed.
    pub(super) fn declare(&mut self, states: &[String], letters: &[String]) -> Result<(), Error> {
        let current = self.automaton()?;
        if self.has_header(Keyword::States)? || !current.names().starts_with(states) {
            let other_states = current.names().iter().filter(|name| !states.contains(name));
            let all_states: Vec<_> = states.iter().chain(other_states).cloned().collect();
            self.add_to_list(Keyword::States, &all_states)?;
        }
        let lacks_letter = letters.iter().any(|letter| current.alphabet().find(letter).is_none());
        if self.has_header(Keyword::Alphabet)? || lacks_letter {
            let alphabet = Alphabet::new([current.alphabet().names(), letters].concat());
            self.add_to_list(Keyword::Alphabet, alphabet.names())?;
        }
        Ok(())
    }

    /// Applies splices that are in order and do not overlap. Going backwards keeps the spans of the others right.
    fn apply(&mut self, splices: Vec<Splice>) {
        for splice in splices.into_iter().rev() {
            self.text.replace_range(splice.span, &splice.text);
        }
    }

    /// Returns the span of the whole line round an offset, with its line break.
    fn line_at(&self, at: usize) -> Range<usize> {
        let start = self.text[..at].rfind('\n').map_or(0, |line_break| line_break + 1);
        let end = self.text[at..].find('\n').map_or(self.text.len(), |line_break| at + line_break + 1);
        start..end
    }

    /// Returns what goes when a statement is deleted: its whole line, unless that has a comment to keep.
    fn span_to_delete(&self, statement: Range<usize>) -> Range<usize> {
        let line = self.line_at(statement.start);
        let has_comment = !self.text[statement.end..line.end].trim().is_empty();
        if has_comment { statement } else { line }
    }

    fn new_line_before(&self, at: usize, line: &str) -> Splice {
        Splice::insertion(self.line_at(at).start, format!("{line}\n"))
    }

    fn new_line_after(&self, at: usize, line: &str) -> Splice {
        let next_line = self.line_at(at).end;
        if next_line < self.text.len() { self.new_line_before(next_line, line) } else { self.new_last_line(line) }
    }

    fn new_last_line(&self, line: &str) -> Splice {
        let ends_at_line_start = self.text.is_empty() || self.text.ends_with('\n');
        let text = if ends_at_line_start { format!("{line}\n") } else { format!("\n{line}") };
        Splice::insertion(self.text.len(), text)
    }
}

/// Returns the separator that the author of a list uses.
fn separator_of(list: Piece) -> &'static str {
    if list.find_unquoted_char(',').is_some() { ", " } else { " " }
}

/// Returns the transitions that a line stands for, with those between the same two states together.
fn transitions_of(line: &TransitionLine) -> impl Iterator<Item = NamedTransition<'_>> {
    let ends = line.sources.iter().flat_map(|from| line.targets.iter().map(move |to| (from, to)));
    ends.flat_map(|(from, to)| {
        let letters = line.letters.iter().map(|letter| letter.name.as_deref());
        letters.map(|letter| NamedTransition { from: &from.text, letter, to: &to.text })
    })
}

/// Writes a line for each run of transitions between the same two states.
fn write_transitions(transitions: &[NamedTransition]) -> String {
    let mut lines = Vec::new();
    for run in transitions.chunk_by(|a, b| a.from == b.from && a.to == b.to) {
        let letters: Vec<_> = run.iter().map(|transition| transition.letter).collect();
        lines.push(transition_line(run[0].from, &letters, run[0].to));
    }
    lines.join("\n")
}
