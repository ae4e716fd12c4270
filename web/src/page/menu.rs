use sagittal_scene::{Choice, Group};
use yew::prelude::*;

use crate::app::{Message, Send};

/// The operations on offer, under their headings.
pub(crate) fn view(groups: &[Group], current: Option<&str>, send: &Send) -> Html {
    let choice = |choice: &Choice| {
        let action = choice.action.clone();
        html! {
            <li>
                <button class="closes" data-operation={choice.name.clone()} aria-current={(current == Some(&choice.name)).then_some("true")}
                    onclick={send.reform(move |_| Message::Act(action.clone()))}>{ &choice.title }</button>
            </li>
        }
    };
    let group = |group: &Group| html! { <><h2>{ &group.title }</h2><ul class="choices">{ for group.choices.iter().map(choice) }</ul></> };
    groups.iter().map(group).collect()
}
