//! The address bar and the browser's history.

use gloo::events::EventListener;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

use crate::browser::{self, Sender};
use crate::model::Message;
use crate::model::effect::HistoryEntry;

pub(super) fn listen(send: &Sender, listeners: &mut Vec<EventListener>) {
    for event_name in ["popstate", "hashchange"] {
        let send = send.clone();
        listeners.push(EventListener::new(&window(), event_name, move |_| {
            send.emit(Message::AddressVisited { fragment: browser::fragment() });
        }));
    }
}

/// Writes a fragment, and returns the message that says whether the browser took it.
pub(super) fn write(fragment: &str, entry: HistoryEntry) -> Message {
    let url = format!("#{fragment}");
    let outcome = match entry {
        HistoryEntry::New => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
        HistoryEntry::Current => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
    };
    let fragment = browser::fragment();
    match outcome {
        Ok(()) => Message::AddressWritten { fragment },
        Err(_) => Message::AddressRefused { fragment, entry },
    }
}
