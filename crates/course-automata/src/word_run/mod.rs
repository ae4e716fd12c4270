//! The run of a word on an automaton, as every lesson that reads a word shows it.
//!
//! Step n shows the states that are active after n letters. The steps stop early if no state is left.

mod narration;

use sagittal_core::automaton::{Run, Transition, run};
use sagittal_core::{Limit, StateId};
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, spelt_word};
use sagittal_lesson_kit::{AUTOMATON, Context, Figure, Picture, Word, lit_if, main_panel, scene, tape, worksheet};
use sagittal_scene::{Body, Emphasis, Lang, Line, Panel, Phrase, Role, Scene, say};

use crate::scene_parts::holds;

/// The steps of a run make up a chapter of this title.
pub(crate) const READING: Phrase = Phrase("Reading", "Lecture");
/// The panel of the word has this title.
pub(crate) const TAPE: Phrase = Phrase("Word", "Mot");

/// Of an automaton too large to draw whole, this many of the states that a letter is read from are kept in view.
const SOURCES_IN_VIEW: usize = 2;
/// Of an automaton too large to draw whole, this many transitions at the end of a path are kept in view.
const PATH_IN_VIEW: usize = 6;

/// This is a word, an automaton, and the trace of the one on the other.
pub(crate) struct WordRun {
    pub(crate) figure: Figure,
    pub(crate) word: Word,
    pub(crate) trace: Run,
}

impl WordRun {
    pub(crate) fn new(figure: &Figure, word: Word) -> Result<WordRun, Limit> {
        let trace = run(figure, &word)?;
        Ok(WordRun { figure: figure.clone(), word, trace })
    }

    /// Returns the number of steps: one to start, and one for each letter that is tried.
    pub(crate) fn steps(&self) -> usize {
        self.trace.letters_read() + 1
    }

    /// Builds the step at which so many letters have been read.
    pub(crate) fn scene(&self, letters_read: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = self.tell_step(letters_read, lang);
        let picture = main_panel(self.picture(letters_read, context), AUTOMATON, lang);
        let tape = tape::reading(&self.word, letters_read).titled(TAPE.of(lang).into()).in_role(Role::Main);
        let history = worksheet::panel(context, false, || self.history(letters_read, context));
        let scene = scene(narration, [picture], [Some(tape), history]);
        if letters_read == 0 {
            return scene;
        }
        scene.on_topic(say!(
            lang,
            "letter {rank} of {length}",
            "lettre {rank} sur {length}",
            rank = lang.number(letters_read),
            length = lang.number(self.word.len())
        ))
    }

    /// Draws the last letter's transitions and their targets, and then the ε-transitions that ensue.
    pub(crate) fn picture(&self, letters_read: usize, context: &Context) -> Option<Panel> {
        let moved = self.reached_before_closure(letters_read);
        let active = self.trace.active(letters_read);
        let position = letters_read.checked_sub(1);
        let last_letter = position.and_then(|position| self.trace.letter(position));
        let sources = match position {
            Some(position) => self.trace.active(position),
            None => &[],
        };

        let state_look = |state| {
            if !holds(active, state) {
                Emphasis::Plain
            } else if holds(&moved, state) {
                Emphasis::Lit
            } else {
                Emphasis::Ensuing
            }
        };
        let transition_look = |transition: Transition| match transition.letter {
            None if holds(active, transition.from) => Emphasis::Ensuing,
            None => Emphasis::Plain,
            Some(letter) => lit_if(Some(letter) == last_letter && holds(sources, transition.from)),
        };
        Picture::of(&self.figure, context)
            .around(sources.iter().take(SOURCES_IN_VIEW).chain(active).copied())
            .states(|state| Some(state_look(state)))
            .transitions(|transition| Some(transition_look(transition)))
            .panel()
    }

    /// Draws a path that accepts the word, or else the last states that were active.
    pub(crate) fn verdict_picture(&self, context: &Context) -> Option<Panel> {
        match self.trace.accepting_path() {
            Some((start, path)) => self.path_picture(start, &path, context),
            None => self.rejection_picture(context),
        }
    }

    /// Draws a path, with the state in which it ends.
    pub(crate) fn path_picture(&self, start: StateId, path: &[Transition], context: &Context) -> Option<Panel> {
        let end = path.last().map_or(start, |transition| transition.to);
        let in_view = &path[path.len().saturating_sub(PATH_IN_VIEW)..];
        Picture::of(&self.figure, context)
            .around(in_view.iter().map(|transition| transition.from).chain([end]))
            .states(|state| Some(lit_if(state == end)))
            .transitions(|transition| Some(lit_if(path.contains(&transition))))
            .panel()
    }

    /// Draws the states that the word leads to, or those in which it gets stuck.
    pub(crate) fn rejection_picture(&self, context: &Context) -> Option<Panel> {
        let mut last_active = self.trace.reached();
        if last_active.is_empty() {
            last_active = self.trace.active(self.trace.letters_read().saturating_sub(1));
        }
        Picture::of(&self.figure, context)
            .around(last_active.iter().copied())
            .states(|state| Some(lit_if(last_active.contains(&state))))
            .panel()
    }

    /// Lists the active states at the start and after each letter so far.
    pub(crate) fn history(&self, letters_read: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let line = |letters| self.history_line(letters, letters_read, lang);
        let lines = worksheet::rows(context, 1, letters_read + 1, Some(letters_read), line);
        Panel::new(Body::Lines(lines)).titled(say!(lang, "States reached", "États atteints"))
    }

    fn history_line(&self, letters: usize, current: usize, lang: Lang) -> Line {
        let margin = if letters == 0 {
            say!(lang, "at the start", "au départ")
        } else {
            say!(lang, "after {a}", "après {a}", a = spelt_word(&self.word[letters - 1..letters]))
        };
        let states = self.figure.set(self.trace.active(letters), 2 * IN_A_SENTENCE);
        Line::new(states.lit_if(letters == current)).with_margin(margin).past_if(letters + 1 < current)
    }

    /// Returns the states that the last letter reaches with no ε-transition after it, or at the start the initial states.
    fn reached_before_closure(&self, letters_read: usize) -> Vec<StateId> {
        let Some(position) = letters_read.checked_sub(1) else { return self.figure.initial().to_vec() };
        match self.trace.letter(position) {
            Some(letter) => self.figure.moved(self.trace.active(position), letter),
            // The letter is not in the alphabet.
            None => Vec::new(),
        }
    }
}
