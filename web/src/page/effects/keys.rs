//! The keys that work anywhere on the page but in a field.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use sagittal_scene::{Action, Step};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent};

use crate::browser::{Sender, closest};
use crate::model::Message;
use crate::model::history::Direction;

/// A button has this attribute while it holds a focus that the pointer gave it.
const CLICKED: &str = "data-clicked";

pub(super) fn listen(send: &Sender, listeners: &mut Vec<EventListener>) {
    listeners.push(EventListener::new(&window(), "pointerdown", mark_clicked_button));
    listeners.push(EventListener::new(&window(), "focusout", unmark_clicked_button));
    let send = send.clone();
    let options = EventListenerOptions::enable_prevent_default();
    listeners.push(EventListener::new_with_options(&window(), "keydown", options, move |event| {
        if let Some(message) = event.dyn_ref().and_then(on_key) {
            event.prevent_default();
            send.emit(message);
        }
    }));
}

/// Returns the message that a key stands for, if the page is to take that key.
fn on_key(event: &KeyboardEvent) -> Option<Message> {
    let has_command_key = event.ctrl_key() || event.meta_key();
    // The text box shares the page's history, since a drawing changes its text too.
    if has_command_key && closest(event, "input, .popover textarea").is_none() {
        return undo_direction(event).map(Message::Undo);
    }
    let is_taken = event.default_prevented() || closest(event, "input, textarea, select").is_some();
    if is_taken || has_command_key || event.alt_key() {
        return None;
    }
    match event.key().as_str() {
        "ArrowRight" | "PageDown" => Some(Message::Next),
        "ArrowLeft" | "PageUp" => Some(Message::Previous),
        "Home" => Some(Message::Act(Action::Go(Step::At(0)))),
        "End" => Some(Message::Act(Action::Go(Step::Last))),
        // On a button that was reached by keyboard, Space must press it.
        " " if closest(event, "button:not([data-clicked]), summary").is_none() => Some(Message::TogglePlay),
        "p" | "P" => Some(Message::TogglePresenting),
        "h" | "H" => Some(Message::ToggleHiddenSentences),
        "Escape" => Some(Message::StopPresenting),
        "?" => {
            press_help_button();
            None
        }
        _ => None,
    }
}

fn undo_direction(event: &KeyboardEvent) -> Option<Direction> {
    match event.key().to_ascii_lowercase().as_str() {
        "z" if !event.shift_key() => Some(Direction::Back),
        "z" | "y" => Some(Direction::Forward),
        _ => None,
    }
}

fn press_help_button() {
    if let Ok(Some(button)) = document().query_selector(".opens-help") {
        let button: HtmlElement = button.unchecked_into();
        button.click();
        _ = button.focus();
    }
}

fn mark_clicked_button(event: &Event) {
    if let Some(button) = closest(event, "button") {
        _ = button.set_attribute(CLICKED, "");
    }
}

fn unmark_clicked_button(event: &Event) {
    if let Some(button) = closest(event, "button") {
        _ = button.remove_attribute(CLICKED);
    }
}
