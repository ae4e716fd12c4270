//! What the readers of the several formats make their documents with.

use sagittal_formats::reading;
use sagittal_scene::Document;

/// A document whose text is known to be of this kind.
pub(crate) fn typed(text: &str, kind: &str) -> Document {
    let mut document = Document::new(text, "");
    document.settings.insert(reading::KIND.to_owned(), kind.to_owned());
    document
}

pub(crate) fn on_one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}
