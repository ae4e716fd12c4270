//! States, edges and frames as SVG. Places are set by transforms and path data, which CSS animates.
//!
//! Each state and edge is a component, so that those which a step leaves alone are not rendered again. One that is
//! only lit or dimmed keeps its geometry in a memo.

use sagittal_scene::geometry::{Arrow, HALO, Point, RING_INSET, Shape, TAG_FONT_SIZE, label_size};
use sagittal_scene::{Diagram, Edge, Emphasis, Frame, Lang, Pending, State, Text, sorted_by};
use sagittal_typeset::label::{of_edge, of_letters, of_name};
use yew::prelude::*;

use super::course::Course;
use super::description::{emphasis_in_words, state_in_words};
use super::item::Item;
use super::label;
use super::lettering::Lettering;
use super::motion::{Entrance, use_motion};
use crate::views::text::{colour, thing_key};

const FRAME_CORNER_RADIUS: f32 = 14.0;
/// The letter of a class that is enlarged moves away from its state by this share of what it has grown.
const TAG_RETREAT: f32 = 0.25;

/// Whether a shape is selected. Outside the editor it cannot be, and it is no button.
#[derive(Clone, Copy, PartialEq)]
enum Selected {
    Yes,
    No,
    Never,
}

pub(super) fn view(
    diagram: &Diagram,
    selection: &[Item],
    entrance: Entrance,
    lettering: Lettering,
    lang: Lang,
) -> Html {
    // Siblings are sorted by key: a node that Yew moves would lose its transition.
    let states = sorted_by(&diagram.states, |state| state.key);
    let edges = sorted_by(&diagram.edges, |edge| edge.key);
    let state = |state: &State| {
        let selected = Selected::of(diagram, selection, || Item::State(state.name.clone()));
        let tag_retreat = (lettering.tag_size - TAG_FONT_SIZE) * TAG_RETREAT;
        html! { <StateShape key={state.key} state={state.clone()} {entrance} {selected} {tag_retreat} {lang} /> }
    };
    let edge = |edge: &Edge| {
        let selected = Selected::of(diagram, selection, || Item::edge(diagram, edge));
        let (high, low) = edge.key;
        html! {
            <EdgeShape key={u64::from(high) << 32 | u64::from(low)} course={Course::of(diagram, edge)} {selected}
                {entrance} {lang} enlargement={lettering.enlargement} label={edge.label.clone()}
                formula={edge.formula.clone()} emphasis={edge.emphasis}
                from={diagram.states[edge.from].name.clone()} to={diagram.states[edge.to].name.clone()} />
        }
    };
    let pending = |pending: &Pending| pending_shape(pending, &diagram.states[pending.from], lettering.enlargement);
    html! {
        <>
            <g>{ for diagram.frames.iter().map(frame) }</g>
            <g>{ for states.into_iter().map(state) }</g>
            <g>{ for edges.into_iter().map(edge) }</g>
            <g>{ for diagram.pending.iter().map(pending) }</g>
        </>
    }
}

impl Selected {
    /// The item is made only in the editor, since that copies names.
    fn of(diagram: &Diagram, selection: &[Item], item: impl FnOnce() -> Item) -> Selected {
        if !diagram.editable {
            Selected::Never
        } else if selection.contains(&item()) {
            Selected::Yes
        } else {
            Selected::No
        }
    }

    fn is_button(self) -> bool {
        self != Selected::Never
    }

    fn aria_pressed(self) -> Option<&'static str> {
        match self {
            Selected::Yes => Some("true"),
            Selected::No => Some("false"),
            Selected::Never => None,
        }
    }
}

fn emphasis_class(emphasis: Emphasis) -> Option<&'static str> {
    match emphasis {
        Emphasis::Plain => None,
        Emphasis::Lit => Some("lit"),
        Emphasis::Ensuing => Some("ensuing"),
        Emphasis::Origin => Some("origin"),
        Emphasis::Faint => Some("faint"),
        _ => None,
    }
}

fn rectangle(class: Classes, corner: Point, size: Point, radius: f32) -> Html {
    html! {
        <rect {class} x={corner.x.to_string()} y={corner.y.to_string()} width={size.x.to_string()}
            height={size.y.to_string()} rx={radius.to_string()} />
    }
}

fn frame(frame: &Frame) -> Html {
    let class = classes!("frame", emphasis_class(frame.emphasis));
    let size = frame.rect.max - frame.rect.min;
    html! { <g key={frame.key}>{ rectangle(class, frame.rect.min, size, FRAME_CORNER_RADIUS) }</g> }
}

#[derive(Properties, PartialEq)]
struct StateProps {
    state: State,
    selected: Selected,
    entrance: Entrance,
    /// The letter of the class stands this much further out than its offset says.
    tag_retreat: f32,
    lang: Lang,
}

#[component]
fn StateShape(StateProps { state, selected, entrance, tag_retreat, lang }: &StateProps) -> Html {
    let tag = state.class.as_ref().map(|class| &class.tag).filter(|tag| !tag.is_empty());
    let motion = use_motion((state.shape, state.entry), *entrance);
    let class = classes!(
        if state.merged { "merged" } else { "state" },
        emphasis_class(state.emphasis),
        state.class.as_ref().map(|class| colour(class.index)),
        tag.is_some().then_some("classed"),
        motion,
    );
    let geometry =
        use_memo((state.shape, state.entry, state.accepting, state.label.clone()), |_| state_geometry(state));
    let style = format!("transform:translate({}px,{}px)", state.shape.center.x, state.shape.center.y);
    let is_button = selected.is_button();
    let tag_at = state.tag_offset + state.tag_offset.unit() * *tag_retreat;
    html! {
        <g {class} data-name={state.name.clone()} data-thing={thing_key(state.thing)} {style}
            tabindex={is_button.then_some("0")} role={is_button.then_some("button")}
            aria-pressed={selected.aria_pressed()} aria-label={is_button.then(|| state_in_words(state, *lang))}>
            { Html::clone(&geometry) }
            if let Some(tag) = tag {
                <text class="tag" x={tag_at.x.to_string()} y={tag_at.y.to_string()}>{ tag }</text>
            }
        </g>
    }
}

/// Draws a state about the origin.
fn state_geometry(state: &State) -> Html {
    let shape = Shape { center: Point::default(), ..state.shape };
    let entry_arrow = state.entry.map(|angle| Arrow::of_entry(shape, angle));
    html! {
        <>
            <path class="halo" d={halo_path(shape)} />
            { outline("body", shape, 0.0) }
            if state.accepting {
                { outline("ring", shape, -RING_INSET) }
            }
            { label::view(&of_name(&state.label), None) }
            if let Some(arrow) = entry_arrow {
                <g class="entry"><path d={arrow.curve_path()} /><path class="head" d={arrow.head_path()} /></g>
            }
        </>
    }
}

/// Draws the state's outline, `margin` further out.
fn outline(class: &'static str, shape: Shape, margin: f32) -> Html {
    let half = Point::new(shape.radius + shape.stretch + margin, shape.radius + margin);
    rectangle(classes!(class), half * -1.0, half * 2.0, half.y)
}

/// The halo is a path, so that the rectangles in a state's group are the state itself.
fn halo_path(shape: Shape) -> String {
    let radius = shape.radius + HALO;
    let diameter = 2.0 * radius;
    let stretch = shape.stretch;
    format!("M{stretch} -{radius}a1 1 0 0 1 0 {diameter}H-{stretch}a1 1 0 0 1 0 -{diameter}z")
}

#[derive(Properties, PartialEq)]
struct EdgeProps {
    course: Course,
    entrance: Entrance,
    label: String,
    formula: Text,
    enlargement: f32,
    lang: Lang,
    emphasis: Emphasis,
    from: String,
    to: String,
    selected: Selected,
}

#[component]
fn EdgeShape(
    EdgeProps { course, entrance, label, formula, enlargement, lang, emphasis, from, to, selected }: &EdgeProps,
) -> Html {
    let motion = use_motion(*course, *entrance);
    let geometry =
        use_memo((*course, label.clone(), *enlargement), |_| edge_geometry(*course, label, formula, *enlargement));
    let in_words = || format!("{from} → {to}, {label}{}", emphasis_in_words(*emphasis, *lang));
    let is_button = selected.is_button();
    html! {
        <g class={classes!("edge", emphasis_class(*emphasis), motion)} data-from={from.clone()} data-to={to.clone()}
            tabindex={is_button.then_some("0")} role={is_button.then_some("button")}
            aria-pressed={selected.aria_pressed()} aria-label={is_button.then(in_words)}>
            { Html::clone(&geometry) }
        </g>
    }
}

/// Draws the transition that is being worked out. It is no `edge`, since the automaton does not have it yet.
fn pending_shape(pending: &Pending, from: &State, enlargement: f32) -> Html {
    let mut arrow = pending.arrow(from.shape);
    arrow.label = arrow.label_center(pending.route, false, label_size(&pending.label) * enlargement);
    let mark = pending.mark_box(from.shape).center();
    html! {
        <g class="pending lit" key={format!("{} {}", from.key, pending.label)}>
            <path class="curve" d={arrow.curve_path()} />
            <path class="head" d={arrow.head_path()} />
            { label::view(&of_letters(&pending.label), Some(arrow.label)) }
            <text x={mark.x.to_string()} y={mark.y.to_string()}>{ Pending::MARK }</text>
        </g>
    }
}

fn edge_geometry(course: Course, letters: &str, formula: &Text, enlargement: f32) -> Html {
    let arrow = course.arrow(letters, enlargement);
    html! {
        <>
            <path class="curve" d={arrow.curve_path()} pathLength="1" />
            <path class="head" d={arrow.head_path()} />
            { label::view(&of_edge(letters, formula), Some(arrow.label)) }
        </>
    }
}
