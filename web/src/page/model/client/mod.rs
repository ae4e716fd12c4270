//! The page's end of the line to the worker.
//!
//! One request is in flight at a time. The others wait in a queue, where a newer view replaces an older one. When none
//! waits, the client prefetches the views that are likely to be wanted next.
//!
//! A worker cannot be interrupted, so slow work that is cancelled or overtaken is stopped by terminating the worker.
//! That loses nothing of the user's, since each request holds the whole document.
//!
//! The page begins with the small first worker. Once a request is beyond that one, the whole worker replaces it for
//! good.

mod answer;
mod prefetch;

use std::collections::VecDeque;

use sagittal_scene::Document;
use sagittal_scene::protocol::{Ask, Reply, Request};

pub(super) use self::answer::{Answer, ClientEvent};
use self::prefetch::PrefetchCache;
use super::effect::{Effect, Timer};
use super::worker::{RequestId, WorkerEvent, WorkerId, WorkerKind};

/// The name of this build. Only a worker of the same build packs its messages as the page does.
pub(crate) const BUILD: &str = env!("SAGITTAL_BUILD");

/// After this time, work shows its progress, and is dropped if it is no longer wanted.
const MILLISECONDS_UNTIL_SLOW: u32 = 300;

#[derive(Default)]
pub(crate) struct Client {
    worker: Option<Worker>,
    /// The kind of worker that the next request is to go to.
    needed_kind: WorkerKind,
    queue: VecDeque<Job>,
    in_flight: Option<InFlight>,
    cache: PrefetchCache,
    /// The answer to the view that was just asked for, if it had been prefetched.
    cache_hit: Option<Answer>,
    /// The last id that was given to a request or to a worker.
    last_id: u32,
}

struct Worker {
    id: WorkerId,
    kind: WorkerKind,
    /// It has given the name of its build, and that is the page's own.
    is_loaded: bool,
}

struct Job {
    id: RequestId,
    request: Request,
}

struct InFlight {
    job: Job,
    /// Nobody has asked for it yet.
    is_prefetch: bool,
    is_slow: bool,
    states_built: usize,
}

impl Client {
    /// Returns the number of states built so far, once work that the user waits for has become slow.
    pub(crate) fn progress(&self) -> Option<usize> {
        let in_flight = self.in_flight.as_ref()?;
        let is_waited_for = !in_flight.is_prefetch || !self.queue.is_empty();
        (in_flight.is_slow && is_waited_for).then_some(in_flight.states_built)
    }

    /// Tells whether a view has been asked for and not answered yet.
    pub(super) fn awaits_view(&self) -> bool {
        let is_in_flight = self.in_flight.as_ref().is_some_and(|sent| !sent.is_prefetch && sent.job.is_view());
        is_in_flight || self.queue.iter().any(Job::is_view)
    }

    /// Asks for a view. If it was prefetched, [`Client::take_cache_hit`] has the answer at once.
    pub(super) fn ask_view(&mut self, request: Request, effects: &mut Vec<Effect>) {
        // An earlier view that is still to come would be shown after a prefetched one, and undo it.
        if !self.awaits_view() {
            if let Some(answer) = self.cache.take(&request) {
                self.cache_hit = Some(answer);
                return;
            }
            if let Some(in_flight) = &mut self.in_flight
                && in_flight.is_prefetch
                && in_flight.job.request == request
            {
                in_flight.is_prefetch = false;
                return;
            }
        }
        self.queue.retain(|job| !job.is_view());
        self.enqueue(request, effects);
    }

    pub(super) fn take_cache_hit(&mut self) -> Option<Answer> {
        self.cache_hit.take()
    }

    /// Asks for something other than a view, which only the whole worker can give.
    pub(super) fn ask_whole_worker(&mut self, request: Request, effects: &mut Vec<Effect>) -> RequestId {
        self.needed_kind = WorkerKind::Whole;
        self.enqueue(request, effects)
    }

    /// Has these views worked out while the worker is idle, the likeliest first.
    pub(super) fn prefetch(&mut self, likely: Vec<Request>, effects: &mut Vec<Effect>) {
        self.cache.expect(likely);
        self.advance(effects);
    }

    /// Drops every request, and stops the worker wherever it is. The next request starts another.
    pub(super) fn cancel(&mut self, effects: &mut Vec<Effect>) {
        self.terminate_worker(effects);
        self.queue.clear();
        self.cache.clear();
    }

    pub(super) fn on_slow_timer(&mut self, effects: &mut Vec<Effect>) -> Option<ClientEvent> {
        self.in_flight.as_mut()?.is_slow = true;
        self.advance(effects);
        Some(ClientEvent::Progressed)
    }

    pub(super) fn on_worker_event(
        &mut self,
        sender: WorkerId,
        event: WorkerEvent,
        effects: &mut Vec<Effect>,
    ) -> Option<ClientEvent> {
        let worker = self.worker.as_mut().filter(|worker| worker.id == sender)?;
        let outcome = match event {
            WorkerEvent::Loaded { build } if !worker.is_loaded && build == BUILD => {
                worker.is_loaded = true;
                self.start_slow_timer(effects);
                None
            }
            WorkerEvent::Replied(id, reply) if worker.is_loaded => self.on_reply(id, reply, effects),
            WorkerEvent::Failed if worker.is_loaded && self.in_flight.is_some() => self.on_crash(effects),
            WorkerEvent::Loaded { .. } | WorkerEvent::Replied(..) | WorkerEvent::Garbled | WorkerEvent::Failed => {
                self.cancel(effects);
                Some(ClientEvent::Unavailable)
            }
        };
        self.advance(effects);
        outcome
    }

    fn on_reply(&mut self, id: RequestId, reply: Reply, effects: &mut Vec<Effect>) -> Option<ClientEvent> {
        let in_flight = self.in_flight.as_mut().filter(|in_flight| in_flight.job.id == id)?;
        if let Reply::Progress(states) = reply {
            in_flight.states_built = states;
            return in_flight.is_slow.then_some(ClientEvent::Progressed);
        }
        let InFlight { job, is_prefetch, .. } = self.take_in_flight(effects)?;
        if is_prefetch {
            // A request that waits has changed what is likely.
            if matches!(reply, Reply::View(_)) && self.queue.is_empty() {
                self.cache.insert(Answer { id, request: job.request, reply });
            }
            return None;
        }
        if matches!(reply, Reply::Deferred) {
            self.needed_kind = WorkerKind::Whole;
            // The whole worker is asked the same, unless a newer view has made that needless.
            if !self.awaits_view() {
                self.queue.push_front(job);
            }
            return None;
        }
        Some(ClientEvent::Answered(Box::new(Answer { id, request: job.request, reply })))
    }

    /// The user is not told of a worker that died on a prefetch, since they had asked for nothing.
    fn on_crash(&mut self, effects: &mut Vec<Effect>) -> Option<ClientEvent> {
        let was_prefetch = self.in_flight.as_ref()?.is_prefetch;
        self.terminate_worker(effects);
        if was_prefetch { None } else { Some(ClientEvent::Crashed) }
    }

    fn enqueue(&mut self, request: Request, effects: &mut Vec<Effect>) -> RequestId {
        let id = RequestId(self.new_id());
        self.cache.clear();
        self.queue.push_back(Job { id, request });
        self.advance(effects);
        id
    }

    /// Sends the next request, if the worker is free or should be made free.
    fn advance(&mut self, effects: &mut Vec<Effect>) {
        if self.is_overtaken() {
            self.terminate_worker(effects);
        }
        if self.in_flight.is_some() {
            return;
        }
        if let Some(job) = self.queue.pop_front() {
            self.start_needed_worker(effects);
            self.post(InFlight::new(job), effects);
        } else if self.worker.is_some()
            && let Some(request) = self.cache.next_request()
        {
            // A prefetch is worth using a worker for, but not starting one.
            let job = Job { id: RequestId(self.new_id()), request };
            self.post(InFlight { is_prefetch: true, ..InFlight::new(job) }, effects);
        }
    }

    /// Tells whether a slow view is in flight, whose computation is of no use to a request that waits for it.
    fn is_overtaken(&self) -> bool {
        let Some(in_flight) = &self.in_flight else { return false };
        let running = &in_flight.job.request.document;
        in_flight.is_slow
            && in_flight.job.is_view()
            && self.queue.iter().any(|job| !is_same_computation(&job.request.document, running))
    }

    fn start_needed_worker(&mut self, effects: &mut Vec<Effect>) {
        if self.worker.as_ref().is_some_and(|worker| worker.kind == self.needed_kind) {
            return;
        }
        self.terminate_worker(effects);
        let id = WorkerId(self.new_id());
        self.worker = Some(Worker { id, kind: self.needed_kind, is_loaded: false });
        effects.push(Effect::StartWorker(id, self.needed_kind));
    }

    fn terminate_worker(&mut self, effects: &mut Vec<Effect>) {
        self.take_in_flight(effects);
        if self.worker.take().is_some() {
            effects.push(Effect::TerminateWorker);
        }
    }

    fn post(&mut self, in_flight: InFlight, effects: &mut Vec<Effect>) {
        effects.push(Effect::PostToWorker(in_flight.job.id, Box::new(in_flight.job.request.clone())));
        self.in_flight = Some(in_flight);
        self.start_slow_timer(effects);
    }

    /// Starts to time the request in flight. The time that a worker takes to load does not count.
    fn start_slow_timer(&self, effects: &mut Vec<Effect>) {
        let is_loaded = self.worker.as_ref().is_some_and(|worker| worker.is_loaded);
        if is_loaded && self.in_flight.is_some() {
            effects.push(Effect::StartTimer { timer: Timer::SlowWork, milliseconds: MILLISECONDS_UNTIL_SLOW });
        }
    }

    fn take_in_flight(&mut self, effects: &mut Vec<Effect>) -> Option<InFlight> {
        let in_flight = self.in_flight.take()?;
        effects.push(Effect::StopTimer(Timer::SlowWork));
        Some(in_flight)
    }

    fn new_id(&mut self) -> u32 {
        self.last_id = self.last_id.wrapping_add(1);
        self.last_id
    }
}

impl Job {
    fn is_view(&self) -> bool {
        matches!(self.request.ask, Ask::View)
    }
}

impl InFlight {
    fn new(job: Job) -> InFlight {
        InFlight { job, is_prefetch: false, is_slow: false, states_built: 0 }
    }
}

/// Tells whether two documents are views of the same traces.
fn is_same_computation(first: &Document, second: &Document) -> bool {
    first.input == second.input && first.run == second.run && first.settings == second.settings
}
