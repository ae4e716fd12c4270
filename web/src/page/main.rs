//! The page. It edits a document, asks a worker for its view, and draws that. It knows no algorithm.
//!
//! It follows Elm's architecture:
//!
//! - [`model`] holds the state and makes every decision. It is pure, so its tests are native.
//! - [`effects`] does in the browser what the model asks for, and tells it what happens there.
//! - [`views`] draw the model, and send it messages.
//! - [`app`] joins the three.

#![deny(clippy::wildcard_enum_match_arm, clippy::match_wildcard_for_single_variants)]

mod app;
mod browser;
mod effects;
mod model;
#[cfg(test)]
mod tests;
mod views;
#[path = "../wire.rs"]
mod wire;

use wasm_bindgen::UnwrapThrowExt;

fn main() {
    let root = gloo::utils::document().get_element_by_id("app").unwrap_throw();
    yew::Renderer::<app::App>::with_root(root).render();
}
