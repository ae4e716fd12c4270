//! The form with which a teacher makes an exercise of the result in view.

use sagittal_scene::{Lang, Phrase};
use web_sys::{HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::{Message, Send};

const ASKS: [(&str, Phrase); 5] = [
    ("automaton", Phrase("an automaton", "un automate")),
    ("deterministic", Phrase("a deterministic automaton", "un automate déterministe")),
    ("minimal", Phrase("a minimal automaton", "un automate minimal")),
    ("expression", Phrase("an expression", "une expression")),
    ("grammar", Phrase("a regular grammar", "une grammaire régulière")),
];

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

#[component]
pub(crate) fn ExerciseForm(Props { lang, send }: &Props) -> Html {
    let (task, asks) = (use_node_ref(), use_node_ref());
    let onclick = {
        let (task, asks) = (task.clone(), asks.clone());
        send.reform(move |_| {
            let task = task.cast::<HtmlTextAreaElement>().map(|area| area.value());
            Message::SetExercise(
                task.unwrap_or_default(),
                asks.cast::<HtmlSelectElement>().map(|select| select.value()).unwrap_or_default(),
            )
        })
    };
    html! {
        <details>
            <summary>{ lang.pick("Set as an exercise", "En faire un exercice") }</summary>
            <p class="note">{ lang.pick(
                "The result in view is the reference. It is not shown, but it is in the link: this is for practice, not for exams.",
                "Le résultat affiché sert de référence. Celle-ci reste cachée, mais elle est dans le lien\u{a0}: c’est pour s’entraîner, pas pour un examen.",
            ) }</p>
            <label>{ lang.pick("Statement", "Énoncé") }<textarea ref={task} rows="2" /></label>
            <label>
                { lang.pick("The student gives", "On demande") }
                <select ref={asks}>{ for ASKS.iter().enumerate().map(|(rank, (value, title))| html! { <option value={*value} selected={rank == 0}>{ title.of(*lang) }</option> }) }</select>
            </label>
            <button class="primary closes" {onclick}>{ lang.pick("Make the exercise", "Créer l’exercice") }</button>
        </details>
    }
}
