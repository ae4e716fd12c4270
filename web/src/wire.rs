//! Messages between the page and a worker. A view has thousands of small parts, and making a JavaScript object of
//! each takes most of a frame, so a message is packed and crosses as one array of bytes.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_bytes::ByteBuf;
use wasm_bindgen::JsValue;

pub(crate) fn pack(message: &impl Serialize) -> Option<JsValue> {
    serde_wasm_bindgen::to_value(&ByteBuf::from(postcard::to_allocvec(message).ok()?)).ok()
}

pub(crate) fn unpack<T: DeserializeOwned>(message: JsValue) -> Option<T> {
    postcard::from_bytes(&serde_wasm_bindgen::from_value::<ByteBuf>(message).ok()?).ok()
}
