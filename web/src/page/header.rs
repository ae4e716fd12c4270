use sagittal_scene::{Example, Lang};
use yew::prelude::*;

use crate::app::{App, Message, Send};
use crate::dropdown::Dropdown;
use crate::share::Share;

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    let language = |choice: Lang, short: &'static str, name: &'static str| {
        html! {
            <button class="quiet" lang={choice.tag()} title={name} aria-pressed={(choice == lang).to_string()}
                onclick={send.reform(move |_| Message::SetLang(choice))}>{ short }</button>
        }
    };
    html! {
        <header class="top">
            <h1>{ "Sagittal" }</h1>
            <Dropdown class="quiet" label={lang.pick("Examples", "Exemples")} on_open={send.reform(|()| Message::WantExamples)}>
                <ul class="choices">{ for app.examples.iter().map(|example| self::example(example, send)) }</ul>
            </Dropdown>
            <span class="gap"></span>
            <span class="languages">{ language(Lang::En, "EN", "English") }{ language(Lang::Fr, "FR", "Français") }</span>
            <Share document={app.recorded()} {lang} />
        </header>
    }
}

fn example(example: &Example, send: &Send) -> Html {
    let document = example.document.clone();
    html! {
        <li>
            <button class="closes" onclick={send.reform(move |_| Message::Open(Box::new(document.clone())))}>
                { &example.title }<small>{ &example.lesson }</small>
            </button>
        </li>
    }
}
