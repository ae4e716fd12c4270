//! The panels of a scene.

mod arrangement;
mod diagram;
mod entry;
mod lines;
mod scroller;
mod size;
mod table;
mod tree;

use sagittal_scene::{Body, Lang, Panel, Stage};
use yew::prelude::*;

use self::diagram::DiagramView;
use self::entry::Placeholder;
use self::size::use_size;
use self::tree::TreeView;
use super::text;
use crate::browser::{Sender, closest};
use crate::model::Shared;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Shared<Stage>,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

#[component]
pub(super) fn StageView(props: &Props) -> Html {
    let node = use_node_ref();
    let style_sheet = use_node_ref();
    let size = use_size(&node);
    let scene = &props.stage.scene;
    let on_pointer = {
        let style_sheet = style_sheet.clone();
        Callback::from(move |event: PointerEvent| {
            if let Some(style_sheet) = style_sheet.get() {
                style_sheet.set_text_content(pointing_rule(&event).as_deref());
            }
        })
    };
    let figure = |(index, figure): (usize, &Panel)| {
        html! { <div class="card figure" style={format!("grid-area:f{index}")}>{ panel(figure, props) }</div> }
    };
    html! {
        <div class="stage" ref={node} style={size.map(|size| arrangement::grid(scene, size))}
            onpointerover={on_pointer.clone()} onpointerleave={on_pointer}>
            <style ref={style_sheet}></style>
            if size.is_some() {
                { for scene.figures.iter().enumerate().map(figure) }
                if !scene.worksheet.is_empty() {
                    <div class="card worksheet">
                        <div>{ for scene.worksheet.iter().map(|sheet| panel(sheet, props)) }</div>
                    </div>
                }
            }
        </div>
    }
}

/// Returns a style rule that marks every place of the thing under the pointer, so that nothing is rendered again.
fn pointing_rule(event: &PointerEvent) -> Option<String> {
    if event.type_() != "pointerover" {
        return None;
    }
    let key = closest(event, "[data-thing]")?.get_attribute("data-thing")?;
    Some(format!("[data-thing='{key}']{{--pointed:var(--pointer);--pointed-ring:visible}}"))
}

fn panel(panel: &Panel, Props { lang, send, .. }: &Props) -> Html {
    let lang = *lang;
    let section = |class: &'static str, body: Html| {
        html! {
            <section class={classes!("panel", class)}>
                if !panel.title.is_empty() {
                    <h2>{ text::view(&panel.title, send) }</h2>
                }
                { body }
                if !panel.entries.is_empty() {
                    <p class="entries">
                        { for panel.entries.iter().map(|entry| entry::view(entry, Placeholder::Label, send)) }
                    </p>
                }
                if !panel.note.is_empty() {
                    <p class="note">{ text::view(&panel.note, send) }</p>
                }
            </section>
        }
    };
    match &panel.body {
        Body::Diagram(diagram) => {
            let diagram = Shared::new(diagram.clone());
            section("drawing", html! { <DiagramView {diagram} smallest_text=12.0 {lang} {send} /> })
        }
        Body::Table(table) => section("table", table::view(table, send)),
        Body::Lines(lines) => section("lines", lines::view(lines, lang, send)),
        Body::Tree(tree) => {
            section("grove", html! { <TreeView tree={Shared::new(tree.clone())} smallest_text=12.0 {lang} {send} /> })
        }
        _ => Html::default(),
    }
}
