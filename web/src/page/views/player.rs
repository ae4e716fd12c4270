//! The buttons and the scrubber below the sentence.

use std::ops::Range;

use sagittal_scene::{Action, Lang, Stage, Step, say};
use web_sys::Element;
use yew::prelude::*;

use super::icon;
use crate::browser::{Sender, closest};
use crate::model::message::PracticeMessage;
use crate::model::playback::Pace;
use crate::model::{Message, Shared};

/// The right end of the scrubber must still fall inside the last chapter.
const ALMOST_ONE: f64 = 0.999_999;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Shared<Stage>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
    pub(super) is_playing: bool,
    pub(super) pace: Pace,
    pub(super) is_disabled: bool,
    pub(super) is_trying: bool,
}

#[component]
pub(super) fn Player(props: &Props) -> Html {
    let Props { stage, lang, send, .. } = props;
    let track = use_node_ref();
    // Unlike `disabled`, `aria-disabled` keeps the focus on a button that reaches the end of its way.
    let disabled_if = |is_useless: bool| (props.is_disabled || is_useless).to_string();
    let is_first_step = stage.step == 0;
    let is_last_step = stage.step + 1 == stage.steps;
    let is_end_of_chain = is_last_step && stage.at + 1 == stage.chain.len();
    let jump = |step| send.reform(move |_| Message::Act(Action::Go(step)));
    let first = lang.pick("First step", "Première étape");
    let last = lang.pick("Last step", "Dernière étape");
    html! {
        <div class="player" role="group" aria-label={lang.pick("Player", "Lecteur")}>
            <button class="icon" aria-label={first} title={first} aria-disabled={disabled_if(is_first_step)}
                onclick={jump(Step::At(0))}>
                { icon::view(icon::FIRST_STEP) }
            </button>
            <button class="back" aria-disabled={disabled_if(is_first_step)} onclick={send.reform(|_| Message::Previous)}>
                { "← " }<span>{ lang.pick("Back", "Retour") }</span>
            </button>
            <button class="primary next" aria-disabled={disabled_if(is_end_of_chain)}
                onclick={send.reform(|_| Message::Next)}>
                <span>{ lang.pick("Next", "Suivant") }</span>{ " →" }
            </button>
            <button class="icon" aria-label={last} title={last} aria-disabled={disabled_if(is_last_step)}
                onclick={jump(Step::Last)}>
                { icon::view(icon::LAST_STEP) }
            </button>
            { scrubber(props, &track) }
            <span class="count">{ format!("{} / {}", lang.number(stage.step + 1), lang.number(stage.steps)) }</span>
            <button class={classes!("play", props.is_playing.then_some("playing"))}
                aria-disabled={disabled_if(stage.steps == 1)} onclick={send.reform(|_| Message::TogglePlay)}>
                { if props.is_playing { "Pause" } else { lang.pick("Play", "Lecture") } }
            </button>
            <button class="pace" title={lang.pick("Speed", "Vitesse")} onclick={send.reform(|_| Message::ChangePace)}>
                { props.pace.label() }
            </button>
            if stage.has_questions {
                <button class="try" aria-keyshortcuts="Q" aria-pressed={props.is_trying.to_string()}
                    onclick={send.reform(|_| Message::Practice(PracticeMessage::Toggle))}>
                    { lang.pick("Let me try", "À moi") }
                </button>
            }
        </div>
    }
}

/// Chapters are of one width whatever their length, so that a short one can still be read and hit.
fn scrubber(Props { stage, lang, send, .. }: &Props, track: &NodeRef) -> Html {
    let on_pointer = {
        let stage = stage.clone();
        let send = send.clone();
        let track = track.clone();
        Callback::from(move |event: PointerEvent| {
            if let Some(track) = track.cast()
                && let Some(step) = seek(&event, &track, &stage)
            {
                send.emit(Message::Act(Action::Go(Step::At(step))));
            }
        })
    };
    html! {
        <div class="track" ref={track} role="slider" tabindex="0" aria-label={lang.pick("Step", "Étape")}
            aria-valuemin="1" aria-valuemax={stage.steps.to_string()} aria-valuenow={(stage.step + 1).to_string()}
            aria-valuetext={value_text(stage, *lang)} onpointerdown={on_pointer.clone()} onpointermove={on_pointer}>
            { for (0..stage.chapters.len()).map(|index| chapter(stage, index)) }
        </div>
    }
}

/// Says where the scrubber stands, for a screen reader.
fn value_text(stage: &Stage, lang: Lang) -> String {
    let step = lang.number(stage.step + 1);
    let steps = lang.number(stage.steps);
    let mut text = say!(lang, "Step {step} of {steps}", "Étape {step} sur {steps}", step, steps).to_string();
    if let Some(chapter) = stage.chapter() {
        text += ", ";
        text += &chapter.title;
    }
    text
}

/// Follows a press or a drag on the scrubber, and returns the step that it points at. A press on a title goes to the
/// start of its chapter.
fn seek(event: &PointerEvent, track: &Element, stage: &Stage) -> Option<usize> {
    let is_press = event.type_() == "pointerdown";
    if is_press {
        _ = track.set_pointer_capture(event.pointer_id());
    } else if !track.has_pointer_capture(event.pointer_id()) {
        return None;
    }
    let rect = track.get_bounding_client_rect();
    let fraction = ((f64::from(event.client_x()) - rect.left()) / rect.width()).clamp(0.0, ALMOST_ONE);
    let chapters_passed = fraction * stage.chapters.len() as f64;
    let steps = steps_of(stage, chapters_passed as usize);
    let is_on_title = closest(event, ".track span").is_some();
    if is_press && is_on_title {
        return Some(steps.start);
    }
    Some(steps.start + (chapters_passed.fract() * steps.len() as f64) as usize)
}

fn chapter(stage: &Stage, index: usize) -> Html {
    let title = &stage.chapters[index].title;
    let steps = steps_of(stage, index);
    let steps_done = (stage.step + 1).saturating_sub(steps.start).min(steps.len());
    let percent_done = steps_done * 100 / steps.len().max(1);
    html! {
        <div class={classes!(steps.contains(&stage.step).then_some("now"))} title={title.clone()}>
            <b><i style={format!("width:{percent_done}%")}></i></b><span>{ title }</span>
        </div>
    }
}

fn steps_of(stage: &Stage, chapter: usize) -> Range<usize> {
    let end = stage.chapters.get(chapter + 1).map_or(stage.steps, |next| next.first_step);
    stage.chapters[chapter].first_step..end
}
