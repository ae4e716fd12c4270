use sagittal_scene::{Choice, Group, Lang};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::{Message, Send};
use crate::shared::Shared;

/// A group shows so many of its operations until it is opened, and a longer menu has a search box.
const SHOWN_AT_FIRST: usize = 2;
const SHORT_MENU: usize = 10;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) groups: Shared<Vec<Group>>,
    #[prop_or_default]
    pub(crate) current: Option<String>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

/// The operations on offer, under their headings.
#[component]
pub(crate) fn Menu(Props { groups, current, lang, send }: &Props) -> Html {
    let (query, opened) = (use_state(String::new), use_state(|| None::<usize>));
    let is_long = groups.iter().map(|group| group.choices.len()).sum::<usize>() > SHORT_MENU;
    let is_current = |choice: &Choice| current.as_ref() == Some(&choice.name);
    let is_found =
        |group: &Group, choice: &Choice| !is_long || matches(&query, &[&choice.title, &choice.name, &group.title]);
    let choice = |choice: &Choice| {
        let action = choice.action.clone();
        html! {
            <li>
                <button class="closes" data-operation={choice.name.clone()} aria-current={is_current(choice).then_some("true")}
                    onclick={send.reform(move |_| Message::Act(action.clone()))}>{ &choice.title }</button>
            </li>
        }
    };
    let group = |(index, group): (usize, &Group)| {
        let can_fold = is_long && query.is_empty() && group.choices.len() > SHOWN_AT_FIRST;
        let is_folded = can_fold && *opened != Some(index);
        let is_shown = |(rank, choice): &(usize, &Choice)| {
            is_found(group, choice) && (!is_folded || *rank < SHOWN_AT_FIRST || is_current(choice))
        };
        let shown: Vec<_> = group.choices.iter().enumerate().filter(is_shown).map(|(_, shown)| choice(shown)).collect();
        let opened = opened.clone();
        html! {
            if !shown.is_empty() {
                <h2 class="group">
                    { &group.title }
                    if can_fold {
                        <button class="link" aria-expanded={(!is_folded).to_string()} onclick={move |_| opened.set(is_folded.then_some(index))}>
                            { if is_folded { format!("{} {}", lang.pick("all", "voir les"), group.choices.len()) } else { lang.pick("fewer", "réduire").into() } }
                        </button>
                    }
                </h2>
                <ul class="choices">{ for shown }</ul>
            }
        }
    };
    let is_fruitless = !groups.iter().any(|group| group.choices.iter().any(|choice| is_found(group, choice)));
    html! {
        <>
            if is_long { { search_box(lang.pick("Find an operation", "Chercher une opération"), &query) } }
            { for groups.iter().enumerate().map(group) }
            if is_long && is_fruitless { <p class="note">{ lang.pick("No operation of that name applies here.", "Aucune opération de ce nom ne s’applique ici.") }</p> }
        </>
    }
}

pub(crate) fn search_box(label: &'static str, query: &UseStateHandle<String>) -> Html {
    let set_query = query.setter();
    let oninput = move |event: InputEvent| set_query.set(event.target_unchecked_into::<HtmlInputElement>().value());
    html! { <input class="search" type="search" placeholder={label} aria-label={label} value={(**query).clone()} {oninput} /> }
}

/// Whether every word of the query is in one of the texts, whatever the case and the accents.
pub(crate) fn matches(query: &str, texts: &[&str]) -> bool {
    let folded = |text: &str| {
        let decomposed = String::from(js_sys::JsString::from(text).normalize("NFD").to_lower_case());
        decomposed.replace(|c| ('\u{300}'..='\u{36f}').contains(&c), "")
    };
    query.is_empty() || {
        let all = folded(&texts.join(" "));
        folded(query).split_whitespace().all(|word| all.contains(word))
    }
}
