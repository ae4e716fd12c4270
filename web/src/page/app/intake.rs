//! Files that are chosen, dropped or pasted.

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, Event, File};

use super::{Message, Send};
use crate::browser::closest;

/// Enough for the worker to see that a file passes its limit.
const MOST_BYTES: i32 = 4_100_000;

pub(super) fn listen(send: &Send) -> [EventListener; 3] {
    let handlers = [("dragover", allow_drop as fn(&Event, &Send)), ("drop", drop), ("paste", paste)];
    handlers.map(|(name, handle)| {
        let (send, options) = (send.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| handle(event, &send))
    })
}

pub(crate) fn read(file: File, send: Send) {
    wasm_bindgen_futures::spawn_local(async move {
        let contents = async { JsFuture::from(file.slice_with_i32_and_i32(0, MOST_BYTES)?.array_buffer()).await };
        let name = file.name();
        let stem = name.rsplit_once('.').map_or(&name[..], |(stem, _)| stem).to_owned();
        send.emit(Message::OpenFile(stem, contents.await.ok().map(|buffer| Uint8Array::new(&buffer).to_vec())));
    });
}

fn allow_drop(event: &Event, _: &Send) {
    if event.dyn_ref().and_then(DragEvent::data_transfer).is_some_and(|data| data.types().includes(&"Files".into(), 0))
    {
        event.prevent_default();
    }
}

fn drop(event: &Event, send: &Send) {
    event.dyn_ref().and_then(DragEvent::data_transfer).inspect(|data| take_files(data, event, send));
}

/// In a field, text is left to the field, unless it is a whole file pasted into the main box.
fn paste(event: &Event, send: &Send) {
    let Some(data) = event.dyn_ref().and_then(ClipboardEvent::clipboard_data) else { return };
    // A spreadsheet copies a picture of its cells along with their text.
    let text = data.get_data("text/plain").unwrap_or_default();
    if !text.contains(['\t', '\n']) && data.files().is_some_and(|files| files.length() > 0) {
        return take_files(&data, event, send);
    }
    let start = text.trim_start();
    let is_file = ["<?xml", "<structure", "digraph", "strict digraph"].iter().any(|opening| start.starts_with(opening))
        || (start.starts_with('{') && start.contains("\":"));
    if !start.is_empty() && closest(event, "input, textarea").is_none_or(|field| is_file && field.id() == "input") {
        event.prevent_default();
        send.emit(Message::OpenFile(String::new(), Some(text.into_bytes())));
    }
}

/// Each file becomes a piece of saved work, and the last stays in view.
fn take_files(data: &DataTransfer, event: &Event, send: &Send) {
    let Some(files) = data.files().filter(|files| files.length() > 0) else { return };
    event.prevent_default();
    (0..files.length()).filter_map(|index| files.get(index)).for_each(|file| read(file, send.clone()));
}
