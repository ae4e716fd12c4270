//! DOT for Graphviz. `dot` lays the graph out afresh; `neato -n` keeps the positions of the states.

use sagittal_scene::geometry::{Arrow, Point, rounded};
use sagittal_scene::{Diagram, Emphasis, State};

use super::palette::{Colours, FAINT, LIT, ORIGIN, state_colours};
use super::{tag, visible_edges, visible_states};

/// Graphviz sets 14-point text where the page sets 22 pixels.
const POINTS_PER_PIXEL: f32 = 0.7;

/// Returns the diagram as a DOT file. Its nodes bear the names of the states.
pub fn dot(diagram: &Diagram) -> String {
    let mut statements = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    for (_, state) in visible_states(diagram) {
        statements.push(node(state));
    }
    // An entry arrow is an edge from an invisible node.
    let entry_prefix = unused_prefix(diagram);
    for (index, state) in visible_states(diagram) {
        if let Some(angle) = state.entry {
            let tail = position(Arrow::of_entry(state.shape, angle).curve[0]);
            statements.push(format!(r#"{entry_prefix}{index} [shape=point, style=invis, label="", {tail}]"#));
            statements.push(format!("{entry_prefix}{index} -> {}", quoted(&state.name)));
        }
    }
    for edge in visible_edges(diagram) {
        let from = quoted(&diagram.states[edge.from].name);
        let to = quoted(&diagram.states[edge.to].name);
        statements.push(format!("{from} -> {to} [label={}{}]", label(&edge.label), pen_attributes(edge.emphasis)));
    }
    let body: String = statements.iter().map(|statement| format!("  {statement};\n")).collect();
    format!("digraph automaton {{\n{body}{}}}\n", clusters(diagram))
}

/// Returns a prefix that no state's name starts with.
fn unused_prefix(diagram: &Diagram) -> String {
    let mut prefix = "start".to_owned();
    while diagram.states.iter().any(|state| state.name.starts_with(&prefix)) {
        prefix.insert(0, '_');
    }
    prefix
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
    if state.class.is_some() {
        let Colours { fill, ink } = state_colours(state);
        attributes += &fill_attributes(fill);
        if shows_class_ink(state.emphasis) {
            attributes += &format!(r##", color="#{ink}""##);
        }
    } else if let Some(fill) = emphasis_fill(state.emphasis) {
        attributes += &fill_attributes(fill);
    }
    if let Some(tag) = tag(state) {
        attributes += &format!(", xlabel={}", label(tag));
    }
    format!("{} [{attributes}{}]", quoted(&state.name), pen_attributes(state.emphasis))
}

/// This is a cluster that is written, but is not yet inside another.
struct Cluster {
    center: Point,
    text: String,
}

/// Returns each frame as a cluster of the states inside it, nested as the frames are.
fn clusters(diagram: &Diagram) -> String {
    let mut frames: Vec<_> = diagram.frames.iter().collect();
    // From left to right, a frame comes before those it holds. So going backwards, its inner clusters are ready.
    frames.sort_by(|a, b| a.rect.min.x.total_cmp(&b.rect.min.x));
    let mut outermost: Vec<Cluster> = Vec::new();
    for (number, frame) in frames.iter().enumerate().rev() {
        let inner_clusters = outermost.extract_if(.., |cluster| frame.rect.contains(cluster.center));
        let inner: String = inner_clusters.map(|cluster| cluster.text).collect();
        let mut names = String::new();
        for (_, state) in visible_states(diagram) {
            if frame.rect.contains(state.shape.center) {
                names += &format!(" {};", quoted(&state.name));
            }
        }
        let pen = pen_attributes(frame.emphasis);
        let style = format!(r#"graph [style="rounded,dashed", color=gray, penwidth=1{pen}]"#);
        let text = format!("  subgraph cluster_{number} {{ {style};{names}\n{inner}  }}\n");
        outermost.push(Cluster { center: frame.rect.center(), text });
    }
    outermost.into_iter().map(|cluster| cluster.text).collect()
}

/// Returns the attributes that show an emphasis on an outline or an edge, each after a comma.
fn pen_attributes(emphasis: Emphasis) -> String {
    let (colour, width) = match emphasis {
        Emphasis::Lit => (LIT.ink, 2),
        Emphasis::Origin => (ORIGIN.ink, 2),
        Emphasis::Faint => (FAINT, 1),
        Emphasis::Plain | Emphasis::Ensuing => return String::new(),
        _ => return String::new(),
    };
    format!(r##", color="#{colour}", fontcolor="#{colour}", penwidth={width}"##)
}

/// Returns the fill that shows an emphasis on a state that has no class.
fn emphasis_fill(emphasis: Emphasis) -> Option<&'static str> {
    match emphasis {
        Emphasis::Lit => Some(LIT.fill),
        Emphasis::Origin => Some(ORIGIN.fill),
        Emphasis::Plain | Emphasis::Ensuing | Emphasis::Faint => None,
        _ => None,
    }
}

/// Returns whether a state with this emphasis is outlined in the ink of its class.
fn shows_class_ink(emphasis: Emphasis) -> bool {
    match emphasis {
        Emphasis::Plain => true,
        Emphasis::Lit | Emphasis::Ensuing | Emphasis::Origin | Emphasis::Faint => false,
        _ => false,
    }
}

fn fill_attributes(fill: &str) -> String {
    format!(r##", style=filled, fillcolor="#{fill}""##)
}

/// Returns the attribute that places a node. Graphviz counts in points, with y upwards.
fn position(point: Point) -> String {
    format!(r#"pos="{},{}""#, rounded(point.x * POINTS_PER_PIXEL), rounded(-point.y * POINTS_PER_PIXEL))
}

/// Returns a text as a DOT string.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace(char::is_control, " "))
}

/// Returns a text as the value of a label. Graphviz reads entities such as `&lt;` there, so an ampersand that could
/// open one is escaped.
fn label(text: &str) -> String {
    if text.contains(';') { quoted(&text.replace('&', "&amp;")) } else { quoted(text) }
}
