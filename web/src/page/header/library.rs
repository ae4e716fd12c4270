//! The list of saved work.

use sagittal_scene::Lang;
use wasm_bindgen::JsValue;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::autosave::explain;
use crate::app::shelf::{self, Content, Failure, Saved, Unreadable};
use crate::app::{Message, Send};
use crate::export;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    /// The key of the piece in view.
    pub(super) current: Option<String>,
    pub(super) lang: Lang,
    pub(super) send: Send,
}

/// What a change to the list came to. Each one makes the list be read again.
type Report = Callback<Result<Option<Saved>, Failure>>;

#[component]
pub(super) fn Library(props: &Props) -> Html {
    let (lang, last) = (props.lang, use_state(|| Ok(None::<Saved>)));
    let report: Report = {
        let last = last.setter();
        Callback::from(move |outcome| last.set(outcome))
    };
    let listed = shelf::list();
    let failure = listed.as_ref().err().or(last.as_ref().err());
    html! {
        <div class="library">
            if let Some(&failure) = failure { <p class="problem" role="alert">{ explain(failure, lang).to_string() }</p> }
            if let Ok(Some(deleted)) = (*last).clone() {
                <p class="deleted" role="status">
                    { lang.pick("Deleted.", "Supprimé.") }
                    <button class="link" onclick={report.reform(move |_| shelf::restore(&deleted).map(|()| None))}>{ lang.pick("Put it back", "Le restaurer") }</button>
                </p>
            }
            if listed.as_ref().is_ok_and(Vec::is_empty) {
                <p class="note">{ lang.pick("What you type or draw is saved here as you go, in this browser only.", "Ce que vous tapez ou dessinez s’enregistre ici au fur et à mesure, dans ce navigateur seulement.") }</p>
            }
            <ul>{ for listed.iter().flatten().map(|saved| piece(saved, props, &report)) }</ul>
        </div>
    }
}

fn piece(saved: &Saved, props: &Props, report: &Report) -> Html {
    let (lang, doomed, raw) = (props.lang, saved.clone(), saved.raw.clone());
    let delete = report.reform(move |_| {
        shelf::remove(&doomed.key);
        Ok(Some(doomed.clone()))
    });
    html! {
        <li key={saved.key.clone()} aria-current={(props.current.as_ref() == Some(&saved.key)).then_some("true")}>
            {match &saved.content {
                Ok(content) => readable(saved, content, props, report),
                Err(why) => html! {
                    <>
                        <p>{match why {
                            Unreadable::Newer => lang.pick("Saved by a newer Sagittal. It is kept as it is.", "Enregistré par un Sagittal plus récent. Il est conservé tel quel."),
                            Unreadable::Damaged => lang.pick("This piece is damaged. It is kept as it is.", "Ce travail est abîmé. Il est conservé tel quel."),
                        }}</p>
                        <button class="link" onclick={move |_| _ = export::save_text(&raw, "text/plain", "sagittal.txt")}>{ lang.pick("Download", "Télécharger") }</button>
                    </>
                },
            }}
            <button class="link" onclick={delete}>{ lang.pick("Delete", "Supprimer") }</button>
        </li>
    }
}

fn readable(saved: &Saved, content: &Content, Props { lang, send, .. }: &Props, report: &Report) -> Html {
    let beginning = |text: &str| text.split_whitespace().take(24).collect::<Vec<_>>().join(" ");
    let (task, input) = (content.document.setting("task").map(beginning), beginning(&content.document.input));
    let time = js_sys::Date::new(&(content.time as f64).into())
        .to_locale_string(lang.pick("en-GB", "fr-FR"), &JsValue::UNDEFINED);
    let (key, document) = (saved.key.clone(), content.document.clone());
    let rename = report.reform(move |event: Event| {
        shelf::put(Some(&key), &event.target_unchecked_into::<HtmlInputElement>().value(), &document).map(|_| None)
    });
    let (name, document) = (format!("{} {}", content.name, lang.pick("(copy)", "(copie)")), content.document.clone());
    let duplicate = report.reform(move |_| shelf::put(None, name.trim(), &document).map(|_| None));
    let saved = saved.clone();
    html! {
        <>
            <input aria-label={lang.pick("Name", "Nom")} placeholder={task.clone().unwrap_or(input.clone())} value={content.name.clone()} onchange={rename} />
            if task.is_some() { <code>{ input }</code> }
            <small>{ String::from(time) }</small>
            <button class="link closes" onclick={send.reform(move |_| Message::Resume(Box::new(saved.clone())))}>{ lang.pick("Open", "Ouvrir") }</button>
            <button class="link" onclick={duplicate}>{ lang.pick("Duplicate", "Dupliquer") }</button>
        </>
    }
}
