//! The small pictures on buttons.

use yew::prelude::*;

// Each is an SVG path in a square of 16 units.
pub(super) const FIRST_STEP: &str = "M4 3v10M12.5 3.5 7 8l5.5 4.5z";
pub(super) const LAST_STEP: &str = "M12 3v10M3.5 3.5 9 8l-5.5 4.5z";
pub(super) const UNDO: &str = "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7";
pub(super) const REDO: &str = "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9";
pub(super) const MENU: &str = "M2 3.5h12M2 8h12M2 12.5h12";
pub(super) const PENCIL: &str = "m10.5 3 2.5 2.5L5.5 13H3v-2.5z";
pub(super) const ZOOM_OUT: &str = "M3.5 8h9";
pub(super) const ZOOM_IN: &str = "M3.5 8h9M8 3.5v9";
pub(super) const FIT: &str = "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3";

pub(super) fn view(path: &'static str) -> Html {
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}
