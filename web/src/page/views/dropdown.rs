//! A button that opens a panel.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::icon;
use crate::browser::closest;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) label: AttrValue,
    /// The button shows this icon, and only a screen reader gets the label.
    #[prop_or_default]
    pub(super) icon: Option<&'static str>,
    #[prop_or_default]
    pub(super) class: Classes,
    /// The panel lines up with the button's right side.
    #[prop_or_default]
    pub(super) at_end: bool,
    #[prop_or_default]
    pub(super) on_open: Callback<()>,
    pub(super) children: Html,
}

/// The panel exists only while it is open. Escape, a click outside, or one on an element of class `closes` shuts it.
#[component]
pub(super) fn Dropdown(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let root = use_node_ref();
    let button = use_node_ref();
    use_effect_with(*is_open, {
        let set_open = is_open.setter();
        let root = root.clone();
        move |&is_open| {
            let listeners = is_open.then(|| close_from_outside(root, set_open));
            move || drop(listeners)
        }
    });
    let close = {
        let set_open = is_open.setter();
        let button = button.clone();
        move || {
            set_open.set(false);
            if let Some(button) = button.cast::<HtmlElement>() {
                _ = button.focus();
            }
        }
    };
    let on_toggle = {
        let is_open = is_open.clone();
        let on_open = props.on_open.clone();
        move |_| {
            if !*is_open {
                on_open.emit(());
            }
            is_open.set(!*is_open);
        }
    };
    let onkeydown = {
        let close = close.clone();
        let is_open = *is_open;
        move |event: KeyboardEvent| {
            if event.key() == "Escape" && is_open && !event.default_prevented() {
                // One press closes one thing: not the menu round this panel too, nor the presentation.
                event.prevent_default();
                close();
            }
        }
    };
    let on_panel_click = move |event: MouseEvent| {
        if closest(&event, ".closes").is_some() {
            close();
        }
    };
    html! {
        <div class="dropdown" ref={root} {onkeydown}>
            <button ref={button} class={props.class.clone()} aria-expanded={is_open.to_string()} onclick={on_toggle}
                aria-label={props.icon.map(|_| props.label.clone())}>
                if let Some(path) = props.icon { { icon::view(path) } } else { { &props.label } }
            </button>
            if *is_open {
                <div class={classes!("popover", props.at_end.then_some("at-end"))} onclick={on_panel_click}>
                    { props.children.clone() }
                </div>
            }
        </div>
    }
}

/// Returns listeners that close the dropdown when the pointer or the focus goes elsewhere.
fn close_from_outside(root: NodeRef, set_open: UseStateSetter<bool>) -> [EventListener; 2] {
    let close_if_outside = move |event: &Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
        let is_inside = root.get().is_some_and(|root| root.contains(target.as_ref()));
        // A definition may have been opened from a term in the panel.
        if !is_inside && closest(event, ".glossary:not(.whole)").is_none() {
            set_open.set(false);
        }
    };
    let document = gloo::utils::document();
    [
        EventListener::new(&document, "pointerdown", close_if_outside.clone()),
        EventListener::new(&document, "focusin", close_if_outside),
    ]
}
