//! The operations on offer, under their headings.

use sagittal_scene::{Choice, Group, Lang};
use yew::prelude::*;

use super::search::{self, search_box};
use crate::browser::Sender;
use crate::model::{Message, Shared};

/// A menu of more operations than this has a search box, and folds its groups.
const SHORT_MENU: usize = 10;
/// A folded group shows this many of its operations.
const SHOWN_WHEN_FOLDED: usize = 2;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) groups: Shared<Vec<Group>>,
    /// The name of the operation in view.
    #[prop_or_default]
    pub(super) current: Option<String>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

/// What decides which operations are shown.
struct Filter<'a> {
    is_long: bool,
    query: &'a str,
    /// The index of the one group that the user has unfolded.
    unfolded: &'a UseStateHandle<Option<usize>>,
}

#[component]
pub(super) fn Menu(props: &Props) -> Html {
    let Props { groups, lang, .. } = props;
    let query = use_state(String::new);
    let unfolded = use_state(|| None);
    let is_long = groups.iter().map(|group| group.choices.len()).sum::<usize>() > SHORT_MENU;
    let filter = Filter { is_long, query: &query, unfolded: &unfolded };
    let has_match = groups.iter().any(|group| group.choices.iter().any(|choice| filter.finds(group, choice)));
    html! {
        <>
            if is_long {
                { search_box(lang.pick("Find an operation", "Chercher une opération"), &query) }
            }
            { for groups.iter().enumerate().map(|(index, group)| group_view(index, group, &filter, props)) }
            if is_long && !has_match {
                <p class="note">{
                    lang.pick("No operation of that name applies here.", "Aucune opération de ce nom ne s’applique ici.")
                }</p>
            }
        </>
    }
}

impl Filter<'_> {
    /// A short menu has no search box, so it ignores a query that is left over from a long one.
    fn finds(&self, group: &Group, choice: &Choice) -> bool {
        !self.is_long || search::matches(self.query, &[&choice.title, &choice.name, &choice.keywords, &group.title])
    }
}

impl Props {
    fn is_current(&self, choice: &Choice) -> bool {
        self.current.as_ref() == Some(&choice.name)
    }
}

fn group_view(index: usize, group: &Group, filter: &Filter, props: &Props) -> Html {
    let can_fold = filter.is_long && filter.query.is_empty() && group.choices.len() > SHOWN_WHEN_FOLDED;
    let is_folded = can_fold && **filter.unfolded != Some(index);
    let mut shown = Vec::new();
    for (rank, choice) in group.choices.iter().enumerate() {
        let is_folded_away = is_folded && rank >= SHOWN_WHEN_FOLDED && !props.is_current(choice);
        if !is_folded_away && filter.finds(group, choice) {
            shown.push(choice_view(choice, props));
        }
    }
    if shown.is_empty() {
        return Html::default();
    }
    let set_unfolded = filter.unfolded.setter();
    let on_toggle = move |_| set_unfolded.set(is_folded.then_some(index));
    html! {
        <>
            <h2 class="group">
                { &group.title }
                if can_fold {
                    <button class="link" aria-expanded={(!is_folded).to_string()} onclick={on_toggle}>
                        if is_folded {
                            { props.lang.pick("Show all", "Tout afficher") }
                        } else {
                            { props.lang.pick("Show fewer", "Réduire") }
                        }
                    </button>
                }
            </h2>
            <ul class="choices">{ for shown }</ul>
        </>
    }
}

fn choice_view(choice: &Choice, props: &Props) -> Html {
    let chosen = Box::new(choice.clone());
    let onclick = props.send.reform(move |_| {
        // On a small screen the menu lies below the lesson, which is now what matters.
        gloo::utils::document_element().set_scroll_top(0);
        Message::Choose(chosen.clone())
    });
    html! {
        <li>
            <button class="closes" data-operation={choice.name.clone()}
                aria-current={props.is_current(choice).then_some("true")} {onclick}>
                { &choice.title }
            </button>
        </li>
    }
}
