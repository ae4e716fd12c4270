//! "My work", the list of saved work.

use sagittal_scene::{Lang, Phrase};
use wasm_bindgen::JsValue;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;
use crate::model::library::{Library, LibraryEntry};
use crate::model::message::LibraryMessage;
use crate::model::saved_work::{Piece, Record, Unreadable};

/// A piece is recognised by this many words of its text.
const WORDS_SHOWN: usize = 24;

const NOTHING_YET: Phrase = Phrase(
    "What you type or draw is saved here as you go, in this browser only.",
    "Ce que vous tapez ou dessinez s’enregistre ici au fur et à mesure, dans ce navigateur seulement.",
);

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) library: Library,
    /// The key of the piece in view.
    pub(super) current_key: Option<String>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn LibraryView(props: &Props) -> Html {
    let Props { library, lang, send, .. } = props;
    // The dropdown closes by removing this component.
    use_effect_with((), {
        let send = send.clone();
        |()| move || send.emit(Message::Library(LibraryMessage::Closed))
    });
    html! {
        <div class="library">
            if let Some(error) = library.error() {
                <p class="problem" role="alert">{ error.explain(*lang).to_string() }</p>
            }
            if let Some(deleted) = &library.deleted {
                <p class="deleted" role="status">
                    { lang.pick("Deleted.", "Supprimé.") }
                    <button class="link" onclick={on_click(LibraryMessage::Restore, deleted.clone(), send)}>
                        { lang.pick("Put it back", "Le restaurer") }
                    </button>
                </p>
            }
            if library.is_empty() {
                <p class="note">{ NOTHING_YET.of(*lang) }</p>
            }
            <ul>{ for library.entries.iter().map(|entry| entry_view(entry, props)) }</ul>
        </div>
    }
}

fn entry_view(LibraryEntry { record, piece }: &LibraryEntry, props: &Props) -> Html {
    let is_current = props.current_key.as_ref() == Some(&record.key);
    let content = match piece {
        Ok(piece) => readable(piece, props),
        Err(why) => unreadable(record, *why, props),
    };
    html! {
        <li key={record.key.clone()} aria-current={is_current.then_some("true")}>
            { content }
            <button class="link" onclick={on_click(LibraryMessage::Delete, record.clone(), &props.send)}>
                { props.lang.pick("Delete", "Supprimer") }
            </button>
        </li>
    }
}

fn readable(piece: &Piece, Props { lang, send, .. }: &Props) -> Html {
    let input = first_words(&piece.document.input);
    let task = piece.document.setting("task").map(first_words);
    let placeholder = task.as_ref().unwrap_or(&input).clone();
    let piece = Box::new(piece.clone());
    let onchange = {
        let piece = piece.clone();
        send.reform(move |event: Event| {
            let name = event.target_unchecked_into::<HtmlInputElement>().value();
            Message::Library(LibraryMessage::Rename(piece.clone(), name))
        })
    };
    html! {
        <>
            <input aria-label={lang.pick("Name", "Nom")} {placeholder} value={piece.name.clone()} {onchange} />
            if task.is_some() { <code>{ input }</code> }
            <small>{ local_time(piece.time, *lang) }</small>
            <button class="link closes" onclick={on_click(LibraryMessage::Resume, piece.clone(), send)}>
                { lang.pick("Open", "Ouvrir") }
            </button>
            <button class="link" onclick={on_click(LibraryMessage::Duplicate, piece.clone(), send)}>
                { lang.pick("Duplicate", "Dupliquer") }
            </button>
        </>
    }
}

fn unreadable(record: &Record, why: Unreadable, Props { lang, send, .. }: &Props) -> Html {
    let explanation = match why {
        Unreadable::Newer => lang.pick(
            "Saved by a newer version of Sagittal. It is kept as it is.",
            "Enregistré par une version plus récente de Sagittal. Il est conservé tel quel.",
        ),
        Unreadable::Damaged => lang
            .pick("This work is damaged. It is kept as it is.", "Ce travail est endommagé. Il est conservé tel quel."),
    };
    html! {
        <>
            <p>{ explanation }</p>
            <button class="link" onclick={on_click(LibraryMessage::Download, record.clone(), send)}>
                { lang.pick("Download", "Télécharger") }
            </button>
        </>
    }
}

/// Returns the handler of a button that sends a message about a piece or a record.
fn on_click<T: Clone + 'static>(message: fn(T) -> LibraryMessage, subject: T, send: &Sender) -> Callback<MouseEvent> {
    send.reform(move |_| Message::Library(message(subject.clone())))
}

fn first_words(text: &str) -> String {
    text.split_whitespace().take(WORDS_SHOWN).collect::<Vec<_>>().join(" ")
}

fn local_time(milliseconds: u64, lang: Lang) -> String {
    let date = js_sys::Date::new(&JsValue::from_f64(milliseconds as f64));
    date.to_locale_string(lang.pick("en-GB", "fr-FR"), &JsValue::UNDEFINED).into()
}
