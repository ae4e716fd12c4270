//! Saves the document as it changes. Opening something else lets go of the saved piece, so nothing is written over it.

use sagittal_scene::{Lang, Text, say};
use web_sys::Storage;

use super::App;
use super::shelf::{self, Failure, Saved};

/// In the tab's own storage: the piece that it was working on, and what its address had not caught up with.
const HELD: &str = "sagittal.held";
const UNWRITTEN: &str = "sagittal.unwritten";

#[derive(Default)]
pub(crate) struct Autosave {
    /// As this tab last read or wrote it.
    held: Option<Saved>,
    /// For a piece that is not saved yet.
    name: String,
    is_due: bool,
    /// A failure is told once, until a save works again.
    has_failed: bool,
    /// Counts the documents opened, so that undoing back into another one is noticed.
    pub(super) opening: u32,
}

fn tab_storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

impl Autosave {
    pub(super) fn note_change(&mut self) {
        self.is_due = true;
    }

    /// A change of lesson is worth saving, but not worth a new piece.
    pub(super) fn note_navigation(&mut self) {
        self.is_due |= self.held.is_some();
    }

    pub(super) fn let_go(&mut self) {
        *self = Autosave { has_failed: self.has_failed, opening: self.opening + 1, ..Autosave::default() };
    }

    pub(super) fn hold(&mut self, saved: Saved) {
        tab_storage().inspect(|storage| _ = storage.set_item(HELD, &saved.key));
        self.held = Some(saved);
    }

    pub(super) fn start_named(&mut self, name: String) {
        (self.name, self.is_due) = (name, true);
    }

    pub(crate) fn key(&self) -> Option<&str> {
        self.held.as_ref().map(|held| held.key.as_str())
    }
}

/// The address lags a little behind the typing. This keeps the difference across a reload.
pub(super) fn keep_unwritten(in_address: &str, latest: &str) {
    tab_storage().inspect(|storage| _ = storage.set_item(UNWRITTEN, &format!("{in_address}\n{latest}")));
}

pub(super) fn take_unwritten(in_address: &str) -> Option<String> {
    let storage = tab_storage()?;
    let kept = storage.get_item(UNWRITTEN).ok()??;
    _ = storage.remove_item(UNWRITTEN);
    kept.split_once('\n').filter(|(then, _)| *then == in_address).map(|(_, latest)| latest.to_owned())
}

impl App {
    /// After a reload or Back, goes on with this tab's piece if the document is still what it holds.
    pub(super) fn resume_work(&mut self) {
        let held = tab_storage().and_then(|storage| shelf::get(&storage.get_item(HELD).ok()??));
        self.autosave.let_go();
        if let Some(saved) =
            held.filter(|saved| saved.content.as_ref().is_ok_and(|content| content.holds(&self.document)))
        {
            self.autosave.hold(saved);
        }
    }

    pub(super) fn save_work(&mut self) {
        if !std::mem::take(&mut self.autosave.is_due) || self.document.input.trim().is_empty() {
            return;
        }
        let (lang, held) = (self.attention.lang, self.autosave.held.as_ref());
        let known = held.and_then(|held| held.content.as_ref().ok());
        let stored = held.and_then(|held| shelf::get(&held.key));
        let is_ours = |stored: &&Saved| {
            stored.content.as_ref().is_ok_and(|now| known.is_some_and(|known| now.holds(&known.document)))
        };
        let ours = stored.as_ref().filter(is_ours);
        let name = ours
            .and_then(|ours| ours.content.as_ref().ok())
            .or(known)
            .map_or(&self.autosave.name, |content| &content.name);
        match shelf::put(ours.map(|ours| ours.key.as_str()), name, &self.recorded()) {
            Ok(saved) => {
                if stored.is_some() && ours.is_none() {
                    self.notice = Some(say!(
                        lang,
                        "Another tab has changed this work. Both versions are kept in My work.",
                        "Un autre onglet a modifié ce travail. Les deux versions sont conservées dans Mes travaux."
                    ));
                }
                self.autosave.hold(saved);
                self.autosave.has_failed = false;
            }
            Err(failure) if !std::mem::replace(&mut self.autosave.has_failed, true) => {
                self.notice = Some(explain(failure, lang))
            }
            Err(_) => {}
        }
    }
}

pub(crate) fn explain(failure: Failure, lang: Lang) -> Text {
    match failure {
        Failure::Full => say!(
            lang,
            "Not saved: the browser’s storage is full. What was saved before is intact, and the address holds this work. Export it, or delete older work.",
            "Non enregistré : le stockage du navigateur est plein. Ce qui l’était reste intact, et l’adresse contient ce travail. Exportez-le, ou supprimez d’anciens travaux."
        ),
        Failure::Blocked => say!(
            lang,
            "Not saved: the browser does not let this page store anything. The address holds this work: bookmark it, or export a file.",
            "Non enregistré : le navigateur interdit le stockage à cette page. L’adresse contient ce travail : gardez-la en favori, ou exportez un fichier."
        ),
    }
}
