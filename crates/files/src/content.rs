//! What the reader of each format returns, and the helpers that it makes it with.

use sagittal_formats::reading;
use sagittal_scene::Document;

/// The content of a file is a document, with the name that the file gives it.
pub(crate) struct Content {
    pub(crate) document: Document,
    pub(crate) name: Option<String>,
}

impl Content {
    pub(crate) fn unnamed(document: Document) -> Content {
        Content { document, name: None }
    }
}

/// Returns a document whose text is known to be of this kind, so that detection cannot take it for another.
pub(crate) fn document_of_kind(text: &str, kind: &str) -> Document {
    let mut document = Document::new(text, "");
    document.settings.insert(reading::KIND.to_owned(), kind.to_owned());
    document
}

/// Returns the words of a text with one space between them, and with no control character.
pub(crate) fn on_one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
