//! SVG with presentation attributes only: no style sheet, marker or baseline setting, on which viewers differ.

use sagittal_scene::geometry::{Arrow, FONT_SIZE, HALO, Point, RING_INSET, Rect, Shape, TAG_FONT_SIZE, rounded};
use sagittal_scene::{Diagram, Edge, Emphasis, Frame, State};

use super::palette::{ACCENT, EDGE, FOCUS, FRAME, GLOW, INK, PAPER, TINT, fill_and_ink};
use super::{arrow, tag, visible_edges, visible_states};

/// The named fallbacks are about as wide as Inter, so labels keep their distance.
const FONTS: &str = "Inter, 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif";
/// From the middle of a line of text to its baseline, in ems.
const BASELINE: f32 = 0.36;

/// The diagram as a self-contained SVG file.
pub fn svg(diagram: &Diagram) -> String {
    let bounds = diagram.bounds;
    let [x, y, width, height] = [bounds.min.x, bounds.min.y, bounds.width(), bounds.height()].map(rounded);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="diagram" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}" font-family="{FONTS}" font-size="{FONT_SIZE}" text-anchor="middle">"#
        ),
        rectangle(bounds, 0.0, &format!(r##"fill="#{PAPER}""##)),
    ];
    lines.extend(diagram.frames.iter().map(frame));
    // Edges come last, so that a halo does not hide their heads.
    lines.extend(visible_states(diagram).map(|(_, state)| state_group(state)));
    lines.extend(visible_edges(diagram).map(|edge| edge_group(diagram, edge)));
    lines.join("\n") + "\n</svg>\n"
}

fn frame(frame: &Frame) -> String {
    let colour = match frame.emphasis {
        Emphasis::Lit => FOCUS,
        Emphasis::Origin => ACCENT,
        _ => FRAME,
    };
    let paint = format!(r##"fill="#{colour}" fill-opacity="0.06" stroke="#{colour}" stroke-dasharray="6 4""##);
    rectangle(frame.rect, 14.0, &format!(r#"class="frame" {paint}{}"#, opacity(frame.emphasis)))
}

fn state_group(state: &State) -> String {
    let (fill, ink) = fill_and_ink(state);
    let halo = match state.emphasis {
        Emphasis::Lit => Some(format!(r##"fill="#{GLOW}" stroke="#{FOCUS}" stroke-width="2" stroke-dasharray="4 4""##)),
        Emphasis::Origin => Some(format!(r##"fill="#{TINT}" stroke="#{ACCENT}" stroke-width="2""##)),
        _ => None,
    };
    let paint = format!(r##"fill="#{fill}" stroke="#{ink}" stroke-width="2""##);
    let tag_paint = format!(r##"fill="#{ink}" font-size="{TAG_FONT_SIZE}" font-weight="bold""##);
    let parts = [
        halo.map(|halo| outline(state.shape, HALO, &halo)),
        Some(outline(state.shape, 0.0, &paint)),
        state.accepting.then(|| outline(state.shape, -RING_INSET, &paint)),
        state.entry.map(|angle| paths(&Arrow::of_entry(state.shape, angle), EDGE, 1.8)),
        Some(text(&state.label, state.shape.center, FONT_SIZE, &format!(r##"fill="#{INK}""##))),
        tag(state).map(|tag| text(tag, state.shape.center + state.tag_offset, TAG_FONT_SIZE, &tag_paint)),
    ];
    let body: String = parts.into_iter().flatten().collect();
    format!(r#"<g class="state" data-name="{}"{}>{body}</g>"#, escaped(&state.name), opacity(state.emphasis))
}

fn edge_group(diagram: &Diagram, edge: &Edge) -> String {
    let (stroke, width, ink, weight) = match edge.emphasis {
        Emphasis::Lit => (FOCUS, 3.2, FOCUS, r#" font-weight="bold""#),
        Emphasis::Origin => (ACCENT, 2.6, ACCENT, ""),
        _ => (EDGE, 1.8, INK, ""),
    };
    let arrow = arrow(diagram, edge);
    format!(
        r#"<g class="edge" data-from="{}" data-to="{}"{}>{}{}</g>"#,
        escaped(&diagram.states[edge.from].name),
        escaped(&diagram.states[edge.to].name),
        opacity(edge.emphasis),
        paths(&arrow, stroke, width),
        text(&edge.label, arrow.label, FONT_SIZE, &format!(r##"fill="#{ink}" font-style="italic"{weight}"##)),
    )
}

fn opacity(emphasis: Emphasis) -> &'static str {
    if emphasis == Emphasis::Faint { r#" opacity="0.35""# } else { "" }
}

fn paths(arrow: &Arrow, colour: &str, width: f32) -> String {
    let (curve, head) = (arrow.curve_path(), arrow.head_path());
    format!(
        r##"<path d="{curve}" fill="none" stroke="#{colour}" stroke-width="{width}" stroke-linecap="round"/><path d="{head}" fill="#{colour}"/>"##
    )
}

fn outline(shape: Shape, margin: f32, paint: &str) -> String {
    let radius = shape.radius + margin;
    if shape.stretch > 0.0 {
        return rectangle(shape.bounds().grow(margin), radius, paint);
    }
    format!(r#"<circle cx="{}" cy="{}" r="{radius}" {paint}/>"#, rounded(shape.center.x), rounded(shape.center.y))
}

fn rectangle(rect: Rect, corner: f32, paint: &str) -> String {
    let [x, y, width, height] = [rect.min.x, rect.min.y, rect.width(), rect.height()].map(rounded);
    format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{corner}" {paint}/>"#)
}

fn text(content: &str, center: Point, size: f32, paint: &str) -> String {
    let (x, y) = (rounded(center.x), rounded(center.y + BASELINE * size));
    format!(r#"<text x="{x}" y="{y}" {paint}>{}</text>"#, escaped(content))
}

pub(crate) fn escaped(text: &str) -> String {
    let mut xml = String::new();
    for character in text.chars() {
        match character {
            '&' => xml += "&amp;",
            '<' => xml += "&lt;",
            '>' => xml += "&gt;",
            '"' => xml += "&quot;",
            '\t' | '\n' | '\r' => xml += &format!("&#{};", u32::from(character)),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => xml.push(char::REPLACEMENT_CHARACTER),
            _ => xml.push(character),
        }
    }
    xml
}
