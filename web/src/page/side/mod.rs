//! The left column: the input, how it was read, and what can be done with it.

mod text_box;

use yew::prelude::*;

use self::text_box::TextBox;
use crate::app::{App, Message};
use crate::{menu, text};

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    // A place is only right in the text that it was found in.
    let is_current = app.answered.input == app.document.input;
    let fault = app.problem.as_ref().and_then(|problem| problem.place).filter(|_| is_current);
    let highlight =
        app.stage.as_ref().and_then(|stage| stage.scene.highlight).filter(|_| is_current && !app.is_stale());
    html! {
        <aside class="side" aria-label={lang.pick("Input", "Saisie")}>
            <TextBox id="input" label={lang.pick("Input", "Saisie")} value={app.document.input.clone()} {fault} {highlight} {lang}
                on_input={send.reform(Message::Type)} />
            if let Some(problem) = &app.problem {
                <p class="problem" role="alert">{ text::view(&problem.message, send) }</p>
            }
            if let Some(reading) = &app.reading {
                <div class="reading">
                    <p>{ text::view(&reading.summary, send) }</p>
                    if !reading.structure.is_empty() { <p class="structure">{ text::view(&reading.structure, send) }</p> }
                    { for reading.notes.iter().map(|note| html! { <p>{ text::view(note, send) }</p> }) }
                    if reading.is_drawable && app.stage.as_ref().is_some_and(|stage| stage.at > 0) {
                        <p><button class="link" onclick={send.reform(|_| Message::Visit(0))}>
                            { lang.pick("Edit its drawing or its table", "Modifier son dessin ou sa table") }
                        </button></p>
                    }
                </div>
            }
            <div class="operations">{ menu::view(&app.menu, app.document.run.first().map(String::as_str), send) }</div>
        </aside>
    }
}
