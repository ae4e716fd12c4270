//! The messages between the page and its worker.

use serde::{Deserialize, Serialize};

use crate::{Attention, Definition, Document, Edit, Example, Text, View};

/// A request goes from the page to the worker. It holds all that the worker needs, so any worker can answer it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The request is about this document.
    pub document: Document,
    /// The user attends to this.
    pub attention: Attention,
    /// The page wants this.
    pub ask: Ask,
}

impl Request {
    /// Returns a request about a document.
    pub fn new(document: Document, attention: Attention, ask: Ask) -> Request {
        Request { document, attention, ask }
    }
}

/// This is what the page wants of the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ask {
    /// Asks for all that the page shows.
    View,
    /// Asks for the examples of the gallery.
    Examples,
    /// Asks for the lesson in view, written out in a format.
    Export(Format),
    /// Asks for the document as it is after an edit.
    Edit(Edit),
    /// Asks how the lesson in view works.
    About,
    /// Asks for a fresh problem like the one in view, from this seed.
    Another(u32),
    /// Asks for an exercise whose reference is the result in view.
    Exercise {
        /// The student reads this statement.
        task: String,
        /// The student must give this kind of answer, such as `deterministic` or `expression`.
        asks: String,
    },
    /// Asks for the document that a file holds.
    Open {
        /// The file has this name, without its extension.
        name: String,
        /// The file holds these bytes.
        bytes: Vec<u8>,
    },
    /// Asks for all the definitions of the glossary.
    Glossary,
}

/// A format is something that the lesson in view can be written out as.
///
/// A diagram is known by its rank in the scene, counted from the last, which is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// Writes the whole chain as text, step by step.
    Solution,
    /// Writes the step in view alone, as text.
    Step,
    /// Writes the result as typed input. Its keywords are English in every language, since scripts read it.
    Source,
    /// Writes the fragment of a link to the step in view, with its `#`.
    Link,
    /// Writes the diagram of this rank as SVG.
    Svg(usize),
    /// Writes the diagram of this rank for Graphviz.
    Dot(usize),
    /// Writes the diagram of this rank as a LaTeX document that uses TikZ.
    Tikz(usize),
    /// Writes the whole chain as a document for pdflatex.
    Latex,
    /// Writes the whole chain as HTML, to print.
    Handout,
    /// Writes the document as a file of Sagittal's own.
    Own,
    /// Writes the result as a file for JFLAP.
    Jflap,
    /// Writes the result's transition table for a spreadsheet.
    Csv,
    /// Does as `Source`, but for the page's input box, with keywords in the user's language. Only the page asks for it.
    #[doc(hidden)]
    InputBox,
}

/// A reply goes from the worker to the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reply {
    /// This many states are built so far. More replies follow.
    Progress(usize),
    /// This answers [`Ask::View`].
    View(Box<View>),
    /// This answers [`Ask::Examples`].
    Examples(Vec<Example>),
    /// This answers [`Ask::Export`].
    Exported {
        /// The text is the content of the export.
        text: String,
        /// The caveats say what the format could not hold.
        caveats: Text,
    },
    /// These paragraphs answer [`Ask::About`].
    About(Vec<Text>),
    /// The page is to leave its document for another.
    Opened {
        /// This document is to be shown.
        document: Box<Document>,
        /// The document comes from a file of this name, if from any.
        name: Option<String>,
        /// The notes say what was guessed in reading the file.
        notes: Vec<Text>,
    },
    /// The page must ask the worker that has every lesson.
    Deferred,
    /// This answers [`Ask::Edit`].
    Edited(Box<Document>),
    /// The request could not be met, for this reason.
    Refused(String),
    /// This answers [`Ask::Glossary`].
    Glossary(Vec<Definition>),
}
