//! Small services of the browser.

use gloo::utils::window;
use sagittal_scene::Lang;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event};

/// The first of the user's languages that the page speaks.
pub(crate) fn preferred_lang() -> Lang {
    let tags = window().navigator().languages();
    tags.iter().filter_map(|tag| Lang::from_tag(&tag.as_string()?)).next().unwrap_or_default()
}

/// Tells whether it worked: a page served over plain HTTP has no clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// The nearest element that matches a selector, from the event's target up.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Below this width, the style sheets lay the page out for a phone.
pub(crate) fn is_narrow() -> bool {
    gloo::utils::window().match_media("(width < 760px)").is_ok_and(|query| query.is_some_and(|query| query.matches()))
}
