//! The state of a diagram on the screen, and what both the pointer and the commands do with it.

use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Action, Diagram, Edit, Lang};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::aim::Reach;
use super::camera::Camera;
use super::editor::Editor;
use super::framing::holds;
use super::gesture::Gesture;
use super::item::Item;
use crate::browser::Sender;
use crate::model::{Message, Shared};

/// A drawing that passes the edge of the card by no more than this many pixels still counts as in view.
const TOLERATED_OVERFLOW: f32 = 24.0;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) diagram: Shared<Diagram>,
    /// No text is drawn smaller than this many pixels, unless the user asks for it.
    pub(crate) smallest_text: f32,
    pub(crate) lang: Lang,
    pub(crate) send: Sender,
}

#[derive(Default)]
pub(super) struct Canvas {
    pub(super) viewport: NodeRef,
    /// The size of the viewport, once it has been measured.
    pub(super) size: Option<Point>,
    /// This camera is aimed at each step, and used until the user pans, zooms or edits.
    pub(super) automatic_camera: Camera,
    pub(super) reach: Reach,
    pub(super) user_camera: Option<Camera>,
    /// An edit is on its way, after which the camera stays if the drawing is still in view.
    pub(super) holds_camera: bool,
    /// The diagram as it is being changed, until the worker's answer replaces it.
    pub(super) preview: Option<Diagram>,
    pub(super) gesture: Option<Gesture>,
    /// The click that a second one would make a double click of.
    pub(super) last_click: Option<Click>,
    pub(super) editor: Editor,
}

pub(super) struct Click {
    pub(super) time: f64,
    /// Where it was on the screen.
    pub(super) at: Point,
}

impl Canvas {
    /// Returns the diagram that is on the screen, which may be a preview.
    pub(super) fn shown<'a>(&'a self, props: &'a Props) -> &'a Diagram {
        self.preview.as_ref().unwrap_or(&props.diagram)
    }

    pub(super) fn preview_mut(&mut self, props: &Props) -> &mut Diagram {
        self.preview.get_or_insert_with(|| Diagram::clone(&props.diagram))
    }

    /// Returns the size of the viewport. Until it is measured, it has no room.
    pub(super) fn room(&self) -> Point {
        self.size.unwrap_or_default()
    }

    pub(super) fn camera(&self) -> Camera {
        self.user_camera.unwrap_or(self.automatic_camera)
    }

    pub(super) fn zoom(&mut self, factor: f32, pivot: Point) {
        self.user_camera = Some(self.camera().zoomed(factor, pivot));
    }

    /// Sends an edit to the model. The camera stays, so that what was placed does not slide from under the pointer.
    pub(super) fn commit(&mut self, edit: Edit, props: &Props) {
        self.user_camera = Some(self.camera());
        self.holds_camera = true;
        props.send.emit(Message::Act(Action::Edit(edit)));
    }

    /// Takes a new diagram, and keeps only what still makes sense in it.
    pub(super) fn follow_change(&mut self, old_props: &Props, props: &Props) {
        let old = &*old_props.diagram;
        let new = &*props.diagram;
        self.move_camera_on(old_props, props);
        // A gesture holds indices, which only the same states and edges keep valid.
        let shown = self.preview.as_ref().unwrap_or(old);
        if self.gesture.is_some() && !Item::all(new).eq(Item::all(shown)) {
            self.gesture = None;
        }
        self.preview = None;
        if new.editable {
            self.editor.selection.retain(|selected| Item::all(new).any(|item| item == *selected));
        } else {
            self.editor = Editor::default();
        }
    }

    fn move_camera_on(&mut self, old_props: &Props, props: &Props) {
        let old = &*old_props.diagram;
        let new = &*props.diagram;
        let is_same_figure = new.figure == old.figure;
        let previous = (is_same_figure && self.size.is_some()).then(|| self.camera());
        if !is_same_figure {
            self.reach = Reach::default();
        }
        let was_edited = std::mem::take(&mut self.holds_camera);
        if new.bounds != old.bounds && !(was_edited && self.has_in_view(new.bounds)) {
            self.user_camera = None;
        }
        if self.user_camera.is_some() && !was_edited && new != old {
            self.follow_with_user_camera(props);
        }
        self.aim(previous, props);
    }

    fn has_in_view(&self, bounds: Rect) -> bool {
        let camera = self.camera();
        holds(camera.view(self.room()).grow(TOLERATED_OVERFLOW / camera.scale), bounds)
    }

    /// Returns where an event happened, from the corner of the viewport.
    pub(super) fn position(&self, event: &MouseEvent) -> Point {
        let in_window = Point::new(event.client_x() as f32, event.client_y() as f32);
        let Some(viewport) = self.viewport.cast::<Element>() else { return in_window };
        let rect = viewport.get_bounding_client_rect();
        in_window - Point::new(rect.left() as f32, rect.top() as f32)
    }

    /// Gives the keyboard's focus to an item, or with `None` to the whole drawing. It tells whether that was there.
    pub(super) fn focus(&self, item: Option<&Item>) -> bool {
        let Some(viewport) = self.viewport.cast::<Element>() else { return false };
        let Ok(focusable) = viewport.query_selector_all("[tabindex]") else { return false };
        for index in 0..focusable.length() {
            if let Some(node) = focusable.get(index)
                && let Ok(element) = node.dyn_into::<SvgElement>()
                && Item::of_element(&element).as_ref() == item
            {
                return element.focus().is_ok();
            }
        }
        false
    }

    pub(super) fn has_focus_within(&self) -> bool {
        self.viewport.cast::<Element>().is_some_and(|viewport| viewport.matches(":focus-within") == Ok(true))
    }
}
