//! A tree. It shrinks to fit its card until its labels would be too small to read, and past that it follows the step.

use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Emphasis, Lang, Style, Tree, TreeNode};
use sagittal_typeset::label::{of_letters, of_name};
use web_sys::Element;
use yew::prelude::*;

use super::diagram::framing::{Importance, Subject, fades};
use super::diagram::lettering::TextLimits;
use super::diagram::{self, fit_button, importance};
use super::size::use_size;
use crate::browser::Sender;
use crate::model::{Message, Shared};

/// A label can grow by this share of its size before it is too high for its pill.
const GREATEST_LABEL_GROWTH: f32 = 0.3;
/// This is the bit of the main button among those of a mouse that are down.
const MAIN_BUTTON: u16 = 1;

#[derive(Properties, PartialEq)]
pub(super) struct Props {
    pub(super) tree: Shared<Tree>,
    /// No text is drawn smaller than this many pixels, unless the user asks for it.
    pub(super) smallest_text: f32,
    pub(super) lang: Lang,
    pub(super) send: Sender,
}

/// Returns the least scale at which a tree is shown whole. One that needs less is shown a part at a time.
pub(super) fn least_scale(smallest_text: f32) -> f32 {
    TextLimits { smallest: smallest_text, growth: GREATEST_LABEL_GROWTH }.least_scale()
}

#[component]
pub(super) fn TreeView(Props { tree, smallest_text, lang, send }: &Props) -> Html {
    let card = use_node_ref();
    let wants_overview = use_state_eq(|| false);
    let scrolled = use_state_eq(Point::default);
    // Until the card is measured it has no room, and the tree is drawn at its smallest.
    let room = use_size(&card).unwrap_or_default();
    let bounds = tree.bounds;
    let growth = tree.nodes.iter().map(TreeNode::label_growth).fold(GREATEST_LABEL_GROWTH, f32::min);
    let limits = TextLimits { smallest: *smallest_text, growth };
    let fitting = limits.fitting_scale(bounds, room);
    let is_too_large = fitting < limits.least_scale();
    let is_partial = is_too_large && !*wants_overview;
    let scale = if is_partial { limits.least_scale() } else { fitting };

    use_effect_with((tree.clone(), room, scale, card.clone()), move |(tree, room, scale, card)| {
        if is_partial && let Some(card) = card.cast::<Element>() {
            follow_step(tree, &card, *room, *scale);
        }
    });
    // Scrolling renders the view again for its fades, and leaves the nodes alone.
    let nodes = use_memo((tree.clone(), send.clone()), |(tree, send)| {
        html! {
            <>
                <g>{ for tree.nodes.iter().filter_map(|node| branch(tree, node)) }</g>
                <g>{ for tree.nodes.iter().map(|node| label(node, send)) }</g>
            </>
        }
    });
    let onscroll = {
        let scrolled = scrolled.setter();
        move |event: Event| scrolled.set(scroll_of(&event.target_unchecked_into()))
    };
    let onpointermove = {
        let card = card.clone();
        move |event: PointerEvent| drag(&event, &card)
    };
    let on_fit = {
        let wants_overview = wants_overview.clone();
        Callback::from(move |_| wants_overview.set(!*wants_overview))
    };

    let width = (bounds.width() * scale).floor();
    let height = (bounds.height() * scale).floor();
    let style = format!("width:{width}px;height:{height}px;font-size:{}px", limits.lettering(scale).label_size());
    let view_box = format!("{} {} {} {}", bounds.min.x, bounds.min.y, bounds.width(), bounds.height());
    html! {
        <div class="viewport">
            <div class={classes!("canopy", is_partial.then_some("partial"))} ref={card} tabindex="0" role="group"
                aria-label={lang.pick("Tree", "Arbre")} {onscroll} {onpointermove}>
                <svg class="tree" {style} viewBox={view_box}>{ Html::clone(&nodes) }</svg>
            </div>
            if is_partial && let Some(drawn) = tree.nodes.iter().map(TreeNode::bounds).reduce(Rect::union) {
                { fades(view_of(tree, *scrolled, room, scale), drawn, scale) }
            }
            if is_too_large {
                <div class="tools">{ fit_button(Some(*wants_overview), *lang, on_fit) }</div>
            }
        </div>
    }
}

fn scroll_of(card: &Element) -> Point {
    Point::new(card.scroll_left() as f32, card.scroll_top() as f32)
}

/// Returns the part of the tree that the card shows when it is scrolled so far.
fn view_of(tree: &Tree, scrolled: Point, room: Point, scale: f32) -> Rect {
    let corner = tree.bounds.min + scrolled * (1.0 / scale);
    Rect { min: corner, max: corner + room * (1.0 / scale) }
}

/// Scrolls the card, if it must, to what the step is about and the parents of that.
fn follow_step(tree: &Tree, card: &Element, room: Point, scale: f32) {
    let mut subject = Subject { bounds: tree.bounds, ..Subject::default() };
    subject.spots.push((Rect::centered(tree.focus, Point::new(TreeNode::HEIGHT, TreeNode::HEIGHT)), Importance::Focus));
    let mut parents = Vec::new();
    for node in &tree.nodes {
        subject.solids.push(node.bounds());
        if let Some(importance) = importance(node.emphasis) {
            subject.spots.push((node.bounds(), importance));
            parents.extend(node.parent.map(|parent| (tree.nodes[parent].bounds(), Importance::Near)));
        }
    }
    subject.spots.append(&mut parents);
    let view = subject.follow(view_of(tree, scroll_of(card), room, scale), scale);
    let scrolled = ((view.min - tree.bounds.min) * scale).round();
    card.set_scroll_left(scrolled.x as i32);
    card.set_scroll_top(scrolled.y as i32);
}

/// Lets a mouse drag the tree, as a finger does by itself.
fn drag(event: &PointerEvent, card: &NodeRef) {
    if event.pointer_type() == "mouse"
        && event.buttons() == MAIN_BUTTON
        && let Some(card) = card.cast::<Element>()
    {
        card.set_scroll_left(card.scroll_left() - event.movement_x());
        card.set_scroll_top(card.scroll_top() - event.movement_y());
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
    let runs = if node.style == Style::Letter { of_letters(&node.label) } else { of_name(&node.label) };
    let width = TreeNode::width(&node.label);
    let height = TreeNode::HEIGHT;
    let transform = format!("translate({} {})", node.position.x, node.position.y);
    html! {
        <g key={node.key} {class} {onclick} {transform}>
            <rect x={(-width / 2.0).to_string()} y={(-height / 2.0).to_string()} width={width.to_string()}
                height={height.to_string()} />
            { diagram::label::view(&runs, None) }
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
