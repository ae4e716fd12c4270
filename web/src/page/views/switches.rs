//! The switches between two ways of showing a lesson, such as fine and coarse steps.

use sagittal_scene::{Stage, Switch};
use yew::prelude::*;

use crate::browser::Sender;
use crate::model::Message;

pub(super) fn view(stage: &Stage, send: &Sender) -> Html {
    stage.switches.iter().enumerate().map(|(rank, switch)| switch_view(rank, switch, send)).collect()
}

fn switch_view(rank: usize, switch: &Switch, send: &Sender) -> Html {
    let shortcut = (rank == 0).then_some("D");
    let title = shortcut.map(|key| format!("{} ({key})", switch.label));
    html! {
        <button class="quiet switch" role="switch" aria-checked={switch.is_on.to_string()} aria-keyshortcuts={shortcut}
            {title} onclick={send.reform(move |_| Message::Flip(rank))}>
            { &switch.label }
        </button>
    }
}
