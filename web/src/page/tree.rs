//! A tree. It shrinks to fit its card until its labels would be too small to read, and past that it scrolls.

use sagittal_scene::geometry::Point;
use sagittal_scene::{Emphasis, Lang, Style, Tree, TreeNode};
use web_sys::Element;
use yew::prelude::*;

use crate::app::{Message, Send};
use crate::shared::Shared;
use crate::size::use_size;

const LEAST_SCALE: f32 = 0.56;
const GREATEST_SCALE: f32 = 1.35;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) tree: Shared<Tree>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

#[component]
pub(crate) fn TreeView(Props { tree, lang, send }: &Props) -> Html {
    let node = use_node_ref();
    let (room, bounds) = (use_size(&node).unwrap_or_default(), tree.bounds);
    let fitting = ((room.x - 16.0) / bounds.width()).min((room.y - 8.0) / bounds.height());
    let scale = fitting.clamp(LEAST_SCALE, GREATEST_SCALE);
    let focus = (tree.focus - bounds.min).scaled(Point::new(scale, scale));
    use_effect_with((focus, room, node.clone()), |(focus, room, node)| {
        node.cast::<Element>().inspect(|scroller| reveal(scroller, *focus, *room));
    });
    let branch = |child: &TreeNode| {
        let (from, to) = (tree.nodes.get(child.parent?)?.position, child.position);
        let (top, bottom) = (from.y + TreeNode::HEIGHT / 2.0, to.y - TreeNode::HEIGHT / 2.0);
        let path = format!("M{} {top}L{} {bottom}", from.x, to.x);
        Some(html! { <path key={child.key} class={emphasis(child)} d={path} pathLength="1" /> })
    };
    let style = format!("width:{}px;height:{}px", (bounds.width() * scale).floor(), (bounds.height() * scale).floor());
    let view_box = format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height());
    html! {
        <div class="canopy" ref={node} tabindex="0" role="group" aria-label={lang.pick("Tree", "Arbre")}>
            <svg class="tree" {style} viewBox={view_box}>
                <g>{ for tree.nodes.iter().filter_map(branch) }</g>
                <g>{ for tree.nodes.iter().map(|node| label(node, send)) }</g>
            </svg>
        </div>
    }
}

fn label(node: &TreeNode, send: &Send) -> Html {
    let kind = match node.style {
        Style::Strong => "inner",
        Style::Letter => "leaf",
        _ => "empty",
    };
    let onclick = node.action.clone().map(|action| send.reform(move |_| Message::Act(action.clone())));
    let class = classes!("node", kind, emphasis(node), onclick.is_some().then_some("pickable"));
    let (width, height) = (TreeNode::width(&node.label), TreeNode::HEIGHT);
    let [x, y, width, height] = [-width / 2.0, -height / 2.0, width, height].map(|length| format!("{length}"));
    html! {
        <g key={node.key} {class} {onclick} transform={format!("translate({} {})", node.position.x, node.position.y)}>
            <rect {x} {y} {width} {height} />
            <text>{ &node.label }</text>
        </g>
    }
}

fn emphasis(node: &TreeNode) -> Option<&'static str> {
    match node.emphasis {
        Emphasis::Lit => Some("lit"),
        Emphasis::Origin => Some("origin"),
        _ => None,
    }
}

/// Scrolls a spot to the middle, unless it is well in view.
fn reveal(scroller: &Element, spot: Point, room: Point) {
    let scrolled = |now: i32, spot: f32, room: f32| match (0.15 * room..0.75 * room).contains(&(spot - now as f32)) {
        true => now,
        false => (spot - room / 2.0) as i32,
    };
    scroller.set_scroll_left(scrolled(scroller.scroll_left(), spot.x, room.x));
    scroller.set_scroll_top(scrolled(scroller.scroll_top(), spot.y, room.y));
}
