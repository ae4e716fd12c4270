//! The keys that work anywhere on the page but in a field.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use sagittal_scene::{Action, Step};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use crate::browser::{Sender, closest, find};
use crate::model::Message;
use crate::model::history::Direction;
use crate::model::message::PracticeMessage;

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
    let key = event.key();
    // A clicker goes on working while an answer is being typed, and so do all the keys while none is asked for.
    let open_to_keys = if key.starts_with("Page") { ".quiz input" } else { ".quiz input[readonly]" };
    let is_in_field = closest(event, "input, textarea, select").is_some() && closest(event, open_to_keys).is_none();
    if event.default_prevented() || is_in_field || has_command_key || event.alt_key() {
        return None;
    }
    match key.as_str() {
        "ArrowRight" | "PageDown" if event.shift_key() => Some(Message::SkipChapter(Direction::Forward)),
        "ArrowLeft" | "PageUp" if event.shift_key() => Some(Message::SkipChapter(Direction::Back)),
        "PageDown" if event.repeat() => Some(Message::Hold(Direction::Forward)),
        "PageUp" if event.repeat() => Some(Message::Hold(Direction::Back)),
        "ArrowRight" | "PageDown" => Some(Message::Next),
        "ArrowLeft" | "PageUp" => Some(Message::Previous),
        // A clicker's "blank screen" button sends one of these. It serves those clickers that cannot hold a key.
        "b" | "B" | "." if is_presenting() => Some(Message::SkipChapter(Direction::Forward)),
        // A clicker's "start" button sends F5, which would reload the page in front of the class.
        "F5" if is_presenting() => Some(Message::StartPresenting),
        "Home" => Some(Message::Act(Action::Go(Step::At(0)))),
        "End" => Some(Message::Act(Action::Go(Step::Last))),
        // On a button that was reached by keyboard, Space must press it.
        " " if closest(event, "button:not([data-clicked]), summary").is_none() => Some(Message::TogglePlay),
        "d" | "D" => Some(Message::Flip(0)),
        "q" | "Q" if find(".try").is_some() => Some(Message::Practice(PracticeMessage::Toggle)),
        "p" | "P" => Some(Message::TogglePresenting),
        "h" | "H" => Some(Message::ToggleClassFirst),
        "Escape" => Some(Message::StopPresenting),
        "?" => {
            open_help();
            None
        }
        _ => None,
    }
}

fn is_presenting() -> bool {
    find("main.presenting").is_some()
}

fn undo_direction(event: &KeyboardEvent) -> Option<Direction> {
    match event.key().to_ascii_lowercase().as_str() {
        "z" if !event.shift_key() => Some(Direction::Back),
        "z" | "y" => Some(Direction::Forward),
        _ => None,
    }
}

/// On a small screen, Help's button exists only once the menu has been opened and drawn.
fn open_help() {
    if find(".opens-help").is_some() {
        press(".opens-help");
    } else {
        press(".opens-menu");
        Timeout::new(0, || press(".opens-help")).forget();
    }
}

fn press(selector: &str) {
    if let Some(button) = find(selector) {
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
