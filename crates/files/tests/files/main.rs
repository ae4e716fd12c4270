mod automatarium;
mod dot;
mod encodings;
mod jflap;
mod own;

use sagittal_files::{Error, Fault, Opened};
use sagittal_formats::Value;
use sagittal_scene::Settings;

fn open_with(file: impl AsRef<[u8]>, choices: &[(&str, &str)]) -> Result<Opened, Error> {
    sagittal_files::open(file.as_ref(), &choices.iter().map(|&(key, value)| (key.into(), value.into())).collect())
}

#[track_caller]
fn open(file: impl AsRef<[u8]>) -> Opened {
    open_with(file, &[]).unwrap()
}

/// The file as its first note offers to read it.
#[track_caller]
fn other_reading(file: impl AsRef<[u8]>) -> Opened {
    open_with(&file, &[open(&file).notes[0].other_reading().unwrap()]).unwrap()
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> (Fault, Option<usize>) {
    open_with(file, &[]).map(|opened| opened.document.input).map_err(|error| (error.fault, error.line)).unwrap_err()
}

/// Returns why a file is refused, whatever the line.
#[track_caller]
fn fault(file: impl AsRef<[u8]>) -> Fault {
    let (fault, _line) = refusal(file);
    fault
}

#[track_caller]
fn typed(text: &str) -> Value {
    sagittal_formats::read(text, &Settings::new()).unwrap().value
}

/// The file holds the automaton that is typed, with its states in the same order.
#[track_caller]
fn check(opened: &Opened, wanted: &str) {
    let document = &opened.document;
    let read = sagittal_formats::read(&document.input, &document.settings).unwrap().value;
    assert!(read == typed(wanted), "got\n{}", document.input);
}
