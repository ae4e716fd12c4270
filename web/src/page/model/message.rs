//! All that can happen to the page, as plain data.

use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Choice, Lang};

use super::effect::{HistoryEntry, Timer, UnwrittenAddress};
use super::export::{Delivery, Destination};
use super::history::Direction;
use super::saved_work::{Piece, Record, Save, StorageError};
use super::worker::{WorkerEvent, WorkerId};

/// What the world is like as a message arrives.
#[derive(Clone, Copy, Default)]
pub(crate) struct Environment {
    /// The time, in milliseconds since 1970.
    pub(crate) now: f64,
    /// A number that is drawn anew for each message.
    pub(crate) random: u32,
    /// The first of the user's languages that the page speaks.
    pub(crate) preferred_lang: Lang,
    /// The page is laid out for a phone.
    pub(crate) is_narrow: bool,
    /// The screen is too narrow or too low for the top bar and the left column to stand beside the lesson.
    pub(crate) is_compact: bool,
}

pub(crate) enum Message {
    // The user changes the document.
    /// A box now holds this text. `argument` is the box's setting, or `None` for the main input.
    Type {
        argument: Option<String>,
        text: String,
    },
    /// A button that a lesson offers was pressed, or something was done that means the same.
    Act(Action),
    /// An operation was chosen from a menu.
    Choose(Box<Choice>),
    /// Flips the lesson's switch that has this rank.
    Flip(usize),
    /// Shows the link of the chain that has this index.
    Visit(usize),
    Undo(Direction),
    SetLang(Lang),
    /// A file was chosen, dropped or pasted. Its name has no extension, and it has no bytes if it could not be read.
    OpenFile {
        name: String,
        bytes: Option<Vec<u8>>,
    },
    /// Makes an exercise of the result in view, from a statement and the kind of answer that it asks for.
    SetExercise {
        task: String,
        asks: String,
    },

    // The user goes through a lesson.
    Next,
    Previous,
    SkipChapter(Direction),
    /// The key that has just sent `Next` or `Previous` is being held down, which is how a clicker skips a chapter.
    Hold(Direction),
    TogglePlay,
    ChangePace,
    Practice(PracticeMessage),
    /// A long list was scrolled near the end of the rows that it holds.
    Scroll {
        list: u32,
        middle_row: usize,
    },
    /// A long list has room for this many rows.
    ListMeasured {
        rows: usize,
    },
    StartPresenting,
    StopPresenting,
    TogglePresenting,
    ToggleClassFirst,

    // The user opens a panel, or answers a notice.
    OpenExamples,
    OpenAbout,
    OpenGlossary,
    CloseGlossary,
    OpenShare,
    Library(LibraryMessage),
    Export(Format, Destination),
    Cancel,
    DismissWarning,

    // The browser speaks.
    PageLoaded {
        fragment: String,
    },
    /// The screen has become compact or narrow, or has ceased to be.
    ScreenChanged,
    /// The page is about to close or reload.
    PageHidden,
    /// The user may have gone to another address, by a link or by the Back button.
    AddressVisited {
        fragment: String,
    },
    /// The address was written, and this is how the browser spells it.
    AddressWritten {
        fragment: String,
    },
    /// The browser would not write to this entry, so the address keeps this fragment.
    AddressRefused {
        fragment: String,
        entry: HistoryEntry,
    },
    TimerFired(Timer),
    Worker(WorkerId, WorkerEvent),
    Saved(Result<Box<Save>, StorageError>),
    /// This is what the tab had noted: the piece that it was working on, and what its address had not caught up with.
    TabRecalled {
        piece: Option<Record>,
        unwritten: Option<UnwrittenAddress>,
    },
    LinkCopied {
        fragment: String,
    },
    LinkNotCopied,
    Delivered(Delivery),
    NotDelivered(Delivery),
}

/// What happens in "Let me try".
pub(crate) enum PracticeMessage {
    Toggle,
    /// The answer's box now holds this text.
    Type(String),
    Check,
    /// Asks for one more degree of help.
    Help,
    /// Asks for a fresh problem like the one in view.
    Another,
}

/// What happens in "My work", the list of saved work.
pub(crate) enum LibraryMessage {
    Opened,
    Closed,
    /// Goes on with a piece.
    Resume(Box<Piece>),
    Rename(Box<Piece>, String),
    Duplicate(Box<Piece>),
    Delete(Record),
    /// Puts back the piece that was just deleted.
    Restore(Record),
    /// Downloads a piece that does not read.
    Download(Record),
    Listed(Result<Vec<Record>, StorageError>),
    Written(Result<(), StorageError>),
}
