//! Opening and saving files, and what is said of them.

mod failure;
mod remark;
pub(crate) mod save;

use sagittal_files::Note;
use sagittal_scene::{Action, Document, Lang, Problem, Settings, Text};

use crate::problem::problem;

/// This is what a file holds.
pub struct OpenedFile {
    /// The document shows the file's content.
    pub document: Document,
    /// The file may give its content a name.
    pub name: Option<String>,
    /// The notes are warnings, and guesses with a button for the other reading.
    pub notes: Vec<Text>,
}

/// This says what the button for the other reading of a guess does.
#[derive(Clone, Copy)]
pub enum OtherReading {
    /// It opens the other document, for a caller that does not keep the file.
    OpenDocument,
    /// It sets the choice with which to open the file again.
    SetChoice,
}

/// Opens a file of any format, with the guesses that `choices` overrules.
///
/// Typed text and tables are not checked here: their mistakes show in the view, where they can be mended.
pub fn open_file(bytes: &[u8], choices: &Settings, other: OtherReading, lang: Lang) -> Result<OpenedFile, Problem> {
    let opened =
        sagittal_files::open_in(bytes, choices, lang).map_err(|error| problem(failure::describe(&error, lang)))?;
    let mut notes = Vec::new();
    for note in &opened.notes {
        let remark = remark::describe(note, lang);
        notes.push(match other_reading(bytes, note, other, lang) {
            Some(action) => remark + " " + remark::button_label(note, lang).doing(action),
            None => remark,
        });
    }
    Ok(OpenedFile { document: opened.document, name: opened.name, notes })
}

/// Returns `None` for a mere warning, and for a reading that would not open.
fn other_reading(bytes: &[u8], note: &Note, other: OtherReading, lang: Lang) -> Option<Action> {
    let (key, value) = note.other_reading()?;
    match other {
        OtherReading::SetChoice => Some(Action::set(key, value)),
        OtherReading::OpenDocument => {
            let choices = Settings::from([(key.to_owned(), value.to_owned())]);
            Some(Action::Open(Box::new(sagittal_files::open_in(bytes, &choices, lang).ok()?.document)))
        }
    }
}
