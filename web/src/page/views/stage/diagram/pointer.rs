//! What pressing, dragging and lifting the pointer do to a diagram.

use sagittal_scene::geometry::{Arrow, Point, Rect};
use sagittal_scene::{Action, Diagram, Edit, Emphasis};
use web_sys::Element;
use yew::prelude::*;

use super::canvas::{Canvas, Click, Props};
use super::commands::Choice;
use super::course::Course;
use super::gesture::{Gesture, GestureKind, StateMove, target_near};
use super::hit::{Target, target_at};
use super::item::Item;
use crate::model::Message;

/// A pointer that moves by no more than this many pixels has clicked.
const CLICK_SLOP: f32 = 5.0;
/// What is within this many pixels of the pointer is under it.
const REACH: f32 = 9.0;
/// Two clicks make a double click if they are within this time, and within this many pixels.
const DOUBLE_CLICK_MILLISECONDS: f64 = 450.0;
const DOUBLE_CLICK_SLOP: f32 = 20.0;

/// A drag that begins less than this far inside a state, in the drawing, draws a transition. Further in, it moves it.
const RIM_WIDTH: f32 = 6.0;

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
        let camera = self.camera();
        let diagram = self.shown(props);
        let at = camera.to_drawing(screen);
        let target = target_at(diagram, at, REACH / camera.scale, self.lettering(props).enlargement);
        let item = match target {
            Target::State(index) => Some(Item::state(diagram, index)),
            Target::Edge(index) | Target::Head(index) => Some(Item::edge(diagram, &diagram.edges[index])),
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
            Target::Head(edge) => GestureKind::Redirect { edge, tip: at },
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
        let camera = self.camera();
        let Some(gesture) = &mut self.gesture else { return false };
        if let GestureKind::Pinch { second_id, second } = &mut gesture.kind {
            // The finger that rests is the pivot.
            let is_second = *second_id == event.pointer_id();
            let pivot = if is_second { gesture.last } else { *second };
            let moving = if is_second { second } else { &mut gesture.last };
            self.user_camera = Some(camera.zoomed(screen.distance(pivot) / moving.distance(pivot).max(1.0), pivot));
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
            GestureKind::Pan | GestureKind::Pinch { .. } => {
                self.user_camera = Some(camera.panned(screen - gesture.last))
            }
            GestureKind::Move(moving) => {
                moving.follow(self.preview.get_or_insert_with(new_preview), start, at, REACH / camera.scale);
            }
            GestureKind::Bend(index) => bend_through(self.preview.get_or_insert_with(new_preview), *index, at),
            GestureKind::Link { tip, .. } => *tip = at,
            GestureKind::Redirect { edge, tip } => {
                self.preview.get_or_insert_with(new_preview).edges[*edge].emphasis = Emphasis::Faint;
                *tip = at;
            }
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
                let to = match target_near(diagram, tip) {
                    Some(index) => name(index),
                    None => self.add_state(tip, props),
                };
                self.open_box(Item::Edge { from, to }, props);
            }
            GestureKind::Redirect { edge, tip } => {
                let edge = &diagram.edges[edge];
                match target_near(diagram, tip).filter(|&target| target != edge.to) {
                    Some(target) => {
                        let edit = Edit::Redirect { from: name(edge.from), to: name(edge.to), new_to: name(target) };
                        self.commit(edit, props);
                    }
                    None => self.preview = None,
                }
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
                self.add_state(self.camera().to_drawing(screen), props);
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

/// Bends an edge so that it passes through a point.
fn bend_through(diagram: &mut Diagram, index: usize, at: Point) {
    let course = Course::of(diagram, &diagram.edges[index]);
    let edge = &mut diagram.edges[index];
    edge.route = edge.route.with_bend(Arrow::bend_through(course.from, course.to, at));
}
