//! The diagram as a table, for a screen reader.

use sagittal_scene::{Diagram, Lang, State};
use yew::prelude::*;

pub(super) fn view(diagram: &Diagram, lang: Lang) -> Html {
    let visible = diagram.states.iter().enumerate().filter(|(_, state)| !state.merged);
    let row = |(index, state): (usize, &State)| {
        html! { <Row key={index} name={name_with_roles(state)} edges={edges_from(diagram, index, lang)} /> }
    };
    html! {
        <div class="unseen"><table>
            <tr><th scope="col">{ lang.pick("state", "état") }</th><th scope="col">{ "transitions" }</th></tr>
            { for visible.map(row) }
        </table></div>
    }
}

/// The words for the roles are the same in both languages.
fn name_with_roles(state: &State) -> String {
    let mut name = state.name.clone();
    if state.entry.is_some() {
        name += ", initial";
    }
    if state.accepting {
        name += ", final";
    }
    name
}

fn edges_from(diagram: &Diagram, state: usize, lang: Lang) -> String {
    let to = lang.pick("to", "vers");
    let leaving = diagram.edges.iter().filter(|edge| edge.from == state);
    let phrases: Vec<_> = leaving.map(|edge| format!("{} {to} {}", edge.label, diagram.states[edge.to].name)).collect();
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
