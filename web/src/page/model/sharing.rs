//! Links to the step in view, for other people.

use sagittal_formats::link;
use sagittal_scene::{Document, Lang};

/// This setting, with this value, asks for the compact view of an `iframe`.
const VIEW_SETTING: &str = "view";
const EMBEDDED_VIEW: &str = "embed";

/// How far the copying of a link has come.
#[derive(Clone, Default, PartialEq)]
pub(crate) enum LinkCopy {
    #[default]
    Pending,
    Copied {
        fragment: String,
    },
    /// The browser would not copy it, so the user has to.
    Refused,
}

pub(crate) fn is_embedded(document: &Document) -> bool {
    document.setting(VIEW_SETTING) == Some(EMBEDDED_VIEW)
}

/// Returns the fragment of a link that opens a document in the whole page.
pub(crate) fn page_fragment(mut document: Document, lang: Lang) -> String {
    document.lang = Some(lang);
    document.settings.remove(VIEW_SETTING);
    link::shared(&document)
}

/// Returns the fragment of a link that opens a document in the compact view.
pub(crate) fn embedded_fragment(mut document: Document, lang: Lang) -> String {
    document.lang = Some(lang);
    document.settings.insert(VIEW_SETTING.to_owned(), EMBEDDED_VIEW.to_owned());
    link::shared(&document)
}
