//! TikZ in the idiom of the `automata` library, so that moving a state by hand moves its edges too.

use sagittal_scene::geometry::{Arrow, Form, Point, Rect};
use sagittal_scene::{Diagram, Edge, Emphasis, Frame, Pending, State};

use super::palette::{Colours, LIT, ORIGIN, state_colours};
use super::{full_bounds, tag, tikz_label, visible_edges, visible_states};
use crate::latex_text::math;

/// A document must load these libraries before it holds a [`picture`].
pub(crate) const LIBRARIES: &str = r"\usetikzlibrary{automata, arrows.meta, shapes.misc}";

/// At this scale the text of the page comes out at about 10 points.
const PIXELS_PER_CM: f32 = 60.0;
/// TeX overflows on lengths of a few metres, so a larger picture is shrunk.
const MAX_SIDE_CM: f32 = 150.0;
/// TeX sets labels at their own size, so the page allows for a picture this many times as large as the diagram.
const PAGE_SLACK: f32 = 1.05;
/// The page is this much larger again, which covers its two margins of 5 mm.
const PAGE_MARGINS_CM: f32 = 1.5;

/// TikZ puts the control points of a bent edge at this fraction of its length, times its looseness.
const CONTROL_DISTANCE: f32 = 0.3915;
const MIN_LOOSENESS: f32 = 0.1;
const MAX_LOOSENESS: f32 = 9.0;
/// The looseness is written only if leaving it out would move the curve by more than about this many pixels.
const LOOSENESS_TOLERANCE: f32 = 3.0;
/// Each foot of a loop is this many degrees from its axis.
const LOOP_SPREAD_DEGREES: i32 = 25;
/// An entry arrow comes from one of these sides, which are a quarter turn apart, anticlockwise from 0°.
const SIDES: [&str; 4] = ["right", "above", "left", "below"];

/// Returns the diagram as a LaTeX document whose page fits the picture.
pub fn tikz(diagram: &Diagram) -> String {
    let paper = Paper::holding(diagram.bounds);
    // TikZ counts the control points of curves in the size of a picture.
    let controls = visible_edges(diagram).flat_map(|edge| diagram.arrow(edge).curve);
    let extent = controls.fold(full_bounds(diagram), Rect::including);
    let width = paper.page_side(extent.width());
    let height = paper.page_side(extent.height());
    format!(
        "\\documentclass{{article}}\n\\usepackage[paperwidth={width}cm, paperheight={height}cm, margin=5mm]{{geometry}}\n\
         \\usepackage{{tikz}}\n{LIBRARIES}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\centering\n{}\\end{{document}}\n",
        picture(diagram)
    )
}

/// Returns the `tikzpicture` environment alone. It defines its own colours and styles.
pub(crate) fn picture(diagram: &Diagram) -> String {
    let paper = Paper::holding(diagram.bounds);
    let mut lines = definitions(diagram);
    for frame in &diagram.frames {
        lines.push(frame_line(frame, paper));
    }
    for (index, state) in visible_states(diagram) {
        let options = bracketed(&state_options(state, paper));
        let at = paper.coordinates(state.shape.center);
        lines.push(format!(r"\node{options} (s{index}) at {at} {{{}}};", tikz_label::of_name(&state.label)));
    }
    if visible_edges(diagram).next().is_some() {
        lines.push(r"\path[->]".to_owned());
        lines.extend(visible_edges(diagram).map(|edge| edge_line(diagram, edge, paper)));
        lines.push(";".to_owned());
    }
    lines.extend(diagram.pending.iter().map(|pending| pending_line(pending, diagram, paper)));
    let body: String = lines.iter().map(|line| format!("  {line}\n")).collect();
    format!(
        "\\begin{{tikzpicture}}[auto, semithick, >={{Stealth[round]}}, initial text=,\n    \
         every state/.style={{minimum size=8.5mm, inner sep=1pt}}, every loop/.style={{distance=9mm}}]\n\
         {body}\\end{{tikzpicture}}\n"
    )
}

/// Returns the scale at which a picture with these bounds is set.
pub(crate) fn pixels_per_cm(bounds: Rect) -> f32 {
    let longest_side = bounds.width().max(bounds.height());
    PIXELS_PER_CM.max(longest_side / MAX_SIDE_CM)
}

/// The paper turns pixels into centimetres from the lower left corner, with y upwards.
#[derive(Clone, Copy)]
struct Paper {
    origin: Point,
    pixels_per_cm: f32,
}

impl Paper {
    fn holding(bounds: Rect) -> Paper {
        Paper { origin: Point::new(bounds.min.x, bounds.max.y), pixels_per_cm: pixels_per_cm(bounds) }
    }

    fn cm(self, pixels: f32) -> f32 {
        hundredths(pixels / self.pixels_per_cm)
    }

    fn coordinates(self, point: Point) -> String {
        format!("({}, {})", self.cm(point.x - self.origin.x), self.cm(self.origin.y - point.y))
    }

    /// Returns the side of a page, in whole centimetres, that holds a picture whose side is so many pixels.
    fn page_side(self, pixels: f32) -> f32 {
        (self.cm(pixels) * PAGE_SLACK + PAGE_MARGINS_CM).ceil()
    }
}

/// This is the TikZ style that shows an emphasis.
#[derive(Clone, Copy, PartialEq, Eq)]
enum EmphasisStyle {
    Lit,
    Origin,
    Faint,
}

impl EmphasisStyle {
    /// A picture defines the styles that it uses in this order.
    const ALL: [EmphasisStyle; 3] = [EmphasisStyle::Lit, EmphasisStyle::Origin, EmphasisStyle::Faint];

    fn of(emphasis: Emphasis) -> Option<EmphasisStyle> {
        match emphasis {
            Emphasis::Lit => Some(EmphasisStyle::Lit),
            Emphasis::Origin => Some(EmphasisStyle::Origin),
            Emphasis::Faint => Some(EmphasisStyle::Faint),
            Emphasis::Plain | Emphasis::Ensuing => None,
            _ => None,
        }
    }

    fn name(self) -> &'static str {
        match self {
            EmphasisStyle::Lit => "lit",
            EmphasisStyle::Origin => "origin",
            EmphasisStyle::Faint => "faint",
        }
    }

    /// Returns the style's own colours. A style without any only fades what it is applied to.
    fn colours(self) -> Option<Colours> {
        match self {
            EmphasisStyle::Lit => Some(LIT),
            EmphasisStyle::Origin => Some(ORIGIN),
            EmphasisStyle::Faint => None,
        }
    }

    fn is_used_in(self, diagram: &Diagram) -> bool {
        let is_shown = |emphasis: Emphasis| EmphasisStyle::of(emphasis) == Some(self);
        visible_states(diagram).any(|(_, state)| is_shown(state.emphasis))
            || visible_edges(diagram).any(|edge| is_shown(edge.emphasis))
            || diagram.frames.iter().any(|frame| is_shown(frame.emphasis))
            || (diagram.pending.is_some() && self == EmphasisStyle::Lit)
    }
}

/// Returns the lines that define the colours and styles that a diagram uses, and no others.
fn definitions(diagram: &Diagram) -> Vec<String> {
    let mut lines = Vec::new();
    for style in EmphasisStyle::ALL {
        if !style.is_used_in(diagram) {
            continue;
        }
        let name = style.name();
        if let Some(colours) = style.colours() {
            lines.push(define_colours(name, colours));
            lines.push(define_style(name, &format!("draw={name}ink, text={name}ink, very thick")));
        } else {
            lines.push(define_style(name, "opacity=0.35"));
        }
    }
    if !diagram.frames.is_empty() {
        lines.push(define_style("frame", "draw=gray, dashed, rounded corners=2mm"));
    }
    for (_, state) in visible_states(diagram) {
        let Some(name) = class_style(state) else { continue };
        let colours = define_colours(&name, state_colours(state));
        if !lines.contains(&colours) {
            lines.push(colours);
            lines.push(define_style(&name, &format!("draw={name}ink, fill={name}fill")));
        }
    }
    lines
}

/// Returns the line that defines two colours, named after a style with `ink` and `fill` added.
fn define_colours(style: &str, colours: Colours) -> String {
    let ink = colours.ink.to_uppercase();
    let fill = colours.fill.to_uppercase();
    format!(r"\definecolor{{{style}ink}}{{HTML}}{{{ink}}}\definecolor{{{style}fill}}{{HTML}}{{{fill}}}")
}

fn define_style(name: &str, options: &str) -> String {
    format!(r"\tikzset{{{name}/.style={{{options}}}}}")
}

fn frame_line(frame: &Frame, paper: Paper) -> String {
    let mut options = vec!["frame".to_owned()];
    if let Some(style) = EmphasisStyle::of(frame.emphasis) {
        options.push(style.name().to_owned());
    }
    let top_left = paper.coordinates(frame.rect.min);
    let bottom_right = paper.coordinates(frame.rect.max);
    format!(r"\draw{} {top_left} rectangle {bottom_right};", bracketed(&options))
}

fn state_options(state: &State, paper: Paper) -> Vec<String> {
    let mut options = vec!["state".to_owned()];
    if state.shape.stretch > 0.0 {
        options.push(format!("rounded rectangle, minimum width={}cm", paper.cm(state.shape.bounds().width())));
    }
    if let Some(angle) = state.entry {
        options.push("initial".to_owned());
        let side = nearest_side(Point::at_angle(angle));
        // The library's entry arrows come from the left unless it is told otherwise.
        if side != "left" {
            options.push(format!("initial {side}"));
        }
    }
    if state.accepting {
        options.push("accepting".to_owned());
    }
    let class = class_style(state);
    if let Some(class) = &class {
        options.push(class.clone());
    }
    if let Some(style) = EmphasisStyle::of(state.emphasis) {
        options.push(style.name().to_owned());
        // The fill of a class wins over that of an emphasis.
        if class.is_none() && style.colours().is_some() {
            options.push(format!("fill={}fill", style.name()));
        }
    }
    if let Some(class) = &class
        && let Some(tag) = tag(state)
    {
        let angle = degrees(state.tag_offset);
        let tag = math(tag);
        options.push(format!(r"label={{[{class}ink, font=\scriptsize, inner sep=2pt]{angle}:{{$\mathbf{{{tag}}}$}}}}"));
    }
    options
}

fn edge_line(diagram: &Diagram, edge: &Edge, paper: Paper) -> String {
    let route = edge.route;
    let mut options = Vec::new();
    let mut label_options = Vec::new();
    if edge.from == edge.to {
        options.push(loop_option(route.bend));
    } else {
        let from = diagram.states[edge.from].shape.center;
        let to = diagram.states[edge.to].shape.center;
        let arrow = diagram.arrow(edge);
        if route.form == Form::Return {
            options.push(return_option(from, to, &arrow, paper));
            // Such an edge runs leftwards, so its left is below it.
            label_options.push(if route.label_is_left() { "below" } else { "above" }.to_owned());
        } else {
            if let Some(bend) = bend_option(from, to, &arrow, route.bend) {
                options.push(bend);
            }
            if !route.label_is_left() {
                label_options.push("swap".to_owned());
            }
        }
    }
    if let Some(style) = EmphasisStyle::of(edge.emphasis) {
        options.push(style.name().to_owned());
    }
    if route.slide != 0 {
        label_options.push(format!("pos={}", hundredths(route.label_position())));
    }
    let options = bracketed(&options);
    let label_options = bracketed(&label_options);
    format!("  (s{}) edge{options} node{label_options} {{{}}} (s{})", edge.from, tikz_label::of_edge(edge), edge.to)
}

/// Returns the line that draws a question mark, and the dashed edge to it.
fn pending_line(pending: &Pending, diagram: &Diagram, paper: Paper) -> String {
    let at = paper.coordinates(pending.mark_box(diagram.states[pending.from].shape).center());
    let side = if pending.route.label_is_left() { "" } else { "[swap]" };
    let letter = tikz_label::of_letters(&pending.label);
    let mark = format!(r"\node[text=litink] (pending) at {at} {{{}}};", Pending::MARK);
    format!(r"{mark} \path[->] (s{}) edge[lit, dashed] node{side} {{{letter}}} (pending);", pending.from)
}

/// Returns the option for a clockwise loop whose axis is at `angle`.
fn loop_option(angle: f32) -> String {
    let axis = degrees(Point::at_angle(angle));
    let leaving = (axis + LOOP_SPREAD_DEGREES).rem_euclid(360);
    let arriving = (axis - LOOP_SPREAD_DEGREES).rem_euclid(360);
    format!("out={leaving}, in={arriving}, loop")
}

/// Returns the option for the S between two rows, which leaves and arrives where the arrow does.
fn return_option(from: Point, to: Point, arrow: &Arrow, paper: Paper) -> String {
    let leaving = degrees(arrow.curve[0] - from);
    let arriving = degrees(arrow.head[0] - to);
    let control_distance = paper.cm(arrow.curve[0].distance(arrow.curve[1]));
    format!("out={leaving}, in={arriving}, distance={control_distance}cm")
}

/// Returns the option that makes TikZ leave the state where the arrow does, and reach as far from the straight line.
/// An edge that is as good as straight needs none.
fn bend_option(from: Point, to: Point, arrow: &Arrow, bend: f32) -> Option<String> {
    let chord = (to - from).unit();
    let to_foot = arrow.curve[0] - from;
    // This is where the arrow leaves its state, with x along the chord and y away from it.
    let foot = Point::new(to_foot.dot(chord), to_foot.cross(chord).abs());
    let angle = foot.angle().to_degrees().round();
    if angle < 1.0 {
        return None;
    }
    let side = if bend > 0.0 { "left" } else { "right" };
    let mut option = format!("bend {side}={angle}");

    // The middle of a cubic curve rises by three quarters of what its two control points do.
    let needed_distance = (bend.abs() - foot.y) / (0.75 * foot.unit().y);
    let usual_distance = CONTROL_DISTANCE * arrow.curve[0].distance(arrow.head[0]).max(1.0);
    let looseness = (needed_distance / usual_distance).clamp(MIN_LOOSENESS, MAX_LOOSENESS);
    if (looseness - 1.0).abs() * bend.abs() > LOOSENESS_TOLERANCE {
        option += &format!(", looseness={}", hundredths(looseness));
    }
    Some(option)
}

/// Returns the name of the style of a state's class, if it has one.
fn class_style(state: &State) -> Option<String> {
    state.class.as_ref().map(|class| format!("class{}", class.index))
}

/// Returns a list of options in brackets, or nothing if there are none.
fn bracketed(options: &[String]) -> String {
    if options.is_empty() { String::new() } else { format!("[{}]", options.join(", ")) }
}

fn nearest_side(direction: Point) -> &'static str {
    let quarter_turns = (degrees(direction) + 45) / 90;
    SIDES[quarter_turns as usize % SIDES.len()]
}

/// Returns a direction on the screen as TikZ counts it: anticlockwise, from 0 to 359.
fn degrees(direction: Point) -> i32 {
    (-direction.angle().to_degrees().round() as i32).rem_euclid(360)
}

/// Returns a number rounded to the nearest hundredth, and never `-0`.
fn hundredths(value: f32) -> f32 {
    (value * 100.0).round() / 100.0 + 0.0
}
