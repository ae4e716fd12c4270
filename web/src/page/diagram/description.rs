//! The diagram as a table, for a screen reader.

use sagittal_scene::{Diagram, Lang, State};
use yew::prelude::*;

pub(super) fn view(diagram: &Diagram, lang: Lang) -> Html {
    let row = |(index, state): (usize, &State)| {
        let roles = [(state.entry.is_some(), ", initial"), (state.accepting, ", final")];
        let name = state.name.clone() + &roles.iter().filter(|role| role.0).map(|role| role.1).collect::<String>();
        let leaving = diagram.edges.iter().filter(|edge| edge.from == index);
        let edges: Vec<_> = leaving
            .map(|edge| format!("{} {} {}", edge.label, lang.pick("to", "vers"), diagram.states[edge.to].name))
            .collect();
        html! { <Row key={index} {name} edges={edges.join("; ")} /> }
    };
    html! {
        <div class="unseen"><table>
            <tr><th scope="col">{ lang.pick("state", "état") }</th><th scope="col">{ "transitions" }</th></tr>
            { for diagram.states.iter().enumerate().filter(|(_, state)| !state.merged).map(row) }
        </table></div>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    name: String,
    edges: String,
}

#[component]
fn Row(Props { name, edges }: &Props) -> Html {
    html! { <tr><th scope="row">{ name }</th><td>{ edges }</td></tr> }
}
