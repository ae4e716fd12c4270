//! Tells what a file is from its content.

use sagittal_core::Limit;
use sagittal_scene::{Document, Settings};
use serde_json::Value;

use crate::content::on_one_line;
use crate::decode::decode;
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::note::Note;
use crate::{automatarium, dot, jflap, own};

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    pub document: Document,
    /// The name that the file gives its content.
    pub name: Option<String>,
    pub notes: Vec<Note>,
}

/// Opens a file of any format. The [`choice`](crate::choice) settings overrule guesses.
///
/// Typed text, tables included, is kept as it is and not checked, so that a mistake in it can be mended in place.
pub fn open(bytes: &[u8], choices: &Settings) -> Result<Opened, Error> {
    Limit::InputSize.check(bytes.len())?;
    let mut guesses = Guesses::new(choices)?;
    let text = decode(bytes, &mut guesses)?;
    let text = unfenced(&text);
    let (document, name) = if text.trim().is_empty() {
        return Err(Fault::Empty.into());
    } else if jflap::is_xml(text) {
        (jflap::read(text, &mut guesses)?, None)
    } else if is_json(text) {
        let json: Value = serde_json::from_str(text)?;
        if own::is_own(&json) { own::read(&json, text)? } else { automatarium::read(&json, &mut guesses)? }
    } else if dot::is_dot(text) {
        dot::read(text, &mut guesses)?
    } else {
        (Document::new(text, ""), None)
    };
    Limit::InputSize.check(document.input.len()).or(Err(Fault::TooLargeAsText))?;
    let name = name.map(|name| on_one_line(&name)).filter(|name| !name.is_empty());
    Ok(Opened { document, name, notes: guesses.notes })
}

/// The inside of a block of code that was copied from Markdown with its fences.
fn unfenced(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.split_once('\n')?.1.strip_suffix("```"));
    inside.unwrap_or(text)
}

/// An expression may begin `{"ab"`, but no colon follows. A comment is an error in JSON, to be reported as one.
fn is_json(text: &str) -> bool {
    let comments = text.split_inclusive('\n').take_while(|line| line.starts_with("//") || line.starts_with('#'));
    let key = text[comments.map(str::len).sum()..]
        .trim_start()
        .strip_prefix('{')
        .and_then(|rest| rest.trim_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"')).is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}
