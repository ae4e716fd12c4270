//! Scenes as plain text.

use sagittal_scene::{Body, Line, Panel, Scene, Table, Text, Tree};

/// Deeper levels of a tree are numbered instead of indented, so that its text stays in proportion to it.
const MOST_INDENTS: usize = 30;

pub fn heading(title: &str) -> String {
    format!("{title}\n{}\n\n", "=".repeat(title.chars().count()))
}

/// A numbered step of a written solution: its sentence, and the panels that are worth writing down here.
pub fn step_text(step: usize, scene: &Scene) -> String {
    format!("{step}. {}", written(scene, |panel| panel.printed))
}

/// The sentence and every panel that text can show.
pub fn scene_text(scene: &Scene) -> String {
    written(scene, |_| true)
}

fn written(scene: &Scene, is_wanted: fn(&Panel) -> bool) -> String {
    let mut text = format!("{}\n\n", scene.narration);
    for panel in scene.panels().filter(|panel| is_wanted(panel)) {
        let body = match &panel.body {
            Body::Table(table) => table_lines(table),
            Body::Lines(lines) => formula_lines(&lines.items),
            Body::Tree(tree) => tree_lines(tree),
            _ => continue,
        };
        let lines = [panel.title.to_string()].into_iter().chain(body).chain([panel.note.to_string()]);
        lines.filter(|line| !line.is_empty()).for_each(|line| text += &format!("    {}\n", line.trim_end()));
        text.push('\n');
    }
    text.replace('\u{a0}', " ")
}

fn table_lines(table: &Table) -> Vec<String> {
    let body = table.rows.items.iter().map(|row| row.cells.iter().map(|cell| &cell.text).collect());
    let rows: Vec<Vec<&Text>> = [table.header.iter().collect()].into_iter().chain(body).collect();
    let width =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|text| text.width()).max().unwrap_or(0);
    let widths: Vec<_> = (0..table.header.len()).map(width).collect();
    let line = |row: &Vec<&Text>| {
        let cell = |(column, (text, &width)): (usize, (&&Text, &usize))| match column {
            0 => format!("{:>width$}", text.to_string()),
            _ => format!("{:width$}", text.to_string()),
        };
        row.iter().zip(&widths).enumerate().map(cell).collect::<Vec<_>>().join(" | ")
    };
    let mut lines: Vec<_> = rows.iter().map(line).collect();
    lines.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect::<Vec<_>>().join("-+-"));
    lines
}

fn formula_lines(lines: &[Line]) -> Vec<String> {
    let width = lines.iter().map(|line| line.text.width()).max().unwrap_or(0).min(72);
    lines.iter().map(|line| format!("{:width$}    {}", line.text.to_string(), line.margin)).collect()
}

fn tree_lines(tree: &Tree) -> Vec<String> {
    let mut last_child = vec![0; tree.nodes.len()];
    for (index, parent) in tree.nodes.iter().enumerate().filter_map(|(index, node)| Some((index, node.parent?))) {
        last_child[parent] = index;
    }
    // For each node, its depth and what goes before its children.
    let (mut margins, mut lines) = (Vec::<(usize, String)>::new(), Vec::new());
    for (index, node) in tree.nodes.iter().enumerate() {
        let Some(parent) = node.parent else {
            margins.push((0, String::new()));
            lines.push(node.label.clone());
            continue;
        };
        let (depth, margin) = (margins[parent].0 + 1, margins[parent].1.clone());
        let (branch, trunk) = match last_child[parent] == index {
            _ if depth > MOST_INDENTS => (format!("[{depth}] "), ""),
            true => ("└─ ".to_owned(), "   "),
            false => ("├─ ".to_owned(), "│  "),
        };
        lines.push(format!("{margin}{branch}{}", node.label));
        margins.push((depth, margin + trunk));
    }
    lines
}
