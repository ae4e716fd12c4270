//! How messages cross between the page and a worker.
//!
//! A view has thousands of small parts, and making a JavaScript object of each takes most of a frame. So a message is
//! packed with postcard, and crosses as one array of bytes.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;

/// A request or a reply, with the id that ties the two together.
#[derive(Serialize, Deserialize)]
pub(crate) struct Envelope<T> {
    /// The page chooses a request's id. Every reply to it, progress included, repeats that id.
    pub(crate) id: u32,
    pub(crate) message: T,
}

/// Packs an envelope for `postMessage`.
pub(crate) fn pack<T: Serialize>(envelope: &Envelope<T>) -> Option<JsValue> {
    let bytes = postcard::to_allocvec(envelope).ok()?;
    serde_wasm_bindgen::to_value(&ByteBuf::from(bytes)).ok()
}

/// Reads what [`pack`] made, and returns `None` for anything else.
pub(crate) fn unpack<T: DeserializeOwned>(data: JsValue) -> Option<Envelope<T>> {
    let bytes: ByteBuf = serde_wasm_bindgen::from_value(data).ok()?;
    postcard::from_bytes(&bytes).ok()
}
