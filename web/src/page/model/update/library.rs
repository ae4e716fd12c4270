//! What the user does in the list of saved work.

use super::{navigation, saving};
use crate::model::effect::{Effect, StorageEffect};
use crate::model::export::{DEFAULT_FILE_NAME, FileType};
use crate::model::library::Library;
use crate::model::message::LibraryMessage;
use crate::model::saved_work::{self, Piece, Record};
use crate::model::state::Model;

pub(super) fn update(model: &mut Model, message: LibraryMessage) {
    let now = model.environment.now as u64;
    match message {
        LibraryMessage::Opened => {
            // The list should hold the last key that was typed.
            saving::write_address(model);
            model.library = Some(Library::default());
            list_if_open(model);
        }
        LibraryMessage::Closed => model.library = None,
        LibraryMessage::Resume(piece) => {
            navigation::open(model, piece.document.clone());
            model.autosave.resume(*piece, &mut model.effects);
        }
        LibraryMessage::Rename(piece, name) => {
            write(model, Piece::new(piece.key, now, &name, piece.document).to_record())
        }
        LibraryMessage::Duplicate(piece) => {
            let key = saved_work::new_key(now, model.environment.random);
            let name = format!("{} {}", piece.name, model.lang().pick("(copy)", "(copie)"));
            write(model, Piece::new(key, now, name.trim(), piece.document).to_record());
        }
        LibraryMessage::Delete(record) => {
            model.effects.push(Effect::Storage(StorageEffect::Remove(record.key.clone())));
            if let Some(library) = &mut model.library {
                library.on_deleted(record);
            }
            list_if_open(model);
        }
        LibraryMessage::Restore(record) => write(model, record),
        LibraryMessage::Download(record) => {
            let text = record.value;
            model.effects.push(Effect::Download { text, file_name: DEFAULT_FILE_NAME, file_type: FileType::TEXT });
        }
        LibraryMessage::Listed(outcome) => {
            if let Some(library) = &mut model.library {
                library.on_listed(outcome);
            }
        }
        LibraryMessage::Written(outcome) => {
            if let Some(library) = &mut model.library {
                library.on_written(outcome);
            }
        }
    }
}

/// Reads the list again, if anyone is looking at it.
pub(super) fn list_if_open(model: &mut Model) {
    if model.library.is_some() {
        model.effects.push(Effect::Storage(StorageEffect::List));
    }
}

fn write(model: &mut Model, record: Record) {
    model.effects.push(Effect::Storage(StorageEffect::Write(record)));
    list_if_open(model);
}
