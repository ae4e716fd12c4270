//! The page's end of the line to the worker. One request is in flight at a time; newer views replace waiting ones.

mod foresight;
mod line;

use std::collections::VecDeque;

use gloo::timers::callback::Timeout;
use sagittal_scene::protocol::{Ask, Reply, Request};
use wasm_bindgen::JsValue;
use yew::Callback;

use self::foresight::Foresight;
use self::line::Line;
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
    foresight: Foresight,
}

struct Flight {
    request: Request,
    /// Nobody has asked for it yet.
    is_guess: bool,
    states_built: usize,
    is_slow: bool,
    /// It runs from when the worker has loaded.
    _timer: Option<Timeout>,
}

impl Client {
    pub(crate) fn new(on_signal: Callback<Signal>) -> Client {
        Client {
            on_signal,
            line: None,
            needs_every_lesson: false,
            waiting: VecDeque::new(),
            flight: None,
            foresight: Foresight::default(),
        }
    }

    /// Gives the answer at once if it was foreseen.
    pub(crate) fn ask(&mut self, request: Request) -> Option<News> {
        if !self.awaits_view() {
            if let Some(reply) = self.foresight.take(&request) {
                return Some(News::Answer(Box::new(request), reply));
            }
            if let Some(flight) = self.flight.as_mut().filter(|flight| flight.is_guess && flight.request == request) {
                flight.is_guess = false;
                return None;
            }
        }
        self.foresight = Foresight::default();
        match request.ask {
            Ask::View => self.waiting.retain(|waiting| waiting.ask != Ask::View),
            _ => self.needs_every_lesson = true,
        }
        self.waiting.push_back(request);
        self.advance();
        None
    }

    /// Has these views worked out while the worker is idle, the likeliest first.
    pub(crate) fn foresee(&mut self, likely: Vec<Request>) {
        self.foresight.expect(likely);
        self.advance();
    }

    pub(crate) fn awaits_view(&self) -> bool {
        let asked = self.flight.iter().filter(|flight| !flight.is_guess).map(|flight| &flight.request);
        asked.chain(&self.waiting).any(|request| request.ask == Ask::View)
    }

    /// The number of states built, once work that is waited for has become slow.
    pub(crate) fn progress(&self) -> Option<usize> {
        let is_waited_for = |flight: &Flight| !flight.is_guess || !self.waiting.is_empty();
        self.flight.as_ref().filter(|flight| flight.is_slow && is_waited_for(flight)).map(|flight| flight.states_built)
    }

    /// Stops the worker wherever it is. The next request starts another.
    pub(crate) fn cancel(&mut self) {
        (self.line, self.flight) = (None, None);
        self.waiting.clear();
        self.foresight = Foresight::default();
    }

    pub(crate) fn hear(&mut self, signal: Signal) -> Option<News> {
        let news = match signal {
            Signal::Message(message) => self.receive(message),
            Signal::Slow => self.flight.as_mut().map(|flight| flight.is_slow = true).map(|()| News::Progress),
            Signal::Error
                if self.is_ready()
                    && let Some(flight) = self.flight.take() =>
            {
                self.line = None;
                (!flight.is_guess).then_some(News::Crash)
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
            self.flight = self.flight.take().map(|flight| Flight { _timer: self.slow_timer(), ..flight });
            return (message != BUILD).then_some(News::Unavailable);
        }
        match wire::unpack(message) {
            Some(Reply::Progress(states)) => {
                let flight = self.flight.as_mut()?;
                flight.states_built = states;
                flight.is_slow.then_some(News::Progress)
            }
            Some(reply) if self.flight.as_ref()?.is_guess => {
                let request = self.flight.take()?.request;
                if matches!(reply, Reply::View(_)) && self.waiting.is_empty() {
                    self.foresight.keep(request, reply);
                }
                None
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

    fn is_ready(&self) -> bool {
        self.line.as_ref().is_some_and(|line| line.is_ready)
    }

    fn slow_timer(&self) -> Option<Timeout> {
        let on_signal = self.on_signal.clone();
        self.is_ready().then(|| Timeout::new(MILLISECONDS_UNTIL_SLOW, move || on_signal.emit(Signal::Slow)))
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
        if self.flight.is_some() {
            return;
        }
        let is_guess = self.waiting.is_empty();
        // No worker is started for a guess.
        if !is_guess && self.line.as_ref().is_none_or(|line| self.needs_every_lesson && !line.has_every_lesson) {
            self.line = Line::open(&self.on_signal, self.needs_every_lesson);
            if self.line.is_none() {
                return self.on_signal.emit(Signal::Error);
            }
        }
        let Some(line) = &self.line else { return };
        let Some(request) = self.waiting.pop_front().or_else(|| self.foresight.next_question()) else { return };
        let sent = line.send(&request);
        self.flight = Some(Flight { request, is_guess, states_built: 0, is_slow: false, _timer: self.slow_timer() });
        if sent.is_none() {
            self.on_signal.emit(Signal::Error);
        }
    }
}
