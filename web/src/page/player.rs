//! The buttons and the scrubber below the sentence.

use std::ops::Range;

use sagittal_scene::{Action, Lang, Stage, Step};
use web_sys::Element;
use yew::prelude::*;

use crate::app::quiz::Try;
use crate::app::{Message, Send};
use crate::shared::Shared;

/// How fast Play goes, as an index into [`PACES`].
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Pace(usize);

const PACES: [(&str, f32); 4] = [("×1", 1.0), ("×2", 2.0), ("×4", 4.0), ("×½", 0.5)];

impl Pace {
    pub(crate) fn next(self) -> Pace {
        Pace((self.0 + 1) % PACES.len())
    }

    /// A longer sentence stays longer.
    pub(crate) fn milliseconds(self, characters: usize) -> u32 {
        ((1000.0 + 15.0 * characters as f32) / PACES[self.0].1) as u32
    }
}

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) stage: Shared<Stage>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
    pub(crate) is_playing: bool,
    pub(crate) pace: Pace,
    pub(crate) is_disabled: bool,
    pub(crate) is_trying: bool,
}

#[component]
pub(crate) fn Player(props: &Props) -> Html {
    let Props { stage, lang, send, .. } = props;
    let track = use_node_ref();
    // `aria-disabled` keeps the focus on a button that reaches the end of its way.
    let at_start = (props.is_disabled || stage.step == 0).to_string();
    let at_end = (props.is_disabled || stage.step + 1 == stage.steps).to_string();
    let jump = |step| send.reform(move |_| Message::Act(Action::Go(step)));
    let (first, last) = (lang.pick("First step", "Première étape"), lang.pick("Last step", "Dernière étape"));
    html! {
        <div class="player" role="group" aria-label={lang.pick("Player", "Lecteur")}>
            <button class="icon" aria-label={first} title={first} aria-disabled={at_start.clone()} onclick={jump(Step::At(0))}>
                { icon("M4 3v10M12.5 3.5 7 8l5.5 4.5z") }
            </button>
            <button aria-disabled={at_start} onclick={send.reform(|_| Message::Advance(-1))}>{ lang.pick("← Back", "← Retour") }</button>
            <button class="primary" aria-disabled={(props.is_disabled || (stage.step + 1 == stage.steps && stage.at + 1 == stage.chain.len())).to_string()} onclick={send.reform(|_| Message::Advance(1))}>
                { lang.pick("Next →", "Suivant →") }
            </button>
            <button class="icon" aria-label={last} title={last} aria-disabled={at_end} onclick={jump(Step::Last)}>
                { icon("M12 3v10M3.5 3.5 9 8l-5.5 4.5z") }
            </button>
            { scrubber(props, &track) }
            <span class="count">{ format!("{} / {}", lang.number(stage.step + 1), lang.number(stage.steps)) }</span>
            <button class="play" aria-disabled={(props.is_disabled || stage.steps == 1).to_string()} onclick={send.reform(|_| Message::TogglePlay)}>
                { if props.is_playing { "Pause" } else { lang.pick("Play", "Lecture") } }
            </button>
            <button class="pace" title={lang.pick("Speed", "Vitesse")} onclick={send.reform(|_| Message::ChangePace)}>{ PACES[props.pace.0].0 }</button>
            if stage.has_questions {
                <button class="try" aria-pressed={props.is_trying.to_string()} onclick={send.reform(|_| Message::Try(Try::Toggle))}>{ lang.pick("Let me try", "À moi") }</button>
            }
        </div>
    }
}

pub(crate) fn icon(path: &'static str) -> Html {
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

fn steps_of(stage: &Stage, chapter: usize) -> Range<usize> {
    stage.chapters[chapter].first_step..stage.chapters.get(chapter + 1).map_or(stage.steps, |next| next.first_step)
}

/// Chapters are of one width whatever their length, so that a short one can still be read and hit.
fn scrubber(Props { stage, lang, send, .. }: &Props, track: &NodeRef) -> Html {
    let seek = {
        let (stage, send, track) = (stage.clone(), send.clone(), track.clone());
        Callback::from(move |event: PointerEvent| {
            let Some(track) = track.cast::<Element>() else { return };
            if event.type_() == "pointerdown" {
                _ = track.set_pointer_capture(event.pointer_id());
            } else if !track.has_pointer_capture(event.pointer_id()) {
                return;
            }
            let rect = track.get_bounding_client_rect();
            let along = ((f64::from(event.client_x()) - rect.left()) / rect.width()).clamp(0.0, 0.999_999)
                * stage.chapters.len() as f64;
            let steps = steps_of(&stage, along as usize);
            let on_title =
                event.type_() == "pointerdown" && f64::from(event.client_y()) > rect.top() + rect.height() * 0.55;
            let step = steps.start + if on_title { 0 } else { (along.fract() * steps.len() as f64) as usize };
            send.emit(Message::Act(Action::Go(Step::At(step))));
        })
    };
    let chapter = |index: usize| {
        let steps = steps_of(stage, index);
        let done = (stage.step + 1).saturating_sub(steps.start).min(steps.len()) * 100 / steps.len().max(1);
        html! {
            <div class={classes!(steps.contains(&stage.step).then_some("now"))} title={stage.chapters[index].title.clone()}>
                <b><i style={format!("width:{done}%")}></i></b>{ &stage.chapters[index].title }
            </div>
        }
    };
    html! {
        <div class="track" ref={track} role="slider" tabindex="0" aria-label={lang.pick("Step", "Étape")} aria-valuemin="1"
            aria-valuemax={stage.steps.to_string()} aria-valuenow={(stage.step + 1).to_string()}
            onpointerdown={seek.clone()} onpointermove={seek}>
            { for (0..stage.chapters.len()).map(chapter) }
        </div>
    }
}
