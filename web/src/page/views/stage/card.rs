//! A card of the stage. When several panels share it, the one that matters most at the step is in view, and the others
//! wait behind tabs.

use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::outline::SlotKey;
use sagittal_scene::{Body, Emphasis, Lang, Panel, Role, Stage};
use sagittal_typeset::room::{keyed_panels, line_matters, row_matters};
use yew::prelude::*;

use super::arrangement::{Arrangement, Card, Place};
use super::panel::{self, Setting};
use super::type_sizes::TypeSizes;
use crate::browser::Sender;
use crate::model::Shared;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) arrangement: Shared<Arrangement>,
    /// The card has this index in the arrangement.
    pub(super) index: usize,
    pub(super) stage: Shared<Stage>,
    pub(super) sizes: TypeSizes,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

/// A tab that the user chose stays in view until the lesson itself turns to another panel.
#[derive(Clone, Copy, PartialEq)]
struct ChosenTab {
    chosen: SlotKey,
    instead_of: SlotKey,
}

/// A panel of the step in view, with its place.
#[derive(Clone, Copy)]
struct Placed<'a> {
    place: &'a Place,
    panel: &'a Panel,
}

/// Names a card after its first panel, so that a drawing keeps its elements, and glides, when the arrangement changes.
pub(super) fn key(card: &Card) -> usize {
    let SlotKey { is_in_worksheet, kind, rank } = card.places[0].slot.key;
    (rank << 8) + ((kind as usize) << 1) + usize::from(is_in_worksheet)
}

#[component]
pub(super) fn CardView(props: &Props) -> Html {
    let Props { stage, sizes, lang, send, .. } = props;
    let choice = use_state_eq(|| None::<ChosenTab>);
    let card = &props.arrangement.cards[props.index];
    let panels = keyed_panels(&stage.scene);
    let placed = |place| {
        let place: &Place = place;
        panels.iter().find(|(key, _)| *key == place.slot.key).map(|&(_, panel)| Placed { place, panel })
    };
    let present: Vec<_> = card.places.iter().filter_map(placed).collect();

    // Of several that matter as much, this takes the last, since writing comes after pictures and carries the reasoning.
    let foremost = present.iter().copied().max_by_key(|placed| urgency(placed.panel));
    let chosen = (*choice).filter(|choice| foremost.is_some_and(|first| first.place.slot.key == choice.instead_of));
    let chosen = chosen.and_then(|choice| present.iter().find(|placed| placed.place.slot.key == choice.chosen));
    let shown = chosen.copied().or(foremost);

    let tabs = match (shown, foremost) {
        (Some(shown), Some(foremost)) if card.places.len() > 1 => {
            let choice = choice.setter();
            let instead_of = foremost.place.slot.key;
            let choose = Callback::from(move |chosen| choice.set(Some(ChosenTab { chosen, instead_of })));
            Some(tabs(&present, shown, &choose, *lang))
        }
        _ => None,
    };
    let draw = |Placed { place, panel }: Placed, tabs: Option<Html>| {
        let position = position(place.rect, card.rect.min);
        let spare_height = place.spare_height(*sizes);
        let small = place.small_type(*sizes);
        let style = format!("{position};font-size:{}px;--small:{small}px;--spare:{spare_height}px", place.type_size);
        let setting = Setting { place, moment: (stage.at, stage.step), sizes: *sizes, lang: *lang, send };
        html! { <div class="place" {style}>{ panel::view(panel, tabs, setting) }</div> }
    };
    let is_in_worksheet = shown.map_or(&card.places[0], |shown| shown.place).slot.key.is_in_worksheet;
    let class = classes!("card", if is_in_worksheet { "worksheet" } else { "figure" });
    let style = format!("{};--caption:{}px", position(card.rect, Point::default()), props.arrangement.caption_size);
    html! {
        <div {class} {style}>
            { shown.map(|shown| draw(shown, tabs)) }
            { card.rule.as_ref().and_then(placed).map(|rule| draw(rule, None)) }
        </div>
    }
}

fn position(rect: Rect, origin: Point) -> String {
    let corner = rect.min - origin;
    format!("left:{}px;top:{}px;width:{}px;height:{}px", corner.x, corner.y, rect.width(), rect.height())
}

/// Ranks a panel by what it does at the step. The criteria come in order of weight.
fn urgency(panel: &Panel) -> [bool; 4] {
    let (is_answered_on, has_something_lit) = match &panel.body {
        Body::Diagram(diagram) => {
            let states = diagram.states.iter().map(|state| state.emphasis);
            let mut looks = states.chain(diagram.edges.iter().map(|edge| edge.emphasis));
            (diagram.editable || diagram.pickable, looks.any(|look| look == Emphasis::Lit))
        }
        Body::Tree(tree) => (false, tree.nodes.iter().any(|node| node.emphasis == Emphasis::Lit)),
        Body::Table(table) => (false, table.rows.items.iter().any(row_matters)),
        Body::Lines(lines) => (false, lines.items.iter().any(line_matters)),
        _ => unreachable!("every kind of panel is listed above"),
    };
    [panel.role != Role::Reference, panel.role == Role::Main, is_answered_on, has_something_lit]
}

fn tabs(present: &[Placed], shown: Placed, choose: &Callback<SlotKey>, lang: Lang) -> Html {
    let tab = |placed: &Placed| {
        let key = placed.place.slot.key;
        html! {
            <button role="tab" aria-selected={(key == shown.place.slot.key).to_string()}
                onclick={choose.reform(move |_| key)}>
                { panel::name(placed.panel, lang) }
            </button>
        }
    };
    html! { <div class="tabs" role="tablist">{ for present.iter().map(tab) }</div> }
}
