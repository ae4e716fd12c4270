//! The glossary: what is open of it, and its definitions.

use sagittal_scene::{Definition, Lang};

use super::shared::Shared;

#[derive(Default)]
pub(crate) struct Glossary {
    pub(crate) opened: Option<Opened>,
    /// The list is empty until the worker has sent it.
    pub(crate) definitions: Shared<Vec<Definition>>,
    /// The definitions are in this language.
    lang: Option<Lang>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Opened {
    /// The definition of this index is shown beside its term.
    Term(usize),
    Whole,
}

impl Glossary {
    /// Opens a part of the glossary, and tells whether the definitions have to be asked for.
    pub(super) fn open(&mut self, opened: Opened, lang: Lang) -> bool {
        self.opened = Some(opened);
        let is_missing = self.lang != Some(lang);
        if is_missing {
            self.definitions = Shared::default();
            self.lang = None;
        }
        is_missing
    }

    pub(super) fn receive(&mut self, definitions: Vec<Definition>, lang: Lang) {
        self.definitions.update(definitions);
        self.lang = Some(lang);
    }
}
