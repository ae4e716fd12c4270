//! What the page must remember about edits, exports and switches until the worker answers them.

use std::collections::VecDeque;

use sagittal_scene::Edit;

use super::export::Destination;
use super::worker::RequestId;

#[derive(Default)]
pub(super) struct Pending {
    /// The edit that is with the worker.
    pub(super) edit: Option<RequestId>,
    /// The edits made since. Each waits for the document that the one before gives.
    pub(super) later_edits: VecDeque<Edit>,
    /// The switch of this rank was flipped before its step was shown. Only that step's view knows the matching step.
    pub(super) flip: Option<usize>,
    exports: Vec<PendingExport>,
}

struct PendingExport {
    id: RequestId,
    destination: Destination,
}

impl Pending {
    pub(super) fn add_export(&mut self, id: RequestId, destination: Destination) {
        self.exports.push(PendingExport { id, destination });
    }

    /// Forgets an export, and returns where it was to go.
    pub(super) fn take_export(&mut self, id: RequestId) -> Option<Destination> {
        let index = self.exports.iter().position(|export| export.id == id)?;
        Some(self.exports.swap_remove(index).destination)
    }
}
