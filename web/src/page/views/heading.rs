//! The slim line above the stage, on a slide or a small screen: the lesson's title, its input, and where it stands.

use sagittal_scene::{Stage, Text};
use yew::prelude::*;

use super::chain::Chain;
use super::dropdown::Dropdown;
use super::presenter::PresenterTools;
use super::{header, icon, side, switches, text};
use crate::browser::Sender;
use crate::model::history::Direction;
use crate::model::{Message, Model};

/// Draws the heading of a slide.
pub(super) fn for_slide(model: &Model, send: &Sender) -> Html {
    let stage = model.shown.stage.as_ref();
    html! {
        <div class="heading">
            { title(model) }
            if let Some(stage) = stage {
                <p class="subject">{ text::view(&stage.subject, send) }</p>
                { topic(stage, send) }
            }
            <PresenterTools stage={stage.cloned()} about={&model.shown.about} lang={model.lang()} {send}
                class_answers_first={model.presentation.class_answers_first} />
        </div>
    }
}

/// Draws the heading of a small screen, whose menu holds the chain and the top bar.
pub(super) fn for_small_screen(model: &Model, send: &Sender) -> Html {
    let lang = model.lang();
    let stage = model.shown.stage.as_ref();
    let to_input = lang.pick("Input and operations", "Saisie et opérations");
    html! {
        <div class="heading">
            // The key closes the menu when it has opened other work, such as a file.
            <Dropdown key={model.autosave.work()} class="quiet icon opens-menu" label="Menu" icon={icon::MENU}>
                <div class="site-menu">
                    if let Some(stage) = stage {
                        <Chain {stage} about={&model.shown.about} {lang} {send} />
                    }
                    <button class="quiet closes" onclick={|_| side::reveal()}>{ to_input }</button>
                    if stage.is_some_and(|stage| stage.steps > 1) && !model.playback.is_playing {
                        <button class="quiet closes" onclick={send.reform(|_| Message::TogglePlay)}>
                            { lang.pick("Play the steps", "Faire défiler") }
                        </button>
                    }
                    { header::tools(model, send) }
                </div>
            </Dropdown>
            { title(model) }
            <button class="subject" title={to_input} onclick={|_| side::reveal()}>
                { icon::view(icon::PENCIL) }
                <span>
                    if let Some(stage) = stage.filter(|stage| stage.at > 0) {
                        { text::view(&stage.subject, send) }
                    } else {
                        { to_input }
                    }
                </span>
            </button>
            if let Some(stage) = stage.filter(|stage| stage.at > 0) {
                { topic(stage, send) }
                <span class="switches">{ switches::view(stage, send) }</span>
            } else {
                // While drawing, undo must not be two taps away.
                <span class="history">
                    { header::history_button(Direction::Back, model.history.can_go(Direction::Back), lang, send) }
                </span>
            }
        </div>
    }
}

fn title(model: &Model) -> Html {
    let title = model.shown.stage.as_ref().map_or("Sagittal", |stage| &stage.chain[stage.at].title);
    html! { <h1>{ title }</h1> }
}

/// Draws the scene's topic or, if it has none, the title of its chapter. The input has neither.
fn topic(stage: &Stage, send: &Sender) -> Html {
    let mut topic = stage.scene.topic.clone();
    if topic.is_empty()
        && stage.at > 0
        && let Some(chapter) = stage.chapter()
    {
        topic = Text::from(chapter.title.as_str());
    }
    html! { <p class="topic">{ text::view(&topic, send) }</p> }
}
