//! A stand-in for the browser's storage.

use std::collections::BTreeMap;

use crate::effects::storage::{Area, Store};
use crate::model::saved_work::StorageError;

#[derive(Clone, Default)]
pub(crate) struct FakeStore {
    pub(crate) shared: BTreeMap<String, String>,
    pub(crate) tab: BTreeMap<String, String>,
    /// Every write fails in this way. A store that is blocked cannot be listed either.
    pub(crate) error: Option<StorageError>,
}

impl FakeStore {
    fn area(&self, area: Area) -> &BTreeMap<String, String> {
        match area {
            Area::Shared => &self.shared,
            Area::Tab => &self.tab,
        }
    }

    fn area_mut(&mut self, area: Area) -> &mut BTreeMap<String, String> {
        match area {
            Area::Shared => &mut self.shared,
            Area::Tab => &mut self.tab,
        }
    }
}

impl Store for FakeStore {
    fn keys(&self, area: Area) -> Result<Vec<String>, StorageError> {
        if self.error == Some(StorageError::Blocked) {
            return Err(StorageError::Blocked);
        }
        Ok(self.area(area).keys().cloned().collect())
    }

    fn get(&self, area: Area, key: &str) -> Option<String> {
        self.area(area).get(key).cloned()
    }

    fn set(&mut self, area: Area, key: &str, value: &str) -> Result<(), StorageError> {
        if let Some(error) = self.error {
            return Err(error);
        }
        self.area_mut(area).insert(key.to_owned(), value.to_owned());
        Ok(())
    }

    fn remove(&mut self, area: Area, key: &str) {
        self.area_mut(area).remove(key);
    }
}
