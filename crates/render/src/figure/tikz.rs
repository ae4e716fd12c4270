//! TikZ in the idiom of the `automata` library, so that moving a state by hand moves its edges too.

use sagittal_scene::geometry::{Arrow, Form, Point, Rect};
use sagittal_scene::{Diagram, Edge, Emphasis, State};

use super::palette::{ACCENT, FOCUS, GLOW, TINT, fill_and_ink};
use super::{arrow, tag, visible_edges, visible_states};
use crate::latex_text::math;

/// At this scale the text of the page comes out at about 10 points.
const PIXELS_PER_CM: f32 = 60.0;
/// TeX overflows on lengths of a few metres, so a larger picture is shrunk.
const LARGEST_SIDE_CM: f32 = 150.0;
/// TikZ puts the control points of a bent edge at this fraction of its length, times its looseness.
const CONTROL_DISTANCE: f32 = 0.3915;
pub(crate) const LIBRARIES: &str = r"\usetikzlibrary{automata, arrows.meta, shapes.misc}";
const SIDES: [&str; 4] = ["right", "above", "left", "below"];

/// The diagram as a LaTeX document whose page fits the picture.
pub fn tikz(diagram: &Diagram) -> String {
    let paper = Paper::holding(diagram.bounds);
    // TikZ counts the control points of curves in the size of a picture.
    let controls = visible_edges(diagram).flat_map(|edge| arrow(diagram, edge).curve);
    let extent = controls.fold(diagram.bounds, Rect::including);
    let [width, height] = [extent.width(), extent.height()].map(|side| (paper.cm(side) * 1.05 + 1.5).ceil());
    format!(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={width}cm, paperheight={height}cm, margin=5mm]{{geometry}}\n\
         \\usepackage{{tikz}}\n{LIBRARIES}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\centering\n{}\\end{{document}}\n",
        picture(diagram)
    )
}

/// The `tikzpicture` environment alone. It defines its own colours and styles.
pub(crate) fn picture(diagram: &Diagram) -> String {
    let paper = Paper::holding(diagram.bounds);
    let mut lines = Vec::new();
    for frame in &diagram.frames {
        let options = bracketed(["frame".to_owned()].into_iter().chain(emphasis_style(frame.emphasis)));
        lines.push(format!(r"\draw{options} {} rectangle {};", paper.at(frame.rect.min), paper.at(frame.rect.max)));
    }
    for (index, state) in visible_states(diagram) {
        let (options, at) = (bracketed(state_options(state, paper)), paper.at(state.shape.center));
        lines.push(format!(r"\node{options} (s{index}) at {at} {{{}}};", formula(&state.label)));
    }
    if visible_edges(diagram).next().is_some() {
        lines.push(r"\path[->]".to_owned());
        lines.extend(visible_edges(diagram).map(|edge| edge_line(diagram, edge)));
        lines.push(";".to_owned());
    }
    let body: String = definitions(diagram).iter().chain(&lines).map(|line| format!("  {line}\n")).collect();
    format!(
        "\\begin{{tikzpicture}}[auto, semithick, >={{Stealth[round]}}, initial text=,\n    \
         every state/.style={{minimum size=8.5mm, inner sep=1pt}}, every loop/.style={{distance=9mm}}]\n\
         {body}\\end{{tikzpicture}}\n"
    )
}

/// Turns pixels into centimetres from the lower left corner, with y upwards.
#[derive(Clone, Copy)]
struct Paper {
    origin: Point,
    pixels_per_cm: f32,
}

impl Paper {
    fn holding(bounds: Rect) -> Paper {
        let pixels_per_cm = PIXELS_PER_CM.max(bounds.width().max(bounds.height()) / LARGEST_SIDE_CM);
        Paper { origin: Point::new(bounds.min.x, bounds.max.y), pixels_per_cm }
    }

    fn cm(self, pixels: f32) -> f32 {
        hundredths(pixels / self.pixels_per_cm)
    }

    fn at(self, point: Point) -> String {
        format!("({}, {})", self.cm(point.x - self.origin.x), self.cm(self.origin.y - point.y))
    }
}

/// The colours and styles that this diagram uses, and no others.
fn definitions(diagram: &Diagram) -> Vec<String> {
    let colour = |name: &str, hex: &str| format!(r"\definecolor{{{name}}}{{HTML}}{{{}}}", hex.to_uppercase());
    let style = |name: &str, options: &str| format!(r"\tikzset{{{name}/.style={{{options}}}}}");
    let mut lines = Vec::new();
    let emphases: Vec<Emphasis> = visible_states(diagram)
        .map(|(_, state)| state.emphasis)
        .chain(visible_edges(diagram).map(|edge| edge.emphasis))
        .chain(diagram.frames.iter().map(|frame| frame.emphasis))
        .collect();
    for (emphasis, name, ink, fill) in [(Emphasis::Lit, "lit", FOCUS, GLOW), (Emphasis::Origin, "origin", ACCENT, TINT)]
    {
        if emphases.contains(&emphasis) {
            lines.push(colour(&format!("{name}ink"), ink) + &colour(&format!("{name}fill"), fill));
            lines.push(style(name, &format!("draw={name}ink, text={name}ink, very thick")));
        }
    }
    if emphases.contains(&Emphasis::Faint) {
        lines.push(style("faint", "opacity=0.35"));
    }
    if !diagram.frames.is_empty() {
        lines.push(style("frame", "draw=gray, dashed, rounded corners=2mm"));
    }
    for (_, state) in visible_states(diagram) {
        let Some(name) = class_style(state) else { continue };
        let (fill, ink) = fill_and_ink(state);
        let colours = colour(&format!("{name}ink"), ink) + &colour(&format!("{name}fill"), fill);
        if !lines.contains(&colours) {
            lines.extend([colours, style(&name, &format!("draw={name}ink, fill={name}fill"))]);
        }
    }
    lines
}

fn state_options(state: &State, paper: Paper) -> Vec<String> {
    let mut options = vec!["state".to_owned()];
    if state.shape.stretch > 0.0 {
        options.push(format!("rounded rectangle, minimum width={}cm", paper.cm(state.shape.bounds().width())));
    }
    if let Some(angle) = state.entry {
        let side = SIDES[((degrees(Point::at_angle(angle)) + 45) / 90 % 4) as usize];
        options.push(if side == "left" { "initial".to_owned() } else { format!("initial, initial {side}") });
    }
    options.extend(state.accepting.then(|| "accepting".to_owned()));
    options.extend(class_style(state));
    options.extend(emphasis_style(state.emphasis));
    if let (None, Emphasis::Lit | Emphasis::Origin) = (&state.class, state.emphasis) {
        options.extend(emphasis_style(state.emphasis).map(|name| format!("fill={name}fill")));
    }
    if let (Some(tag), Some(class)) = (tag(state), class_style(state)) {
        let angle = degrees(state.tag_offset);
        options.push(format!(
            r"label={{[{class}ink, font=\scriptsize, inner sep=2pt]{angle}:{{$\mathbf{{{}}}$}}}}",
            math(tag)
        ));
    }
    options
}

fn edge_line(diagram: &Diagram, edge: &Edge) -> String {
    let (mut options, mut label_options) = (Vec::new(), Vec::new());
    if edge.from == edge.to {
        let axis = degrees(Point::at_angle(edge.route.bend));
        options.push(format!("out={}, in={}, loop", (axis + 25) % 360, (axis + 335) % 360));
    } else {
        options.extend(bend(diagram, edge, &arrow(diagram, edge)));
        let side = match (edge.route.form, edge.route.label_is_left()) {
            (Form::Return, true) => Some("below"),
            (Form::Return, false) => Some("above"),
            (_, is_left) => (!is_left).then_some("swap"),
        };
        label_options.extend(side.map(str::to_owned));
    }
    options.extend(emphasis_style(edge.emphasis));
    label_options.extend((edge.route.slide != 0).then(|| format!("pos={}", hundredths(edge.route.label_position()))));
    let (options, label_options) = (bracketed(options), bracketed(label_options));
    format!("  (s{}) edge{options} node{label_options} {{{}}} (s{})", edge.from, formula(&edge.label), edge.to)
}

/// The options that make TikZ leave the state where the arrow does, and reach as far from the straight line.
fn bend(diagram: &Diagram, edge: &Edge, arrow: &Arrow) -> Option<String> {
    let [from, to] = [edge.from, edge.to].map(|index| diagram.states[index].shape.center);
    if edge.route.form == Form::Return {
        let (out, back) = (arrow.curve[0] - from, arrow.head[0] - to);
        let reach = Paper::holding(diagram.bounds).cm(arrow.curve[0].distance(arrow.curve[1]));
        return Some(format!("out={}, in={}, distance={reach}cm", degrees(out), degrees(back)));
    }
    let (chord, foot) = ((to - from).unit(), arrow.curve[0] - from);
    let leaving = Point::new(foot.dot(chord), foot.cross(chord).abs());
    let angle = leaving.angle().to_degrees().round();
    if angle < 1.0 {
        return None;
    }
    let control = (edge.route.bend.abs() - leaving.y) / (0.75 * leaving.unit().y);
    let looseness = (control / (CONTROL_DISTANCE * arrow.curve[0].distance(arrow.head[0]).max(1.0))).clamp(0.1, 9.0);
    let side = if edge.route.bend > 0.0 { "left" } else { "right" };
    let loose = (looseness - 1.0).abs() * edge.route.bend.abs() > 3.0;
    Some(
        format!("bend {side}={angle}")
            + &if loose { format!(", looseness={}", hundredths(looseness)) } else { String::new() },
    )
}

fn class_style(state: &State) -> Option<String> {
    state.class.as_ref().map(|class| format!("class{}", class.index))
}

fn emphasis_style(emphasis: Emphasis) -> Option<String> {
    match emphasis {
        Emphasis::Lit => Some("lit".to_owned()),
        Emphasis::Origin => Some("origin".to_owned()),
        Emphasis::Faint => Some("faint".to_owned()),
        _ => None,
    }
}

fn formula(text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("${}$", math(text)) }
}

fn bracketed(options: impl IntoIterator<Item = String>) -> String {
    let options: Vec<String> = options.into_iter().collect();
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

/// A direction on the screen as TikZ counts it: anticlockwise, from 0 to 359.
fn degrees(direction: Point) -> i32 {
    (-direction.angle().to_degrees().round() as i32).rem_euclid(360)
}

fn hundredths(value: f32) -> f32 {
    (value * 100.0).round() / 100.0 + 0.0
}
