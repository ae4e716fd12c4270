//! The stage: the panels of a scene, each in the place that the arrangement gives it.

mod arrangement;
mod card;
mod diagram;
mod entry;
mod fold;
mod lines;
mod panel;
mod scroller;
mod size;
mod table;
mod tree;
mod type_sizes;

use sagittal_scene::geometry::Point;
use sagittal_scene::outline::{Outline, Slot};
use sagittal_scene::{Lang, Stage};
use yew::prelude::*;

use self::arrangement::{Arrangement, arrange, for_chapter};
use self::card::CardView;
use self::size::use_size;
use self::type_sizes::TypeSizes;
use crate::browser::{Sender, closest};
use crate::model::Shared;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) stage: Shared<Stage>,
    pub(super) is_presenting: bool,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

/// An arrangement is kept for as long as its outline and these stay the same.
#[derive(Clone, Copy, PartialEq)]
struct Room {
    stage: Point,
    sizes: TypeSizes,
}

#[component]
pub(super) fn StageView(Props { stage, is_presenting, lang, send }: &Props) -> Html {
    let node = use_node_ref();
    let style_sheet = use_node_ref();
    let sizes = TypeSizes::for_window(window_size(), *is_presenting);
    let room = use_size(&node).map(|stage| Room { stage, sizes });
    let arrangement = use_arrangement(&stage.outline, room);
    let on_pointer = {
        let style_sheet = style_sheet.clone();
        Callback::from(move |event: PointerEvent| {
            if let Some(style_sheet) = style_sheet.get() {
                style_sheet.set_text_content(pointing_rule(&event).as_deref());
            }
        })
    };
    let cards = arrangement.iter().flat_map(|arrangement| {
        arrangement.cards.iter().enumerate().map(|(index, card)| {
            let arrangement = arrangement.clone();
            html! { <CardView key={card::key(card)} {arrangement} {index} {stage} {sizes} lang={*lang} {send} /> }
        })
    });
    html! {
        <div id="stage" class="stage" ref={node} style={format!("--least:{}px", sizes.least)}
            onpointerover={on_pointer.clone()} onpointerleave={on_pointer}>
            <style ref={style_sheet}></style>
            <>{ for cards }</>
        </div>
    }
}

/// Returns the arrangement, once the stage has been measured. It is searched for again only when the outline changes.
#[hook]
fn use_arrangement(outline: &Outline, room: Option<Room>) -> Option<Shared<Arrangement>> {
    let shared = use_memo((outline.neighbourhood.clone(), room), |(slots, room): &(Vec<Slot>, _)| {
        room.map(|room: Room| arrange(slots, room.stage, room.sizes))
    });
    let chosen = use_memo((outline.clone(), room), |(outline, room)| {
        let room = (*room)?;
        Some(Shared::new(for_chapter(outline, shared.as_ref().as_ref()?, room.stage, room.sizes)))
    });
    (*chosen).clone()
}

fn window_size() -> Point {
    let window = gloo::utils::window();
    let pixels = |length: Result<wasm_bindgen::JsValue, _>| length.ok().and_then(|length| length.as_f64());
    let width = pixels(window.inner_width()).unwrap_or(0.0);
    let height = pixels(window.inner_height()).unwrap_or(0.0);
    Point::new(width as f32, height as f32)
}

/// Returns a style rule that marks every place of the thing under the pointer, so that nothing is rendered again.
fn pointing_rule(event: &PointerEvent) -> Option<String> {
    if event.type_() != "pointerover" {
        return None;
    }
    let key = closest(event, "[data-thing]")?.get_attribute("data-thing")?;
    Some(format!("[data-thing='{key}']{{--pointed:var(--pointer);--pointed-ring:visible}}"))
}
