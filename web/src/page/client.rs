//! The page's end of the line to the worker. One request is in flight at a time; newer views replace waiting ones.

use std::collections::VecDeque;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use js_sys::Reflect;
use sagittal_scene::protocol::{Ask, Reply, Request};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker, WorkerOptions};
use yew::Callback;

use crate::wire;

const BUILD: &str = env!("SAGITTAL_BUILD");
/// After so long, work shows its progress, and is dropped if it is no longer wanted.
const MILLISECONDS_UNTIL_SLOW: u32 = 300;

/// To be handed back to [`Client::hear`].
pub(crate) enum Signal {
    Message(JsValue),
    Error,
    Slow,
}

pub(crate) enum News {
    Answer(Box<Request>, Reply),
    Progress,
    /// The worker died at its work. Another takes its place.
    Crash,
    /// The worker did not load, or is of another build.
    Unavailable,
}

pub(crate) struct Client {
    on_signal: Callback<Signal>,
    line: Option<Line>,
    /// The small first worker has been found wanting.
    needs_every_lesson: bool,
    waiting: VecDeque<Request>,
    flight: Option<Flight>,
}

struct Line {
    worker: Worker,
    is_ready: bool,
    has_every_lesson: bool,
    _listeners: [EventListener; 2],
}

struct Flight {
    request: Request,
    states_built: usize,
    is_slow: bool,
    _timer: Timeout,
}

impl Client {
    pub(crate) fn new(on_signal: Callback<Signal>) -> Client {
        Client { on_signal, line: None, needs_every_lesson: false, waiting: VecDeque::new(), flight: None }
    }

    pub(crate) fn ask(&mut self, request: Request) {
        match request.ask {
            Ask::View => self.waiting.retain(|waiting| waiting.ask != Ask::View),
            _ => self.needs_every_lesson = true,
        }
        self.waiting.push_back(request);
        self.advance();
    }

    pub(crate) fn awaits_view(&self) -> bool {
        self.flight.iter().map(|flight| &flight.request).chain(&self.waiting).any(|request| request.ask == Ask::View)
    }

    /// The number of states built, once the work has become slow.
    pub(crate) fn progress(&self) -> Option<usize> {
        self.flight.as_ref().filter(|flight| flight.is_slow).map(|flight| flight.states_built)
    }

    /// Stops the worker wherever it is. The next request starts another.
    pub(crate) fn cancel(&mut self) {
        (self.line, self.flight) = (None, None);
        self.waiting.clear();
    }

    pub(crate) fn hear(&mut self, signal: Signal) -> Option<News> {
        let news = match signal {
            Signal::Message(message) => self.receive(message),
            Signal::Slow => self.flight.as_mut().map(|flight| flight.is_slow = true).map(|()| News::Progress),
            Signal::Error if self.flight.take().is_some() => {
                self.line = None;
                Some(News::Crash)
            }
            Signal::Error => Some(News::Unavailable),
        };
        if matches!(news, Some(News::Unavailable)) {
            self.cancel();
        }
        self.advance();
        news
    }

    fn receive(&mut self, message: JsValue) -> Option<News> {
        // A worker's first words are the name of its build.
        if !std::mem::replace(&mut self.line.as_mut()?.is_ready, true) {
            return (message != BUILD).then_some(News::Unavailable);
        }
        match wire::unpack(message) {
            Some(Reply::Progress(states)) => {
                let flight = self.flight.as_mut()?;
                flight.states_built = states;
                flight.is_slow.then_some(News::Progress)
            }
            Some(Reply::Deferred) => {
                let request = self.flight.take()?.request;
                self.needs_every_lesson = true;
                if !self.awaits_view() {
                    self.waiting.push_front(request);
                }
                None
            }
            Some(reply) => Some(News::Answer(Box::new(self.flight.take()?.request), reply)),
            None => Some(News::Unavailable),
        }
    }

    fn advance(&mut self) {
        let is_unwanted = |flight: &Flight| {
            let (old, mut newer) = (&flight.request.document, self.waiting.iter().map(|request| &request.document));
            flight.is_slow
                && flight.request.ask == Ask::View
                && newer.any(|new| (&new.input, &new.run, &new.settings) != (&old.input, &old.run, &old.settings))
        };
        if self.flight.as_ref().is_some_and(is_unwanted) {
            (self.line, self.flight) = (None, None);
        }
        if self.flight.is_some() || self.waiting.is_empty() {
            return;
        }
        if self.line.as_ref().is_none_or(|line| self.needs_every_lesson && !line.has_every_lesson) {
            self.line = Line::open(&self.on_signal, self.needs_every_lesson);
        }
        let Some(line) = &self.line else { return self.on_signal.emit(Signal::Error) };
        let Some(request) = line.is_ready.then(|| self.waiting.pop_front()).flatten() else { return };
        let sent = wire::pack(&request).and_then(|packed| line.worker.post_message(&packed).ok());
        let on_signal = self.on_signal.clone();
        let timer = Timeout::new(MILLISECONDS_UNTIL_SLOW, move || on_signal.emit(Signal::Slow));
        self.flight = Some(Flight { request, states_built: 0, is_slow: false, _timer: timer });
        if sent.is_none() {
            self.on_signal.emit(Signal::Error);
        }
    }
}

impl Line {
    /// Takes over the worker that the page's script started, if that one will do.
    fn open(on_signal: &Callback<Signal>, has_every_lesson: bool) -> Option<Line> {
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
}

impl Drop for Line {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
