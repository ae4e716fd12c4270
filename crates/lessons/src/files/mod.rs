//! Opening, saving and grading files. Nothing else in this crate calls these, so a program that does not can leave them out.

mod failure;
mod grade;
mod remark;
mod save;

pub use grade::{CounterExample, Reference};
pub use sagittal_files::choice;
use sagittal_scene::{Action, Document, Lang, Problem, Settings, Text};
pub use save::{FileFormat, caveats, save};

use crate::session::problem;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    pub document: Document,
    /// The name that the file gives its content.
    pub name: Option<String>,
    /// Guesses, each with the other reading as an action, and warnings.
    pub notes: Vec<Text>,
}

/// Opens a file of any format. The other reading of each guess is an [`Action::Open`].
///
/// Typed text and tables are not checked here: their mistakes show in the view, where they can be mended.
pub fn open(bytes: &[u8], lang: Lang) -> Result<Opened, Problem> {
    described(bytes, &Settings::new(), lang, |key, value| {
        let other = sagittal_files::open(bytes, &Settings::from([(key.to_owned(), value.to_owned())]));
        Some(Action::Open(Box::new(other.ok()?.document)))
    })
}

/// The same, with the guesses that `choices` overrules. The other reading is the [`Action::Set`] of a [`choice`].
pub fn open_with(bytes: &[u8], choices: &Settings, lang: Lang) -> Result<Opened, Problem> {
    described(bytes, choices, lang, |key, value| Some(Action::set(key, value)))
}

fn described(
    bytes: &[u8],
    choices: &Settings,
    lang: Lang,
    action: impl Fn(&str, &str) -> Option<Action>,
) -> Result<Opened, Problem> {
    let opened = sagittal_files::open(bytes, choices).map_err(|error| problem(failure::describe(&error, lang)))?;
    let note = |note: &sagittal_files::Note| {
        let (said, offer) = remark::describe(note, lang);
        match note.other_reading().and_then(|(key, value)| action(key, value)) {
            Some(action) => said + " " + offer.doing(action),
            None => said,
        }
    };
    Ok(Opened { notes: opened.notes.iter().map(note).collect(), document: opened.document, name: opened.name })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Session;

    #[test]
    fn a_guess_offers_the_other_document() {
        let opened = open(b"\x8etats: p", Lang::Fr).unwrap();
        let offered = opened.notes[0].spans().iter().find_map(|span| span.action.as_deref());
        assert_eq!(offered, Some(&Action::Open(Box::new(Document::new("états: p", "")))));
    }

    #[test]
    fn work_with_a_mistake_is_saved_under_its_name() {
        let document = Document::new("(a+", "moore");
        let file = save::save_named(&mut Session::default(), &document, Some("TD 1"), Lang::En).unwrap();
        let opened = open(file.as_bytes(), Lang::En).unwrap();
        assert_eq!((opened.document, opened.name.as_deref()), (document, Some("TD 1")));
    }

    #[test]
    fn an_answer_is_not_saved_as_an_expression() {
        let mut document = Document::new("a*", "accepts");
        document.settings.insert("word".into(), "a".into());
        let problem = save(&mut Session::default(), &document, Lang::En, FileFormat::Jflap).unwrap_err();
        assert!(problem.message.to_string().starts_with("This result is an answer."));
    }
}
