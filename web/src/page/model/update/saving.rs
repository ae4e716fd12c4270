//! Keeping the document where a reload finds it: in the address, and in the browser's storage.

use sagittal_formats::link;

use crate::model::effect::{Effect, StorageEffect, UnwrittenAddress};
use crate::model::state::Model;

/// Saves the work, if it has changed.
pub(super) fn save_work(model: &mut Model) {
    if model.autosave.is_due() {
        let document = model.recorded_document();
        model.autosave.save(document, model.environment, &mut model.effects);
    }
}

/// Brings the address up to date, and the saved work with it.
pub(super) fn write_address(model: &mut Model) {
    save_work(model);
    let fragment = link::address(&model.recorded_document());
    model.address.write(fragment, &mut model.effects);
}

/// Keeps the last changes as the page closes. What the address has not caught up with is noted for a reload to find.
pub(super) fn leave_page(model: &mut Model) {
    save_work(model);
    if model.address.is_behind() {
        let written = model.address.fragment().to_owned();
        let latest = link::address(&model.recorded_document());
        model.effects.push(Effect::Storage(StorageEffect::NoteUnwritten(UnwrittenAddress { written, latest })));
    }
}
