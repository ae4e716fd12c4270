//! The keys that work anywhere on the page but in a field.

use gloo::events::{EventListener, EventListenerOptions};
use sagittal_scene::{Action, Step};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use crate::app::{Message, Send};
use crate::browser::closest;

pub(crate) fn listen(send: Send) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
        if let Some(message) = event.dyn_ref().and_then(meaning) {
            event.prevent_default();
            send.emit(message);
        }
    })
}

fn meaning(event: &KeyboardEvent) -> Option<Message> {
    // The text box shares the page's history, since a drawing changes its text too.
    if (event.ctrl_key() || event.meta_key()) && closest(event, "input, .popover textarea").is_none() {
        return match event.key().to_ascii_lowercase().as_str() {
            "z" => Some(Message::Undo(!event.shift_key())),
            "y" => Some(Message::Undo(false)),
            _ => None,
        };
    }
    let is_taken = event.default_prevented() || closest(event, "input, textarea, select").is_some();
    if is_taken || event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    Some(match event.key().as_str() {
        "ArrowRight" | "PageDown" => Message::Advance(1),
        "ArrowLeft" | "PageUp" => Message::Advance(-1),
        "p" | "P" => Message::TogglePresent,
        "h" | "H" => Message::ToggleVeil,
        "Escape" => Message::Present(false),
        "?" => {
            let help: HtmlElement = gloo::utils::document().query_selector(".opens-help").ok()??.unchecked_into();
            help.click();
            _ = help.focus();
            return None;
        }
        "Home" => Message::Act(Action::Go(Step::At(0))),
        "End" => Message::Act(Action::Go(Step::Last)),
        // On a button that was reached by keyboard, Space must press it.
        " " if closest(event, "button:not([data-clicked]), summary").is_none() => Message::TogglePlay,
        _ => return None,
    })
}

/// Marks a button as focused by the pointer, until it loses the focus.
pub(crate) fn mark_clicked_buttons() -> [EventListener; 2] {
    [("pointerdown", true), ("focusout", false)].map(|(name, is_clicked)| {
        EventListener::new(&gloo::utils::window(), name, move |event| {
            if let Some(button) = closest(event, "button") {
                _ = button.toggle_attribute_with_force("data-clicked", is_clicked);
            }
        })
    })
}
