//! JFLAP's files: versions 4 to 7 (`.jff`) and 8 (`.jflap`) are read, and version 7 is written.

mod automaton;
mod expression;
mod grammar;
mod obstacle;
mod write;
mod xml;

pub use obstacle::Obstacle;
use sagittal_scene::Document;
pub use write::{Change, changes, write};
pub(crate) use xml::is_xml;

use self::xml::{child, named, text_of};
use crate::error::{Error, Fault, Machine};
use crate::guesses::Guesses;

/// What JFLAP 8 wraps a machine in, to store its drawing.
const WRAPPERS: [&str; 3] = ["editor_panel", "transition_graph", "block_tm_graph"];

pub(crate) fn read(text: &str, guesses: &mut Guesses) -> Result<Document, Error> {
    // The declaration must come first, and pasting often puts a blank line before it.
    let body = text.trim_start();
    let skipped = text[..text.len() - body.len()].matches('\n').count();
    read_structure(body, guesses).map_err(|error| Error { line: error.line.map(|line| line + skipped), ..error })
}

fn read_structure(text: &str, guesses: &mut Guesses) -> Result<Document, Error> {
    let tree = xml::parse(text)?;
    let root = tree.root_element();
    if !xml::is(root, "structure") {
        return Err(Fault::Unknown("XML").into());
    }
    let structures = named(root, "structure").filter_map(|node| Some((node.attribute("type")?, node)));
    let mut version_8 = structures.filter(|(kind, _)| !WRAPPERS.contains(kind));
    let version_7 = child(root, "type").map(|_| text_of(root, "type"));
    let (kind, content) = version_7
        .as_deref()
        .map(|kind| (kind.trim(), root))
        .or_else(|| version_8.next())
        .ok_or(Fault::Missing("<type>"))?;
    match kind.to_lowercase().as_str() {
        "fa" => automaton::read_version_7(root, guesses),
        "fsa" => automaton::read_version_8(root, guesses),
        "grammar" => grammar::read(content, guesses),
        "re" | "regex" => expression::read(content, guesses),
        _ => Err(Fault::Machine(Machine::named(kind)).into()),
    }
}
