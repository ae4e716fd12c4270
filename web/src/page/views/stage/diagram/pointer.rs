//! What pressing, dragging and lifting the pointer do to a diagram.

use sagittal_scene::geometry::{Arrow, Point, Rect};
use sagittal_scene::{Action, Diagram, Edge, Edit};
use web_sys::Element;
use yew::prelude::*;

use super::canvas::{Canvas, Click, Props};
use super::commands::Choice;
use super::course::{Course, arrow_of};
use super::gesture::{Gesture, GestureKind, StateMove};
use super::item::Item;
use crate::model::Message;

/// A pointer that moves by no more than this many pixels has clicked.
const CLICK_SLOP: f32 = 5.0;
/// What is within this many pixels of the pointer is under it.
const REACH: f32 = 9.0;
/// Two clicks make a double click if they are within this time, and within this many pixels.
const DOUBLE_CLICK_MILLISECONDS: f64 = 450.0;
const DOUBLE_CLICK_SLOP: f32 = 20.0;

// These three are lengths in the drawing, and not on the screen.
/// A drag that begins less than this far inside a state draws a transition. Further in, it moves the state.
const RIM_WIDTH: f32 = 6.0;
/// A transition that is let go this near to a state ends at it.
const TARGET_REACH: f32 = 18.0;
/// The pointer is on an edge if it is this near to its label.
const LABEL_REACH: f32 = 3.0;

/// The distance to a curve is measured at the ends of this many pieces of it.
const CURVE_PIECES: u8 = 64;

/// What the pointer is on, by its index in the diagram.
#[derive(Clone, Copy)]
enum Target {
    State(usize),
    Edge(usize),
    Background,
}

impl Canvas {
    pub(super) fn press(&mut self, event: &PointerEvent, props: &Props) {
        let screen = self.position(event);
        let pointer_id = event.pointer_id();
        _ = event.target_unchecked_into::<Element>().set_pointer_capture(pointer_id);
        // The open box makes its edit when it loses the focus.
        if self.editor.open_box.is_some() {
            self.focus(None);
        }
        if let Some(gesture) = &mut self.gesture
            && gesture.pointer_id != pointer_id
        {
            gesture.kind = GestureKind::Pinch { second_id: pointer_id, second: screen };
            gesture.has_moved = true;
            self.preview = None;
            return;
        }
        let camera = self.camera(props);
        let diagram = self.shown(props);
        let at = camera.to_drawing(screen);
        let target = target_at(diagram, at, REACH / camera.scale);
        let item = match target {
            Target::State(index) => Some(Item::state(diagram, index)),
            Target::Edge(index) => Some(Item::edge(diagram, &diagram.edges[index])),
            Target::Background => None,
        };
        let kind = self.kind_of_drag(diagram, target, at, event);
        self.gesture = Some(Gesture { pointer_id, start: screen, last: screen, has_moved: false, kind, item });
    }

    /// Returns what a drag would do that began on this target.
    fn kind_of_drag(&self, diagram: &Diagram, target: Target, at: Point, event: &PointerEvent) -> GestureKind {
        // A drawing of only a part of an automaton has no figure to keep positions under.
        if diagram.figure.is_empty() {
            return GestureKind::Pan;
        }
        match target {
            Target::State(index) if diagram.editable && diagram.states[index].shape.distance(at) > -RIM_WIDTH => {
                GestureKind::Link { from: index, tip: at }
            }
            Target::State(index) => GestureKind::Move(StateMove::new(diagram, index, &self.editor.selection)),
            Target::Edge(index) => GestureKind::Bend(index),
            Target::Background if diagram.editable && (event.shift_key() || self.editor.selects_several) => {
                GestureKind::Lasso(Rect::spanning(at, at))
            }
            Target::Background => GestureKind::Pan,
        }
    }

    /// Follows the pointer, and tells whether the picture has changed.
    pub(super) fn drag(&mut self, event: &PointerEvent, props: &Props) -> bool {
        let screen = self.position(event);
        let camera = self.camera(props);
        let Some(gesture) = &mut self.gesture else { return false };
        if let GestureKind::Pinch { second_id, second } = &mut gesture.kind {
            // The finger that rests is the pivot.
            let is_second = *second_id == event.pointer_id();
            let pivot = if is_second { gesture.last } else { *second };
            let moving = if is_second { second } else { &mut gesture.last };
            self.camera = Some(camera.zoomed(screen.distance(pivot) / moving.distance(pivot).max(1.0), pivot));
            *moving = screen;
            return true;
        }
        gesture.has_moved |= gesture.start.distance(screen) > CLICK_SLOP;
        if !gesture.has_moved || gesture.pointer_id != event.pointer_id() {
            return false;
        }
        let start = camera.to_drawing(gesture.start);
        let at = camera.to_drawing(screen);
        let new_preview = || Diagram::clone(&props.diagram);
        match &mut gesture.kind {
            GestureKind::Pan | GestureKind::Pinch { .. } => self.camera = Some(camera.panned(screen - gesture.last)),
            GestureKind::Move(moving) => {
                moving.follow(self.preview.get_or_insert_with(new_preview), start, at, REACH / camera.scale);
            }
            GestureKind::Bend(index) => bend_through(self.preview.get_or_insert_with(new_preview), *index, at),
            GestureKind::Link { tip, .. } => *tip = at,
            GestureKind::Lasso(rect) => *rect = Rect::spanning(start, at),
        }
        gesture.last = screen;
        true
    }

    pub(super) fn release(&mut self, event: &PointerEvent, props: &Props) {
        let Some(gesture) = self.gesture.take() else { return };
        if event.type_() == "pointercancel" {
            self.preview = None;
        } else if gesture.has_moved {
            self.finish_drag(gesture.kind, props);
        } else {
            self.click(gesture.item, event, props);
        }
    }

    fn finish_drag(&mut self, kind: GestureKind, props: &Props) {
        let diagram = self.shown(props);
        let figure = diagram.figure.clone();
        let name = |index: usize| diagram.states[index].name.clone();
        let centre = |index: usize| diagram.states[index].shape.center;
        match kind {
            GestureKind::Pan | GestureKind::Pinch { .. } => {}
            GestureKind::Move(moved) => {
                let states = moved.states.iter().map(|state| (name(state.index), centre(state.index))).collect();
                self.commit(Edit::Move { figure, states }, props);
            }
            GestureKind::Bend(index) => {
                let edge = &diagram.edges[index];
                let edit = Edit::Bend { figure, from: name(edge.from), to: name(edge.to), bend: edge.route.bend };
                self.commit(edit, props);
            }
            GestureKind::Link { from, tip } => {
                let from = name(from);
                let to = match diagram.states.iter().rposition(|state| state.shape.distance(tip) <= TARGET_REACH) {
                    Some(index) => name(index),
                    None => self.add_state(tip, props),
                };
                self.open_box(Item::Edge { from, to }, props);
            }
            GestureKind::Lasso(rect) => {
                let inside = (0..diagram.states.len()).filter(|&index| rect.contains(centre(index)));
                self.editor.selection = inside.map(|index| Item::state(diagram, index)).collect();
            }
        }
    }

    fn click(&mut self, item: Option<Item>, event: &PointerEvent, props: &Props) {
        let screen = self.position(event);
        let is_double = self.completes_double_click(Click { time: event.time_stamp(), at: screen });
        if props.diagram.pickable
            && let Some(Item::State(name)) = &item
        {
            if let Some(state) = props.diagram.states.iter().find(|state| state.name == *name) {
                props.send.emit(Message::Act(Action::Pick(state.thing)));
            }
            return;
        }
        if !props.diagram.editable {
            return;
        }
        match item {
            Some(item) if is_double && self.editor.linking_from.is_none() => self.open_box(item, props),
            None if is_double => {
                self.add_state(self.camera(props).to_drawing(screen), props);
            }
            Some(_) | None => {
                let has_modifier = event.shift_key() || event.ctrl_key() || event.meta_key();
                self.choose(item, if has_modifier { Choice::Toggle } else { Choice::Replace }, props);
            }
        }
    }

    /// Notes a click, and tells whether it is the second of a double click. A touch screen sends no event for those.
    fn completes_double_click(&mut self, click: Click) -> bool {
        let is_double = self.last_click.as_ref().is_some_and(|last| {
            click.time - last.time < DOUBLE_CLICK_MILLISECONDS && last.at.distance(click.at) < DOUBLE_CLICK_SLOP
        });
        self.last_click = if is_double { None } else { Some(click) };
        is_double
    }
}

/// Returns the topmost state within reach of a point, or else the nearest edge within reach.
fn target_at(diagram: &Diagram, at: Point, reach: f32) -> Target {
    if let Some(index) = diagram.states.iter().rposition(|state| !state.merged && state.shape.distance(at) <= reach) {
        return Target::State(index);
    }
    let mut target = Target::Background;
    let mut least_distance = f32::INFINITY;
    for (index, edge) in diagram.edges.iter().enumerate() {
        let distance = distance_to_edge(diagram, edge, at);
        if distance <= reach && distance < least_distance {
            target = Target::Edge(index);
            least_distance = distance;
        }
    }
    target
}

fn distance_to_edge(diagram: &Diagram, edge: &Edge, at: Point) -> f32 {
    let arrow = arrow_of(diagram, edge);
    if arrow.label_box(&edge.label).grow(LABEL_REACH).contains(at) {
        return 0.0;
    }
    let samples = (0..=CURVE_PIECES).map(|piece| arrow.point_at(f32::from(piece) / f32::from(CURVE_PIECES)));
    samples.map(|sample| sample.distance(at)).fold(f32::MAX, f32::min)
}

/// Bends an edge so that it passes through a point.
fn bend_through(diagram: &mut Diagram, index: usize, at: Point) {
    let course = Course::of(diagram, &diagram.edges[index]);
    let edge = &mut diagram.edges[index];
    edge.route = edge.route.with_bend(Arrow::bend_through(course.from, course.to, at));
}
