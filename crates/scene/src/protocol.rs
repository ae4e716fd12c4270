//! The messages between the page and its worker.

use serde::{Deserialize, Serialize};

use crate::{Attention, Document, Example, View};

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
    /// The result in view, as typed input.
    Source,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Reply {
    /// The number of states built so far. More replies follow.
    Progress(usize),
    View(Box<View>),
    Examples(Vec<Example>),
    Source(String),
    /// Why the request could not be met.
    Refused(String),
}
