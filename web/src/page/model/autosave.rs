//! Saves the document as it changes.
//!
//! The tab works on at most one saved piece. Opening something else lets go of that piece, so that nothing is written
//! over it.

use sagittal_scene::{Document, Lang, Text, say};

use super::effect::{Effect, StorageEffect};
use super::message::Environment;
use super::saved_work::{self, Draft, Piece, Save, StorageError};

#[derive(Default)]
pub(crate) struct Autosave {
    /// The piece that is being worked on, as this tab last read or wrote it.
    piece: Option<Piece>,
    /// The name for work that is not saved yet.
    name: String,
    unsaved: Unsaved,
    /// While the store has yet to answer a save, this is the number of the work that was saved.
    work_being_saved: Option<u32>,
    /// A failure is told once, until a save works again.
    has_failed: bool,
    work: u32,
}

/// What has happened to the document since it was last saved.
#[derive(Clone, Copy, Default, PartialEq)]
enum Unsaved {
    #[default]
    Nothing,
    /// The lesson or a setting has changed. That is worth saving, but not worth a new piece.
    Navigation,
    Edit,
}

impl Autosave {
    /// Returns the key of the piece that is being worked on.
    pub(crate) fn key(&self) -> Option<&str> {
        self.piece.as_ref().map(|piece| piece.key.as_str())
    }

    /// Returns a number that changes each time other work is opened, so that undoing back into it can be noticed.
    pub(crate) fn work(&self) -> u32 {
        self.work
    }

    pub(super) fn note_edit(&mut self) {
        self.unsaved = Unsaved::Edit;
    }

    pub(super) fn note_navigation(&mut self) {
        if self.unsaved == Unsaved::Nothing {
            self.unsaved = Unsaved::Navigation;
        }
    }

    /// Lets go of the piece: what follows is other work.
    pub(super) fn start_other_work(&mut self) {
        self.piece = None;
        self.name.clear();
        self.unsaved = Unsaved::Nothing;
        self.work += 1;
    }

    /// Has the work saved under this name, even if it is never changed.
    pub(super) fn save_as(&mut self, name: String) {
        self.name = name;
        self.note_edit();
    }

    /// Goes on with a piece that is already saved.
    pub(super) fn resume(&mut self, piece: Piece, effects: &mut Vec<Effect>) {
        effects.push(Effect::Storage(StorageEffect::NoteTabPiece(piece.key.clone())));
        self.piece = Some(piece);
    }

    /// Tells whether there is something to save. A second save waits for the first, whose key it needs.
    pub(super) fn is_due(&self) -> bool {
        let is_worth_saving = match self.unsaved {
            Unsaved::Nothing => false,
            Unsaved::Navigation => self.piece.is_some(),
            Unsaved::Edit => true,
        };
        is_worth_saving && self.work_being_saved.is_none()
    }

    /// Saves the document, unless it is blank.
    pub(super) fn save(&mut self, document: Document, environment: Environment, effects: &mut Vec<Effect>) {
        self.unsaved = Unsaved::Nothing;
        if document.input.trim().is_empty() {
            return;
        }
        let time = environment.now as u64;
        let name = self.piece.as_ref().map_or(&self.name, |piece| &piece.name);
        let fresh = Piece::new(saved_work::new_key(time, environment.random), time, name, document);
        let draft = Draft { previous: self.piece.clone(), fresh };
        effects.push(Effect::Storage(StorageEffect::Save(Box::new(draft))));
        self.work_being_saved = Some(self.work);
    }

    /// Takes the store's answer to a save, and returns what to warn the user of.
    pub(super) fn on_saved(&mut self, outcome: Result<Box<Save>, StorageError>, lang: Lang) -> Option<Text> {
        let saved_work = self.work_being_saved.take()?;
        let mut warning = None;
        match outcome {
            Ok(save) => {
                if save.is_fork {
                    warning = Some(say!(
                        lang,
                        "Another tab has changed this work. Both versions are kept in My work.",
                        "Un autre onglet a modifié ce travail. Les deux versions sont conservées dans Mes travaux."
                    ));
                }
                if saved_work == self.work {
                    self.piece = Some(save.piece);
                }
                self.has_failed = false;
            }
            Err(error) => {
                if !self.has_failed {
                    warning = Some(error.explain(lang));
                }
                self.has_failed = true;
            }
        }
        warning
    }
}
