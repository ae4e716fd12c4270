//! An automaton as another program stores it, on its way to typed text.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_core::automaton::Builder;
use sagittal_core::{Limit, StateId};
use sagittal_formats::{automaton, reading};
use sagittal_scene::Document;
use sagittal_scene::geometry::Point;

use crate::content::{on_one_line, typed};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::label::Word;
use crate::note::Note;
use crate::placement::roomy;

#[derive(Default)]
pub(crate) struct State {
    /// What transitions call it.
    pub(crate) id: String,
    /// It may be blank, or another state's too.
    pub(crate) name: String,
    /// What its author wrote beside it.
    pub(crate) caption: String,
    pub(crate) position: Option<Point>,
    pub(crate) is_initial: bool,
    pub(crate) is_final: bool,
}

#[derive(Default)]
pub(crate) struct Draft {
    builder: Builder,
    by_id: BTreeMap<String, (StateId, String)>,
    names: BTreeSet<String>,
    /// The last number that was put after each name to make a new one.
    suffixes: BTreeMap<String, usize>,
    positions: Vec<(String, Point)>,
    comments: String,
    /// No more than the length of the text to come. A small file can stand for a huge one.
    size: usize,
}

impl Draft {
    pub(crate) fn new(states: Vec<State>, guesses: &mut Guesses) -> Result<Draft, Error> {
        Limit::States.check(states.len())?;
        let wanted = |state: &State| match on_one_line(&state.name) {
            blank if blank.is_empty() => format!("q{}", on_one_line(&state.id)),
            name => name,
        };
        let mut draft = Draft { names: states.iter().map(wanted).collect(), ..Draft::default() };
        let mut given = BTreeSet::new();
        for state in states {
            let mut name = wanted(&state);
            if !given.insert(name.clone()) {
                let new = draft.fresh_name(&name);
                guesses.note(Note::Renamed { old: std::mem::replace(&mut name, new.clone()), new });
            }
            let id = draft.builder.state(&name);
            if state.is_initial {
                draft.builder.set_initial(id);
            }
            if state.is_final {
                draft.builder.set_final(id);
            }
            if !state.caption.trim().is_empty() {
                draft.comment(&format!("{name}: {}", state.caption));
            }
            draft.positions.extend(state.position.map(|position| (name.clone(), position)));
            if draft.by_id.insert(state.id.clone(), (id, name)).is_some() {
                return Err(Fault::SameId(state.id).into());
            }
        }
        if draft.by_id.is_empty() {
            guesses.note(Note::NoStates);
        }
        Ok(draft)
    }

    /// Keeps what the author wrote on the drawing.
    pub(crate) fn comment(&mut self, text: &str) {
        if !text.trim().is_empty() {
            self.comments += &format!("# {}\n", on_one_line(text));
        }
    }

    /// Adds a letter that no transition need read.
    pub(crate) fn letter(&mut self, letter: &str) -> Result<(), Fault> {
        if letter.contains(char::is_control) {
            return Err(Fault::ControlCharacter);
        }
        self.builder.letter(letter);
        self.grow(letter.len() + 1)
    }

    /// Adds an arrow that reads any one of `words`. A word of several letters goes through new states.
    pub(crate) fn arrow(&mut self, from: &str, words: &[Word], to: &str) -> Result<(), Fault> {
        let find = |id: &str| self.by_id.get(id).cloned().ok_or_else(|| Fault::NoSuchState(id.to_owned()));
        let ((from, from_name), (to, to_name)) = (find(from)?, find(to)?);
        self.grow(from_name.len() + to_name.len() + "- ->\n".len())?;
        for word in words {
            word.iter().try_for_each(|letter| self.letter(letter))?;
            let mut at = from;
            for letter in &word[..word.len().saturating_sub(1)] {
                let name = self.fresh_name(&from_name);
                self.grow(2 * name.len())?;
                let next = self.builder.state(&name);
                self.builder.add(std::mem::replace(&mut at, next), Some(letter), next);
            }
            self.grow(usize::from(word.is_empty()))?;
            self.builder.add(at, word.last().map(String::as_str), to);
        }
        Ok(())
    }

    pub(crate) fn finish(self) -> Document {
        let automaton = self.builder.build();
        let mut document = typed(&(self.comments + &automaton::write(&automaton)), reading::AUTOMATON);
        let placement = roomy(&automaton, &self.positions);
        document.placements.extend(placement.map(|placement| (Document::INPUT_FIGURE.to_owned(), placement)));
        document
    }

    fn fresh_name(&mut self, base: &str) -> String {
        let suffix = self.suffixes.entry(base.to_owned()).or_default();
        loop {
            *suffix += 1;
            let name = format!("{base}_{suffix}");
            if self.names.insert(name.clone()) {
                return name;
            }
        }
    }

    fn grow(&mut self, bytes: usize) -> Result<(), Fault> {
        self.size += bytes;
        Limit::States.check(self.names.len()).map_err(Fault::Limit)?;
        Limit::InputSize.check(self.size).or(Err(Fault::TooLargeAsText))
    }
}
