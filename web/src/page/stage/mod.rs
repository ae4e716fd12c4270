//! The panels of a scene.

mod arrangement;
mod list;

use sagittal_scene::{Body, Lang, Panel, Stage};
use yew::prelude::*;

use crate::app::Send;
use crate::browser::closest;
use crate::diagram::DiagramView;
use crate::shared::Shared;
use crate::size::use_size;
use crate::tree::TreeView;
use crate::{entry, text};

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) stage: Shared<Stage>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

#[component]
pub(crate) fn StageView(props: &Props) -> Html {
    let (node, pointed) = (use_node_ref(), use_node_ref());
    let size = use_size(&node);
    let scene = &props.stage.scene;
    // A style rule marks every place of the thing pointed at, and nothing has to be rendered again.
    let point = {
        let pointed = pointed.clone();
        Callback::from(move |event: PointerEvent| {
            let thing = closest(&event, "[data-thing]").filter(|_| event.type_() == "pointerover");
            let key = thing.and_then(|thing| thing.get_attribute("data-thing"));
            let rule =
                key.map(|key| format!("[data-thing='{key}']{{--pointed:var(--pointer);--pointed-ring:visible}}"));
            pointed.get().inspect(|style| style.set_text_content(rule.as_deref()));
        })
    };
    let figure = |(index, figure): (usize, &Panel)| {
        html! { <div class="card figure" style={format!("grid-area:f{index}")}>{ panel(figure, props) }</div> }
    };
    html! {
        <div class="stage" ref={node} style={size.map(|size| arrangement::grid(scene, size))}
            onpointerover={point.clone()} onpointerleave={point}>
            <style ref={pointed}></style>
            if size.is_some() {
                { for scene.figures.iter().enumerate().map(figure) }
                if !scene.worksheet.is_empty() {
                    <div class="card worksheet"><div>{ for scene.worksheet.iter().map(|sheet| panel(sheet, props)) }</div></div>
                }
            }
        </div>
    }
}

fn panel(panel: &Panel, Props { lang, send, .. }: &Props) -> Html {
    let (class, body) = match &panel.body {
        Body::Diagram(diagram) => {
            ("drawing", html! { <DiagramView diagram={Shared::new(diagram.clone())} lang={*lang} {send} /> })
        }
        Body::Table(table) => ("table", list::table(table, *lang, send)),
        Body::Lines(lines) => ("lines", list::lines(lines, *lang, send)),
        Body::Tree(tree) => ("grove", html! { <TreeView tree={Shared::new(tree.clone())} lang={*lang} {send} /> }),
        _ => return Html::default(),
    };
    html! {
        <section class={classes!("panel", class)}>
            if !panel.title.is_empty() { <h2>{ text::view(&panel.title, send) }</h2> }
            { body }
            if !panel.entries.is_empty() { <p class="entries">{ for panel.entries.iter().map(|entry| entry::view(entry, true, send)) }</p> }
            if !panel.note.is_empty() { <p class="note">{ text::view(&panel.note, send) }</p> }
        </section>
    }
}
