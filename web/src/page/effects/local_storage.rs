//! The browser's `localStorage` and `sessionStorage`, as a [`Store`].

use web_sys::Storage;

use super::storage::{Area, Store};
use crate::model::saved_work::StorageError;

pub(super) struct BrowserStore;

impl Store for BrowserStore {
    fn keys(&self, area: Area) -> Result<Vec<String>, StorageError> {
        let storage = open(area)?;
        let count = storage.length().unwrap_or(0);
        Ok((0..count).filter_map(|index| storage.key(index).ok()?).collect())
    }

    fn get(&self, area: Area, key: &str) -> Option<String> {
        open(area).ok()?.get_item(key).ok()?
    }

    fn set(&mut self, area: Area, key: &str, value: &str) -> Result<(), StorageError> {
        open(area)?.set_item(key, value).or(Err(StorageError::Full))
    }

    fn remove(&mut self, area: Area, key: &str) {
        if let Ok(storage) = open(area) {
            _ = storage.remove_item(key);
        }
    }
}

fn open(area: Area) -> Result<Storage, StorageError> {
    let window = gloo::utils::window();
    let storage = match area {
        Area::Shared => window.local_storage(),
        Area::Tab => window.session_storage(),
    };
    storage.ok().flatten().ok_or(StorageError::Blocked)
}
