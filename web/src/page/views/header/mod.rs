//! The bar across the top, and the panels that open from it.

mod exercise_form;
mod export;
mod gallery;
mod help;
mod library;
mod share;

use sagittal_scene::{Action, Document, Example, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use self::export::ExportChoices;
use self::gallery::Gallery;
use self::library::LibraryView;
use self::share::Share;
use super::dropdown::Dropdown;
use super::icon;
use crate::browser::{self, Sender};
use crate::model::history::Direction;
use crate::model::library::Library;
use crate::model::message::LibraryMessage;
use crate::model::{Message, Model, Shared};

const BLANK_AUTOMATON: &str = "initial:\nfinal:\n";

/// Draws the bar's buttons. A small screen lists them in its menu.
pub(super) fn tools(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    html! {
        <>
            <Tools {lang} {send} examples={&model.shown.examples} library={model.library.clone()}
                piece_key={model.autosave.key().map(str::to_owned)} is_exercise={model.document.is_exercise()}
                can_undo={model.history.can_go(Direction::Back)} can_redo={model.history.can_go(Direction::Forward)} />
            if let Some(stage) = &model.shown.stage {
                <Dropdown class="quiet" label={lang.pick("Export", "Exporter")} at_end=true>
                    <ExportChoices {stage} {lang} {send} />
                </Dropdown>
            }
            <button class="present" aria-keyshortcuts="P" onclick={send.reform(|_| Message::StartPresenting)}>
                { lang.pick("Present", "Projeter") }
            </button>
            <Share document={model.recorded_document()} link_copy={model.link_copy.clone()} {lang} {send} />
        </>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    lang: Lang,
    send: Sender,
    examples: Shared<Vec<Example>>,
    library: Option<Library>,
    /// The key of the saved piece in view.
    piece_key: Option<String>,
    is_exercise: bool,
    can_undo: bool,
    can_redo: bool,
}

/// This is the part of the bar that a step leaves alone, so it is a component of its own.
#[component]
fn Tools(props: &Props) -> Html {
    let Props { lang, send, .. } = props;
    let lang = *lang;
    html! {
        <>
            <Dropdown class="quiet" label={lang.pick("Examples", "Exemples")}
                on_open={send.reform(|()| Message::OpenExamples)}>
                <Gallery examples={&props.examples} {lang} {send} />
            </Dropdown>
            // In an exercise, it would be taken for the way to draw an answer.
            if !props.is_exercise {
                { draw_button(props) }
            }
            { file_button(props) }
            <Dropdown class="quiet" label={lang.pick("My work", "Mes travaux")}
                on_open={send.reform(|()| Message::Library(LibraryMessage::Opened))}>
                if let Some(library) = &props.library {
                    <LibraryView library={library.clone()} current_key={props.piece_key.clone()} {lang} {send} />
                }
            </Dropdown>
            <span class="gap"></span>
            { history_button(Direction::Back, props.can_undo, lang, send) }
            { history_button(Direction::Forward, props.can_redo, lang, send) }
            <span class="languages">{ language_button(Lang::En, props) }{ language_button(Lang::Fr, props) }</span>
            { help_button(lang, send) }
        </>
    }
}

pub(super) fn help_button(lang: Lang, send: &Sender) -> Html {
    html! {
        <Dropdown class="quiet opens-help" label={lang.pick("Help", "Aide")} at_end=true>{ help::view(lang, send) }</Dropdown>
    }
}

fn draw_button(Props { lang, send, .. }: &Props) -> Html {
    let onclick = send.reform(|_| Message::Act(Action::Open(Box::new(Document::new(BLANK_AUTOMATON, "")))));
    html! { <button class="quiet closes" {onclick}>{ lang.pick("Draw", "Dessiner") }</button> }
}

fn file_button(Props { lang, send, .. }: &Props) -> Html {
    let send = send.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            browser::open_file(file, &send);
        }
        // Choosing the same file again must count as a change.
        input.set_value("");
    };
    html! {
        <label class="file">{ lang.pick("Open", "Ouvrir") }<input class="unseen" type="file" {onchange} /></label>
    }
}

pub(super) fn history_button(direction: Direction, can_go: bool, lang: Lang, send: &Sender) -> Html {
    let (name, path) = match direction {
        Direction::Back => (lang.pick("Undo", "Annuler"), icon::UNDO),
        Direction::Forward => (lang.pick("Redo", "Rétablir"), icon::REDO),
    };
    html! {
        <button class="quiet icon" aria-label={name} title={name} aria-disabled={(!can_go).to_string()}
            onclick={send.reform(move |_| Message::Undo(direction))}>
            { icon::view(path) }
        </button>
    }
}

/// Draws the button of a language, which is named in that language.
fn language_button(choice: Lang, Props { lang, send, .. }: &Props) -> Html {
    html! {
        <button class="quiet" lang={choice.tag()} title={choice.pick("English", "Français")}
            aria-pressed={(choice == *lang).to_string()} onclick={send.reform(move |_| Message::SetLang(choice))}>
            { choice.pick("EN", "FR") }
        </button>
    }
}
