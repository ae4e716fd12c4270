//! Undo and redo.

use sagittal_scene::Document;

/// No more than this many changes can be undone.
const DEPTH: usize = 200;

/// Keys that follow each other within this time are undone together.
const MILLISECONDS_IN_A_BURST: f64 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Back,
    Forward,
}

/// A state that undo can return to.
#[derive(PartialEq)]
pub(super) struct Snapshot {
    pub(super) document: Document,
    /// The work that it is a state of, as `Autosave::work` counts them.
    pub(super) work: u32,
}

/// The states before and after the one in view, the nearest last.
#[derive(Default)]
pub(crate) struct History {
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    last_key_time: f64,
}

impl History {
    pub(crate) fn can_go(&self, direction: Direction) -> bool {
        match direction {
            Direction::Back => !self.past.is_empty(),
            Direction::Forward => !self.future.is_empty(),
        }
    }

    /// Records the state as it is before a change.
    pub(super) fn record(&mut self, snapshot: Snapshot) {
        self.future.clear();
        if self.past.last() != Some(&snapshot) {
            self.past.push(snapshot);
        }
        if self.past.len() > DEPTH {
            self.past.remove(0);
        }
    }

    /// Trades the state in view for the nearest one in a direction, if there is one.
    pub(super) fn go(&mut self, direction: Direction, current: Snapshot) -> Option<Snapshot> {
        let reached = match direction {
            Direction::Back => self.past.pop()?,
            Direction::Forward => self.future.pop()?,
        };
        match direction {
            Direction::Back => self.future.push(current),
            Direction::Forward => self.past.push(current),
        }
        Some(reached)
    }

    /// Notes that a key is typed, and tells whether it comes late enough to be undone apart from those before it.
    pub(super) fn starts_burst(&mut self, now: f64) -> bool {
        let pause = now - self.last_key_time;
        self.last_key_time = now;
        pause > MILLISECONDS_IN_A_BURST
    }
}
