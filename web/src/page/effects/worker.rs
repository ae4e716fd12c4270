//! One worker, for as long as it lives.

use gloo::events::EventListener;
use js_sys::Reflect;
use sagittal_scene::protocol::Request;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker, WorkerOptions};

use crate::browser::Sender;
use crate::model::Message;
use crate::model::worker::{RequestId, WorkerEvent, WorkerId, WorkerKind};
use crate::wire::{self, Envelope};

/// A running worker. Dropping the handle terminates it.
pub(super) struct WorkerHandle {
    id: WorkerId,
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl WorkerHandle {
    /// Starts a worker, and asks it for the name of its build.
    pub(super) fn start(id: WorkerId, kind: WorkerKind, send: &Sender) -> Option<WorkerHandle> {
        let worker = obtain_worker(kind)?;
        worker.post_message(&"build?".into()).ok()?;
        let on_message = send.clone();
        let on_error = send.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                let data = event.unchecked_ref::<MessageEvent>().data();
                on_message.emit(Message::Worker(id, decode(data)));
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(Message::Worker(id, WorkerEvent::Failed))),
        ];
        Some(WorkerHandle { id, worker, _listeners: listeners })
    }

    /// Posts a request. If that fails, it returns the message that says so.
    pub(super) fn post(&self, id: RequestId, request: &Request) -> Option<Message> {
        let packed = wire::pack(&Envelope { id: id.0, message: request });
        let is_posted = packed.is_some_and(|packed| self.worker.post_message(&packed).is_ok());
        if is_posted { None } else { Some(Message::Worker(self.id, WorkerEvent::Failed)) }
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Takes over the first worker that `start-page.js` started beside the page, if that one will do, or else makes one.
fn obtain_worker(kind: WorkerKind) -> Option<Worker> {
    let handover = Reflect::get(&gloo::utils::window(), &"sagittal".into()).ok()?;
    let started = Reflect::get(&handover, &"worker".into()).ok()?;
    Reflect::set(&handover, &"worker".into(), &JsValue::NULL).ok()?;
    if kind == WorkerKind::First
        && let Ok(worker) = started.dyn_into::<Worker>()
    {
        return Some(worker);
    }
    let version = Reflect::get(&handover, &"version".into()).ok()?.as_string()?;
    let options = WorkerOptions::new();
    options.set_name(match kind {
        WorkerKind::First => "first-worker",
        WorkerKind::Whole => "worker",
    });
    Worker::new_with_options(&format!("start-worker.js{version}"), &options).ok()
}

fn decode(data: JsValue) -> WorkerEvent {
    if let Some(build) = data.as_string() {
        return WorkerEvent::Loaded { build };
    }
    match wire::unpack(data) {
        Some(Envelope { id, message }) => WorkerEvent::Replied(RequestId(id), message),
        None => WorkerEvent::Garbled,
    }
}
