//! Reading files, and making a document of what they hold.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use sagittal_core::Limit;
use sagittal_lessons::files::{Opened, open_with};
use sagittal_scene::{Document, Lang, Settings, say};

/// The setting of this name holds the second input.
pub(crate) const WITH: &str = "with";

/// A document has a main input, and operations such as union take a second.
#[derive(Clone, Copy)]
pub(crate) enum Input {
    Main,
    Second,
}

impl Input {
    /// Returns what goes before the key of a setting that is about reading this input.
    pub(crate) fn key_prefix(self) -> &'static str {
        match self {
            Input::Main => "",
            Input::Second => "with.",
        }
    }
}

/// Opens a file, or standard input for `-`. The message of a failure does not name the file.
pub(crate) fn open(path: &Path, choices: &Settings, lang: Lang) -> Result<Opened, String> {
    let bytes = read(path).map_err(|error| {
        say!(lang, "It cannot be read: {cause}", "Lecture impossible : {cause}", cause = error.to_string()).to_string()
    })?;
    open_with(&bytes, choices, lang).map_err(|problem| problem.message.to_string())
}

/// Returns the bytes of a file. Reading stops just past the limit on size, so that an endless input is refused too.
fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(std::io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(Limit::InputSize.value() as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Returns what a file holds, with the chain that was asked for in place of its own.
pub(crate) fn with_chain(opened: Document, chain: &str) -> Document {
    let mut document = Document::new(&opened.input, chain);
    document.settings = opened.settings;
    document.placements = opened.placements;
    document
}

/// Makes one document's input the second input of another, in place of any that it had.
pub(crate) fn set_second_input(document: &mut Document, second: &Document) {
    let prefix = Input::Second.key_prefix();
    document.settings.retain(|key, _| key != WITH && !key.starts_with(prefix));
    document.settings.insert(WITH.to_owned(), second.input.clone());
    for (key, value) in &second.settings {
        if is_about_reading(key) {
            document.settings.insert(format!("{prefix}{key}"), value.clone());
        }
    }
}

/// Returns whether a setting says how to read a text.
fn is_about_reading(key: &str) -> bool {
    sagittal_formats::reading::ALL.iter().any(|setting| setting.0 == key)
}
