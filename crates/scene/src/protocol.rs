//! The messages between the page and its worker.

use serde::{Deserialize, Serialize};

use crate::{Attention, Document, Edit, Example, Text, View};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    pub document: Document,
    pub attention: Attention,
    pub ask: Ask,
}

impl Request {
    pub fn new(document: Document, attention: Attention, ask: Ask) -> Request {
        Request { document, attention, ask }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ask {
    View,
    Examples,
    Export(Format),
    Edit(Edit),
    /// How the lesson in view works.
    About,
    /// A fresh problem like the one in view, from this seed.
    Another(u32),
    /// An exercise whose reference is the result in view.
    Exercise {
        task: String,
        asks: String,
    },
    /// A file, and its name without the extension.
    Open {
        name: String,
        bytes: Vec<u8>,
    },
}

/// What the lesson in view can be written out as. A figure is known by its rank in the scene, the last being 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Format {
    /// The whole chain as text, step by step.
    Solution,
    /// The step in view alone, as text.
    Step,
    /// The result as typed input.
    Source,
    /// The fragment of a link to the step in view, with its `#`.
    Link,
    Svg(usize),
    Dot(usize),
    Tikz(usize),
    /// The whole chain as a document for pdflatex.
    Latex,
    /// The same as HTML, to print.
    Handout,
    /// The document as a file of our own.
    Own,
    Jflap,
    Csv,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reply {
    /// The number of states built so far. More replies follow.
    Progress(usize),
    View(Box<View>),
    Examples(Vec<Example>),
    /// `caveats` says what the format could not hold.
    Exported {
        text: String,
        caveats: Text,
    },
    About(Vec<Text>),
    /// Another document. With a name it comes from a file, and `notes` says what was guessed.
    Opened {
        document: Box<Document>,
        name: Option<String>,
        notes: Vec<Text>,
    },
    /// Ask the worker that has every lesson.
    Deferred,
    Edited(Box<Document>),
    /// Why the request could not be met.
    Refused(String),
}
