//! "Let me try": the next step as a question.

use sagittal_scene::protocol::Ask;
use sagittal_scene::{Action, Attempt, Lang, Question, Step, Thing};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{App, Message};
use crate::text;

pub(crate) enum Try {
    Toggle,
    Type(String),
    Check,
    /// One more degree of help.
    Help,
    Another,
}

impl App {
    pub(super) fn try_out(&mut self, what: Try) {
        self.was_right = false;
        match (what, &mut self.attention.attempt) {
            (Try::Toggle, attempt) => *attempt = attempt.is_none().then(Attempt::default),
            (Try::Another, _) => return self.ask(Ask::Another((js_sys::Math::random() * 1e9) as u32)),
            (Try::Type(answer), Some(attempt)) => (attempt.answer, attempt.is_submitted) = (answer, false),
            (Try::Check, Some(attempt)) => (attempt.is_submitted, attempt.tries) = (true, attempt.tries + 1),
            (Try::Help, Some(attempt)) => attempt.tries = attempt.tries.max(1) + 1,
            (_, None) => {}
        }
        self.pause();
        self.ask(Ask::View);
    }

    /// Puts a clicked state in the answer, or takes it out. Tells whether a question took the click.
    pub(super) fn answer_with(&mut self, thing: Thing) -> bool {
        let (Some(stage), Some(attempt)) =
            (self.stage.as_ref().filter(|stage| stage.question.is_some()), &self.attention.attempt)
        else {
            return false;
        };
        let Some(state) = stage.scene.diagrams().flat_map(|diagram| &diagram.states).find(|state| state.thing == thing)
        else {
            return false;
        };
        let mut names: Vec<_> = attempt.answer.split(", ").filter(|name| !name.is_empty()).collect();
        match names.iter().position(|name| *name == state.name) {
            Some(index) => _ = names.remove(index),
            None => names.push(&state.name),
        }
        self.try_out(Try::Type(names.join(", ")));
        true
    }

    /// A right answer shows the step that it foretold, and one that could not be read gets its try back.
    pub(super) fn follow_verdict(&mut self) {
        let Some((question, step)) = self.stage.as_ref().and_then(|stage| Some((stage.question.as_ref()?, stage.step)))
        else {
            return;
        };
        if let Some(action) = question.if_right.clone() {
            self.act(Action::All(vec![action, Action::Go(Step::At(step + 1))]));
            self.was_right = true;
        } else if let Some(attempt) =
            self.attention.attempt.as_mut().filter(|attempt| question.is_slip && attempt.is_submitted)
        {
            (attempt.is_submitted, attempt.tries) = (false, attempt.tries.saturating_sub(1));
        }
    }
}

pub(crate) fn view(app: &App) -> Html {
    let (Some(stage), Some(attempt), lang) =
        (app.stage.as_ref().filter(|stage| stage.has_questions), &app.attention.attempt, app.attention.lang)
    else {
        return Html::default();
    };
    let idle = match stage.step + 1 == stage.steps {
        _ if app.is_busy() => lang.pick("One moment…", "Un instant…"),
        true => lang.pick("That was the last step.", "C’était la dernière étape."),
        false => {
            lang.pick("The next step has no question: go on.", "L’étape suivante n’a pas de question\u{a0}: continuez.")
        }
    };
    html! {
        <section class="quiz" aria-label={lang.pick("Let me try", "À moi")}>
            <p class="prompt" aria-live="polite">
                if app.was_right { <span class="chip colour-1">{ lang.pick("✓ Right", "✓ Juste") }</span>{ " " } }
                if app.was_right && stage.question.is_some() { <span class="soft">{ lang.pick("Next question. ", "Question suivante. ") }</span> }
                { stage.question.as_ref().map_or(html! { idle }, |question| text::view(&question.prompt, &app.send)) }
            </p>
            { stage.question.as_ref().map(|question| form(question, attempt, lang, app)).unwrap_or_default() }
            <button class="quiet" onclick={app.send.reform(|_| Message::Try(Try::Another))}>{ lang.pick("Another like this", "Un autre du même genre") }</button>
            <p class="feedback" role="status">{ stage.question.as_ref().map(|question| text::view(&question.feedback, &app.send)).unwrap_or_default() }</p>
        </section>
    }
}

fn form(question: &Question, attempt: &Attempt, lang: Lang, app: &App) -> Html {
    let oninput = app
        .send
        .reform(|event: InputEvent| Message::Try(Try::Type(event.target_unchecked_into::<HtmlInputElement>().value())));
    let onsubmit = app.send.reform(|event: SubmitEvent| {
        event.prevent_default();
        Message::Try(Try::Check)
    });
    html! {
        <form {onsubmit}>
            <input aria-label={lang.pick("Your answer", "Votre réponse")} placeholder={question.placeholder.clone()} value={attempt.answer.clone()} {oninput}
                spellcheck="false" autocapitalize="off" autocomplete="off" />
            <button class="primary">{ lang.pick("Check", "Vérifier") }</button>
            <button type="button" disabled={attempt.tries >= Attempt::SOLUTION} onclick={app.send.reform(|_| Message::Try(Try::Help))}>
                { if attempt.tries < Attempt::HINT { lang.pick("Hint", "Indice") } else { lang.pick("Answer", "Réponse") } }
            </button>
        </form>
    }
}
