//! SVG with presentation attributes only: no style sheet, marker or baseline setting, on which viewers differ.

use sagittal_scene::geometry::{Arrow, FONT_SIZE, HALO, Point, RING_INSET, Rect, Shape, TAG_FONT_SIZE, rounded};
use sagittal_scene::{Diagram, Edge, Emphasis, Frame, Pending, State};
use sagittal_typeset::label::{self, Face, Run, SCRIPT_SIZE};

use super::palette::{Colours, EDGE, FRAME, LIT, ORIGIN, PLAIN, state_colours};
use super::{full_bounds, tag, visible_edges, visible_states};
use crate::xml::escaped;

/// The named fallbacks are about as wide as Inter, so labels keep their distance.
const FONTS: &str = "Inter, 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif";
/// The baseline of a line of text is this many ems below its middle.
const BASELINE: f32 = 0.36;
const FRAME_CORNER_RADIUS: f32 = 14.0;

/// A pen draws an arrow.
#[derive(Clone, Copy)]
struct Pen {
    colour: &'static str,
    width: f32,
}

/// A look is all that an emphasis changes about a state, an edge or a frame.
struct Look {
    /// A state has a halo in these colours.
    halo: Option<Colours>,
    /// The outline of the halo has these further attributes.
    halo_dashes: &'static str,
    pen: Pen,
    label_ink: &'static str,
    /// The label of an edge has these further attributes.
    label_weight: &'static str,
    frame_colour: &'static str,
    /// The whole state, edge or frame has these further attributes.
    opacity: &'static str,
}

impl Look {
    const PLAIN: Look = Look {
        halo: None,
        halo_dashes: "",
        pen: Pen { colour: EDGE, width: 1.8 },
        label_ink: PLAIN.ink,
        label_weight: "",
        frame_colour: FRAME,
        opacity: "",
    };
    const LIT: Look = Look {
        halo: Some(LIT),
        halo_dashes: r#" stroke-dasharray="4 4""#,
        pen: Pen { colour: LIT.ink, width: 3.2 },
        label_ink: LIT.ink,
        label_weight: r#" font-weight="bold""#,
        frame_colour: LIT.ink,
        ..Look::PLAIN
    };
    const ORIGIN: Look = Look {
        halo: Some(ORIGIN),
        pen: Pen { colour: ORIGIN.ink, width: 2.6 },
        label_ink: ORIGIN.ink,
        frame_colour: ORIGIN.ink,
        ..Look::PLAIN
    };
    const FAINT: Look = Look { opacity: r#" opacity="0.35""#, ..Look::PLAIN };

    fn of(emphasis: Emphasis) -> &'static Look {
        match emphasis {
            Emphasis::Lit => &Look::LIT,
            Emphasis::Origin => &Look::ORIGIN,
            Emphasis::Faint => &Look::FAINT,
            Emphasis::Plain | Emphasis::Ensuing => &Look::PLAIN,
            _ => &Look::PLAIN,
        }
    }
}

/// Returns the diagram as a self-contained SVG file. It has no XML declaration, so it can stand in HTML as it is.
pub fn svg(diagram: &Diagram) -> String {
    let bounds = full_bounds(diagram);
    let SvgBox { x, y, width, height } = SvgBox::of(bounds);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="diagram" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}" font-family="{FONTS}" font-size="{FONT_SIZE}" text-anchor="middle">"#
        ),
        rectangle(bounds, 0.0, &format!(r##"fill="#{}""##, PLAIN.fill)),
    ];
    lines.extend(diagram.frames.iter().map(frame));
    // Edges come last, so that a halo does not hide their heads.
    lines.extend(visible_states(diagram).map(|(_, state)| state_group(state)));
    lines.extend(visible_edges(diagram).map(|edge| edge_group(diagram, edge)));
    lines.extend(diagram.pending.iter().map(|pending| pending_group(pending, diagram.states[pending.from].shape)));
    lines.join("\n") + "\n</svg>\n"
}

fn frame(frame: &Frame) -> String {
    let look = Look::of(frame.emphasis);
    let colour = look.frame_colour;
    let paint = format!(r##"fill="#{colour}" fill-opacity="0.06" stroke="#{colour}" stroke-dasharray="6 4""##);
    rectangle(frame.rect, FRAME_CORNER_RADIUS, &format!(r#"class="frame" {paint}{}"#, look.opacity))
}

fn state_group(state: &State) -> String {
    let look = Look::of(state.emphasis);
    let colours = state_colours(state);
    let paint = outline_paint(colours);
    let mut body = String::new();
    if let Some(halo) = look.halo {
        body += &outline(state.shape, HALO, &(outline_paint(halo) + look.halo_dashes));
    }
    body += &outline(state.shape, 0.0, &paint);
    if state.accepting {
        body += &outline(state.shape, -RING_INSET, &paint);
    }
    if let Some(angle) = state.entry {
        body += &arrow_paths(&Arrow::of_entry(state.shape, angle), Look::PLAIN.pen);
    }
    body += &text(&label::of_name(&state.label), state.shape.center, FONT_SIZE, &format!(r##"fill="#{}""##, PLAIN.ink));
    if let Some(tag) = tag(state) {
        let tag_paint = format!(r##"fill="#{}" font-size="{TAG_FONT_SIZE}" font-weight="bold""##, colours.ink);
        body += &text(&label::of_name(tag), state.shape.center + state.tag_offset, TAG_FONT_SIZE, &tag_paint);
    }
    format!(r#"<g class="state" data-name="{}"{}>{body}</g>"#, escaped(&state.name), look.opacity)
}

fn edge_group(diagram: &Diagram, edge: &Edge) -> String {
    let look = Look::of(edge.emphasis);
    let arrow = diagram.arrow(edge);
    let from = escaped(&diagram.states[edge.from].name);
    let to = escaped(&diagram.states[edge.to].name);
    let paths = arrow_paths(&arrow, look.pen);
    let label_paint = format!(r##"fill="#{}"{}"##, look.label_ink, look.label_weight);
    let label = text(&label::of_edge(&edge.label, &edge.formula), arrow.label, FONT_SIZE, &label_paint);
    format!(r#"<g class="edge" data-from="{from}" data-to="{to}"{}>{paths}{label}</g>"#, look.opacity)
}

fn pending_group(pending: &Pending, from: Shape) -> String {
    let arrow = pending.arrow(from);
    let paths = arrow_paths(&arrow, Look::LIT.pen);
    let paint = format!(r##"fill="#{}"{}"##, LIT.ink, Look::LIT.label_weight);
    let letter = text(&label::of_letters(&pending.label), arrow.label, FONT_SIZE, &paint);
    let mark = text(&label::of_name(Pending::MARK), pending.mark_box(from).center(), FONT_SIZE, &paint);
    format!(r#"<g class="pending" stroke-dasharray="4 7">{paths}{letter}{mark}</g>"#)
}

/// Returns a path for the curve of an arrow, and another for its head.
fn arrow_paths(arrow: &Arrow, Pen { colour, width }: Pen) -> String {
    let curve = arrow.curve_path();
    let head = arrow.head_path();
    format!(
        r##"<path d="{curve}" fill="none" stroke="#{colour}" stroke-width="{width}" stroke-linecap="round"/><path d="{head}" fill="#{colour}"/>"##
    )
}

fn outline_paint(Colours { fill, ink }: Colours) -> String {
    format!(r##"fill="#{fill}" stroke="#{ink}" stroke-width="2""##)
}

/// Returns the circle or the pill that lies `margin` outside a shape.
fn outline(shape: Shape, margin: f32, paint: &str) -> String {
    let radius = shape.radius + margin;
    if shape.stretch > 0.0 {
        return rectangle(shape.bounds().grow(margin), radius, paint);
    }
    format!(r#"<circle cx="{}" cy="{}" r="{radius}" {paint}/>"#, rounded(shape.center.x), rounded(shape.center.y))
}

fn rectangle(rect: Rect, corner_radius: f32, paint: &str) -> String {
    let SvgBox { x, y, width, height } = SvgBox::of(rect);
    format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{corner_radius}" {paint}/>"#)
}

/// Returns a line of text whose middle is at `center`, if it is set at `font_size`.
fn text(runs: &[Run], center: Point, font_size: f32, paint: &str) -> String {
    let x = rounded(center.x);
    let y = rounded(center.y + BASELINE * font_size);
    format!(r#"<text x="{x}" y="{y}" {paint}>{}</text>"#, runs.iter().map(span).collect::<String>())
}

fn span(run: &Run) -> String {
    let mut attributes = match run.face {
        Face::Upright => String::new(),
        Face::Italic => r#" font-style="italic""#.to_owned(),
        Face::Script => format!(r#" class="script" font-size="{}""#, rounded(SCRIPT_SIZE * FONT_SIZE)),
    };
    if run.descent != 0.0 {
        let size = if run.face == Face::Script { SCRIPT_SIZE * FONT_SIZE } else { FONT_SIZE };
        attributes += &format!(r#" dy="{}""#, rounded(run.descent * size));
    }
    let text = escaped(&run.text);
    if attributes.is_empty() { text } else { format!("<tspan{attributes}>{text}</tspan>") }
}

/// This is a box as SVG describes it, with its numbers rounded for writing.
struct SvgBox {
    x: f32,
    y: f32,
    width: f32,
    height: f32,
}

impl SvgBox {
    fn of(rect: Rect) -> SvgBox {
        SvgBox {
            x: rounded(rect.min.x),
            y: rounded(rect.min.y),
            width: rounded(rect.width()),
            height: rounded(rect.height()),
        }
    }
}
