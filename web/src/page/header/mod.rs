//! The bar across the top.

pub(crate) mod exercise;
mod gallery;
mod help;
mod library;

use sagittal_scene::{Action, Document, Example, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use self::gallery::Gallery;
use self::library::Library;
use crate::app::{App, Message, Send, intake};
use crate::dropdown::Dropdown;
use crate::export;
use crate::player::icon;
use crate::share::Share;
use crate::shared::Shared;

const BLANK_AUTOMATON: &str = "initial:\nfinal:\n";

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    html! {
        <header class="top">
            <Tools {lang} {send} examples={&app.examples} piece={app.autosave.key().map(str::to_owned)} is_exercise={app.document.is_exercise()}
                can_undo={app.undo.can_go(true)} can_redo={app.undo.can_go(false)} />
            if let Some(stage) = &app.stage {
                <Dropdown class="quiet" label={lang.pick("Export", "Exporter")} at_end=true><export::Choices {stage} {lang} {send} /></Dropdown>
            }
            <button class="present" aria-keyshortcuts="P" onclick={send.reform(|_| Message::Present(true))}>{ lang.pick("Present", "Projeter") }</button>
            <Share document={app.recorded()} {lang} {send} />
        </header>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    lang: Lang,
    send: Send,
    examples: Shared<Vec<Example>>,
    /// The key of the saved piece in view.
    piece: Option<String>,
    is_exercise: bool,
    can_undo: bool,
    can_redo: bool,
}

/// The part of the bar that a step leaves alone.
#[component]
fn Tools(props: &Props) -> Html {
    let (lang, send) = (props.lang, &props.send);
    let language = |choice: Lang, short: &'static str, name: &'static str| {
        html! {
            <button class="quiet" lang={choice.tag()} title={name} aria-pressed={(choice == lang).to_string()}
                onclick={send.reform(move |_| Message::SetLang(choice))}>{ short }</button>
        }
    };
    let history = |back: bool, can_go: bool, name: &'static str, path| {
        html! {
            <button class="quiet icon" aria-label={name} title={name} aria-disabled={(!can_go).to_string()}
                onclick={send.reform(move |_| Message::Undo(back))}>{ icon(path) }</button>
        }
    };
    let on_file = {
        let send = send.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| intake::read(file, send.clone()));
            // Choosing the same file again must count as a change.
            input.set_value("");
        }
    };
    html! {
        <>
            <h1><span>{ "Sagittal" }</span></h1>
            <Dropdown class="quiet" label={lang.pick("Examples", "Exemples")} on_open={send.reform(|()| Message::WantExamples)}>
                <Gallery examples={&props.examples} {lang} {send} />
            </Dropdown>
            // In an exercise, it would be taken for the way to draw an answer.
            if !props.is_exercise {
                <button class="quiet" onclick={send.reform(|_| Message::Act(Action::Open(Box::new(Document::new(BLANK_AUTOMATON, "")))))}>
                    { lang.pick("Draw", "Dessiner") }
                </button>
            }
            <label class="file">{ lang.pick("Open", "Ouvrir") }<input class="unseen" type="file" onchange={on_file} /></label>
            <Dropdown class="quiet" label={lang.pick("My work", "Mes travaux")} on_open={send.reform(|()| Message::AddressDue)}>
                <Library current={props.piece.clone()} {lang} {send} />
            </Dropdown>
            <span class="gap"></span>
            { history(true, props.can_undo, lang.pick("Undo", "Annuler"), "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7") }
            { history(false, props.can_redo, lang.pick("Redo", "Rétablir"), "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9") }
            <span class="languages">{ language(Lang::En, "EN", "English") }{ language(Lang::Fr, "FR", "Français") }</span>
            <Dropdown class="quiet opens-help" label={lang.pick("Help", "Aide")} at_end=true>{ help::view(lang) }</Dropdown>
        </>
    }
}
