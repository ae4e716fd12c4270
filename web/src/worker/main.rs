//! The worker: it holds the traces and answers the page's requests, one at a time.

use sagittal_lessons::{Session, examples};
use sagittal_scene::Problem;
use sagittal_scene::protocol::{Ask, Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn main() {
    let mut session = Session::default();
    let on_message = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        reply(&match serde_wasm_bindgen::from_value(event.data()) {
            Ok(request) => answer(&mut session, &request),
            Err(error) => Reply::Refused(error.to_string()),
        });
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    // A bare string, which a page of any build can read.
    scope().post_message(&env!("SAGITTAL_BUILD").into()).unwrap_throw();
}

fn answer(session: &mut Session, Request { document, attention, ask }: &Request) -> Reply {
    let refused = |problem: Problem| Reply::Refused(problem.message.to_string());
    match ask {
        Ask::Examples => Reply::Examples(examples(attention.lang)),
        Ask::Export(format) => session.export(document, attention.lang, *format).map_or_else(refused, Reply::Exported),
        Ask::Edit(edit) => {
            session.edit(document, edit, attention.lang).map(Box::new).map_or_else(refused, Reply::Edited)
        }
        _ => Reply::View(Box::new(session.view(document, attention, &|states| reply(&Reply::Progress(states))))),
    }
}

fn reply(reply: &Reply) {
    scope().post_message(&serde_wasm_bindgen::to_value(reply).unwrap_throw()).unwrap_throw();
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
