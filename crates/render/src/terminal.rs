//! Scenes as plain text. Diagrams are left out, and so are styles and emphasis.

use sagittal_scene::{Body, Line, Panel, Scene, Table, Text, Tree};

/// Deeper levels of a tree are numbered instead of indented, so that its text stays in proportion to it.
const MAX_INDENTED_DEPTH: usize = 30;
/// Formulas are padded to this width at most, so that one long formula does not push every margin far to the right.
const MAX_FORMULA_WIDTH: usize = 72;

/// Returns a title, underlined and followed by a blank line.
pub fn heading(title: &str) -> String {
    format!("{title}\n{}\n\n", "=".repeat(title.chars().count()))
}

/// Returns a numbered step of a written solution: its sentence, and the panels that are worth writing down here.
pub fn step_text(step: usize, scene: &Scene) -> String {
    format!("{step}. {}", sentence_and_panels(scene, |panel| panel.printed))
}

/// Returns the sentence of a scene, and every panel that text can show.
pub fn scene_text(scene: &Scene) -> String {
    sentence_and_panels(scene, |_| true)
}

fn sentence_and_panels(scene: &Scene, is_wanted: fn(&Panel) -> bool) -> String {
    let mut text = format!("{}\n\n", scene.narration);
    for panel in scene.panels().filter(|panel| is_wanted(panel)) {
        let Some(mut lines) = body_lines(&panel.body) else { continue };
        lines.insert(0, panel.title.to_string());
        lines.push(panel.note.to_string());
        for line in &lines {
            if !line.is_empty() {
                text += &format!("    {}\n", line.trim_end());
            }
        }
        text.push('\n');
    }
    text.replace('\u{a0}', " ")
}

/// Returns the lines that show a body, or `None` if text cannot show it.
fn body_lines(body: &Body) -> Option<Vec<String>> {
    match body {
        Body::Table(table) => Some(table_lines(table)),
        Body::Lines(lines) => Some(formula_lines(&lines.items)),
        Body::Tree(tree) => Some(tree_lines(tree)),
        Body::Diagram(_) => None,
        _ => None,
    }
}

fn table_lines(table: &Table) -> Vec<String> {
    let mut widths: Vec<usize> = table.header.iter().map(Text::width).collect();
    for row in &table.rows.items {
        for (width, cell) in widths.iter_mut().zip(&row.cells) {
            *width = cell.text.width().max(*width);
        }
    }
    let rules: Vec<String> = widths.iter().map(|&width| "-".repeat(width)).collect();
    let mut lines = vec![row_line(table.header.iter().collect(), &widths), rules.join("-+-")];
    for row in &table.rows.items {
        lines.push(row_line(row.cells.iter().map(|cell| &cell.text).collect(), &widths));
    }
    lines
}

/// Returns the cells of a row, each padded to the width of its column. The first is aligned on the right.
fn row_line(cells: Vec<&Text>, widths: &[usize]) -> String {
    let mut line = String::new();
    for (column, (cell, &width)) in cells.iter().zip(widths).enumerate() {
        let cell = cell.to_string();
        if column == 0 {
            line += &format!("{cell:>width$}");
        } else {
            line += &format!(" | {cell:width$}");
        }
    }
    line
}

fn formula_lines(lines: &[Line]) -> Vec<String> {
    let widest = lines.iter().map(|line| line.text.width()).fold(0, usize::max);
    let width = widest.min(MAX_FORMULA_WIDTH);
    lines.iter().map(|line| format!("{:width$}    {}", line.text.to_string(), line.margin)).collect()
}

/// This is what the children of a node need to know to indent themselves.
struct Indent {
    /// The node is this many levels below its root.
    depth: usize,
    /// The line of each child starts with this, which carries on the branches of the node's ancestors.
    prefix: String,
}

/// Returns a line for each node, with branches drawn as the `tree` command draws them.
fn tree_lines(tree: &Tree) -> Vec<String> {
    let mut last_child = vec![0; tree.nodes.len()];
    for (index, node) in tree.nodes.iter().enumerate() {
        if let Some(parent) = node.parent {
            last_child[parent] = index;
        }
    }
    let mut indents: Vec<Indent> = Vec::new();
    let mut lines = Vec::new();
    for (index, node) in tree.nodes.iter().enumerate() {
        let Some(parent) = node.parent else {
            indents.push(Indent { depth: 0, prefix: String::new() });
            lines.push(node.label.clone());
            continue;
        };
        let depth = indents[parent].depth + 1;
        let prefix = indents[parent].prefix.clone();
        let (branch, continuation) = if depth > MAX_INDENTED_DEPTH {
            (format!("[{depth}] "), "")
        } else if last_child[parent] == index {
            ("└─ ".to_owned(), "   ")
        } else {
            ("├─ ".to_owned(), "│  ")
        };
        lines.push(format!("{prefix}{branch}{}", node.label));
        indents.push(Indent { depth, prefix: prefix + continuation });
    }
    lines
}
