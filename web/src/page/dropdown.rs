use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use crate::browser::closest;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    #[prop_or_default]
    pub(crate) class: Classes,
    /// The panel lines up with the button's right side.
    #[prop_or_default]
    pub(crate) at_end: bool,
    #[prop_or_default]
    pub(crate) on_open: Callback<()>,
    pub(crate) children: Html,
}

/// A button that opens a panel. Escape, a click outside, or one on an element of class `closes` shuts it.
#[component]
pub(crate) fn Dropdown(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let (whole, button) = (use_node_ref(), use_node_ref());
    use_effect_with(*is_open, {
        let (set_open, whole) = (is_open.setter(), whole.clone());
        move |&is_open| {
            let close_if_outside = move |event: &Event| {
                let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
                if !whole.get().is_some_and(|whole| whole.contains(target.as_ref())) {
                    set_open.set(false);
                }
            };
            let listen = |name| EventListener::new(&gloo::utils::document(), name, close_if_outside.clone());
            let listeners = is_open.then(|| ["pointerdown", "focusin"].map(listen));
            move || drop(listeners)
        }
    });
    let close = {
        let (is_open, button) = (is_open.clone(), button.clone());
        Callback::from(move |()| {
            is_open.set(false);
            _ = button.cast::<HtmlElement>().map(|button| button.focus());
        })
    };
    let toggle = {
        let (is_open, on_open) = (is_open.clone(), props.on_open.clone());
        move |_| {
            if !*is_open {
                on_open.emit(());
            }
            is_open.set(!*is_open);
        }
    };
    let onkeydown = close.filter_reform(|event: KeyboardEvent| (event.key() == "Escape").then_some(()));
    let onclick = close.filter_reform(|event: MouseEvent| closest(&event, ".closes").map(|_| ()));
    html! {
        <div class="dropdown" ref={whole} onkeydown={move |event| _ = onkeydown.emit(event)}>
            <button ref={button} class={props.class.clone()} aria-expanded={is_open.to_string()} onclick={toggle}>{ &props.label }</button>
            if *is_open {
                <div class={classes!("popover", props.at_end.then_some("at-end"))} onclick={move |event| _ = onclick.emit(event)}>
                    { props.children.clone() }
                </div>
            }
        </div>
    }
}
