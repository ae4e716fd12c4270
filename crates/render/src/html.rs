//! A worked solution as HTML, for the page to print.

use sagittal_scene::geometry::FONT_SIZE;
use sagittal_scene::{Body, Line, Panel, Rows, Table, Text, Tree};
use sagittal_typeset::markup::{Inline, by_span, css_classes, inlines};
use sagittal_typeset::room::left_column;
use sagittal_typeset::{Piece, pieces, sides};

use crate::xml::escaped;
use crate::{Handout, svg};

/// An edge of a tree stops this far above or below the centre of a node, to keep clear of its label.
const TREE_EDGE_GAP: f32 = 14.0;
/// The baseline of a label in a tree is this far below the centre of its node.
const TREE_BASELINE: f32 = 8.0;
/// Formulas have about this width on paper, in em.
const FORMULA_COLUMN: f32 = 36.0;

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
        Body::Lines(body) => lines(body),
        _ => String::new(),
    };
    let title = text(&panel.title);
    let note = text(&panel.note);
    format!("<figure><figcaption>{title}</figcaption>{body}<figcaption>{note}</figcaption></figure>")
}

fn table(table: &Table) -> String {
    let mut out = if table.is_ruled { r#"<table class="ruled">"# } else { "<table>" }.to_owned();
    out += "<thead><tr>";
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

fn lines(lines: &Rows<Line>) -> String {
    let left_width = left_column(lines, FORMULA_COLUMN);
    let mut out = format!(r#"<div style="--left:{:.1}em">"#, left_width.unwrap_or(0.0));
    for line in &lines.items {
        let formula = pieces(&line.text);
        let (left, right) = sides(&formula, left_width.is_some());
        out += r#"<div class="line"><span class="formula">"#;
        if let Some(left) = left {
            out += &format!(r#"<span class="left">{}</span>"#, typeset(left));
        }
        let margin = text(&line.margin);
        out += &format!(r#"<span class="right">{}</span></span><small>{margin}</small></div>"#, typeset(right));
    }
    out + "</div>"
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
    typeset(&pieces(text))
}

fn typeset(pieces: &[Piece]) -> String {
    by_span(pieces).map(span).collect()
}

fn span(pieces: &[Piece]) -> String {
    let content: String = inlines(pieces).into_iter().map(inline).collect();
    let classes = css_classes(pieces[0].span);
    if classes.is_empty() { content } else { format!(r#"<span class="{classes}">{content}</span>"#) }
}

fn inline(inline: Inline) -> String {
    match inline {
        Inline::Text(text) => escaped(&text),
        Inline::Styled(class, text) => format!(r#"<span class="{class}">{}</span>"#, escaped(&text)),
        Inline::Lowered(text) => format!("<sub>{}</sub>", escaped(&text)),
        Inline::Raised(text) => format!("<sup>{}</sup>", escaped(&text)),
        Inline::Break => "<wbr>".to_owned(),
    }
}
