//! Writes a scene's panels as plain text. Positions are left out, so that a better layout changes no snapshot.

#![deny(clippy::wildcard_enum_match_arm)]

use sagittal_scene::{Action, Body, Cell, Diagram, Emphasis, Line, Panel, Place, Role, Rows, Table, Text, Tree};

/// Returns a text with its lit parts in ⟦ ⟧, its underlined parts in ⌊ ⌋ and its buttons in ‹ ›. Terms are not marked.
pub(crate) fn marked(text: &Text) -> String {
    let mut written = String::new();
    for span in text.spans() {
        let mut part = span.text.clone();
        if span.action.as_deref().is_some_and(|action| !matches!(action, Action::Define(_))) {
            part = format!("‹{part}›");
        }
        if span.underlined {
            part = format!("⌊{part}⌋");
        }
        if span.lit {
            part = format!("⟦{part}⟧");
        }
        written += &part;
    }
    written.replace("⟧⟦", "").replace("⌋⌊", "").replace("›‹", "")
}

/// Returns the input with the part that a step is about lit.
pub(crate) fn highlighted(input: &str, place: Place) -> String {
    let lit = place.bytes_in(input);
    format!("{}⟦{}⟧{}", &input[..lit.start], &input[lit.clone()], &input[lit.end..]).replace('\n', " ; ")
}

/// Returns a panel's lines, of which the first gives its kind and its title.
pub(crate) fn written(panel: &Panel) -> Vec<String> {
    let (kind, body) = match &panel.body {
        Body::Diagram(diagram) => ("drawing", diagram_lines(diagram)),
        Body::Table(table) => ("table", table_lines(table)),
        Body::Lines(lines) => ("lines", formula_lines(lines)),
        Body::Tree(tree) => ("tree", vec![subtree(tree, 0)]),
        _ => unreachable!("every kind of panel is listed above"),
    };
    let role = match panel.role {
        Role::Support => "",
        Role::Main => ", main",
        Role::Rule => ", rule",
        Role::Reference => ", reference",
        _ => unreachable!("every role is listed above"),
    };
    let mut lines = vec![format!("[{kind}{role}] {}", marked(&panel.title)).trim_end().to_owned()];
    lines.extend(body);
    if !panel.note.is_empty() {
        lines.push(marked(&panel.note));
    }
    lines
}

fn emphasised(text: String, emphasis: Emphasis) -> String {
    match emphasis {
        Emphasis::Plain => text,
        Emphasis::Lit => format!("⟦{text}⟧"),
        Emphasis::Ensuing => format!("⟦{text}⟧(next)"),
        Emphasis::Origin => format!("⟦{text}⟧(from)"),
        Emphasis::Faint => format!("{text}(faint)"),
        _ => unreachable!("every emphasis is listed above"),
    }
}

fn diagram_lines(diagram: &Diagram) -> Vec<String> {
    let mut states = Vec::new();
    for state in &diagram.states {
        let initial = if state.entry.is_some() { "→" } else { "" };
        let accepting = if state.accepting { "*" } else { "" };
        let mut written = emphasised(format!("{initial}{accepting}{}", state.label), state.emphasis);
        match &state.class {
            Some(class) if class.tag.is_empty() => written += &format!("(colour {})", class.index),
            Some(class) => written += &format!("(class {})", class.tag),
            None => {}
        }
        if state.merged {
            written += "(merged)";
        }
        states.push(written);
    }

    let mut edges = Vec::new();
    for edge in &diagram.edges {
        let from = &diagram.states[edge.from].label;
        let to = &diagram.states[edge.to].label;
        edges.push(emphasised(format!("{from} -{}-> {to}", edge.label), edge.emphasis));
    }

    if let Some(pending) = &diagram.pending {
        edges.push(emphasised(format!("{} -{}-> ?", diagram.states[pending.from].label, pending.label), Emphasis::Lit));
    }

    let mut lines = vec![states.join("   ")];
    lines.extend(edges.chunks(6).map(|row| row.join("   ")));
    if !diagram.frames.is_empty() {
        let frames: Vec<_> =
            diagram.frames.iter().map(|frame| emphasised("frame".to_owned(), frame.emphasis)).collect();
        lines.push(frames.join(" "));
    }
    lines
}

fn cell_text(cell: &Cell) -> String {
    let mut text = marked(&cell.text);
    if let Some(entry) = &cell.entry {
        text += &format!("[{}]", entry.edit.clone().text_mut().expect("a box holds a text"));
    }
    if cell.lit { format!("⟦{text}⟧") } else { text }
}

fn table_lines(table: &Table) -> Vec<String> {
    let mut grid = vec![table.header.iter().map(marked).collect::<Vec<_>>()];
    let mut margins = vec!["  "];
    for row in &table.rows.items {
        grid.push(row.cells.iter().map(cell_text).collect());
        margins.push(if row.lit { "▶ " } else { "  " });
    }
    let width = |column: usize| grid.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();

    let mut lines = Vec::new();
    for (row, margin) in grid.iter().zip(margins) {
        let padded = row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}", width(column).unwrap_or(0)));
        lines.push(format!("{margin}{}", padded.collect::<Vec<_>>().join(" | ")));
    }
    lines.extend(hidden_rows(&table.rows));
    lines
}

fn formula_lines(rows: &Rows<Line>) -> Vec<String> {
    let mut lines = Vec::new();
    for line in &rows.items {
        if line.margin.is_empty() {
            lines.push(marked(&line.text));
        } else {
            lines.push(format!("{}    — {}", marked(&line.text), marked(&line.margin)));
        }
    }
    lines.extend(hidden_rows(rows));
    lines
}

fn hidden_rows<T>(rows: &Rows<T>) -> Option<String> {
    (rows.items.len() < rows.total).then(|| format!("({} / {})", rows.items.len(), rows.total))
}

/// Writes a node and all that is under it, as in `S[a S[ε] b]`.
fn subtree(tree: &Tree, index: usize) -> String {
    let Some(node) = tree.nodes.get(index) else { return String::new() };
    let label = if node.action.is_some() { format!("‹{}›", node.label) } else { node.label.clone() };
    let label = emphasised(label, node.emphasis);
    let children = (0..tree.nodes.len()).filter(|&child| tree.nodes[child].parent == Some(index));
    let children: Vec<_> = children.map(|child| subtree(tree, child)).collect();
    if children.is_empty() { label } else { format!("{label}[{}]", children.join(" ")) }
}
