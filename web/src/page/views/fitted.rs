//! A box of fixed size whose text shrinks until all of it is in view.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

/// These shares of the full size are tried in turn, in percent. The style sheets set the size that none goes below.
const PERCENTS: [u32; 9] = [93, 86, 80, 74, 68, 62, 56, 50, 44];

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    #[prop_or_default]
    pub(super) id: Option<AttrValue>,
    #[prop_or_default]
    pub(super) class: Classes,
    pub(super) children: Html,
}

/// A screen reader reads the box's text out when it changes.
#[component]
pub(super) fn Fitted(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect({
        let node = node.clone();
        move || fit(&node)
    });
    use_effect_with(node.clone(), |node| {
        let listeners = fit_when_room_or_font_changes(node);
        move || drop(listeners)
    });
    html! {
        <p id={props.id.clone()} class={classes!("fitted", props.class.clone())} ref={node} aria-live="polite">
            <span>{ props.children.clone() }</span>
        </p>
    }
}

fn fit_when_room_or_font_changes(node: &NodeRef) -> Vec<EventListener> {
    let node = node.clone();
    let refit = move |_: &Event| fit(&node);
    let mut listeners = vec![EventListener::new(&window(), "resize", refit.clone())];
    if let Ok(fonts) = js_sys::Reflect::get(&document(), &"fonts".into())
        && let Some(fonts) = fonts.dyn_ref::<EventTarget>()
    {
        listeners.push(EventListener::new(fonts, "loadingdone", refit));
    }
    listeners
}

/// The text is measured, not estimated, since only the browser knows where its lines break. The box is contained, so
/// each try lays out nothing else.
fn fit(node: &NodeRef) {
    let Some(element) = node.cast::<Element>() else { return };
    _ = element.remove_attribute("style");
    for percent in PERCENTS {
        if element.scroll_height() <= element.client_height() && element.scroll_width() <= element.client_width() {
            return;
        }
        _ = element.set_attribute("style", &format!("--fit:{percent}%"));
    }
}
