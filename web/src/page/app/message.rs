//! All that can happen to the page.

use sagittal_scene::protocol::Format;
use sagittal_scene::{Action, Lang};
use yew::Callback;

use super::quiz::Try;
use super::shelf::Saved;
use crate::client::Signal;
use crate::export::Delivery;

pub(crate) type Send = Callback<Message>;

pub(crate) enum Message {
    /// In the main box, or in that of an argument.
    Type(Option<String>, String),
    Act(Action),
    /// Shows another link of the chain.
    Visit(usize),
    Export(Format, Delivery),
    /// Whether an export was saved or copied.
    Delivered(Delivery, bool),
    /// Back, or else forward again.
    Undo(bool),
    SetLang(Lang),
    Advance(isize),
    TogglePlay,
    ChangePace,
    PlayTick,
    /// The step is on the screen, and the worker can look ahead.
    Idle,
    /// A list, and the row now in its middle.
    Scroll(u32, usize),
    /// A long list has room for so many rows.
    Measure(usize),
    WantExamples,
    WantAbout,
    /// A file's name, and its bytes unless it could not be read.
    OpenFile(String, Option<Vec<u8>>),
    Resume(Box<Saved>),
    /// Its statement, and what it asks for.
    SetExercise(String, String),
    Try(Try),
    Present(bool),
    TogglePresent,
    ToggleVeil,
    /// The page is about to close or reload.
    Leave,
    Cancel,
    DismissNotice,
    DismissFlash,
    Worker(Signal),
    AddressDue,
    AddressVisited,
}
