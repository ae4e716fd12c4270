//! "Let me try": the next step as a question, the box for the answer, and the feedback on it.
//!
//! Every step has the same parts, of the same size, so that neither the stage nor the focus moves.

use sagittal_scene::{Attempt, Lang, Stage};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fitted::Fitted;
use super::text;
use crate::browser::{self, Sender};
use crate::model::message::PracticeMessage;
use crate::model::{Message, Model, Shared};

pub(super) fn view(model: &Model, send: &Sender) -> Html {
    let Some(stage) = model.shown.stage.as_ref().filter(|stage| stage.has_questions) else { return Html::default() };
    let Some(attempt) = model.attention.attempt.clone() else { return Html::default() };
    let lang = model.lang();
    let question = stage.question.as_ref();
    let was_right = model.practice.was_right;
    let setting = model.presentation.is_on.then_some("projected");
    html! {
        <section class="quiz" aria-label={lang.pick("Let me try", "À moi")}>
            <Fitted class={classes!("prompt", setting)}>
                if was_right {
                    <span class="chip colour-1">{ lang.pick("✓ Right", "✓ Juste") }</span>{ " " }
                }
                if was_right && question.is_some() {
                    <span class="soft">{ lang.pick("Next question. ", "Question suivante. ") }</span>
                }
                if let Some(question) = question {
                    { text::view(&question.prompt, send) }
                } else {
                    { why_no_question(model, stage) }
                }
            </Fitted>
            <AnswerForm {stage} {attempt} is_busy={model.is_busy()} {lang} {send} />
            <Fitted class={classes!("feedback", setting)}>
                if let Some(question) = question { { text::view(&question.feedback, send) } }
            </Fitted>
            <button class="link another" onclick={send.reform(|_| Message::Practice(PracticeMessage::Another))}>
                { lang.pick("Another like this", "Un autre du même genre") }
            </button>
        </section>
    }
}

fn why_no_question(model: &Model, stage: &Stage) -> &'static str {
    let lang = model.lang();
    if model.is_busy() {
        lang.pick("One moment…", "Un instant…")
    } else if stage.step + 1 == stage.steps {
        lang.pick("That was the last step.", "C’était la dernière étape.")
    } else {
        lang.pick("There is no question on the next step.", "Il n’y a pas de question sur l’étape suivante.")
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    stage: Shared<Stage>,
    attempt: Attempt,
    is_busy: bool,
    lang: Lang,
    send: Sender,
}

/// At a step with no question, the form stays, and submitting it goes on to the next step.
#[component]
fn AnswerForm(Props { stage, attempt, is_busy, lang, send }: &Props) -> Html {
    use_effect_with((), |()| {
        take_focus();
        hand_focus_back
    });
    let question = stage.question.as_ref();
    // A question that is on its way may already be answered.
    let is_asked = question.is_some() || *is_busy;
    let is_over = !is_asked && stage.step + 1 == stage.steps;
    let has_more_help = is_asked && attempt.tries < Attempt::SOLUTION;
    let oninput = send.reform(|event: InputEvent| {
        let answer = event.target_unchecked_into::<HtmlInputElement>().value();
        Message::Practice(PracticeMessage::Type(answer))
    });
    let onsubmit = send.filter_reform(move |event: SubmitEvent| {
        event.prevent_default();
        let message = if is_asked { Message::Practice(PracticeMessage::Check) } else { Message::Next };
        (!is_over).then_some(message)
    });
    let on_help = send.filter_reform(move |_| has_more_help.then_some(Message::Practice(PracticeMessage::Help)));
    // Escape hands the keys back to the player.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Escape" {
            browser::focus(".player .try");
        }
    };
    let submit = if is_asked { lang.pick("Check", "Vérifier") } else { lang.pick("Go on", "Continuer") };
    let help =
        if attempt.tries < Attempt::HINT { lang.pick("Hint", "Indice") } else { lang.pick("Answer", "Réponse") };
    html! {
        <form onsubmit={move |event| _ = onsubmit.emit(event)}>
            <input aria-label={lang.pick("Your answer", "Votre réponse")} readonly={!is_asked}
                placeholder={question.map(|question| question.placeholder.clone())} value={attempt.answer.clone()}
                {oninput} {onkeydown} spellcheck="false" autocapitalize="off" autocomplete="off" />
            <button class="primary" aria-disabled={is_over.to_string()}>{ submit }</button>
            <button type="button" aria-disabled={(!has_more_help).to_string()}
                onclick={move |event: MouseEvent| _ = on_help.emit(event)}>
                { help }
            </button>
        </form>
    }
}

/// Puts the caret in the answer's box, unless that would raise a keyboard over the stage.
fn take_focus() {
    let touch_screen = gloo::utils::window().match_media("(hover: none)").ok().flatten();
    if !touch_screen.is_some_and(|query| query.matches()) && browser::find(".side :focus").is_none() {
        browser::focus(".quiz input");
    }
}

/// Keeps the focus from being lost with the form.
fn hand_focus_back() {
    if browser::find(":focus:not(.quiz *)").is_none() {
        browser::focus(".player .next");
    }
}
