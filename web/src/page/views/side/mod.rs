//! The left column: the input, how it was read, and what can be done with it.

mod text_box;

use gloo::timers::callback::Timeout;
use sagittal_scene::{Field, Problem, Reading};
use yew::prelude::*;

use self::text_box::TextBox;
use super::menu::Menu;
use super::text;
use crate::browser::{self, Sender};
use crate::model::{Message, Model};

pub(super) fn view(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    html! {
        <aside class="side" tabindex="-1" aria-label={lang.pick("Input", "Saisie")}>
            { input_box(model, send) }
            { alert(problem_under(model, None), send) }
            if let Some(reading) = &model.shown.reading {
                { reading_view(reading, model, send) }
            }
            { for model.shown.fields.iter().map(|field| argument_box(field, model, send)) }
            <div class="operations">
                <Menu groups={&model.shown.menu} current={model.document.run.first().cloned()} {lang} {send} />
            </div>
        </aside>
    }
}

/// Scrolls to the column, which a small screen has below the lesson.
pub(super) fn reveal() {
    // The menu that asks for this first closes, and takes the focus back to its button.
    Timeout::new(0, || {
        if let Some(side) = browser::find(".side") {
            side.scroll_into_view();
            _ = side.focus();
        }
    })
    .forget();
}

fn input_box(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    let label = if model.document.is_exercise() {
        lang.pick("Your answer", "Votre réponse")
    } else {
        lang.pick("Input", "Saisie")
    };
    let mut fault = None;
    let mut highlight = None;
    // A place is only right in the text that it was found in.
    if model.is_input_read() {
        fault = problem_under(model, None).and_then(|problem| problem.place);
        if !model.is_stale() {
            highlight = model.shown.stage.as_ref().and_then(|stage| stage.scene.highlight);
        }
    }
    html! {
        <TextBox id="input" {label} value={model.document.input.clone()} {fault} {highlight} {lang} multiline=true
            on_input={send.reform(|text| Message::Type { argument: None, text })} />
    }
}

fn reading_view(reading: &Reading, model: &Model, send: &Sender) -> Html {
    let is_past_input = model.shown.stage.as_ref().is_some_and(|stage| stage.at > 0);
    html! {
        <div class="reading">
            <p>{ text::view(&reading.summary, send) }</p>
            if !reading.structure.is_empty() {
                <p class="structure">{ text::view(&reading.structure, send) }</p>
            }
            { for reading.notes.iter().map(|note| html! { <p>{ text::view(note, send) }</p> }) }
            if reading.is_drawable && is_past_input {
                <p><button class="link" onclick={send.reform(|_| Message::Visit(0))}>
                    { model.lang().pick("Edit its drawing or its table", "Modifier son dessin ou sa table") }
                </button></p>
            }
        </div>
    }
}

fn argument_box(field: &Field, model: &Model, send: &Sender) -> Html {
    let problem = problem_under(model, Some(&field.key));
    let value = model.document.setting(&field.key);
    let is_value_read = model.shown.document.setting(&field.key) == value;
    let fault = if is_value_read { problem.and_then(|problem| problem.place) } else { None };
    let key = field.key.clone();
    let on_input = send.reform(move |text| Message::Type { argument: Some(key.clone()), text });
    html! {
        <div>
            <TextBox id={format!("argument-{}", field.key)} label={field.label.clone()} hint={field.hint.clone()}
                multiline={field.multiline} value={value.unwrap_or("").to_owned()} {fault} lang={model.lang()}
                {on_input} />
            { alert(problem, send) }
            if !field.reading.is_empty() {
                <div class="reading"><p>{ text::view(&field.reading, send) }</p></div>
            }
        </div>
    }
}

/// Returns the problem, if it belongs under the box of this argument. The main box has no argument.
fn problem_under<'a>(model: &'a Model, argument: Option<&str>) -> Option<&'a Problem> {
    model.shown.problem.as_ref().filter(|problem| problem.field.as_deref() == argument)
}

fn alert(problem: Option<&Problem>, send: &Sender) -> Html {
    let Some(problem) = problem else { return Html::default() };
    html! { <p class="problem" role="alert">{ text::view(&problem.message, send) }</p> }
}
