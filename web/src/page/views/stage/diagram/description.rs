//! The diagram as a table, for a screen reader.

use sagittal_scene::{Diagram, Emphasis, Lang, State};
use yew::prelude::*;

pub(super) fn view(diagram: &Diagram, lang: Lang) -> Html {
    let visible = diagram.states.iter().enumerate().filter(|(_, state)| !state.merged);
    let row = |(index, state): (usize, &State)| {
        html! { <Row key={index} name={state_in_words(state, lang)} edges={edges_from(diagram, index, lang)} /> }
    };
    html! {
        <div class="unseen"><table>
            <tr><th scope="col">{ lang.pick("state", "état") }</th><th scope="col">{ "transitions" }</th></tr>
            { for visible.map(row) }
        </table></div>
    }
}

/// Returns a state's name, followed by all that its look says.
pub(super) fn state_in_words(state: &State, lang: Lang) -> String {
    let mut words = state.name.clone();
    // These two words are the same in both languages.
    if state.entry.is_some() {
        words += ", initial";
    }
    if state.accepting {
        words += ", final";
    }
    if let Some(class) = state.class.as_ref().filter(|class| !class.tag.is_empty()) {
        words += lang.pick(", class ", ", classe ");
        words += &class.tag;
    }
    words + emphasis_in_words(state.emphasis, lang)
}

/// Returns words that follow a state or a transition, and so agree with either in French.
pub(super) fn emphasis_in_words(emphasis: Emphasis, lang: Lang) -> &'static str {
    match emphasis {
        Emphasis::Lit | Emphasis::Ensuing => lang.pick(" (highlighted)", " (en évidence)"),
        Emphasis::Origin => lang.pick(" (this step starts here)", " (point de départ de l’étape)"),
        Emphasis::Faint => lang.pick(" (greyed out)", " (en grisé)"),
        Emphasis::Plain => "",
        _ => "",
    }
}

fn edges_from(diagram: &Diagram, state: usize, lang: Lang) -> String {
    let to = lang.pick("to", "vers");
    let mut phrases = Vec::new();
    for edge in diagram.edges.iter().filter(|edge| edge.from == state) {
        let target = &diagram.states[edge.to].name;
        phrases.push(format!("{} {to} {target}{}", edge.label, emphasis_in_words(edge.emphasis, lang)));
    }
    if let Some(pending) = diagram.pending.as_ref().filter(|pending| pending.from == state) {
        let target = lang.pick("a state yet to be found", "un état à déterminer");
        phrases.push(format!("{} {to} {target}{}", pending.label, emphasis_in_words(Emphasis::Lit, lang)));
    }
    phrases.join("; ")
}

#[derive(Properties, PartialEq)]
struct Props {
    name: String,
    edges: String,
}

/// A row is a component, so that those which a step leaves alone are not rendered again.
#[component]
fn Row(Props { name, edges }: &Props) -> Html {
    html! { <tr><th scope="row">{ name }</th><td>{ edges }</td></tr> }
}
