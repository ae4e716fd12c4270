//! The storage effects, on any store of keys and values.

use crate::model::Message;
use crate::model::effect::{StorageEffect, UnwrittenAddress};
use crate::model::message::LibraryMessage;
use crate::model::saved_work::{Draft, KEY_PREFIX, Record, Save, StorageError};

/// The tab keeps under this key the key of the piece that it is working on.
const TAB_PIECE_KEY: &str = "sagittal.held";
/// The tab keeps under this key the two fragments of an [`UnwrittenAddress`], one on each line.
const UNWRITTEN_KEY: &str = "sagittal.unwritten";

/// One of the browser's two stores.
#[derive(Clone, Copy)]
pub(crate) enum Area {
    /// The store that all tabs share, and that outlasts them.
    Shared,
    /// The store of this tab alone, which outlasts a reload.
    Tab,
}

/// The browser's storage, or a stand-in for it.
pub(crate) trait Store {
    fn keys(&self, area: Area) -> Result<Vec<String>, StorageError>;
    fn get(&self, area: Area, key: &str) -> Option<String>;
    fn set(&mut self, area: Area, key: &str, value: &str) -> Result<(), StorageError>;
    fn remove(&mut self, area: Area, key: &str);
}

/// Runs an effect on a store, and returns its answer if it has one.
pub(crate) fn run(store: &mut impl Store, effect: StorageEffect) -> Option<Message> {
    match effect {
        StorageEffect::Save(draft) => Some(Message::Saved(save(store, *draft))),
        StorageEffect::NoteTabPiece(key) => {
            note_for_tab(store, TAB_PIECE_KEY, &key);
            None
        }
        StorageEffect::NoteUnwritten(UnwrittenAddress { written, latest }) => {
            note_for_tab(store, UNWRITTEN_KEY, &format!("{written}\n{latest}"));
            None
        }
        StorageEffect::RecallTab => {
            let piece = store.get(Area::Tab, TAB_PIECE_KEY).and_then(|key| read(store, key));
            Some(Message::TabRecalled { piece, unwritten: take_unwritten(store) })
        }
        StorageEffect::List => Some(Message::Library(LibraryMessage::Listed(list(store)))),
        StorageEffect::Write(record) => Some(Message::Library(LibraryMessage::Written(write(store, &record)))),
        StorageEffect::Remove(key) => {
            store.remove(Area::Shared, &key);
            None
        }
    }
}

fn save(store: &mut impl Store, draft: Draft) -> Result<Box<Save>, StorageError> {
    let stored = draft.previous.as_ref().and_then(|previous| read(store, previous.key.clone()));
    let save = draft.resolve(stored);
    write(store, &save.piece.to_record())?;
    note_for_tab(store, TAB_PIECE_KEY, &save.piece.key);
    Ok(Box::new(save))
}

fn list(store: &impl Store) -> Result<Vec<Record>, StorageError> {
    let keys = store.keys(Area::Shared)?;
    Ok(keys.into_iter().filter(|key| key.starts_with(KEY_PREFIX)).filter_map(|key| read(store, key)).collect())
}

fn read(store: &impl Store, key: String) -> Option<Record> {
    let value = store.get(Area::Shared, &key)?;
    Some(Record { key, value })
}

fn write(store: &mut impl Store, record: &Record) -> Result<(), StorageError> {
    store.set(Area::Shared, &record.key, &record.value)
}

/// Writes one of the tab's notes. They only smooth over a reload, so a failure is not worth a warning.
fn note_for_tab(store: &mut impl Store, key: &str, value: &str) {
    _ = store.set(Area::Tab, key, value);
}

fn take_unwritten(store: &mut impl Store) -> Option<UnwrittenAddress> {
    let note = store.get(Area::Tab, UNWRITTEN_KEY)?;
    store.remove(Area::Tab, UNWRITTEN_KEY);
    let (written, latest) = note.split_once('\n')?;
    Some(UnwrittenAddress { written: written.to_owned(), latest: latest.to_owned() })
}
