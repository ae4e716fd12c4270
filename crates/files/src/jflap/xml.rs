//! Reads and writes XML. Parsing is `roxmltree`'s, behind a guard against what would exhaust it.
//!
//! The names of elements are compared without regard to case.

use roxmltree::{Document, Node};
use sagittal_core::Limit;

use crate::error::{Error, Fault};

/// The parser compares each attribute of an element with all the others. JFLAP writes two.
const MOST_ATTRIBUTES: usize = 100;
/// So many characters at the start of a text tell whether it is XML.
const TELLING_LENGTH: usize = 200;
/// Lists how the sections open and close in which a `<` begins no tag.
const OPAQUE_SECTIONS: [(&str, &str); 3] = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];

/// Tells whether a text is XML. A grammar may begin with `<list>`, so a bracket is not enough.
pub(crate) fn is_xml(text: &str) -> bool {
    let head = text.trim_start().chars().take(TELLING_LENGTH).collect::<String>().to_lowercase();
    let starts_with_any = |starts: &[&str]| starts.iter().any(|start| head.starts_with(start));
    let is_rule = head.split_once('>').is_some_and(|(_, rest)| rest.trim_start().starts_with([':', '-', '→']));
    starts_with_any(&["<?xml", "<!--", "<!doctype"]) || (!is_rule && starts_with_any(&["<structure", "<html", "<svg"]))
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, Error> {
    check_tags(text)?;
    Document::parse(text).map_err(|error| {
        if matches!(error, roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream) {
            Fault::Cut("XML").into()
        } else {
            Fault::Malformed("XML").on_line(error.pos().row as usize)
        }
    })
}

/// Refuses a DTD, too many attributes and too deep a nesting. It must come before the parser, which recurses at each
/// level.
fn check_tags(text: &str) -> Result<(), Error> {
    let mut depth = 0usize;
    let mut at = 0;
    while let Some(distance) = text[at..].find('<') {
        let start = at + distance;
        let rest = &text[start..];
        if let Some((opening, closing)) = OPAQUE_SECTIONS.iter().find(|(opening, _)| rest.starts_with(opening)) {
            let inside_length = rest[opening.len()..].find(closing).ok_or(Fault::Cut("XML"))?;
            at = start + opening.len() + inside_length + closing.len();
            continue;
        }
        if rest.starts_with("<!") {
            let is_jflap = text.contains("<structure");
            return Err(if is_jflap { Fault::Doctype.at(text, start) } else { Fault::Unknown("XML").into() });
        }
        let length = tag_length(rest).map_err(|fault| fault.at(text, start))?;
        let tag = &rest[..length.ok_or(Fault::Cut("XML"))?];
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with("/>") {
            depth += 1;
            Limit::Nesting.check(depth).map_err(|limit| Fault::Limit(limit).at(text, start))?;
        }
        at = start + tag.len();
    }
    Ok(())
}

/// Returns the length of the tag that a text begins with, or `None` when it is never closed.
fn tag_length(text: &str) -> Result<Option<usize>, Fault> {
    let mut open_quote = None;
    let mut attribute_count = 0;
    for (at, byte) in text.bytes().enumerate().skip(1) {
        match (open_quote, byte) {
            (_, b'<') => return Err(Fault::Malformed("XML")),
            (None, b'>') => return Ok(Some(at + 1)),
            (None, b'"' | b'\'') => {
                open_quote = Some(byte);
                attribute_count += 1;
                if attribute_count > MOST_ATTRIBUTES {
                    return Err(Fault::Malformed("XML"));
                }
            }
            (Some(quote), _) if quote == byte => open_quote = None,
            _ => {}
        }
    }
    Ok(None)
}

pub(super) fn has_name(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

pub(super) fn child<'a, 'input>(node: Node<'a, 'input>, name: &str) -> Option<Node<'a, 'input>> {
    node.children().find(|&child| has_name(child, name))
}

/// Returns the elements of this name at or below a node.
pub(super) fn descendants<'a, 'input>(
    node: Node<'a, 'input>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    node.descendants().filter(move |&node| has_name(node, name))
}

/// Returns the elements of this name in one of JFLAP 8's `<structure type="…">`. There are none if it is missing.
pub(super) fn in_structure<'a, 'input>(
    root: Node<'a, 'input>,
    structure_type: &str,
    name: &'static str,
) -> Vec<Node<'a, 'input>> {
    match descendants(root, "structure").find(|node| node.attribute("type") == Some(structure_type)) {
        Some(structure) => descendants(structure, name).collect(),
        None => Vec::new(),
    }
}

/// Returns an element's own text. Spaces are kept, since one may be a letter, unless they only indent the file.
pub(super) fn own_text(node: Node) -> String {
    let text: String = node.children().filter(Node::is_text).filter_map(|part| part.text()).collect();
    if text.contains(['\n', '\r']) { text.trim().to_owned() } else { text }
}

/// Returns the text of a child, which is empty if there is no such child.
pub(super) fn child_text(node: Node, name: &str) -> String {
    child(node, name).map_or_else(String::new, own_text)
}

/// Returns an error on the line where an element begins.
pub(super) fn blame(fault: Fault, node: Node) -> Error {
    fault.at(node.document().input_text(), node.range().start)
}

/// Writes an element that holds only text.
pub(super) fn element(name: &str, text: &str) -> String {
    if text.is_empty() { format!("<{name}/>") } else { format!("<{name}>{}</{name}>", escaped(text)) }
}

/// Returns text that stays text in an element or an attribute.
pub(super) fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            forbidden if is_forbidden(forbidden) => escaped.push(' '),
            plain => escaped.push(plain),
        }
    }
    escaped
}

/// Tells whether XML cannot hold a character, or would not give it back.
pub(super) fn is_forbidden(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}
