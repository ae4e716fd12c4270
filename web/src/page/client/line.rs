//! One worker, for as long as it lives.

use gloo::events::EventListener;
use js_sys::Reflect;
use sagittal_scene::protocol::Request;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker, WorkerOptions};
use yew::Callback;

use super::Signal;
use crate::wire;

pub(super) struct Line {
    worker: Worker,
    /// It has given the name of its build.
    pub(super) is_ready: bool,
    pub(super) has_every_lesson: bool,
    _listeners: [EventListener; 2],
}

impl Line {
    /// Takes over the worker that the page's script started, if that one will do.
    pub(super) fn open(on_signal: &Callback<Signal>, has_every_lesson: bool) -> Option<Line> {
        let handover = Reflect::get(&gloo::utils::window(), &"sagittal".into()).ok()?;
        let started =
            Reflect::get(&handover, &"worker".into()).ok()?.dyn_into::<Worker>().ok().filter(|_| !has_every_lesson);
        Reflect::set(&handover, &"worker".into(), &JsValue::NULL).ok()?;
        let (version, options) = (Reflect::get(&handover, &"version".into()).ok()?.as_string()?, WorkerOptions::new());
        options.set_name(if has_every_lesson { "worker" } else { "first-worker" });
        let worker =
            started.or_else(|| Worker::new_with_options(&format!("start-worker.js{version}"), &options).ok())?;
        worker.post_message(&"build?".into()).ok()?;
        let (on_message, on_error) = (on_signal.clone(), on_signal.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                on_message.emit(Signal::Message(event.unchecked_ref::<MessageEvent>().data()))
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(Signal::Error)),
        ];
        Some(Line { worker, is_ready: false, has_every_lesson, _listeners: listeners })
    }

    pub(super) fn send(&self, request: &Request) -> Option<()> {
        self.worker.post_message(&wire::pack(request)?).ok()
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
