//! Tells what a file is from its content, and hands it to the reader of that format.
//!
//! The formats are tried in this order: XML, JSON, DOT. Anything else is typed text.

use sagittal_core::Limit;
use sagittal_scene::{Document, Lang, Settings};
use serde_json::Value;

use crate::content::{Content, on_one_line};
use crate::decode::decode;
use crate::error::{Error, Fault, check_size_as_text};
use crate::guesses::Guesses;
use crate::note::Note;
use crate::{automatarium, dot, jflap, own};

/// An opened file is its document, with the record of how it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Opened {
    pub document: Document,
    /// This is the name that the file gives its content, if any.
    pub name: Option<String>,
    pub notes: Vec<Note>,
}

/// Opens a file of any format. The [`choice`](crate::choice) settings overrule guesses.
///
/// Typed text, tables included, is kept as it is and not checked, so that a mistake in it can be mended in place.
pub fn open(bytes: &[u8], choices: &Settings) -> Result<Opened, Error> {
    open_in(bytes, choices, Lang::En)
}

/// Does as [`open()`]. An automaton from another program is written with the keywords of a language.
pub fn open_in(bytes: &[u8], choices: &Settings, lang: Lang) -> Result<Opened, Error> {
    Limit::InputSize.check(bytes.len())?;
    let mut guesses = Guesses::new(choices, lang)?;
    let text = decode(bytes, &mut guesses)?;
    let Content { document, name } = read(inside_fences(&text).unwrap_or(&text), &mut guesses)?;
    check_size_as_text(document.input.len())?;
    let name = name.map(|name| on_one_line(&name)).filter(|name| !name.is_empty());
    Ok(Opened { document, name, notes: guesses.notes })
}

fn read(text: &str, guesses: &mut Guesses) -> Result<Content, Error> {
    if text.trim().is_empty() {
        Err(Fault::Empty.into())
    } else if jflap::is_xml(text) {
        jflap::read(text, guesses).map(Content::unnamed)
    } else if is_json(text) {
        let json: Value = serde_json::from_str(text)?;
        if own::is_own(&json) { own::read(&json, text) } else { automatarium::read(&json, guesses) }
    } else if dot::is_dot(text) {
        dot::read(text, guesses)
    } else {
        Ok(Content::unnamed(Document::new(text, "")))
    }
}

/// Returns the inside of a block of code that was copied from Markdown with its fences.
fn inside_fences(text: &str) -> Option<&str> {
    let (_language, code) = text.trim().strip_prefix("```")?.split_once('\n')?;
    code.strip_suffix("```")
}

/// Tells whether the text begins with `{"key":`. An expression may begin `{"ab"`, but no colon follows.
///
/// Comments before it are skipped: they are an error in JSON, and must be reported as one.
fn is_json(text: &str) -> bool {
    let comments = text.split_inclusive('\n').take_while(|line| line.starts_with("//") || line.starts_with('#'));
    let comments_length: usize = comments.map(str::len).sum();
    after_first_key(&text[comments_length..]).is_some_and(|rest| rest.trim_start().starts_with(':'))
}

fn after_first_key(text: &str) -> Option<&str> {
    let inside = text.trim_start().strip_prefix('{')?;
    let (_key, rest) = inside.trim_start().strip_prefix('"')?.split_once('"')?;
    Some(rest)
}
