//! "My work", the list of saved work, for as long as it is open.

use std::cmp::Reverse;

use super::saved_work::{Piece, Record, StorageError, Unreadable};
use super::shared::Shared;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Library {
    /// The pieces, the latest first.
    pub(crate) entries: Shared<Vec<LibraryEntry>>,
    /// Why the list could not be read.
    list_error: Option<StorageError>,
    /// Why the last change to it could not be written.
    write_error: Option<StorageError>,
    /// The piece that the last change deleted, which can still be put back.
    pub(crate) deleted: Option<Record>,
}

pub(crate) struct LibraryEntry {
    pub(crate) record: Record,
    pub(crate) piece: Result<Piece, Unreadable>,
}

impl Library {
    pub(crate) fn error(&self) -> Option<StorageError> {
        self.list_error.or(self.write_error)
    }

    /// Tells whether the store could be read, and holds no work.
    pub(crate) fn is_empty(&self) -> bool {
        self.list_error.is_none() && self.entries.is_empty()
    }

    pub(super) fn on_listed(&mut self, outcome: Result<Vec<Record>, StorageError>) {
        self.list_error = outcome.as_ref().err().copied();
        // A store that cannot be read lists nothing.
        let records = outcome.unwrap_or_default();
        let entries = records.into_iter().map(|record| LibraryEntry { piece: record.read(), record });
        self.entries = Shared::new(sagittal_scene::sorted_by(entries, |entry| Reverse(entry.time())));
    }

    pub(super) fn on_written(&mut self, outcome: Result<(), StorageError>) {
        self.write_error = outcome.err();
        self.deleted = None;
    }

    pub(super) fn on_deleted(&mut self, record: Record) {
        self.write_error = None;
        self.deleted = Some(record);
    }
}

impl LibraryEntry {
    /// Returns the time to sort by. A piece that does not read counts as the oldest.
    fn time(&self) -> u64 {
        self.piece.as_ref().map_or(0, |piece| piece.time)
    }
}
