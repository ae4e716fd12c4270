//! Files that are dropped or pasted on the page.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, FileList};

use crate::browser::{self, Sender, closest};
use crate::model::Message;

/// A pasted text that begins with one of these is a whole JFLAP or Graphviz file.
const FILE_OPENINGS: [&str; 4] = ["<?xml", "<structure", "digraph", "strict digraph"];

pub(super) fn listen(send: &Sender, listeners: &mut Vec<EventListener>) {
    listeners.push(listener("dragover", on_drag_over, send));
    listeners.push(listener("drop", on_drop, send));
    listeners.push(listener("paste", on_paste, send));
}

fn listener(event_name: &'static str, handle: fn(&Event, &Sender), send: &Sender) -> EventListener {
    let send = send.clone();
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), event_name, options, move |event| handle(event, &send))
}

/// Tells the browser that files may be dropped here.
fn on_drag_over(event: &Event, _: &Sender) {
    let Some(data) = event.dyn_ref().and_then(DragEvent::data_transfer) else { return };
    if data.types().includes(&"Files".into(), 0) {
        event.prevent_default();
    }
}

fn on_drop(event: &Event, send: &Sender) {
    let Some(data) = event.dyn_ref().and_then(DragEvent::data_transfer) else { return };
    if let Some(files) = files_in(&data) {
        event.prevent_default();
        open_all(&files, send);
    }
}

/// Opens what is pasted. In a field, text is left to the field, unless it is a whole file pasted into the main box.
fn on_paste(event: &Event, send: &Sender) {
    let Some(data) = event.dyn_ref().and_then(ClipboardEvent::clipboard_data) else { return };
    let text = data.get_data("text/plain").unwrap_or_default();
    // A spreadsheet copies a picture of its cells along with their text.
    let may_be_cells = text.contains(['\t', '\n']);
    if !may_be_cells && let Some(files) = files_in(&data) {
        event.prevent_default();
        open_all(&files, send);
        return;
    }
    let trimmed = text.trim_start();
    let is_for_page = match closest(event, "input, textarea") {
        Some(field) => field.id() == "input" && is_whole_file(trimmed),
        None => !trimmed.is_empty(),
    };
    if is_for_page {
        event.prevent_default();
        send.emit(Message::OpenFile { name: String::new(), bytes: Some(text.into_bytes()) });
    }
}

fn is_whole_file(text: &str) -> bool {
    let is_json = text.starts_with('{') && text.contains("\":");
    is_json || FILE_OPENINGS.iter().any(|opening| text.starts_with(opening))
}

/// Returns the files of a drop or a paste, if there is at least one.
fn files_in(data: &DataTransfer) -> Option<FileList> {
    data.files().filter(|files| files.length() > 0)
}

/// Each file becomes a piece of saved work, and the last stays in view.
fn open_all(files: &FileList, send: &Sender) {
    for index in 0..files.length() {
        if let Some(file) = files.get(index) {
            browser::open_file(file, send);
        }
    }
}
