//! The form with which a teacher makes an exercise of the result in view.

use sagittal_scene::{Lang, Phrase};
use web_sys::{HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;

/// A kind of answer that an exercise can ask for.
struct AnswerKind {
    /// Its name in a link.
    name: &'static str,
    title: Phrase,
}

const ANSWER_KINDS: [AnswerKind; 5] = [
    AnswerKind { name: "automaton", title: Phrase("an automaton", "un automate") },
    AnswerKind { name: "deterministic", title: Phrase("a deterministic automaton", "un automate déterministe") },
    AnswerKind { name: "minimal", title: Phrase("a minimal automaton", "un automate minimal") },
    AnswerKind { name: "expression", title: Phrase("an expression", "une expression") },
    AnswerKind { name: "grammar", title: Phrase("a regular grammar", "une grammaire régulière") },
];

const CAUTION: Phrase = Phrase(
    "The result in view is the reference. It is not shown, but it is in the link: this is for practice, not for exams.",
    "Le résultat affiché sert de référence. Celle-ci reste cachée, mais elle est dans le lien\u{a0}: c’est pour s’entraîner, pas pour un examen.",
);

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn ExerciseForm(Props { lang, send }: &Props) -> Html {
    let task = use_node_ref();
    let asks = use_node_ref();
    let onclick = {
        let task = task.clone();
        let asks = asks.clone();
        let send = send.clone();
        move |_| {
            if let Some(task) = task.cast::<HtmlTextAreaElement>()
                && let Some(asks) = asks.cast::<HtmlSelectElement>()
            {
                send.emit(Message::SetExercise { task: task.value(), asks: asks.value() });
            }
        }
    };
    let option = |(rank, kind): (usize, &AnswerKind)| {
        html! { <option value={kind.name} selected={rank == 0}>{ kind.title.of(*lang) }</option> }
    };
    html! {
        <details>
            <summary>{ lang.pick("Set as an exercise", "En faire un exercice") }</summary>
            <p class="note">{ CAUTION.of(*lang) }</p>
            <label>{ lang.pick("Statement", "Énoncé") }<textarea ref={task} rows="2" /></label>
            <label>
                { lang.pick("The student gives", "On demande") }
                <select ref={asks}>{ for ANSWER_KINDS.iter().enumerate().map(option) }</select>
            </label>
            <button class="primary closes" {onclick}>{ lang.pick("Make the exercise", "Créer l’exercice") }</button>
        </details>
    }
}
