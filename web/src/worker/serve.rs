//! What both workers do: hold the traces, and answer the page's requests one at a time.

use std::cell::Cell;

use sagittal_scene::View;
use sagittal_scene::protocol::{Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::wire;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 100.0;

pub(crate) fn serve(mut answer: impl FnMut(&Request) -> Reply + 'static) {
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        // The page first asks for the build's name. Bare strings can be read by a page of any build.
        if event.data().is_string() {
            return scope().post_message(&env!("SAGITTAL_BUILD").into()).unwrap_throw();
        }
        reply(&answer(&wire::unpack(event.data()).unwrap_throw()));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

pub(crate) fn with_progress(work: impl FnOnce(&dyn Fn(usize)) -> View) -> View {
    let told_at = Cell::new(js_sys::Date::now());
    let progress = |states| {
        if js_sys::Date::now() - told_at.get() >= MILLISECONDS_BETWEEN_REPORTS {
            told_at.set(js_sys::Date::now());
            reply(&Reply::Progress(states));
        }
    };
    work(&progress)
}

fn reply(reply: &Reply) {
    scope().post_message(&wire::pack(reply).unwrap_throw()).unwrap_throw();
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
