//! The page. It edits a document, asks the worker for its view, and draws that. It knows no algorithm.

mod address;
mod app;
mod browser;
mod chain;
mod client;
mod diagram;
mod dropdown;
mod entry;
mod export;
mod frame;
mod header;
mod keys;
mod menu;
mod player;
mod share;
mod shared;
mod side;
mod size;
mod stage;
mod text;
mod tree;
#[path = "../wire.rs"]
mod wire;

use wasm_bindgen::UnwrapThrowExt;

fn main() {
    let root = gloo::utils::document().get_element_by_id("app").unwrap_throw();
    yew::Renderer::<app::App>::with_root(root).render();
}
