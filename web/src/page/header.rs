use sagittal_scene::{Action, Document, Example, Lang};
use yew::prelude::*;

use crate::app::{App, Message, Send};
use crate::dropdown::Dropdown;
use crate::export;
use crate::player::icon;
use crate::share::Share;

const BLANK_AUTOMATON: &str = "initial:\nfinal:\n";

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    let language = |choice: Lang, short: &'static str, name: &'static str| {
        html! {
            <button class="quiet" lang={choice.tag()} title={name} aria-pressed={(choice == lang).to_string()}
                onclick={send.reform(move |_| Message::SetLang(choice))}>{ short }</button>
        }
    };
    let history = |back: bool, name: &'static str, path| {
        html! {
            <button class="quiet icon history" aria-label={name} title={name} aria-disabled={(!app.undo.can_go(back)).to_string()}
                onclick={send.reform(move |_| Message::Undo(back))}>{ icon(path) }</button>
        }
    };
    html! {
        <header class="top">
            <h1>{ "Sagittal" }</h1>
            <Dropdown class="quiet" label={lang.pick("Examples", "Exemples")} on_open={send.reform(|()| Message::WantExamples)}>
                <ul class="choices">{ for app.examples.iter().map(|example| self::example(example, send)) }</ul>
            </Dropdown>
            <button class="quiet" onclick={send.reform(|_| Message::Act(Action::Open(Box::new(Document::new(BLANK_AUTOMATON, "")))))}>
                { lang.pick("Draw", "Dessiner") }
            </button>
            <span class="gap"></span>
            { history(true, lang.pick("Undo", "Annuler"), "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7") }
            { history(false, lang.pick("Redo", "Rétablir"), "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9") }
            <span class="languages">{ language(Lang::En, "EN", "English") }{ language(Lang::Fr, "FR", "Français") }</span>
            if let Some(stage) = &app.stage {
                <Dropdown class="quiet" label={lang.pick("Export", "Exporter")} at_end=true>{ export::menu(stage, lang, send) }</Dropdown>
            }
            <Share document={app.recorded()} {lang} />
        </header>
    }
}

fn example(example: &Example, send: &Send) -> Html {
    let document = example.document.clone();
    html! {
        <li>
            <button class="closes" onclick={send.reform(move |_| Message::Act(Action::Open(Box::new(document.clone()))))}>
                { &example.title }<small>{ &example.lesson }</small>
            </button>
        </li>
    }
}
