//! An automaton as another program stores it, on its way to typed text.
//!
//! Other programs allow what typed text does not: states with no name or with the same name, and arrows that read a
//! whole word. A draft gives each state a name of its own, and spells such words out through new states.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_core::automaton::Builder;
use sagittal_core::{Limit, StateId};
use sagittal_formats::{automaton, reading};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang};

use crate::content::{document_of_kind, on_one_line};
use crate::error::{Error, Fault, check_size_as_text};
use crate::guesses::Guesses;
use crate::label::Word;
use crate::note::Note;
use crate::placement::scaled_placement;

/// This is a state as the file has it.
#[derive(Default)]
pub(crate) struct State {
    /// The id is what the file's transitions call the state.
    pub(crate) id: String,
    /// The name may be blank, or another state's too.
    pub(crate) name: String,
    /// The caption is what the author wrote beside the state.
    pub(crate) caption: String,
    pub(crate) position: Option<Point>,
    pub(crate) is_initial: bool,
    pub(crate) is_final: bool,
}

impl State {
    /// Returns the name that the state gets unless an earlier one has it.
    fn preferred_name(&self) -> String {
        let name = on_one_line(&self.name);
        if name.is_empty() { format!("q{}", on_one_line(&self.id)) } else { name }
    }
}

#[derive(Default)]
pub(crate) struct Draft {
    builder: Builder,
    /// Holds the names of the file's own states, by [`StateId`].
    names: Vec<String>,
    by_id: BTreeMap<String, StateId>,
    /// Holds every name that a state has, or that a state still to be added prefers.
    taken_names: BTreeSet<String>,
    /// Holds the last number that was put after each name to make a new one.
    suffixes: BTreeMap<String, usize>,
    positions: Vec<(String, Point)>,
    comments: String,
    /// The text has its keywords in this language.
    lang: Lang,
    /// The text to come has at least so many bytes. It is checked as it grows, since a small file can stand for a huge
    /// one.
    size: usize,
}

impl Draft {
    /// Starts a draft. The [`StateId`] of each state is its index in `states`.
    pub(crate) fn new(states: Vec<State>, guesses: &mut Guesses) -> Result<Draft, Error> {
        Limit::States.check(states.len())?;
        if states.is_empty() {
            guesses.note(Note::NoStates);
        }
        let taken_names = states.iter().map(State::preferred_name).collect();
        let mut draft = Draft { taken_names, lang: guesses.lang, ..Draft::default() };
        let mut given_names = BTreeSet::new();
        for state in states {
            let mut name = state.preferred_name();
            if !given_names.insert(name.clone()) {
                let old = name;
                name = draft.fresh_name(&old);
                guesses.note(Note::Renamed { old, new: name.clone() });
            }
            draft.add_state(state, name)?;
        }
        Ok(draft)
    }

    /// Adds a state under a name that no other has.
    fn add_state(&mut self, state: State, name: String) -> Result<(), Fault> {
        let added = self.builder.state(&name);
        if self.by_id.insert(state.id.clone(), added).is_some() {
            return Err(Fault::SameId(state.id));
        }
        if state.is_initial {
            self.builder.set_initial(added);
        }
        if state.is_final {
            self.builder.set_final(added);
        }
        if !state.caption.trim().is_empty() {
            self.add_comment(&format!("{name}: {}", state.caption));
        }
        if let Some(position) = state.position {
            self.positions.push((name.clone(), position));
        }
        self.names.push(name);
        Ok(())
    }

    /// Returns the state that the file's transitions call by this id.
    pub(crate) fn find(&self, id: &str) -> Result<StateId, Fault> {
        self.by_id.get(id).copied().ok_or_else(|| Fault::NoSuchState(id.to_owned()))
    }

    /// Keeps what the author wrote on the drawing, as a comment at the top of the text.
    pub(crate) fn add_comment(&mut self, text: &str) {
        if !text.trim().is_empty() {
            self.comments += &format!("# {}\n", on_one_line(text));
        }
    }

    /// Adds a letter that no transition need read.
    pub(crate) fn add_letter(&mut self, letter: &str) -> Result<(), Fault> {
        if letter.contains(char::is_control) {
            return Err(Fault::ControlCharacter);
        }
        self.builder.letter(letter);
        self.grow(letter.len() + ",".len())
    }

    /// Adds an arrow between two of the file's states, which reads any one of `words`.
    pub(crate) fn add_arrow(&mut self, from: StateId, words: &[Word], to: StateId) -> Result<(), Fault> {
        self.grow(self.names[from.index()].len() + self.names[to.index()].len() + "- ->\n".len())?;
        for word in words {
            self.add_path(from, word, to)?;
        }
        Ok(())
    }

    /// Adds transitions that read a word. One of several letters goes through new states, which are named after `from`.
    fn add_path(&mut self, from: StateId, word: &Word, to: StateId) -> Result<(), Fault> {
        let Some((last_letter, first_letters)) = word.split_last() else {
            self.builder.add(from, None, to);
            return self.grow(1);
        };
        for letter in word {
            self.add_letter(letter)?;
        }
        let mut current = from;
        for letter in first_letters {
            let name = self.fresh_name(&self.names[from.index()].clone());
            // The name is written twice: as a target, and as a source.
            self.grow(2 * name.len())?;
            let next = self.builder.state(&name);
            self.builder.add(current, Some(letter), next);
            current = next;
        }
        self.builder.add(current, Some(last_letter), to);
        Ok(())
    }

    /// Returns the automaton as typed text, with the positions of its states if they are of use.
    pub(crate) fn finish(self) -> Document {
        let automaton = self.builder.build();
        let text = self.comments + &automaton::write_in(&automaton, self.lang);
        let mut document = document_of_kind(&text, reading::AUTOMATON);
        if let Some(placement) = scaled_placement(&automaton, &self.positions) {
            document.placements.insert(Document::INPUT_FIGURE.to_owned(), placement);
        }
        document
    }

    /// Takes the first name such as `base_1` that is free.
    fn fresh_name(&mut self, base: &str) -> String {
        let suffix = self.suffixes.entry(base.to_owned()).or_default();
        loop {
            *suffix += 1;
            let name = format!("{base}_{suffix}");
            if self.taken_names.insert(name.clone()) {
                return name;
            }
        }
    }

    /// Counts more bytes of the text to come, and checks the limits.
    fn grow(&mut self, bytes: usize) -> Result<(), Fault> {
        self.size += bytes;
        Limit::States.check(self.taken_names.len()).map_err(Fault::Limit)?;
        check_size_as_text(self.size)
    }
}
