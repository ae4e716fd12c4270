//! The small services of the browser that both the effects and the views use.

use js_sys::Uint8Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, File, HtmlElement};

use crate::model::Message;

/// This many bytes are enough for the worker to see that a file passes its limit.
const MOST_BYTES_READ: i32 = 4_100_000;

/// Sends a message to the model, which hears it once the event in hand has been handled.
pub(crate) type Sender = yew::Callback<Message>;

/// Returns the nearest element that matches a selector, from the event's target up.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<Element> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()?
}

/// Returns the first element of the page that matches a selector.
pub(crate) fn find(selector: &str) -> Option<HtmlElement> {
    gloo::utils::document().query_selector(selector).ok()??.dyn_into().ok()
}

/// Moves the focus to the first element that matches a selector, which also scrolls it into view.
pub(crate) fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        _ = element.focus();
    }
}

/// Returns what follows `#` in the page's address, which may be nothing.
pub(crate) fn fragment() -> String {
    match address().split_once('#') {
        Some((_, fragment)) => fragment.to_owned(),
        None => String::new(),
    }
}

/// Returns the page's own address with another fragment.
pub(crate) fn address_with(fragment: &str) -> String {
    let address = address();
    let page = address.split_once('#').map_or(address.as_str(), |(page, _)| page);
    format!("{page}#{fragment}")
}

fn address() -> String {
    gloo::utils::window().location().href().unwrap_or_default()
}

/// Reads a file in the background, then sends it to the model.
pub(crate) fn open_file(file: File, send: &Sender) {
    let send = send.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let full_name = file.name();
        let name = full_name.rsplit_once('.').map_or(full_name.as_str(), |(stem, _)| stem).to_owned();
        send.emit(Message::OpenFile { name, bytes: read_bytes(&file).await.ok() });
    });
}

async fn read_bytes(file: &File) -> Result<Vec<u8>, JsValue> {
    let beginning = file.slice_with_i32_and_i32(0, MOST_BYTES_READ)?;
    let buffer = JsFuture::from(beginning.array_buffer()).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
