//! Opening, saving and grading files. A program that calls none of these does not carry their code.

use sagittal_course::CATALOGUE;
pub use sagittal_files::choice;
use sagittal_scene::{Document, Lang, Problem, Settings, Text};
use sagittal_session::{OpenedFile, OtherReading, open_file};

use crate::session::Session;

/// This is what a file holds.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    /// The document shows the file's content.
    pub document: Document,
    /// The file may give its content a name.
    pub name: Option<String>,
    /// The notes are warnings, and guesses with the other reading as an action.
    pub notes: Vec<Text>,
}

/// Opens a file of any format. The other reading of each guess is an [`Action::Open`](sagittal_scene::Action::Open).
///
/// Typed text and tables are not checked here: their mistakes show in the view, where they can be mended.
pub fn open(bytes: &[u8], lang: Lang) -> Result<Opened, Problem> {
    open_file(bytes, &Settings::new(), OtherReading::OpenDocument, lang).map(opened)
}

/// Opens a file with the guesses that `choices` overrules. The other reading of each guess is the
/// [`Action::Set`](sagittal_scene::Action::Set) of a [`choice`].
pub fn open_with(bytes: &[u8], choices: &Settings, lang: Lang) -> Result<Opened, Problem> {
    open_file(bytes, choices, OtherReading::SetChoice, lang).map(opened)
}

fn opened(file: OpenedFile) -> Opened {
    Opened { document: file.document, name: file.name, notes: file.notes }
}

/// Work can be saved in these formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// The file holds the whole document.
    Own,
    /// The file holds the result in view, for JFLAP 7.
    Jflap,
    /// The file holds the transition table of the result in view.
    Csv,
}

/// Returns the contents of the file.
pub fn save(session: &mut Session, document: &Document, lang: Lang, format: FileFormat) -> Result<String, Problem> {
    match format {
        FileFormat::Own => session.0.save_document(document, lang),
        FileFormat::Jflap => session.0.save_jflap(document, lang),
        FileFormat::Csv => session.0.save_csv(document, lang),
    }
}

/// Says what [`save`] has to change to suit the format, though the language stays the same.
pub fn caveats(session: &mut Session, document: &Document, lang: Lang, format: FileFormat) -> Vec<Text> {
    match format {
        // What cannot be saved has no caveat: `save` gives the reason.
        FileFormat::Jflap => session.0.jflap_caveats(document, lang).unwrap_or_default(),
        FileFormat::Own | FileFormat::Csv => Vec::new(),
    }
}

/// A reference is the language that is asked for. It is worked out once, for any number of submissions.
pub struct Reference(sagittal_session::Reference);

/// A counter-example is a shortest word on which a submission is wrong.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CounterExample {
    /// The word is written as it would be typed.
    pub word: String,
    /// The explanation says which side has the word.
    pub explanation: Text,
}

impl Reference {
    /// Takes the language of a document's input. Its chain is not run.
    pub fn new(document: &Document, lang: Lang) -> Result<Reference, Problem> {
        sagittal_session::Reference::new(&CATALOGUE, document, lang).map(Reference)
    }

    /// Returns `None` when the submission has the same language.
    pub fn counter_example(&self, submission: &Document, lang: Lang) -> Result<Option<CounterExample>, Problem> {
        let found = self.0.counter_example(submission, lang)?;
        Ok(found.map(|found| CounterExample { word: found.word, explanation: found.explanation }))
    }
}

#[cfg(test)]
mod tests {
    use sagittal_scene::Action;

    use super::*;

    #[test]
    fn a_guess_offers_the_other_document() {
        let opened = open(b"\x8etats: p", Lang::Fr).unwrap();
        let offered = opened.notes[0].spans().iter().find_map(|span| span.action.as_deref());
        assert_eq!(offered, Some(&Action::Open(Box::new(Document::new("états: p", "")))));
    }

    #[test]
    fn work_with_a_mistake_is_saved_all_the_same() {
        let document = Document::new("(a+", "moore");
        let file = save(&mut Session::default(), &document, Lang::En, FileFormat::Own).unwrap();
        assert_eq!(open(file.as_bytes(), Lang::En).unwrap().document, document);
    }

    #[test]
    fn a_file_keeps_the_name_of_its_work() {
        let file = sagittal_files::own::write(&Document::new("a*", "moore"), Some("TD 1"));
        assert_eq!(open(file.as_bytes(), Lang::En).unwrap().name.as_deref(), Some("TD 1"));
    }

    #[test]
    fn an_answer_is_not_saved_as_an_expression() {
        let mut document = Document::new("a*", "accepts");
        document.settings.insert("word".into(), "a".into());
        let problem = save(&mut Session::default(), &document, Lang::En, FileFormat::Jflap).unwrap_err();
        assert!(problem.message.to_string().starts_with("This operation gives no automaton"));
    }
}
