//! A typeset label as SVG text.

use sagittal_scene::geometry::Point;
use sagittal_typeset::label::{Face, Run};
use yew::prelude::*;

/// Draws a label that is centred on a point, or on the origin. Most are one run, and need no element inside.
pub(crate) fn view(runs: &[Run], at: Option<Point>) -> Html {
    let x = at.map(|at| at.x.to_string());
    let y = at.map(|at| at.y.to_string());
    match runs {
        [run] if run.face != Face::Script => html! { <text class={face_class(run.face)} {x} {y}>{ &run.text }</text> },
        _ => html! { <text {x} {y}>{ for runs.iter().map(span) }</text> },
    }
}

fn span(run: &Run) -> Html {
    let dy = (run.descent != 0.0).then(|| format!("{}em", run.descent));
    if run.face == Face::Upright && dy.is_none() {
        return html! { &run.text };
    }
    html! { <tspan class={face_class(run.face)} {dy}>{ &run.text }</tspan> }
}

fn face_class(face: Face) -> Option<&'static str> {
    match face {
        Face::Upright => None,
        Face::Italic => Some("letter"),
        Face::Script => Some("script"),
    }
}
