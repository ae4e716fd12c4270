//! Finds out which version of JFLAP wrote a file and what it holds, and hands it to the reader of that.
//!
//! ```text
//! <structure><type>fa</type>…</structure>                                     versions 4 to 7
//! <structure type="editor_panel">…<structure type="fsa">…</structure>…        version 8
//! ```

mod automaton;
mod expression;
mod grammar;

use roxmltree::Node;
use sagittal_scene::Document;

use super::xml::{self, child, descendants, own_text};
use crate::error::{Error, Fault, Machine};
use crate::guesses::Guesses;

/// JFLAP 8 wraps a machine in structures of these types, to store its drawing.
const WRAPPERS: [&str; 3] = ["editor_panel", "transition_graph", "block_tm_graph"];

pub(crate) fn read(text: &str, guesses: &mut Guesses) -> Result<Document, Error> {
    // The declaration must come first, and pasting often puts a blank line before it.
    let body = text.trim_start();
    let skipped_lines = text[..text.len() - body.len()].matches('\n').count();
    read_xml(body, guesses).map_err(|error| Error { line: error.line.map(|line| line + skipped_lines), ..error })
}

fn read_xml(text: &str, guesses: &mut Guesses) -> Result<Document, Error> {
    let tree = xml::parse(text)?;
    let root = tree.root_element();
    if !xml::has_name(root, "structure") {
        return Err(Fault::Unknown("XML").into());
    }
    let (kind, structure) = find_type(root).ok_or(Fault::Missing("<type>"))?;
    match kind.to_lowercase().as_str() {
        "fa" => automaton::read_version_7(root, guesses),
        "fsa" => automaton::read_version_8(root, guesses),
        "grammar" => grammar::read(structure, guesses),
        "re" | "regex" => expression::read(structure, guesses),
        _ => Err(Fault::Machine(Machine::of_type(&kind)).into()),
    }
}

/// Returns the type of what a file holds, and the structure that holds it.
fn find_type<'a, 'input>(root: Node<'a, 'input>) -> Option<(String, Node<'a, 'input>)> {
    if let Some(element) = child(root, "type") {
        return Some((own_text(element).trim().to_owned(), root));
    }
    for structure in descendants(root, "structure") {
        if let Some(kind) = structure.attribute("type")
            && !WRAPPERS.contains(&kind)
        {
            return Some((kind.to_owned(), structure));
        }
    }
    None
}
