//! The messages of a diagram, and the browser's events that they are made from.
//!
//! A message is handled after its event, too late to stop what the browser would do. So that is decided here.

use sagittal_scene::Edit;
use sagittal_scene::geometry::Point;
use yew::prelude::*;

use super::editor::Command;

pub(crate) enum Input {
    Resize(Point),
    PointerDown(PointerEvent),
    PointerMove(PointerEvent),
    /// The pointer was lifted, or its gesture was cancelled.
    PointerUp(PointerEvent),
    Wheel(WheelEvent),
    /// A key went down or up in the editor.
    Key(KeyboardEvent),
    Command(Command),
    /// The open box is done with, and this is its edit unless nothing was changed.
    BoxClosed(Option<Edit>),
    /// Zooms by this factor, about the middle.
    Zoom(f32),
    Fit,
}

/// While a transition waits for its target, the editor moves the focus itself, so that Tab does not leave it. While
/// a box is open, every key is meant for that box.
pub(super) fn from_key(event: KeyboardEvent, is_linking: bool, is_writing: bool) -> Input {
    let is_for_editor = match event.key().as_str() {
        _ if is_writing => true,
        " " | "Enter" => true,
        "Tab" => is_linking,
        _ => Command::of_key(&event).is_some(),
    };
    if is_for_editor && event.type_() == "keydown" {
        event.prevent_default();
    }
    Input::Key(event)
}

pub(super) fn from_pointer_down(event: PointerEvent) -> Input {
    // The mouse events that imitate a tap would take the focus from a box that the tap has opened.
    if event.pointer_type() == "touch" {
        event.prevent_default();
    }
    Input::PointerDown(event)
}

pub(super) fn from_wheel(event: WheelEvent) -> Input {
    event.prevent_default();
    Input::Wheel(event)
}
