//! A small box in a table or a drawing, whose text makes an edit.

use sagittal_scene::{Action, Edit, Entry};
use sagittal_typeset::room::entry_width;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;

/// What a box shows while it is empty.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Placeholder {
    Nothing,
    Label,
}

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) entry: Entry,
    pub(super) placeholder: Placeholder,
    /// This is shown while the box is empty, in place of what `placeholder` says.
    #[prop_or_default]
    pub(super) suggestion: Option<String>,
    /// A box that is left empty is taken to hold this.
    #[prop_or_default]
    pub(super) if_empty: Option<&'static str>,
    /// The box has opened over a drawing, so it takes the focus, and Tab closes it as Enter does.
    #[prop_or_default]
    pub(super) takes_focus: bool,
    /// It is given the edit, or `None` when nothing was changed.
    pub(super) on_done: Callback<Option<Edit>>,
}

/// Draws a box whose edit goes straight to the document.
pub(super) fn view(entry: &Entry, placeholder: Placeholder, send: &Sender) -> Html {
    let send = send.clone();
    let on_done = move |edit| {
        if let Some(edit) = edit {
            send.emit(Message::Act(Action::Edit(edit)));
        }
    };
    html! { <EntryBox entry={entry.clone()} {placeholder} {on_done} /> }
}

/// Enter or leaving the box makes the edit, and Escape gives it up.
#[component]
pub(super) fn EntryBox(props: &Props) -> Html {
    let node = use_node_ref();
    let label = &props.entry.label;
    let initial = text_of(&props.entry.edit);
    let style = format!("--entry-width:{}em", entry_width(&props.entry));
    // The value is set only when the document's changes, so that a render does not wipe what is being typed.
    use_effect_with((initial, node.clone(), props.takes_focus), |(initial, node, takes_focus)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(initial);
            if *takes_focus && input.focus().is_ok() {
                input.select();
            }
        }
    });
    let if_empty = props.if_empty;
    let onkeydown = {
        let takes_focus = props.takes_focus;
        let edit = props.entry.edit.clone();
        let on_done = props.on_done.clone();
        move |event: KeyboardEvent| {
            if event.is_composing() {
                return;
            }
            match event.key().as_str() {
                "Enter" => on_done.emit(take_edit(&event, &edit, if_empty)),
                "Tab" if takes_focus => {
                    event.prevent_default();
                    on_done.emit(take_edit(&event, &edit, if_empty));
                }
                "Escape" => {
                    take_edit(&event, &edit, None);
                    on_done.emit(None);
                }
                _ => {}
            }
        }
    };
    let edit = props.entry.edit.clone();
    let onblur = props.on_done.reform(move |event: FocusEvent| take_edit(&event, &edit, if_empty));
    let placeholder = match props.placeholder {
        Placeholder::Nothing => props.suggestion.clone(),
        Placeholder::Label => Some(label.clone()),
    };
    html! {
        <input class="entry" ref={node} aria-label={label.clone()} {placeholder} size="1" {style}
            spellcheck="false" autocapitalize="off" autocomplete="off" {onkeydown} {onblur} />
    }
}

/// Returns the text that a box starts with. An edit that has no text starts empty.
pub(super) fn text_of(edit: &Edit) -> String {
    edit.clone().text_mut().cloned().unwrap_or_default()
}

/// Puts the box back to the text that it started with, and returns the edit with what was typed, if that differed.
fn take_edit(event: &Event, edit: &Edit, if_empty: Option<&str>) -> Option<Edit> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let typed = input.value();
    input.set_value(&text_of(edit));
    edit_with(edit, typed, if_empty)
}

/// Returns an edit with what was typed as its text, unless that is the text that it had.
pub(super) fn edit_with(edit: &Edit, mut typed: String, if_empty: Option<&str>) -> Option<Edit> {
    if let Some(text) = if_empty.filter(|_| typed.trim().is_empty()) {
        typed = text.to_owned();
    }
    if typed == text_of(edit) {
        return None;
    }
    let mut edit = edit.clone();
    if let Some(text) = edit.text_mut() {
        *text = typed;
    }
    Some(edit)
}
