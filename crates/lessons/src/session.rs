//! A session that holds the whole course.

use sagittal_core::Progress;
use sagittal_course::CATALOGUE;
use sagittal_lesson_kit::exercise::AskedForm;
use sagittal_scene::protocol::Format;
use sagittal_scene::{Attention, Definition, Document, Edit, Lang, Problem, Reading, Text, View};

/// A session answers questions about documents. It keeps the traces of the last one, so a step costs only its scene.
pub struct Session(pub(crate) sagittal_session::Session);

impl Default for Session {
    fn default() -> Session {
        Session(sagittal_session::Session::new(&CATALOGUE))
    }
}

impl Session {
    /// Returns all that the page shows. `progress` hears of long work.
    pub fn view(&mut self, document: &Document, attention: &Attention, progress: Progress) -> View {
        self.0.view(document, attention, progress)
    }

    /// Tells how the document's input is read.
    pub fn reading(&mut self, document: &Document, lang: Lang) -> Result<Reading, Problem> {
        self.0.reading(document, lang)
    }

    /// Writes the lesson in view, or its result, as the contents of a file.
    pub fn export(&mut self, document: &Document, lang: Lang, format: Format) -> Result<String, Problem> {
        self.0.export(document, lang, format)
    }

    /// Writes the result in view as JSON. It is apart from [`Session::export`] so that the page need not carry it.
    pub fn json(&mut self, document: &Document, lang: Lang) -> Result<String, Problem> {
        self.0.json(document, lang)
    }

    /// Returns the document after an edit to the step in view.
    pub fn edit(&mut self, document: &Document, edit: &Edit, lang: Lang) -> Result<Document, Problem> {
        self.0.edit(document, edit, lang)
    }

    /// Returns the definition and the rule of the lesson in view, a paragraph each.
    pub fn about(&mut self, document: &Document, lang: Lang) -> Result<Vec<Text>, Problem> {
        self.0.about(document, lang)
    }

    /// Returns the definitions that [`Action::Define`](sagittal_scene::Action::Define) refers to.
    pub fn glossary(&self, lang: Lang) -> Vec<Definition> {
        self.0.glossary(lang)
    }

    /// Returns a fresh problem of the size of the one in view. The same seed gives the same problem.
    pub fn another(&mut self, document: &Document, seed: u32, lang: Lang) -> Result<Document, Problem> {
        self.0.another(document, seed, lang)
    }

    /// Returns an exercise, as its student will see it. Its reference is the last language up to the link in view.
    ///
    /// `asks` is `automaton`, `deterministic`, `minimal`, `expression` or `grammar`. Anything else asks for an automaton.
    pub fn exercise(&mut self, document: &Document, task: &str, asks: &str, lang: Lang) -> Result<Document, Problem> {
        self.0.exercise(document, task, AskedForm::from_setting(asks), lang)
    }
}
