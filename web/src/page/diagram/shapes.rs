//! States, edges and frames as SVG. Places are set by transforms and path data, which CSS animates.

use sagittal_scene::geometry::{Arrow, HALO, Point, RING_INSET, Route, Shape};
use sagittal_scene::{Diagram, Edge, Emphasis, Frame, State, sorted_by};
use yew::prelude::*;

use super::editor::Item;
use super::motion::{Entrance, use_motion};
use crate::text::{colour, thing_key};

/// Siblings are sorted by key: a node that Yew moves would lose its transition.
pub(super) fn all(diagram: &Diagram, selection: &[Item], entrance: Entrance) -> Html {
    let states = sorted_by(&diagram.states, |state| state.key);
    let edges = sorted_by(&diagram.edges, |edge| edge.key);
    let is_selected = |item: &dyn Fn() -> Item| diagram.editable.then(|| selection.contains(&item()));
    let state = |state: &State| {
        html! { <StateShape key={state.key} state={state.clone()} {entrance} selected={is_selected(&|| Item::State(state.name.clone()))} /> }
    };
    let edge = |edge: &Edge| {
        let (from, to) = (&diagram.states[edge.from], &diagram.states[edge.to]);
        let course = Course::of(diagram, edge);
        let selected = is_selected(&|| Item::Edge(from.name.clone(), to.name.clone()));
        html! {
            <EdgeShape key={u64::from(edge.key.0) << 32 | u64::from(edge.key.1)} {course} {selected} {entrance} label={edge.label.clone()} emphasis={edge.emphasis}
                from={from.name.clone()} to={to.name.clone()} />
        }
    };
    html! {
        <>
            <g>{ for diagram.frames.iter().map(frame) }</g>
            <g>{ for states.into_iter().map(state) }</g>
            <g>{ for edges.into_iter().map(edge) }</g>
        </>
    }
}

/// All that an edge's curve depends on.
#[derive(Clone, Copy, PartialEq)]
struct Course {
    from: Shape,
    /// `None` for a loop.
    to: Option<Shape>,
    route: Route,
}

impl Course {
    fn of(diagram: &Diagram, edge: &Edge) -> Course {
        let to = (edge.from != edge.to).then(|| diagram.states[edge.to].shape);
        Course { from: diagram.states[edge.from].shape, to, route: edge.route }
    }

    fn arrow(self, label: &str) -> Arrow {
        Arrow::of_edge(self.from, self.to, self.route, label)
    }
}

pub(super) fn arrow_of(diagram: &Diagram, edge: &Edge) -> Arrow {
    Course::of(diagram, edge).arrow(&edge.label)
}

/// The state or edge whose group an element is.
pub(super) fn item_of(element: &web_sys::Element) -> Option<Item> {
    let edge = || Some(Item::Edge(element.get_attribute("data-from")?, element.get_attribute("data-to")?));
    element.get_attribute("data-name").map(Item::State).or_else(edge)
}

fn emphasis_class(emphasis: Emphasis) -> Option<&'static str> {
    match emphasis {
        Emphasis::Lit => Some("lit"),
        Emphasis::Ensuing => Some("ensuing"),
        Emphasis::Origin => Some("origin"),
        Emphasis::Faint => Some("faint"),
        _ => None,
    }
}

fn translation(to: Point) -> String {
    format!("transform:translate({}px,{}px)", to.x, to.y)
}

fn rectangle(class: Classes, corner: Point, size: Point, radius: f32) -> Html {
    let [x, y, width, height, rx] = [corner.x, corner.y, size.x, size.y, radius].map(|number| number.to_string());
    html! { <rect {class} {x} {y} {width} {height} {rx} /> }
}

fn frame(frame: &Frame) -> Html {
    let class = classes!("frame", emphasis_class(frame.emphasis));
    html! { <g key={frame.key}>{ rectangle(class, frame.rect.min, frame.rect.max - frame.rect.min, 14.0) }</g> }
}

/// The state's outline, `margin` further out.
fn outline(class: &'static str, shape: Shape, margin: f32) -> Html {
    let half = Point::new(shape.radius + shape.stretch + margin, shape.radius + margin);
    rectangle(classes!(class), half * -1.0, half * 2.0, half.y)
}

#[derive(Properties, PartialEq)]
struct StateProps {
    state: State,
    /// `None` outside the editor.
    selected: Option<bool>,
    entrance: Entrance,
}

#[component]
fn StateShape(StateProps { state, selected, entrance }: &StateProps) -> Html {
    let tag = state.class.as_ref().map(|class| &class.tag).filter(|tag| !tag.is_empty());
    let motion = use_motion((state.shape, state.entry), *entrance);
    let class = classes!(
        if state.merged { "merged" } else { "state" },
        emphasis_class(state.emphasis),
        state.class.as_ref().map(|class| colour(class.index)),
        tag.map(|_| "classed"),
        motion
    );
    let drawn = use_memo((state.shape, state.entry, state.accepting, state.label.clone()), |_| state_itself(state));
    html! {
        <g {class} data-name={state.name.clone()} data-thing={thing_key(state.thing)} style={translation(state.shape.center)}
            tabindex={selected.map(|_| "0")} role={selected.map(|_| "button")} aria-pressed={selected.map(|is| is.to_string())}>
            { Html::clone(&drawn) }
            if let Some(tag) = tag {
                <text class="tag" x={state.tag_offset.x.to_string()} y={state.tag_offset.y.to_string()}>{ tag }</text>
            }
        </g>
    }
}

fn state_itself(state: &State) -> Html {
    let shape = Shape { center: Point::default(), ..state.shape };
    let entry = state.entry.map(|angle| Arrow::of_entry(shape, angle));
    html! {
        <>
            <path class="halo" d={halo(shape)} />
            { outline("body", shape, 0.0) }
            if state.accepting { { outline("ring", shape, -RING_INSET) } }
            <text>{ &state.label }</text>
            if let Some(arrow) = entry { <g class="entry"><path d={arrow.curve_path()} /><path class="head" d={arrow.head_path()} /></g> }
        </>
    }
}

/// A path, so that the rectangles in a state's group are the state itself.
fn halo(shape: Shape) -> String {
    let (radius, stretch) = (shape.radius + HALO, shape.stretch);
    format!("M{stretch} -{radius}a1 1 0 0 1 0 {0}H-{stretch}a1 1 0 0 1 0 -{0}z", 2.0 * radius)
}

#[derive(Properties, PartialEq)]
struct EdgeProps {
    course: Course,
    entrance: Entrance,
    label: String,
    emphasis: Emphasis,
    from: String,
    to: String,
    selected: Option<bool>,
}

#[component]
fn EdgeShape(EdgeProps { course, entrance, label, emphasis, from, to, selected }: &EdgeProps) -> Html {
    let motion = use_motion(*course, *entrance);
    let drawn = use_memo((*course, label.clone()), |(course, label)| {
        let arrow = course.arrow(label);
        html! {
            <>
                <path class="curve" d={arrow.curve_path()} pathLength="1" />
                <path class="head" d={arrow.head_path()} />
                <text x={arrow.label.x.to_string()} y={arrow.label.y.to_string()}>{ label }</text>
            </>
        }
    });
    html! {
        <g class={classes!("edge", emphasis_class(*emphasis), motion)} data-from={from.clone()} data-to={to.clone()}
            tabindex={selected.map(|_| "0")} role={selected.map(|_| "button")} aria-pressed={selected.map(|is| is.to_string())}
            aria-label={selected.map(|_| format!("{from} → {to}, {label}"))}>
            { Html::clone(&drawn) }
        </g>
    }
}
