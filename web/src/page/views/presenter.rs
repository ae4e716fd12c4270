//! The presenter's buttons, which stay off the slide until the pointer moves.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use sagittal_scene::{Lang, Stage, Text};
use yew::prelude::*;

use super::{chain, header, switches};
use crate::browser::Sender;
use crate::model::{Message, Shared};

/// The buttons stay for this long after the pointer has stopped.
const MILLISECONDS_AWAKE: u32 = 2500;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Option<Shared<Stage>>,
    pub(super) about: Shared<Vec<Text>>,
    pub(super) class_answers_first: bool,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn PresenterTools(props: &Props) -> Html {
    let Props { about, lang, send, .. } = props;
    let is_awake = use_state_eq(|| false);
    use_effect_with(is_awake.setter(), |set_awake| {
        let listener = wake_on_movement(set_awake.clone());
        move || drop(listener)
    });
    html! {
        <div class={classes!("presenter-tools", is_awake.then_some("awake"))}>
            if let Some(stage) = props.stage.as_ref().filter(|stage| stage.at > 0) {
                { switches::view(stage, send) }
                <button class="quiet switch" role="switch" aria-checked={props.class_answers_first.to_string()}
                    aria-keyshortcuts="H" onclick={send.reform(|_| Message::ToggleClassFirst)}>
                    { lang.pick("Class answers first", "La salle répond d’abord") }
                </button>
                { chain::how_it_works(stage, about, *lang, send) }
            }
            { header::help_button(*lang, send) }
            <button class="quiet" aria-keyshortcuts="Escape" onclick={send.reform(|_| Message::StopPresenting)}>
                { lang.pick("Leave", "Quitter") }
            </button>
        </div>
    }
}

fn wake_on_movement(set_awake: UseStateSetter<bool>) -> EventListener {
    let mut sleep = None;
    EventListener::new(&window(), "pointermove", move |_| {
        set_awake.set(true);
        let set_awake = set_awake.clone();
        // Dropping the timeout before this one stops it.
        sleep.replace(Timeout::new(MILLISECONDS_AWAKE, move || set_awake.set(false)));
    })
}
