//! A box to type in, in which a part of the text can be marked.

use sagittal_scene::{Lang, Phrase, Place};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A sign that keyboards lack, and that a button inserts.
struct Sign {
    /// It is one UTF-16 unit long.
    text: &'static str,
    name: Phrase,
}

const SIGNS: [Sign; 3] = [
    Sign { text: "ε", name: Phrase("Insert ε, the empty word", "Insérer ε, le mot vide") },
    Sign { text: "∅", name: Phrase("Insert ∅, the empty language", "Insérer ∅, le langage vide") },
    Sign { text: "Σ", name: Phrase("Insert Σ, any letter", "Insérer Σ, une lettre quelconque") },
];

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) id: AttrValue,
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
    /// The part of the text that is wrong.
    pub(super) fault: Option<Place>,
    /// The part that the step is about. It is marked only if none is wrong.
    #[prop_or_default]
    pub(super) highlight: Option<Place>,
    #[prop_or_default]
    pub(super) hint: Option<AttrValue>,
    pub(super) multiline: bool,
    pub(super) lang: Lang,
    pub(super) on_input: Callback<String>,
}

/// The box is a `textarea` over a copy of its text, which carries the marks and gives it its height.
#[component]
pub(super) fn TextBox(props: &Props) -> Html {
    let area = use_node_ref();
    let oninput = props.on_input.reform(|event: InputEvent| area_of(&event).value());
    let multiline = props.multiline;
    // Escape hands the keys back to the player, and so does Enter in a box of one line.
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" || (event.key() == "Enter" && !multiline) {
            event.prevent_default();
            _ = area_of(&event).blur();
        }
    };
    // An exercise starts from ∅, which is there to be typed over.
    let onfocus = |event: FocusEvent| {
        let area = area_of(&event);
        if area.value() == "∅" {
            area.select();
        }
    };
    let is_faulty = props.fault.is_some();
    html! {
        <>
            <div class="box-head">
                <label for={&props.id}>{ &props.label }</label>
                if multiline {
                    { for SIGNS.iter().map(|sign| sign_button(sign, &area, props)) }
                }
            </div>
            <div class={classes!("text-box", (!multiline).then_some("short"), is_faulty.then_some("faulty"))}>
                <div>
                    <pre aria-hidden="true">{ marked_copy(props) }{ "\n" }</pre>
                    <textarea id={&props.id} ref={&area} value={&props.value} {oninput}
                        aria-invalid={is_faulty.then_some("true")} placeholder={props.hint.clone()} {onkeydown}
                        {onfocus} spellcheck="false" autocapitalize="off" autocomplete="off" />
                </div>
            </div>
        </>
    }
}

fn area_of(event: &Event) -> HtmlTextAreaElement {
    event.target_unchecked_into()
}

fn sign_button(sign: &Sign, area: &NodeRef, props: &Props) -> Html {
    let text = sign.text;
    let name = sign.name.of(props.lang);
    let area = area.clone();
    let on_input = props.on_input.clone();
    let onclick = move |_| {
        if let Some(area) = area.cast() {
            insert_sign(&area, text);
            on_input.emit(area.value());
        }
    };
    html! { <button class="quiet" title={name} aria-label={name} {onclick}>{ text }</button> }
}

/// Types a sign over the selection, and leaves the caret after it.
fn insert_sign(area: &HtmlTextAreaElement, sign: &str) {
    let start = area.selection_start().ok().flatten().unwrap_or(0);
    _ = area.set_range_text(sign);
    _ = area.set_selection_range(start + 1, start + 1);
    _ = area.focus();
}

fn marked_copy(props: &Props) -> Html {
    let Some(place) = props.fault.or(props.highlight) else { return html! { &props.value } };
    let bytes = place.bytes_in(&props.value);
    html! {
        <>
            { &props.value[..bytes.start] }
            <mark class={props.fault.is_some().then_some("fault")}>{ &props.value[bytes.clone()] }</mark>
            { &props.value[bytes.end..] }
        </>
    }
}
