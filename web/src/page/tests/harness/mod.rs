//! The model in a make-believe browser, whose clock and worker move only when a test moves them.

mod store;
mod worker;

use std::collections::VecDeque;

use sagittal_scene::protocol::Request;
use sagittal_scene::{Action, Lang, Stage};

pub(super) use self::store::FakeStore;
use self::worker::FakeWorker;
pub(super) use self::worker::{RIGHT_ANSWER, UNREADABLE_ANSWER};
use crate::effects::storage;
use crate::model::client::BUILD;
use crate::model::effect::{HistoryEntry, Timer};
use crate::model::saved_work::Record;
use crate::model::worker::{WorkerEvent, WorkerKind};
use crate::model::{self, Effect, Environment, Message, Model};

/// A lesson of several steps, and an automaton that can be edited.
pub(super) const LESSON: &str = "in=(a+b)*ab&run=thompson";
pub(super) const AUTOMATON: &str = "in=initial:%20p%0Afinal:%20q%0Ap%20a%20q";

/// This is longer than the address lags, and than a request takes to become slow.
pub(super) const A_WHILE: u32 = 400;

/// The clock starts at this time, in milliseconds since 1970.
const START: f64 = 1_800_000_000_000.0;

pub(super) struct Page {
    pub(super) model: Model,
    pub(super) store: FakeStore,
    /// The fragments in the browser's history. The last is in the address bar.
    pub(super) history: Vec<String>,
    pub(super) refuses_addresses: bool,
    pub(super) worker: Option<FakeWorker>,
    pub(super) workers_started: Vec<WorkerKind>,
    pub(super) renders: usize,
    /// The effects that reach past the page, such as downloads.
    pub(super) outputs: Vec<Effect>,
    /// Each message comes with the next of these numbers as its random one.
    pub(super) random: u32,
    now: f64,
    timers: Vec<RunningTimer>,
}

struct RunningTimer {
    timer: Timer,
    due: f64,
}

/// Opening a page, and letting things happen in it.
impl Page {
    /// Opens a page and lets it come to rest.
    pub(super) fn open(fragment: &str) -> Page {
        let mut page = Page::load(fragment, FakeStore::default());
        page.settle();
        page
    }

    /// Opens a page whose worker has not loaded yet.
    pub(super) fn load(fragment: &str, store: FakeStore) -> Page {
        let mut page = Page {
            model: Model::new(),
            store,
            history: vec![fragment.to_owned()],
            refuses_addresses: false,
            worker: None,
            workers_started: Vec::new(),
            renders: 0,
            outputs: Vec::new(),
            random: 0,
            now: START,
            timers: Vec::new(),
        };
        page.send(Message::PageLoaded { fragment: fragment.to_owned() });
        page
    }

    /// Hands the model a message, and then the answers of its effects, as the root component does.
    pub(super) fn send(&mut self, message: Message) {
        let mut messages = VecDeque::from([message]);
        while let Some(message) = messages.pop_front() {
            self.random += 1;
            let environment =
                Environment { now: self.now, random: self.random, preferred_lang: Lang::En, ..Environment::default() };
            for effect in model::update(&mut self.model, message, environment) {
                if let Some(answer) = self.run(effect) {
                    messages.push_back(answer);
                }
            }
        }
    }

    /// Lets time pass, and fires the timers that fall due. The worker does nothing meanwhile.
    pub(super) fn wait(&mut self, milliseconds: u32) {
        let end = self.now + f64::from(milliseconds);
        while self.timers.first().is_some_and(|running| running.due <= end) {
            let running = self.timers.remove(0);
            self.now = running.due;
            self.send(Message::TimerFired(running.timer));
        }
        self.now = end;
    }

    /// Has the worker answer the request in flight, after it has loaded if need be.
    pub(super) fn answer(&mut self) {
        self.load_worker();
        let worker = self.worker();
        let (id, request) = worker.inbox.pop_front().expect("a request is in flight");
        let reply = worker.reply_to(&request);
        self.hear(WorkerEvent::Replied(id, reply));
    }

    /// Has the worker answer until nothing is in flight. No time passes, so nothing new is prefetched.
    pub(super) fn answer_all(&mut self) {
        while self.in_flight().is_some() {
            self.answer();
        }
    }

    /// Lets the worker answer and prefetch, and the address and the saved work catch up.
    pub(super) fn settle(&mut self) {
        self.answer_all();
        self.wait(0);
        self.answer_all();
        self.wait(A_WHILE);
    }

    pub(super) fn load_worker(&mut self) {
        if !self.worker().has_loaded {
            self.worker().has_loaded = true;
            self.hear(WorkerEvent::Loaded { build: BUILD.to_owned() });
        }
    }

    /// Sends the model an event of the worker that is running.
    pub(super) fn hear(&mut self, event: WorkerEvent) {
        let id = self.worker().id;
        self.send(Message::Worker(id, event));
    }

    pub(super) fn worker(&mut self) -> &mut FakeWorker {
        self.worker.as_mut().expect("a worker is running")
    }

    fn run(&mut self, effect: Effect) -> Option<Message> {
        match effect {
            Effect::Render => self.renders += 1,
            Effect::StartWorker(id, kind) => {
                assert!(self.worker.is_none(), "a second worker was started beside the first");
                self.worker = Some(FakeWorker::new(id, kind));
                self.workers_started.push(kind);
            }
            Effect::PostToWorker(id, request) => {
                assert!(self.in_flight().is_none(), "a second request was posted before the first was answered");
                self.worker().inbox.push_back((id, *request));
            }
            Effect::TerminateWorker => self.worker = None,
            Effect::StartTimer { timer, milliseconds } => {
                self.timers.retain(|running| running.timer != timer);
                self.timers.push(RunningTimer { timer, due: self.now + f64::from(milliseconds) });
                self.timers.sort_by(|first, second| first.due.total_cmp(&second.due));
            }
            Effect::StopTimer(timer) => self.timers.retain(|running| running.timer != timer),
            Effect::WriteAddress { fragment, entry } => return Some(self.write_address(fragment, entry)),
            Effect::Storage(effect) => return storage::run(&mut self.store, effect),
            Effect::SetPageLang(_) => {}
            Effect::CopyLink { .. }
            | Effect::Deliver { .. }
            | Effect::Download { .. }
            | Effect::EnterFullscreen
            | Effect::ExitFullscreen => self.outputs.push(effect),
        }
        None
    }

    fn write_address(&mut self, fragment: String, entry: HistoryEntry) -> Message {
        if self.refuses_addresses {
            return Message::AddressRefused { fragment: self.address().to_owned(), entry };
        }
        if entry == HistoryEntry::Current {
            self.history.pop();
        }
        self.history.push(fragment.clone());
        Message::AddressWritten { fragment }
    }
}

/// What the user does.
impl Page {
    pub(super) fn type_text(&mut self, text: &str) {
        self.send(Message::Type { argument: None, text: text.to_owned() });
    }

    pub(super) fn act(&mut self, action: Action) {
        self.send(Message::Act(action));
    }

    pub(super) fn run_operation(&mut self, name: &str) {
        self.act(Action::Run(vec![name.to_owned()]));
    }

    /// Pastes a link into the open tab.
    pub(super) fn follow_link(&mut self, fragment: &str) {
        self.history.push(fragment.to_owned());
        self.send(Message::AddressVisited { fragment: fragment.to_owned() });
    }

    pub(super) fn go_back(&mut self) {
        self.history.pop();
        self.send(Message::AddressVisited { fragment: self.address().to_owned() });
    }

    /// Reloads the tab, and lets the new page come to rest.
    pub(super) fn reload(&mut self) {
        self.send(Message::PageHidden);
        *self = Page::load(self.address(), self.store.clone());
        self.settle();
    }
}

/// What the user sees.
impl Page {
    pub(super) fn input(&self) -> &str {
        &self.model.document.input
    }

    pub(super) fn stage(&self) -> &Stage {
        self.model.shown.stage.as_ref().expect("a stage is shown")
    }

    /// Returns the text that the stage is a picture of.
    pub(super) fn shown_input(&self) -> &str {
        &self.model.shown.document.input
    }

    pub(super) fn address(&self) -> &str {
        self.history.last().expect("the history has an entry")
    }

    pub(super) fn warning(&self) -> Option<String> {
        self.model.notices.warning.as_ref().map(ToString::to_string)
    }

    #[track_caller]
    pub(super) fn assert_warns(&self, words: &str) {
        let warning = self.warning();
        assert!(warning.as_ref().is_some_and(|text| text.contains(words)), "{words:?} is not in {warning:?}");
    }

    /// Returns the request that the worker has yet to answer.
    pub(super) fn in_flight(&self) -> Option<&Request> {
        let (_, request) = self.worker.as_ref()?.inbox.front()?;
        Some(request)
    }

    /// Returns the input of each piece of saved work, in alphabetical order.
    pub(super) fn saved_inputs(&self) -> Vec<String> {
        let mut inputs = Vec::new();
        for (key, value) in self.store.shared.clone() {
            inputs.push(Record { key, value }.read().expect("the piece reads").document.input);
        }
        inputs.sort();
        inputs
    }
}
