//! Taking a result or a link away.

use sagittal_scene::protocol::{Ask, Format};
use sagittal_scene::{Text, say};

use super::requests;
use crate::model::effect::Effect;
use crate::model::export::{DEFAULT_FILE_NAME, Delivery, Destination};
use crate::model::sharing::{self, LinkCopy};
use crate::model::state::Model;

pub(super) fn copy_link(model: &mut Model) {
    let fragment = sharing::page_fragment(model.recorded_document(), model.lang());
    model.link_copy = LinkCopy::Pending;
    model.effects.push(Effect::CopyLink { fragment });
}

pub(super) fn export(model: &mut Model, format: Format, destination: Destination) {
    let id = requests::ask(model, Ask::Export(format));
    model.pending.add_export(id, destination);
}

/// Sends out what the worker exported, and warns of what the format could not hold.
pub(super) fn deliver(model: &mut Model, text: String, caveats: Text, delivery: Delivery) {
    model.notices.warning = if caveats.is_empty() { None } else { Some(caveats) };
    let file_name = model.document.run.last().map_or(DEFAULT_FILE_NAME, String::as_str).to_owned();
    model.effects.push(Effect::Deliver { text, file_name, delivery });
}

pub(super) fn on_delivered(model: &mut Model, delivery: Delivery) {
    match delivery {
        Delivery::PngToClipboard => {
            let words = model.lang().pick("Image copied.", "Image copiée.");
            model.notices.show_flash(words, &mut model.effects);
        }
        // The browser shows these itself.
        Delivery::File(_) | Delivery::Png | Delivery::Printer => {}
    }
}

pub(super) fn on_not_delivered(model: &mut Model, delivery: Delivery) {
    let lang = model.lang();
    model.notices.warn(match delivery {
        Delivery::PngToClipboard => say!(
            lang,
            "The browser would not copy the image. Save it as PNG instead.",
            "Le navigateur a refusé de copier l’image. Enregistrez-la en PNG."
        ),
        Delivery::File(_) | Delivery::Png | Delivery::Printer => {
            say!(lang, "The browser could not create this file.", "Le navigateur n’a pas pu créer ce fichier.")
        }
    });
}
