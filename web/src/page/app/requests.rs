//! What the page asks of the worker.

use sagittal_scene::Step;
use sagittal_scene::protocol::{Ask, Request};

use super::App;
use crate::browser;

impl App {
    pub(super) fn ask(&mut self, ask: Ask) {
        // Anything but a view may go to a fresh worker, which has to be told where the states stand.
        let document = if ask == Ask::View { self.document.clone() } else { self.recorded() };
        if let Some(news) = self.client.ask(Request::new(document, self.attention.clone(), ask)) {
            self.take_in(news);
        }
    }

    pub(super) fn ask_view(&mut self) {
        self.address.schedule();
        self.ask(Ask::View);
    }

    /// Has the steps on either side worked out, unless a key that is typed next would have to wait for them.
    pub(super) fn foresee(&mut self) {
        let is_typing = self.attention.typing && self.document.step == Step::Last;
        let neighbours = [Some(self.step() + 1).filter(|&next| next < self.steps()), self.step().checked_sub(1)];
        let request = |step| {
            let mut document = self.document.clone();
            document.step = Step::At(step);
            Request::new(document, self.fresh_attention(), Ask::View)
        };
        let likely = neighbours
            .into_iter()
            .flatten()
            .filter(|_| !is_typing && !self.is_stale() && !self.is_busy())
            .map(request)
            .collect();
        self.client.foresee(likely);
    }

    /// Tells whether the rows that were sent are too few, and have been asked for again.
    pub(super) fn make_room(&mut self, rows: usize) -> bool {
        let sent = self.attention.window();
        self.attention.rows_in_view = self.attention.rows_in_view.max(rows);
        let is_short = self.attention.window() > sent;
        if is_short {
            self.ask(Ask::View);
        }
        is_short
    }

    pub(super) fn refresh(&mut self) {
        self.is_hurried = false;
        self.attention.lang = self.document.lang.unwrap_or_else(browser::preferred_lang);
        self.attention.is_narrow = browser::is_narrow();
        let (root, tag) = (gloo::utils::document_element(), self.attention.lang.tag());
        // Setting it, even to what it is, has the whole page styled again.
        if root.get_attribute("lang").as_deref() != Some(tag) {
            _ = root.set_attribute("lang", tag);
        }
        self.ask_view();
    }
}
