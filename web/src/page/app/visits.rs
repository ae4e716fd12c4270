//! Going from one document to another: by a link, a file, or the list of saved work.

use sagittal_formats::link;
use sagittal_scene::protocol::Ask;
use sagittal_scene::{Document, say};

use super::shelf::Saved;
use super::{App, autosave};

impl App {
    fn fragment(&self) -> String {
        link::address(&self.recorded())
    }

    pub(super) fn write_address(&mut self) {
        self.save_work();
        self.address.write(&self.fragment());
    }

    pub(super) fn leave_page(&mut self) {
        self.save_work();
        if self.address.is_behind() {
            autosave::keep_unwritten(self.address.fragment(), &self.fragment());
        }
    }

    pub(super) fn follow_address(&mut self) {
        self.save_work();
        let (lang, in_address) = (self.document.lang, self.address.fragment());
        let read = match autosave::take_unwritten(in_address).as_deref().unwrap_or(in_address) {
            "" => Ok(sagittal_lessons::first_visit()),
            fragment => link::read(fragment),
        };
        self.leave_view();
        let damage = read.as_ref().err().map(|broken| broken.damage.clone());
        match read {
            Ok(document) => self.document = document,
            Err(broken) if !broken.salvage.input.is_empty() => self.document = *broken.salvage,
            Err(_) => {}
        }
        self.document.lang = self.document.lang.or(lang);
        self.resume_work();
        self.refresh();
        self.notice = damage.map(|damage| sagittal_lessons::link_damage(&damage, self.attention.lang));
        if self.notice.is_some() {
            // The damaged link stays in the history, since a newer Sagittal or a careful hand may still open it.
            self.address.start_entry();
        }
    }

    pub(super) fn open(&mut self, mut new: Document) {
        new.lang = self.document.lang.or(new.lang);
        self.navigate(|document| *document = new);
        self.autosave.let_go();
    }

    pub(super) fn open_file(&mut self, name: String, bytes: Option<Vec<u8>>) {
        match bytes {
            Some(bytes) => self.ask(Ask::Open { name, bytes }),
            None => {
                self.notice = Some(say!(
                    self.attention.lang,
                    "The browser could not read {name}.",
                    "Le navigateur n’a pas pu lire {name}.",
                    name
                ))
            }
        }
    }

    pub(super) fn resume(&mut self, saved: Saved) {
        if let Ok(content) = &saved.content {
            self.open(content.document.clone());
            self.autosave.hold(saved);
        }
    }
}
