//! The left column: the input, how it was read, and what can be done with it.

mod text_box;

use sagittal_scene::{Field, Problem};
use yew::prelude::*;

use self::text_box::TextBox;
use crate::app::{App, Message};
use crate::menu::Menu;
use crate::text;

pub(crate) fn view(app: &App) -> Html {
    let (lang, send) = (app.attention.lang, &app.send);
    // A place is only right in the text that it was found in.
    let is_current = app.is_input_read();
    let problem = problem_in(app, None);
    let fault = problem.and_then(|problem| problem.place).filter(|_| is_current);
    let highlight =
        app.stage.as_ref().and_then(|stage| stage.scene.highlight).filter(|_| is_current && !app.is_stale());
    let label = if app.document.is_exercise() {
        lang.pick("Your answer", "Votre réponse")
    } else {
        lang.pick("Input", "Saisie")
    };
    html! {
        <aside class="side" aria-label={lang.pick("Input", "Saisie")}>
            <TextBox id="input" {label} value={app.document.input.clone()} {fault} {highlight} {lang}
                multiline=true on_input={send.reform(|text| Message::Type(None, text))} />
            { alert(problem, app) }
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
            { for app.fields.iter().map(|field| argument(field, app)) }
            <div class="operations"><Menu groups={&app.menu} current={app.document.run.first().cloned()} {lang} {send} /></div>
        </aside>
    }
}

fn argument(field: &Field, app: &App) -> Html {
    let (key, problem) = (field.key.clone(), problem_in(app, Some(&field.key)));
    let value = app.document.setting(&key);
    let fault = problem.and_then(|problem| problem.place).filter(|_| app.answered.setting(&key) == value);
    html! {
        <div>
            <TextBox id={format!("argument-{key}")} label={field.label.clone()} hint={field.hint.clone()} multiline={field.multiline}
                value={value.unwrap_or_default().to_owned()} {fault} lang={app.attention.lang}
                on_input={app.send.reform(move |text| Message::Type(Some(key.clone()), text))} />
            { alert(problem, app) }
            if !field.reading.is_empty() { <div class="reading"><p>{ text::view(&field.reading, &app.send) }</p></div> }
        </div>
    }
}

/// The problem, if it belongs under this box.
fn problem_in<'a>(app: &'a App, key: Option<&str>) -> Option<&'a Problem> {
    app.problem.as_ref().filter(|problem| problem.field.as_deref() == key)
}

fn alert(problem: Option<&Problem>, app: &App) -> Html {
    html! { if let Some(problem) = problem { <p class="problem" role="alert">{ text::view(&problem.message, &app.send) }</p> } }
}
