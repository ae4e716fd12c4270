//! All that the model can ask of the browser, as plain data.

use sagittal_scene::Lang;
use sagittal_scene::protocol::Request;

use super::export::{Delivery, FileType};
use super::saved_work::{Draft, Record};
use super::worker::{RequestId, WorkerId, WorkerKind};

/// Something to be done outside the model. Effects are run in the order in which they are asked for.
#[derive(Debug, PartialEq)]
pub(crate) enum Effect {
    /// Draws the page again.
    Render,
    /// Starts the one worker of the page, which is heard through `Message::Worker`.
    StartWorker(WorkerId, WorkerKind),
    PostToWorker(RequestId, Box<Request>),
    TerminateWorker,
    /// Starts a timer, or starts it afresh if it is running. It answers with `Message::TimerFired`.
    StartTimer {
        timer: Timer,
        milliseconds: u32,
    },
    StopTimer(Timer),
    /// Changes what follows `#` in the address. It answers at once, with `AddressWritten` or `AddressRefused`.
    WriteAddress {
        fragment: String,
        entry: HistoryEntry,
    },
    Storage(StorageEffect),
    /// Copies the page's address with this fragment. It answers with `Message::LinkCopied` or `LinkNotCopied`.
    CopyLink {
        fragment: String,
    },
    /// Saves, copies or prints an export. It answers with `Message::Delivered` or `NotDelivered`.
    Deliver {
        text: String,
        file_name: String,
        delivery: Delivery,
    },
    /// Downloads a text as a file, with no answer.
    Download {
        text: String,
        file_name: &'static str,
        file_type: FileType,
    },
    EnterFullscreen,
    ExitFullscreen,
    /// Tells the browser the language that the page is written in.
    SetPageLang(Lang),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Timer {
    /// The address is to catch up with the document.
    Address,
    /// Play is to go on to the next step.
    Play,
    /// The step is on the screen, so the worker can look ahead.
    Prefetch,
    /// A word of confirmation has been shown for long enough.
    Flash,
    /// The request in flight has become slow.
    SlowWork,
}

/// The entry of the browser's history that an address is written to.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum HistoryEntry {
    #[default]
    Current,
    /// The Back button will return to the address before.
    New,
}

/// Something to be read or written in the browser's storage. Those that answer do so at once.
#[derive(Debug, PartialEq)]
pub(crate) enum StorageEffect {
    /// Saves a draft, and notes its piece as this tab's. It answers with `Message::Saved`.
    Save(Box<Draft>),
    /// Notes the piece with this key as the one that this tab is working on.
    NoteTabPiece(String),
    /// Notes for this tab what its address has not caught up with.
    NoteUnwritten(UnwrittenAddress),
    /// Reads both of this tab's notes, and removes the second. It answers with `Message::TabRecalled`.
    RecallTab,
    /// Reads all saved work. It answers with `LibraryMessage::Listed`.
    List,
    /// Writes a record. It answers with `LibraryMessage::Written`.
    Write(Record),
    /// Removes the piece with this key.
    Remove(String),
}

/// The address lags a little behind the typing. This keeps the difference across a reload.
#[derive(Debug, PartialEq)]
pub(crate) struct UnwrittenAddress {
    /// The fragment that the address bar had.
    pub(crate) written: String,
    /// The fragment that it was about to get.
    pub(crate) latest: String,
}
