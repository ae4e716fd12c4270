//! XML, guarded against what would exhaust the parser.

use roxmltree::{Document, Node};
use sagittal_core::Limit;

use crate::error::{Error, Fault};

/// The parser compares each attribute of an element with all the others. JFLAP writes two.
const MOST_ATTRIBUTES: usize = 100;

/// A grammar may begin with `<list>`, so a bracket is not enough.
pub(crate) fn is_xml(text: &str) -> bool {
    let head = text.trim_start().chars().take(200).collect::<String>().to_lowercase();
    let is_rule = head.split_once('>').is_some_and(|(_, rest)| rest.trim_start().starts_with([':', '-', '→']));
    ["<?xml", "<!--", "<!doctype"].iter().any(|start| head.starts_with(start))
        || (!is_rule && ["<structure", "<html", "<svg"].iter().any(|start| head.starts_with(start)))
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, Error> {
    check_shape(text)?;
    Document::parse(text).map_err(|error| match error {
        roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => Fault::Cut("XML").into(),
        _ => Fault::Malformed("XML").on_line(error.pos().row as usize),
    })
}

/// Done before parsing, which recurses once for each level.
fn check_shape(text: &str) -> Result<(), Error> {
    let (mut depth, mut at) = (0usize, 0);
    while let Some(start) = text[at..].find('<').map(|found| at + found) {
        let rest = &text[start..];
        let skipped =
            [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")].into_iter().find(|pair| rest.starts_with(pair.0));
        let length = match skipped {
            Some((open, close)) => rest[open.len()..].find(close).map(|end| open.len() + end + close.len()),
            None if rest.starts_with("<!") && !text.contains("<structure") => return Err(Fault::Unknown("XML").into()),
            None if rest.starts_with("<!") => return Err(Fault::Doctype.at(text, start)),
            None => tag_length(rest).map_err(|fault| fault.at(text, start))?,
        };
        let tag = &rest[..length.ok_or(Fault::Cut("XML"))?];
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if skipped.is_none() && !tag.ends_with("/>") {
            depth += 1;
            Limit::Nesting.check(depth).map_err(|limit| Fault::Limit(limit).at(text, start))?;
        }
        at = start + tag.len();
    }
    Ok(())
}

/// `None` when the tag is never closed.
fn tag_length(tag: &str) -> Result<Option<usize>, Fault> {
    let (mut quote, mut attributes) = (None, 0);
    for (at, byte) in tag.bytes().enumerate().skip(1) {
        match (quote, byte) {
            (_, b'<') => return Err(Fault::Malformed("XML")),
            (None, b'>') => return Ok(Some(at + 1)),
            (None, b'"' | b'\'') if attributes == MOST_ATTRIBUTES => return Err(Fault::Malformed("XML")),
            (None, b'"' | b'\'') => (quote, attributes) = (Some(byte), attributes + 1),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
    }
    Ok(None)
}

pub(super) fn is(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

pub(super) fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|&child| is(child, name))
}

/// The elements of this name at or below a node.
pub(super) fn named<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.descendants().filter(move |&node| is(node, name))
}

/// The elements of this name in one of JFLAP 8's `<structure type="…">`.
pub(super) fn in_part<'a, 'i>(
    root: Node<'a, 'i>,
    part: &str,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'i>> {
    let part = named(root, "structure").find(|node| node.attribute("type") == Some(part));
    part.into_iter().flat_map(move |part| named(part, name))
}

/// An element's own text. Spaces are kept, since one may be a letter, unless they only indent the file.
pub(super) fn content(node: Node) -> String {
    let text: String = node.children().filter(Node::is_text).filter_map(|part| part.text()).collect();
    if text.contains(['\n', '\r']) { text.trim().to_owned() } else { text }
}

/// The content of a child, which is empty if there is none.
pub(super) fn text_of(node: Node, name: &str) -> String {
    child(node, name).map(content).unwrap_or_default()
}

pub(super) fn blame(fault: Fault, node: Node) -> Error {
    fault.at(node.document().input_text(), node.range().start)
}

/// Text that stays text in an element or an attribute.
pub(super) fn escaped(text: &str) -> String {
    let entities = [("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\"", "&quot;")];
    let text = text.replace(is_forbidden, " ");
    entities.into_iter().fold(text, |text, (sign, entity)| text.replace(sign, entity))
}

/// XML cannot hold it, or would not give it back.
pub(super) fn is_forbidden(character: char) -> bool {
    character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}')
}

pub(super) fn element(name: &str, text: &str) -> String {
    if text.is_empty() { format!("<{name}/>") } else { format!("<{name}>{}</{name}>", escaped(text)) }
}
