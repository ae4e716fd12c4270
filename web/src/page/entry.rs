use sagittal_scene::{Action, Edit, Entry};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Message, Send};

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) entry: Entry,
    /// While it is empty.
    #[prop_or_default]
    pub(crate) shows_label: bool,
    #[prop_or_default]
    pub(crate) takes_focus: bool,
    /// With the edit, or `None` when nothing was changed.
    pub(crate) on_done: Callback<Option<Edit>>,
}

/// A box whose edit goes straight to the document.
pub(crate) fn view(entry: &Entry, shows_label: bool, send: &Send) -> Html {
    let send = send.clone();
    let on_done =
        move |edit: Option<Edit>| edit.into_iter().for_each(|edit| send.emit(Message::Act(Action::Edit(edit))));
    html! { <EntryBox entry={entry.clone()} {shows_label} {on_done} /> }
}

/// Enter or leaving the box makes the edit, and Escape gives it up.
#[component]
pub(crate) fn EntryBox(props: &Props) -> Html {
    let node = use_node_ref();
    let initial = props.entry.edit.clone().text_mut().cloned().unwrap_or_default();
    // The value is set only when the document's changes, so that a render does not wipe what is being typed.
    use_effect_with((initial.clone(), node.clone(), props.takes_focus), |(initial, node, takes_focus)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(initial);
            if *takes_focus && input.focus().is_ok() {
                input.select();
            }
        }
    });
    let finish = {
        let (edit, on_done, initial) = (props.entry.edit.clone(), props.on_done.clone(), initial.clone());
        move |input: HtmlInputElement, keeps: bool| {
            let (typed, mut edit) = (input.value(), edit.clone());
            input.set_value(&initial);
            edit.text_mut().into_iter().for_each(|text| text.clone_from(&typed));
            on_done.emit((keeps && typed != initial).then_some(edit));
        }
    };
    let onkeydown = {
        let finish = finish.clone();
        move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | "Escape") && !event.is_composing() {
                finish(event.target_unchecked_into(), event.key() == "Enter");
            }
        }
    };
    html! {
        <input class="entry" ref={node} aria-label={props.entry.label.clone()} placeholder={props.shows_label.then(|| props.entry.label.clone())}
            size={(initial.chars().count() + 1).clamp(3, 20).to_string()} spellcheck="false" autocapitalize="off" autocomplete="off"
            {onkeydown} onblur={move |event: FocusEvent| finish(event.target_unchecked_into(), true)} />
    }
}
