//! Views that are asked for before they are wanted, so that a step waits for no message.

use sagittal_scene::protocol::Request;

use super::answer::Answer;

#[derive(Default)]
pub(super) struct PrefetchCache {
    /// The views still to ask for, the likeliest last.
    wanted: Vec<Request>,
    answers: Vec<Answer>,
}

impl PrefetchCache {
    /// Takes the views that are likely to be wanted next, the likeliest first, and forgets all others.
    pub(super) fn expect(&mut self, mut likely: Vec<Request>) {
        self.answers.retain(|answer| likely.contains(&answer.request));
        likely.retain(|request| self.answers.iter().all(|answer| answer.request != *request));
        likely.reverse();
        self.wanted = likely;
    }

    pub(super) fn next_request(&mut self) -> Option<Request> {
        self.wanted.pop()
    }

    pub(super) fn insert(&mut self, answer: Answer) {
        self.wanted.retain(|request| *request != answer.request);
        self.answers.push(answer);
    }

    pub(super) fn take(&mut self, request: &Request) -> Option<Answer> {
        let index = self.answers.iter().position(|answer| answer.request == *request)?;
        Some(self.answers.swap_remove(index))
    }

    pub(super) fn clear(&mut self) {
        self.wanted.clear();
        self.answers.clear();
    }
}
