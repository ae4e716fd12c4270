//! The messages between the page and its worker.

use serde::{Deserialize, Serialize};

use crate::{Attention, Document, Edit, Example, View};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub document: Document,
    pub attention: Attention,
    pub ask: Ask,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ask {
    View,
    Examples,
    Export(Format),
    Edit(Edit),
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
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reply {
    /// The number of states built so far. More replies follow.
    Progress(usize),
    View(Box<View>),
    Examples(Vec<Example>),
    Exported(String),
    Edited(Box<Document>),
    /// Why the request could not be met.
    Refused(String),
}
