//! DOT for Graphviz. `dot` lays the graph out afresh; `neato -n` keeps the positions of the states.

use sagittal_scene::geometry::{Arrow, Point, rounded};
use sagittal_scene::{Diagram, Emphasis, State};

use super::palette::{ACCENT, FAINT, FOCUS, GLOW, TINT, fill_and_ink};
use super::{tag, visible_edges, visible_states};

/// Graphviz sets 14-point text where the page sets 22 pixels.
const POINTS_PER_PIXEL: f32 = 0.7;

/// The diagram as a DOT file. Nodes bear the names of the states.
pub fn dot(diagram: &Diagram) -> String {
    let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    lines.extend(visible_states(diagram).map(|(_, state)| node(state)));
    let mut entry_prefix = "start".to_owned();
    while diagram.states.iter().any(|state| state.name.starts_with(&entry_prefix)) {
        entry_prefix.insert(0, '_');
    }
    for (index, state) in visible_states(diagram) {
        if let Some(angle) = state.entry {
            let tail = position(Arrow::of_entry(state.shape, angle).curve[0]);
            lines.push(format!(r#"{entry_prefix}{index} [shape=point, style=invis, label="", {tail}]"#));
            lines.push(format!("{entry_prefix}{index} -> {}", quoted(&state.name)));
        }
    }
    lines.extend(visible_edges(diagram).map(|edge| {
        let [from, to] = [edge.from, edge.to].map(|index| quoted(&diagram.states[index].name));
        format!("{from} -> {to} [label={}{}]", label(&edge.label), emphasised(edge.emphasis))
    }));
    let body: String = lines.iter().map(|line| format!("  {line};\n")).collect();
    format!("digraph automaton {{\n{body}{}}}\n", clusters(diagram))
}

fn node(state: &State) -> String {
    let mut attributes = position(state.shape.center);
    // Graphviz takes a name that begins with a percent sign for one of its own, and shows a number instead.
    if label(&state.label) != quoted(&state.name) || state.name.starts_with('%') {
        attributes += &format!(", label={}", label(&state.label));
    }
    if state.accepting {
        attributes += ", shape=doublecircle";
    }
    let (fill, ink) = fill_and_ink(state);
    let fill = match (&state.class, state.emphasis) {
        (Some(_), _) => Some(fill),
        (None, Emphasis::Lit) => Some(GLOW),
        (None, Emphasis::Origin) => Some(TINT),
        _ => None,
    };
    if let Some(fill) = fill {
        attributes += &format!(r##", style=filled, fillcolor="#{fill}""##);
    }
    if state.class.is_some() && state.emphasis == Emphasis::Plain {
        attributes += &format!(r##", color="#{ink}""##);
    }
    if let Some(tag) = tag(state) {
        attributes += &format!(", xlabel={}", label(tag));
    }
    format!("{} [{attributes}{}]", quoted(&state.name), emphasised(state.emphasis))
}

/// Each frame as a cluster of the states inside it, nested as the frames are.
fn clusters(diagram: &Diagram) -> String {
    let mut frames: Vec<_> = diagram.frames.iter().collect();
    // From left to right, a frame comes before those it holds.
    frames.sort_by(|a, b| a.rect.min.x.total_cmp(&b.rect.min.x));
    let mut written: Vec<(Point, String)> = Vec::new();
    for (number, frame) in frames.iter().enumerate().rev() {
        let inner: String =
            written.extract_if(.., |(center, _)| frame.rect.contains(*center)).map(|(_, text)| text).collect();
        let held = visible_states(diagram).filter(|(_, state)| frame.rect.contains(state.shape.center));
        let names: String = held.map(|(_, state)| format!(" {};", quoted(&state.name))).collect();
        let style = format!(r#"graph [style="rounded,dashed", color=gray, penwidth=1{}]"#, emphasised(frame.emphasis));
        written.push((frame.rect.center(), format!("  subgraph cluster_{number} {{ {style};{names}\n{inner}  }}\n")));
    }
    written.into_iter().map(|(_, text)| text).collect()
}

fn emphasised(emphasis: Emphasis) -> String {
    let (colour, width) = match emphasis {
        Emphasis::Lit => (FOCUS, 2),
        Emphasis::Origin => (ACCENT, 2),
        Emphasis::Faint => (FAINT, 1),
        _ => return String::new(),
    };
    format!(r##", color="#{colour}", fontcolor="#{colour}", penwidth={width}"##)
}

fn position(point: Point) -> String {
    format!(r#"pos="{},{}""#, rounded(point.x * POINTS_PER_PIXEL), rounded(-point.y * POINTS_PER_PIXEL))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace(char::is_control, " "))
}

/// Graphviz reads entities such as `&lt;` in labels, so an ampersand that could open one is escaped.
fn label(text: &str) -> String {
    if text.contains(';') { quoted(&text.replace('&', "&amp;")) } else { quoted(text) }
}
