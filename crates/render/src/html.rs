//! A worked solution as HTML, for the page to print.

use sagittal_scene::{Body, Class, Panel, Style, Text, Tree};

use crate::figure::escaped;
use crate::{Handout, svg};

pub fn html(handout: &Handout) -> String {
    let mut out = format!("<h1>{}</h1>", escaped(&handout.title));
    for section in &handout.sections {
        let step = |(sentence, panels): &(Text, Vec<Panel>)| {
            format!("<li><p>{}</p>{}</li>", text(sentence), panels.iter().map(panel).collect::<String>())
        };
        out += &format!(
            "<h2>{}</h2><ol>{}</ol>",
            escaped(&section.title),
            section.steps.iter().map(step).collect::<String>()
        );
    }
    out
}

fn panel(panel: &Panel) -> String {
    let row = |tag: &str, cells: Vec<&Text>| {
        format!(
            "<tr>{}</tr>",
            cells.into_iter().map(|cell| format!("<{tag}>{}</{tag}>", text(cell))).collect::<String>()
        )
    };
    let body = match &panel.body {
        Body::Diagram(diagram) => {
            svg(diagram).split_inclusive('\n').skip_while(|line| !line.starts_with("<svg")).collect()
        }
        Body::Tree(drawn) => tree(drawn),
        Body::Table(table) => {
            let rows: String = table
                .rows
                .items
                .iter()
                .map(|written| row("td", written.cells.iter().map(|cell| &cell.text).collect()))
                .collect();
            format!("<table><thead>{}</thead>{rows}</table>", row("th", table.header.iter().collect()))
        }
        Body::Lines(lines) => lines
            .items
            .iter()
            .map(|line| {
                format!(
                    r#"<div class="line"><span>{}</span><small>{}</small></div>"#,
                    text(&line.text),
                    text(&line.margin)
                )
            })
            .collect(),
        _ => String::new(),
    };
    format!(
        "<figure><figcaption>{}</figcaption>{body}<figcaption>{}</figcaption></figure>",
        text(&panel.title),
        text(&panel.note)
    )
}

fn tree(tree: &Tree) -> String {
    let (corner, width, height) = (tree.bounds.min, tree.bounds.width(), tree.bounds.height());
    let mut out = format!(
        r#"<svg viewBox="{} {} {width} {height}" width="{width}" font-size="22" text-anchor="middle">"#,
        corner.x, corner.y
    );
    for node in &tree.nodes {
        let at = node.position;
        if let Some(above) = node.parent.map(|parent| tree.nodes[parent].position) {
            out += &format!(r#"<path d="M{} {}L{} {}" stroke="gray"/>"#, above.x, above.y + 14.0, at.x, at.y - 14.0);
        }
        out += &format!(r#"<text x="{}" y="{}">{}</text>"#, at.x, at.y + 8.0, escaped(&node.label));
    }
    out + "</svg>"
}

fn text(text: &Text) -> String {
    let written = text.spans().iter().map(|span| {
        let class = match span.style {
            Style::Letter => "letter".to_owned(),
            Style::Strong => "strong".to_owned(),
            Style::Tape => "tape".to_owned(),
            Style::Code => "code".to_owned(),
            Style::Class(index) => format!("chip colour-{}", index % Class::COLOURS),
            _ => return escaped(&span.text),
        };
        format!(r#"<span class="{class}">{}</span>"#, escaped(&span.text))
    });
    written.collect()
}
