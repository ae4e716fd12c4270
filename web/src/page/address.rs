//! Keeps the address bar on the document in view.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Safari throws after 100 changes of address in 30 s.
const MILLISECONDS_BETWEEN_CHANGES: u32 = 320;

pub(crate) struct Address {
    /// The fragment as last read or written.
    known: String,
    timer: Option<Timeout>,
    /// The next change gets its own entry in the history.
    is_new_entry: bool,
    on_due: Callback<()>,
    _listeners: [EventListener; 2],
}

impl Address {
    /// `on_due` asks for a call to [`Address::write`]; `on_visit` for one to [`Address::visited`].
    pub(crate) fn new(on_due: Callback<()>, on_visit: Callback<()>) -> Address {
        let listen = |event| {
            let on_visit = on_visit.clone();
            EventListener::new(&window(), event, move |_| on_visit.emit(()))
        };
        Address {
            known: fragment(),
            timer: None,
            is_new_entry: false,
            on_due,
            _listeners: ["popstate", "hashchange"].map(listen),
        }
    }

    pub(crate) fn fragment(&self) -> &str {
        &self.known
    }

    /// Whether the user has gone to another fragment. What was waiting to be written is then out of date.
    pub(crate) fn visited(&mut self) -> bool {
        let is_other = fragment() != self.known;
        if is_other {
            (self.known, self.timer, self.is_new_entry) = (fragment(), None, false);
        }
        is_other
    }

    pub(crate) fn schedule(&mut self) {
        let on_due = self.on_due.clone();
        self.timer.get_or_insert_with(|| Timeout::new(MILLISECONDS_BETWEEN_CHANGES, move || on_due.emit(())));
    }

    pub(crate) fn is_behind(&self) -> bool {
        self.timer.is_some()
    }

    /// The Back button will return to the address as it is now.
    pub(crate) fn start_entry(&mut self) {
        self.is_new_entry = true;
    }

    pub(crate) fn write(&mut self, new: &str) {
        self.timer = None;
        if new == self.known {
            return;
        }
        let url = format!("#{new}");
        let written = match self.is_new_entry {
            true => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
            false => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
        };
        match written {
            Ok(()) => (self.known, self.is_new_entry) = (fragment(), false),
            Err(_) => self.schedule(),
        }
    }
}

fn href() -> String {
    window().location().href().unwrap_or_default()
}

fn fragment() -> String {
    href().split_once('#').map(|(_, fragment)| fragment.to_owned()).unwrap_or_default()
}

/// The page's own address with another fragment.
pub(crate) fn with_fragment(fragment: &str) -> String {
    format!("{}#{fragment}", href().split('#').next().unwrap_or_default())
}
