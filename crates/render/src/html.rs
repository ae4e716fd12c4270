//! A worked solution as HTML, for the page to print.

use sagittal_scene::geometry::FONT_SIZE;
use sagittal_scene::{Body, Class, Line, Panel, Span, Style, Table, Text, Tree};

use crate::xml::escaped;
use crate::{Handout, svg};

/// An edge of a tree stops this far above or below the centre of a node, to keep clear of its label.
const TREE_EDGE_GAP: f32 = 14.0;
/// The baseline of a label in a tree is this far below the centre of its node.
const TREE_BASELINE: f32 = 8.0;

/// Returns a handout as a fragment of HTML. The page's style sheet gives its classes their look.
pub fn html(handout: &Handout) -> String {
    let mut out = format!("<h1>{}</h1>", escaped(&handout.title));
    for section in &handout.sections {
        out += &format!("<h2>{}</h2><ol>", escaped(&section.title));
        for (sentence, panels) in &section.steps {
            let figures: String = panels.iter().map(panel).collect();
            out += &format!("<li><p>{}</p>{figures}</li>", text(sentence));
        }
        out += "</ol>";
    }
    out
}

fn panel(panel: &Panel) -> String {
    let body = match &panel.body {
        Body::Diagram(diagram) => svg(diagram),
        Body::Tree(body) => tree(body),
        Body::Table(body) => table(body),
        Body::Lines(lines) => lines.items.iter().map(line).collect(),
        _ => String::new(),
    };
    let title = text(&panel.title);
    let note = text(&panel.note);
    format!("<figure><figcaption>{title}</figcaption>{body}<figcaption>{note}</figcaption></figure>")
}

fn table(table: &Table) -> String {
    let mut out = "<table><thead><tr>".to_owned();
    for heading in &table.header {
        out += &format!("<th>{}</th>", text(heading));
    }
    out += "</tr></thead>";
    for row in &table.rows.items {
        out += "<tr>";
        for cell in &row.cells {
            out += &format!("<td>{}</td>", text(&cell.text));
        }
        out += "</tr>";
    }
    out + "</table>"
}

fn line(line: &Line) -> String {
    format!(r#"<div class="line"><span>{}</span><small>{}</small></div>"#, text(&line.text), text(&line.margin))
}

fn tree(tree: &Tree) -> String {
    let corner = tree.bounds.min;
    let width = tree.bounds.width();
    let height = tree.bounds.height();
    let mut out = format!(
        r#"<svg viewBox="{} {} {width} {height}" width="{width}" font-size="{FONT_SIZE}" text-anchor="middle">"#,
        corner.x, corner.y
    );
    for node in &tree.nodes {
        let at = node.position;
        if let Some(parent) = node.parent {
            let above = tree.nodes[parent].position;
            let top = above.y + TREE_EDGE_GAP;
            let bottom = at.y - TREE_EDGE_GAP;
            out += &format!(r#"<path d="M{} {top}L{} {bottom}" stroke="gray"/>"#, above.x, at.x);
        }
        out += &format!(r#"<text x="{}" y="{}">{}</text>"#, at.x, at.y + TREE_BASELINE, escaped(&node.label));
    }
    out + "</svg>"
}

fn text(text: &Text) -> String {
    text.spans().iter().map(span).collect()
}

fn span(span: &Span) -> String {
    let content = escaped(&span.text);
    match css_class(span.style) {
        Some(class) => format!(r#"<span class="{class}">{content}</span>"#),
        None => content,
    }
}

/// Returns the class that shows a style, or `None` if it is printed like prose.
fn css_class(style: Style) -> Option<String> {
    match style {
        Style::Letter => Some("letter".to_owned()),
        Style::Strong => Some("strong".to_owned()),
        Style::Tape => Some("tape".to_owned()),
        Style::Code => Some("code".to_owned()),
        Style::Class(index) => Some(format!("chip colour-{}", index % Class::COLOURS)),
        Style::Prose | Style::Math | Style::Name | Style::Soft | Style::Off => None,
        _ => None,
    }
}
