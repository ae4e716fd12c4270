//! What the pointer does to a diagram.

use sagittal_scene::geometry::{Arrow, Point, Rect};
use sagittal_scene::{Action, Diagram, Edit};
use web_sys::Element;
use yew::prelude::*;

use super::editor::Item;
use super::shapes::arrow_of;
use super::{DiagramView, Props};
use crate::app::Message;

/// In screen pixels: a pointer that moves less has clicked, and what is nearer than `REACH` is under it.
const SLOP: f32 = 5.0;
const REACH: f32 = 9.0;
const DOUBLE_CLICK_MILLISECONDS: f64 = 450.0;

pub(super) struct Gesture {
    pointer: i32,
    /// On the screen.
    start: Point,
    last: Point,
    pub(super) has_moved: bool,
    pub(super) kind: Kind,
    /// What it began on.
    item: Option<Item>,
}

pub(super) enum Kind {
    Pan,
    /// The other finger, and where it is.
    Pinch(i32, Point),
    /// The states that move, the one under the pointer first, and where each began. Then the guides in force.
    Move(Vec<(usize, Point)>, [Option<f32>; 2]),
    Bend(usize),
    /// From a state, to where the pointer is.
    Link(usize, Point),
    Lasso(Rect),
}

impl DiagramView {
    pub(super) fn press(&mut self, event: &PointerEvent, props: &Props) {
        let (screen, pointer) = (self.position(event), event.pointer_id());
        _ = event.target_unchecked_into::<Element>().set_pointer_capture(pointer);
        if self.editor.writing.is_some() {
            self.focus(None);
        }
        if let Some(first) = self.gesture.as_mut().filter(|first| first.pointer != pointer) {
            (first.kind, first.has_moved, self.preview) = (Kind::Pinch(pointer, screen), true, None);
            return;
        }
        let (camera, diagram) = (self.camera(props), self.shown(props));
        let (at, reach) = (camera.to_drawing(screen), REACH / camera.scale);
        let state = diagram.states.iter().rposition(|state| !state.merged && state.shape.distance(at) <= reach);
        let edge = edge_at(diagram, at, reach).filter(|_| state.is_none());
        let item = state.map(|state| Item::state(diagram, state)).or(edge.map(|edge| Item::edge(diagram, edge)));
        let kind = match (state, edge) {
            _ if diagram.figure.is_empty() => Kind::Pan,
            (Some(state), _) if diagram.editable && diagram.states[state].shape.distance(at) > -6.0 => {
                Kind::Link(state, at)
            }
            (Some(state), _) => {
                let is_selected = |&other: &usize| self.editor.selection.contains(&Item::state(diagram, other));
                let others = (0..diagram.states.len())
                    .filter(|other| *other != state && is_selected(&state) && is_selected(other));
                Kind::Move(
                    [state]
                        .into_iter()
                        .chain(others)
                        .map(|state| (state, diagram.states[state].shape.center))
                        .collect(),
                    [None; 2],
                )
            }
            (None, Some(edge)) => Kind::Bend(edge),
            _ if diagram.editable && (event.shift_key() || self.editor.is_gathering) => {
                Kind::Lasso(Rect::spanning(at, at))
            }
            _ => Kind::Pan,
        };
        self.gesture = Some(Gesture { pointer, start: screen, last: screen, has_moved: false, kind, item });
    }

    pub(super) fn drag(&mut self, event: &PointerEvent, props: &Props) -> bool {
        let (screen, camera) = (self.position(event), self.camera(props));
        let Some(gesture) = &mut self.gesture else { return false };
        if let Kind::Pinch(second, other) = &mut gesture.kind {
            let (moving, pivot) =
                if *second == event.pointer_id() { (other, gesture.last) } else { (&mut gesture.last, *other) };
            self.camera = Some(camera.zoomed(screen.distance(pivot) / moving.distance(pivot).max(1.0), pivot));
            *moving = screen;
            return true;
        }
        gesture.has_moved |= gesture.start.distance(screen) > SLOP;
        if !gesture.has_moved || gesture.pointer != event.pointer_id() {
            return false;
        }
        let (start, at) = (camera.to_drawing(gesture.start), camera.to_drawing(screen));
        let preview = || Diagram::clone(&props.diagram);
        match &mut gesture.kind {
            Kind::Pan | Kind::Pinch(..) => self.camera = Some(camera.panned(screen - gesture.last)),
            Kind::Move(moving, guides) => {
                let diagram = self.preview.get_or_insert_with(preview);
                let wanted = moving[0].1 + at - start;
                *guides = alignments(diagram, moving, wanted, REACH / camera.scale);
                let shift = Point::new(guides[0].unwrap_or(wanted.x), guides[1].unwrap_or(wanted.y)) - moving[0].1;
                moving.iter().for_each(|&(state, from)| diagram.states[state].shape.center = from + shift);
            }
            Kind::Bend(edge) => {
                let diagram = self.preview.get_or_insert_with(preview);
                let edge = &mut diagram.edges[*edge];
                let (from, to) = (diagram.states[edge.from].shape, diagram.states[edge.to].shape);
                edge.route = edge.route.with_bend(Arrow::bend_through(from, (edge.from != edge.to).then_some(to), at));
            }
            Kind::Link(_, tip) => *tip = at,
            Kind::Lasso(rect) => *rect = Rect::spanning(start, at),
        }
        gesture.last = screen;
        true
    }

    pub(super) fn release(&mut self, event: &PointerEvent, props: &Props) {
        let Some(gesture) = self.gesture.take() else { return };
        if event.type_() == "pointercancel" {
            return self.preview = None;
        }
        if !gesture.has_moved {
            return self.click(gesture.item, event, props);
        }
        let diagram = self.shown(props);
        let (figure, name) = (diagram.figure.clone(), |state: usize| diagram.states[state].name.clone());
        match gesture.kind {
            Kind::Pan | Kind::Pinch(..) => {}
            Kind::Move(moving, _) => {
                let states =
                    moving.iter().map(|&(state, _)| (name(state), diagram.states[state].shape.center)).collect();
                self.commit(Edit::Move { figure, states }, props);
            }
            Kind::Bend(edge) => {
                let edge = &diagram.edges[edge];
                self.commit(
                    Edit::Bend { figure, from: name(edge.from), to: name(edge.to), bend: edge.route.bend },
                    props,
                );
            }
            Kind::Link(from, tip) => {
                let (from, target) =
                    (name(from), diagram.states.iter().rposition(|state| state.shape.distance(tip) <= 2.0 * REACH));
                let to = target.map(name).unwrap_or_else(|| self.add_state(Some(tip), props));
                self.write_on(Item::Edge(from, to), props);
            }
            Kind::Lasso(rect) => {
                let inside =
                    (0..diagram.states.len()).filter(|&state| rect.contains(diagram.states[state].shape.center));
                self.editor.selection = inside.map(|state| Item::state(diagram, state)).collect();
            }
        }
    }

    /// Double clicks are told by their timing, since a touch screen sends no event for them.
    fn click(&mut self, item: Option<Item>, event: &PointerEvent, props: &Props) {
        let screen = self.position(event);
        let is_near = |&(time, at): &(f64, Point)| {
            event.time_stamp() - time < DOUBLE_CLICK_MILLISECONDS && at.distance(screen) < 4.0 * SLOP
        };
        let is_double = self.last_click.take().as_ref().is_some_and(is_near);
        self.last_click = (!is_double).then_some((event.time_stamp(), screen));
        match item {
            Some(Item::State(name)) if props.diagram.pickable => {
                let state = props.diagram.states.iter().find(|state| state.name == name);
                state.inspect(|state| props.send.emit(Message::Act(Action::Pick(state.thing))));
            }
            _ if !props.diagram.editable => {}
            Some(item) if is_double && self.editor.linking_from.is_none() => self.write_on(item, props),
            None if is_double => _ = self.add_state(Some(self.camera(props).to_drawing(screen)), props),
            _ => self.choose(item, event.shift_key() || event.ctrl_key() || event.meta_key(), props),
        }
    }
}

fn edge_at(diagram: &Diagram, at: Point, reach: f32) -> Option<usize> {
    let distance = |edge: usize| {
        let arrow = arrow_of(diagram, &diagram.edges[edge]);
        let to_curve = (0..=64).map(|step| arrow.point_at(step as f32 / 64.0).distance(at)).fold(f32::MAX, f32::min);
        (if arrow.label_box(&diagram.edges[edge].label).grow(3.0).contains(at) { 0.0 } else { to_curve }, edge)
    };
    (0..diagram.edges.len())
        .map(distance)
        .filter(|near| near.0 <= reach)
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|near| near.1)
}

/// The x and the y of a resting state that `wanted` nearly lines up with.
fn alignments(diagram: &Diagram, moving: &[(usize, Point)], wanted: Point, reach: f32) -> [Option<f32>; 2] {
    let resting =
        || diagram.states.iter().enumerate().filter(|(index, _)| moving.iter().all(|state| state.0 != *index));
    let axes: [fn(Point) -> f32; 2] = [|point| point.x, |point| point.y];
    axes.map(|axis| {
        let gap = |line: &f32| (line - axis(wanted)).abs();
        resting()
            .map(|(_, state)| axis(state.shape.center))
            .filter(|line| gap(line) <= reach)
            .min_by(|a, b| gap(a).total_cmp(&gap(b)))
    })
}

/// What shows while a gesture lasts: guides, the arrow being drawn, or the lasso.
pub(super) fn marks(gesture: &Gesture, diagram: &Diagram) -> Html {
    let line = |class: &'static str, from: Point, to: Point| html! { <path {class} d={format!("M{} {}L{} {}", from.x, from.y, to.x, to.y)} /> };
    match gesture.kind {
        _ if !gesture.has_moved => Html::default(),
        Kind::Move(_, [x, y]) => {
            let upright = x.map(|x| line("guide", Point::new(x, -1e4), Point::new(x, 1e4)));
            upright.into_iter().chain(y.map(|y| line("guide", Point::new(-1e4, y), Point::new(1e4, y)))).collect()
        }
        Kind::Link(from, tip) => {
            let shape = diagram.states[from].shape;
            line("draft", shape.rim((tip - shape.center).unit()), tip)
        }
        Kind::Lasso(Rect { min, max }) => {
            html! { <path class="lasso" d={format!("M{} {}H{}V{}H{0}z", min.x, min.y, max.x, max.y)} /> }
        }
        _ => Html::default(),
    }
}
