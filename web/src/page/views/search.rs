//! A search box, and what its query matches.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

const COMBINING_ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';

pub(super) fn search_box(label: &'static str, query: &UseStateHandle<String>) -> Html {
    let set_query = query.setter();
    let oninput = move |event: InputEvent| set_query.set(event.target_unchecked_into::<HtmlInputElement>().value());
    let value = String::clone(query);
    html! { <input class="search" type="search" placeholder={label} aria-label={label} {value} {oninput} /> }
}

/// Tells whether every word of the query is in one of the texts, whatever the case and the accents.
pub(super) fn matches(query: &str, texts: &[&str]) -> bool {
    if query.is_empty() {
        return true;
    }
    let haystack = fold(&texts.join(" "));
    fold(query).split_whitespace().all(|word| haystack.contains(word))
}

/// Returns a text in lower case, without accents or apostrophes. The browser does the work, so the page
/// needs no Unicode tables.
fn fold(text: &str) -> String {
    let decomposed = String::from(js_sys::JsString::from(text).normalize("NFD").to_lower_case());
    // Titles have the typographer's apostrophe, which no keyboard has.
    decomposed.replace(|character| COMBINING_ACCENTS.contains(&character) || matches!(character, '’' | '\''), "")
}
