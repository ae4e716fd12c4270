use std::fs::File;
use std::io::Read;
use std::path::Path;

use sagittal_core::Limit;
use sagittal_lessons::files::{Opened, open_with};
use sagittal_scene::{Document, Lang, Settings, say};

/// The setting that holds a second input. Those for reading it begin with this and a dot.
pub(crate) const WITH: &str = "with";

/// Opens a file, or standard input for `-`. A failure does not name the file.
pub(crate) fn open(path: &Path, choices: &Settings, lang: Lang) -> Result<Opened, String> {
    let bytes = read(path).map_err(|error| {
        say!(lang, "It cannot be read: {cause}", "Lecture impossible : {cause}", cause = error.to_string()).to_string()
    })?;
    open_with(&bytes, choices, lang).map_err(|problem| problem.message.to_string())
}

/// Reading stops just past the limit, which then refuses the file.
fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(std::io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(Limit::InputSize.value() as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// What a file holds, with the chain that was asked for in place of its own.
pub(crate) fn input_of(opened: &Document, chain: &str) -> Document {
    let mut document = Document::new(&opened.input, chain);
    (document.settings, document.placements) = (opened.settings.clone(), opened.placements.clone());
    document
}

/// Makes one document's input the second input of another.
pub(crate) fn set_second(document: &mut Document, second: &Document) {
    document.settings.retain(|key, _| key.split('.').next() != Some(WITH));
    document.settings.insert(WITH.to_owned(), second.input.clone());
    let readings = second.settings.iter().filter(|(key, _)| is_about_reading(key));
    document.settings.extend(readings.map(|(key, value)| (format!("{WITH}.{key}"), value.clone())));
}

fn is_about_reading(key: &str) -> bool {
    sagittal_formats::reading::ALL.iter().any(|setting| setting.0 == key)
}
