//! Keeps the address bar on the document in view, a little behind it.

use super::effect::{Effect, HistoryEntry, Timer};

/// Safari throws after 100 changes of address in 30 s.
const MILLISECONDS_BETWEEN_CHANGES: u32 = 320;

#[derive(Default)]
pub(super) struct Address {
    /// The fragment as it was last read or written.
    fragment: String,
    /// The document may have changed since, and the timer is running.
    is_behind: bool,
    /// Where the next change is written.
    next_entry: HistoryEntry,
}

impl Address {
    pub(super) fn fragment(&self) -> &str {
        &self.fragment
    }

    pub(super) fn is_behind(&self) -> bool {
        self.is_behind
    }

    /// Has the address written soon, unless that is already planned.
    pub(super) fn schedule(&mut self, effects: &mut Vec<Effect>) {
        if !self.is_behind {
            self.is_behind = true;
            effects.push(Effect::StartTimer { timer: Timer::Address, milliseconds: MILLISECONDS_BETWEEN_CHANGES });
        }
    }

    /// Makes the Back button return to the address as it is now.
    pub(super) fn start_entry(&mut self) {
        self.next_entry = HistoryEntry::New;
    }

    pub(super) fn write(&mut self, fragment: String, effects: &mut Vec<Effect>) {
        self.unschedule(effects);
        if fragment != self.fragment {
            self.fragment = fragment.clone();
            effects.push(Effect::WriteAddress { fragment, entry: self.next_entry });
            self.next_entry = HistoryEntry::Current;
        }
    }

    /// Takes the browser's own spelling of what was written.
    pub(super) fn on_written(&mut self, fragment: String) {
        self.fragment = fragment;
    }

    /// Plans to try again, after the browser has refused a write.
    pub(super) fn on_refused(&mut self, fragment: String, entry: HistoryEntry, effects: &mut Vec<Effect>) {
        self.fragment = fragment;
        if entry == HistoryEntry::New {
            self.start_entry();
        }
        self.schedule(effects);
    }

    /// Follows the user to another fragment. What was waiting to be written is then out of date.
    pub(super) fn on_visit(&mut self, fragment: String, effects: &mut Vec<Effect>) {
        self.fragment = fragment;
        self.next_entry = HistoryEntry::Current;
        self.unschedule(effects);
    }

    fn unschedule(&mut self, effects: &mut Vec<Effect>) {
        if self.is_behind {
            self.is_behind = false;
            effects.push(Effect::StopTimer(Timer::Address));
        }
    }
}
