//! What both workers do: hold the traces, and answer the page's requests one at a time.

use std::cell::Cell;

use sagittal_scene::View;
use sagittal_scene::protocol::{Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::wire::{self, Envelope};

const MILLISECONDS_BETWEEN_REPORTS: f64 = 100.0;

thread_local! {
    /// The id of the request that is being answered.
    static REQUEST_ID: Cell<u32> = const { Cell::new(0) };
}

/// Answers each request with `answer`, for as long as the worker lives.
pub(crate) fn serve(mut answer: impl FnMut(&Request) -> Reply + 'static) {
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        // The page first asks for the build's name. Bare strings can be read by a page of any build.
        if event.data().is_string() {
            scope().post_message(&env!("SAGITTAL_BUILD").into()).unwrap_throw();
            return;
        }
        let request: Envelope<Request> = wire::unpack(event.data()).unwrap_throw();
        REQUEST_ID.set(request.id);
        post(&answer(&request.message));
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
}

/// Works out a view, and reports its progress to the page on the way.
pub(crate) fn with_progress(work: impl FnOnce(&dyn Fn(usize)) -> View) -> View {
    let reported_at = Cell::new(js_sys::Date::now());
    let progress = |states| {
        if js_sys::Date::now() - reported_at.get() >= MILLISECONDS_BETWEEN_REPORTS {
            reported_at.set(js_sys::Date::now());
            post(&Reply::Progress(states));
        }
    };
    work(&progress)
}

fn post(reply: &Reply) {
    let envelope = Envelope { id: REQUEST_ID.get(), message: reply };
    scope().post_message(&wire::pack(&envelope).unwrap_throw()).unwrap_throw();
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
