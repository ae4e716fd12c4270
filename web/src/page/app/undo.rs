use sagittal_scene::Document;

const DEPTH: usize = 200;

/// A document, and which of the documents opened it is a state of.
type Moment = (Document, u32);

/// The documents before and after the one in view.
#[derive(Default)]
pub(crate) struct Undo {
    past: Vec<Moment>,
    future: Vec<Moment>,
}

impl Undo {
    /// To be called with the document as it is before a change.
    pub(super) fn remember(&mut self, document: Moment) {
        self.future.clear();
        if self.past.last() != Some(&document) {
            self.past.push(document);
        }
        self.past.drain(..self.past.len().saturating_sub(DEPTH));
    }

    pub(crate) fn can_go(&self, back: bool) -> bool {
        !if back { &self.past } else { &self.future }.is_empty()
    }

    pub(super) fn go(&mut self, back: bool, current: Moment) -> Option<Moment> {
        let (from, to) = if back { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        from.pop().inspect(|_| to.push(current))
    }
}
