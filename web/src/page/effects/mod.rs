//! The browser behind the model. This module runs the model's effects, and turns the browser's events into messages.

mod address;
mod export;
mod files;
mod keys;
mod local_storage;
pub(crate) mod storage;
mod worker;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use sagittal_scene::Lang;
use web_sys::MediaQueryList;

use self::local_storage::BrowserStore;
use self::worker::WorkerHandle;
use crate::browser::Sender;
use crate::model::effect::Timer;
use crate::model::worker::WorkerEvent;
use crate::model::{Effect, Environment, Message};

/// Below this width, the style sheets lay the page out for a phone.
const NARROW_SCREEN: &str = "(width < 760px)";
/// On such a screen, they fold the top bar into a menu and put the left column below the lesson.
const COMPACT_SCREEN: &str = "(width < 760px), (height < 480px)";

/// Random numbers are below this one.
const RANDOM_BOUND: f64 = 1e9;

/// Runs effects, and owns what they leave running. Dropping a worker, a timeout or a listener stops it.
pub(crate) struct Runner {
    send: Sender,
    worker: Option<WorkerHandle>,
    timeouts: Timeouts,
    is_render_requested: bool,
    _listeners: Vec<EventListener>,
}

#[derive(Default)]
struct Timeouts {
    address: Option<Timeout>,
    play: Option<Timeout>,
    prefetch: Option<Timeout>,
    flash: Option<Timeout>,
    slow_work: Option<Timeout>,
}

impl Runner {
    /// Makes a runner, which starts to listen to the browser.
    pub(crate) fn new(send: &Sender) -> Runner {
        let mut listeners = Vec::new();
        address::listen(send, &mut listeners);
        keys::listen(send, &mut listeners);
        files::listen(send, &mut listeners);
        listen_to_window(send, &mut listeners);
        Runner {
            send: send.clone(),
            worker: None,
            timeouts: Timeouts::default(),
            is_render_requested: false,
            _listeners: listeners,
        }
    }

    /// Runs an effect, and returns its answer if it has one at once. A later answer is sent as any other message is.
    pub(crate) fn run(&mut self, effect: Effect) -> Option<Message> {
        match effect {
            Effect::Render => self.is_render_requested = true,
            Effect::StartWorker(id, kind) => {
                self.worker = WorkerHandle::start(id, kind, &self.send);
                if self.worker.is_none() {
                    return Some(Message::Worker(id, WorkerEvent::Failed));
                }
            }
            // A worker that did not start has been reported already.
            Effect::PostToWorker(id, request) => return self.worker.as_ref()?.post(id, &request),
            Effect::TerminateWorker => self.worker = None,
            Effect::StartTimer { timer, milliseconds } => {
                let send = self.send.clone();
                let timeout = Timeout::new(milliseconds, move || send.emit(Message::TimerFired(timer)));
                *self.timeouts.of(timer) = Some(timeout);
            }
            Effect::StopTimer(timer) => *self.timeouts.of(timer) = None,
            Effect::WriteAddress { fragment, entry } => return Some(address::write(&fragment, entry)),
            Effect::Storage(effect) => return storage::run(&mut BrowserStore, effect),
            Effect::CopyLink { fragment } => export::copy_link(fragment, &self.send),
            Effect::Deliver { text, file_name, delivery } => export::deliver(text, file_name, delivery, &self.send),
            Effect::Download { text, file_name, file_type } => _ = export::download_text(&text, file_name, file_type),
            Effect::EnterFullscreen => _ = document_element().request_fullscreen(),
            Effect::ExitFullscreen => {
                if is_fullscreen() {
                    document().exit_fullscreen();
                }
            }
            Effect::SetPageLang(lang) => set_page_lang(lang),
        }
        None
    }

    /// Tells whether the model has asked for a render since the last call.
    pub(crate) fn take_render_request(&mut self) -> bool {
        std::mem::take(&mut self.is_render_requested)
    }
}

impl Timeouts {
    fn of(&mut self, timer: Timer) -> &mut Option<Timeout> {
        match timer {
            Timer::Address => &mut self.address,
            Timer::Play => &mut self.play,
            Timer::Prefetch => &mut self.prefetch,
            Timer::Flash => &mut self.flash,
            Timer::SlowWork => &mut self.slow_work,
        }
    }
}

/// Reads what the model is told with each message.
pub(crate) fn environment() -> Environment {
    let tags = window().navigator().languages();
    let preferred_lang = tags.iter().find_map(|tag| Lang::from_tag(&tag.as_string()?));
    Environment {
        now: js_sys::Date::now(),
        random: (js_sys::Math::random() * RANDOM_BOUND) as u32,
        preferred_lang: preferred_lang.unwrap_or(Lang::En),
        is_narrow: screen_query(NARROW_SCREEN).is_some_and(|query| query.matches()),
        is_compact: screen_query(COMPACT_SCREEN).is_some_and(|query| query.matches()),
    }
}

fn screen_query(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok().flatten()
}

fn listen_to_window(send: &Sender, listeners: &mut Vec<EventListener>) {
    let on_hide = send.clone();
    listeners.push(EventListener::new(&window(), "pagehide", move |_| on_hide.emit(Message::PageHidden)));
    for query in [NARROW_SCREEN, COMPACT_SCREEN].into_iter().filter_map(screen_query) {
        let on_change = send.clone();
        listeners.push(EventListener::new(&query, "change", move |_| on_change.emit(Message::ScreenChanged)));
    }
    let on_fullscreen = send.clone();
    listeners.push(EventListener::new(&document(), "fullscreenchange", move |_| {
        if !is_fullscreen() {
            on_fullscreen.emit(Message::StopPresenting);
        }
    }));
}

fn is_fullscreen() -> bool {
    document().fullscreen_element().is_some()
}

fn set_page_lang(lang: Lang) {
    let root = document_element();
    // Setting it, even to what it is, has the whole page styled again.
    if root.get_attribute("lang").as_deref() != Some(lang.tag()) {
        _ = root.set_attribute("lang", lang.tag());
    }
}
