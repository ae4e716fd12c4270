//! A tree. It shrinks to fit its card until its labels would be too small to read, and past that it scrolls.

use std::ops::Range;

use sagittal_scene::geometry::{FONT_SIZE, Point};
use sagittal_scene::{Emphasis, Lang, Style, Tree, TreeNode};
use web_sys::Element;
use yew::prelude::*;

use super::size::use_size;
use crate::browser::Sender;
use crate::model::{Message, Shared};

const GREATEST_SCALE: f32 = 1.35;
/// These many pixels of the card's width and height are left blank.
const PADDING: Point = Point::new(16.0, 8.0);
/// A spot is well in view if it lies between these fractions of the card's width, and of its height.
const WELL_IN_VIEW: Range<f32> = 0.15..0.75;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) tree: Shared<Tree>,
    /// No text is drawn smaller than this many pixels.
    pub(super) smallest_text: f32,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

/// Returns the least scale at which a tree is shown whole. One that needs less is shown a part at a time.
pub(super) fn least_scale(smallest_text: f32) -> f32 {
    smallest_text / FONT_SIZE
}

#[component]
pub(super) fn TreeView(Props { tree, smallest_text, lang, send }: &Props) -> Html {
    let card = use_node_ref();
    // Until the card is measured it has no room, and the tree is drawn at its smallest.
    let room = use_size(&card).unwrap_or_default();
    let bounds = tree.bounds;
    let fitting = ((room.x - PADDING.x) / bounds.width()).min((room.y - PADDING.y) / bounds.height());
    let scale = fitting.min(GREATEST_SCALE).max(least_scale(*smallest_text));
    let focus = (tree.focus - bounds.min) * scale;
    use_effect_with((focus, room, card.clone()), |(focus, room, card)| {
        if let Some(card) = card.cast::<Element>() {
            card.set_scroll_left(scroll_to_reveal(card.scroll_left(), focus.x, room.x));
            card.set_scroll_top(scroll_to_reveal(card.scroll_top(), focus.y, room.y));
        }
    });
    let style = format!("width:{}px;height:{}px", (bounds.width() * scale).floor(), (bounds.height() * scale).floor());
    let view_box = format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height());
    html! {
        <div class="canopy" ref={card} tabindex="0" role="group" aria-label={lang.pick("Tree", "Arbre")}>
            <svg class="tree" {style} viewBox={view_box}>
                <g>{ for tree.nodes.iter().filter_map(|node| branch(tree, node)) }</g>
                <g>{ for tree.nodes.iter().map(|node| label(node, send)) }</g>
            </svg>
        </div>
    }
}

/// Draws the line from a node's parent down to it. The root has none.
fn branch(tree: &Tree, child: &TreeNode) -> Option<Html> {
    let from = tree.nodes.get(child.parent?)?.position;
    let to = child.position;
    let top = from.y + TreeNode::HEIGHT / 2.0;
    let bottom = to.y - TreeNode::HEIGHT / 2.0;
    let path = format!("M{} {top}L{} {bottom}", from.x, to.x);
    Some(html! { <path key={child.key} class={emphasis_class(child.emphasis)} d={path} pathLength="1" /> })
}

fn label(node: &TreeNode, send: &Sender) -> Html {
    let onclick = node.action.clone().map(|action| send.reform(move |_| Message::Act(action.clone())));
    let pickable = onclick.is_some().then_some("pickable");
    let class = classes!("node", kind_class(node.style), emphasis_class(node.emphasis), pickable);
    let width = TreeNode::width(&node.label);
    let height = TreeNode::HEIGHT;
    let transform = format!("translate({} {})", node.position.x, node.position.y);
    html! {
        <g key={node.key} {class} {onclick} {transform}>
            <rect x={(-width / 2.0).to_string()} y={(-height / 2.0).to_string()} width={width.to_string()}
                height={height.to_string()} />
            <text>{ &node.label }</text>
        </g>
    }
}

fn kind_class(style: Style) -> &'static str {
    match style {
        Style::Strong => "inner",
        Style::Letter => "leaf",
        Style::Soft
        | Style::Prose
        | Style::Math
        | Style::Name
        | Style::Off
        | Style::Tape
        | Style::Code
        | Style::Class(_) => "empty",
        _ => "empty",
    }
}

fn emphasis_class(emphasis: Emphasis) -> Option<&'static str> {
    match emphasis {
        Emphasis::Lit => Some("lit"),
        Emphasis::Origin => Some("origin"),
        Emphasis::Plain | Emphasis::Ensuing | Emphasis::Faint => None,
        _ => None,
    }
}

/// Returns how far to scroll along one axis to bring a spot to the middle, unless it is well in view already.
fn scroll_to_reveal(scrolled: i32, spot: f32, room: f32) -> i32 {
    let well_in_view = WELL_IN_VIEW.start * room..WELL_IN_VIEW.end * room;
    if well_in_view.contains(&(spot - scrolled as f32)) { scrolled } else { (spot - room / 2.0) as i32 }
}
