//! Views that are asked for before they are wanted, so that a step waits for no message.

use sagittal_scene::protocol::{Reply, Request};

#[derive(Default)]
pub(super) struct Foresight {
    /// The likeliest last.
    to_ask: Vec<Request>,
    answered: Vec<(Request, Reply)>,
}

impl Foresight {
    pub(super) fn expect(&mut self, mut likely: Vec<Request>) {
        self.answered.retain(|(request, _)| likely.contains(request));
        likely.retain(|request| self.answered.iter().all(|(known, _)| known != request));
        likely.reverse();
        self.to_ask = likely;
    }

    pub(super) fn next_question(&mut self) -> Option<Request> {
        self.to_ask.pop()
    }

    pub(super) fn keep(&mut self, request: Request, reply: Reply) {
        self.to_ask.retain(|other| *other != request);
        self.answered.push((request, reply));
    }

    pub(super) fn take(&mut self, request: &Request) -> Option<Reply> {
        let index = self.answered.iter().position(|(known, _)| known == request)?;
        Some(self.answered.swap_remove(index).1)
    }
}
