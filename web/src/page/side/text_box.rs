use sagittal_scene::{Lang, Phrase, Place};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

const SIGNS: [(&str, Phrase); 3] = [
    ("ε", Phrase("Insert ε, the empty word", "Insérer ε, le mot vide")),
    ("∅", Phrase("Insert ∅, the empty set", "Insérer ∅, l’ensemble vide")),
    ("Σ", Phrase("Insert Σ, any letter", "Insérer Σ, une lettre quelconque")),
];

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) id: AttrValue,
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
    pub(super) fault: Option<Place>,
    #[prop_or_default]
    pub(super) hint: Option<AttrValue>,
    pub(super) multiline: bool,
    #[prop_or_default]
    pub(super) highlight: Option<Place>,
    pub(super) lang: Lang,
    pub(super) on_input: Callback<String>,
}

/// A `textarea` over a copy of its text, which carries the marks and gives it its height.
#[component]
pub(super) fn TextBox(props: &Props) -> Html {
    let area = use_node_ref();
    let sign = |(sign, name): (&'static str, Phrase)| {
        let (area, on_input) = (area.clone(), props.on_input.clone());
        let onclick = move |_| {
            let Some(area) = area.cast::<HtmlTextAreaElement>() else { return };
            let caret = area.selection_start().ok().flatten().unwrap_or(0) + 1;
            _ = area.set_range_text(sign).and(area.set_selection_range(caret, caret)).and(area.focus());
            on_input.emit(area.value());
        };
        html! { <button class="quiet" title={name.of(props.lang)} aria-label={name.of(props.lang)} {onclick}>{ sign }</button> }
    };
    let oninput =
        props.on_input.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    // In a box of one line, Enter hands the keys back to the player.
    let multiline = props.multiline;
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" || (event.key() == "Enter" && !multiline) {
            event.prevent_default();
            _ = event.target_unchecked_into::<HtmlTextAreaElement>().blur();
        }
    };
    // An exercise starts from ∅, which is there to be typed over.
    let onfocus = |event: FocusEvent| {
        let area: HtmlTextAreaElement = event.target_unchecked_into();
        if area.value() == "∅" {
            area.select();
        }
    };
    html! {
        <>
            <div class="box-head"><label for={&props.id}>{ &props.label }</label>if props.multiline { { for SIGNS.map(sign) } }</div>
            <div class={classes!("text-box", (!props.multiline).then_some("short"), props.fault.map(|_| "faulty"))}>
                <div>
                    <pre aria-hidden="true">{ marked(props) }{ "\n" }</pre>
                    <textarea id={&props.id} ref={&area} value={&props.value} {oninput} aria-invalid={props.fault.map(|_| "true")}
                        placeholder={props.hint.clone()} {onkeydown} {onfocus} spellcheck="false" autocapitalize="off" autocomplete="off" />
                </div>
            </div>
        </>
    }
}

fn marked(props: &Props) -> Html {
    let Some(place) = props.fault.or(props.highlight) else { return html! { &props.value } };
    let bytes = place.bytes_in(&props.value);
    html! {
        <>
            { &props.value[..bytes.start] }
            <mark class={props.fault.map(|_| "fault")}>{ &props.value[bytes.clone()] }</mark>
            { &props.value[bytes.end..] }
        </>
    }
}
