//! "Let me try": the next step as a question, the box for the answer, and the feedback on it.

use sagittal_scene::{Attempt, Lang, Question, Stage};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::text;
use crate::browser::Sender;
use crate::model::message::PracticeMessage;
use crate::model::{Message, Model};

pub(super) fn view(model: &Model, send: &Sender) -> Html {
    let Some(stage) = model.shown.stage.as_ref().filter(|stage| stage.has_questions) else { return Html::default() };
    let Some(attempt) = &model.attention.attempt else { return Html::default() };
    let lang = model.lang();
    let question = stage.question.as_ref();
    let was_right = model.practice.was_right;
    html! {
        <section class="quiz" aria-label={lang.pick("Let me try", "À moi")}>
            <p class="prompt" aria-live="polite">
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
            </p>
            if let Some(question) = question {
                { form(question, attempt, lang, send) }
            }
            <button class="quiet" onclick={send.reform(|_| Message::Practice(PracticeMessage::Another))}>
                { lang.pick("Another like this", "Un autre du même genre") }
            </button>
            <p class="feedback" role="status">
                if let Some(question) = question { { text::view(&question.feedback, send) } }
            </p>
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
        lang.pick("The next step has no question: go on.", "L’étape suivante n’a pas de question\u{a0}: continuez.")
    }
}

fn form(question: &Question, attempt: &Attempt, lang: Lang, send: &Sender) -> Html {
    let oninput = send.reform(|event: InputEvent| {
        let answer = event.target_unchecked_into::<HtmlInputElement>().value();
        Message::Practice(PracticeMessage::Type(answer))
    });
    let onsubmit = send.reform(|event: SubmitEvent| {
        event.prevent_default();
        Message::Practice(PracticeMessage::Check)
    });
    let help =
        if attempt.tries < Attempt::HINT { lang.pick("Hint", "Indice") } else { lang.pick("Answer", "Réponse") };
    html! {
        <form {onsubmit}>
            <input aria-label={lang.pick("Your answer", "Votre réponse")} placeholder={question.placeholder.clone()}
                value={attempt.answer.clone()} {oninput} spellcheck="false" autocapitalize="off" autocomplete="off" />
            <button class="primary">{ lang.pick("Check", "Vérifier") }</button>
            <button type="button" disabled={attempt.tries >= Attempt::SOLUTION}
                onclick={send.reform(|_| Message::Practice(PracticeMessage::Help))}>
                { help }
            </button>
        </form>
    }
}
