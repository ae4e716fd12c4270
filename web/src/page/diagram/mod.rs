//! A diagram that can be panned and zoomed.

mod camera;
mod shapes;

use sagittal_scene::geometry::Point;
use sagittal_scene::{Action, Diagram, Lang, say};
use web_sys::Element;
use yew::prelude::*;

use self::camera::Camera;
use crate::app::{Message, Send};
use crate::player::icon;
use crate::shared::Shared;
use crate::size::Watch;

/// A pointer that moves less than this has clicked.
const SLOP: f32 = 4.0;

#[derive(Properties, PartialEq)]
pub(crate) struct Props {
    pub(crate) diagram: Shared<Diagram>,
    pub(crate) lang: Lang,
    pub(crate) send: Send,
}

pub(crate) enum Input {
    Resize(Point),
    Down(PointerEvent),
    Move(PointerEvent),
    Up(PointerEvent),
    Wheel(WheelEvent),
    Zoom(f32),
    Fit,
}

#[derive(Default)]
pub(crate) struct DiagramView {
    node: NodeRef,
    size: Option<Point>,
    /// `None` follows the drawing, until the user pans or zooms.
    camera: Option<Camera>,
    /// The pointers that are down, and where each was last.
    pointers: Vec<(i32, Point)>,
    has_moved: bool,
    watch: Option<Watch>,
}

impl Component for DiagramView {
    type Message = Input;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        DiagramView::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().diagram.bounds != old.diagram.bounds {
            self.camera = None;
        }
        true
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if self.watch.is_none() {
            let link = context.link().clone();
            self.watch =
                self.node.cast().map(|element| Watch::new(element, move |size| link.send_message(Input::Resize(size))));
        }
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let (props, camera) = (context.props(), self.camera(context.props()));
        match input {
            Input::Resize(size) => return self.size.replace(size) != Some(size),
            Input::Down(event) if event.button() == 0 => {
                _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
                self.pointers.push((event.pointer_id(), self.position(&event)));
                self.has_moved = self.pointers.len() > 1;
            }
            Input::Down(_) => {}
            Input::Move(event) => return self.drag(&event, camera),
            Input::Up(event) => {
                let at = camera.to_drawing(self.position(&event));
                let clicked = props.diagram.states.iter().find(|state| state.shape.distance(at) <= 0.0);
                if let Some(state) =
                    clicked.filter(|_| props.diagram.pickable && !self.has_moved && !self.pointers.is_empty())
                {
                    props.send.emit(Message::Act(Action::Pick(state.thing)));
                }
                self.pointers.retain(|pointer| pointer.0 != event.pointer_id());
            }
            Input::Wheel(event) => {
                event.prevent_default();
                let factor = 1.0 - (event.delta_y() as f32).clamp(-60.0, 60.0) * 0.003;
                self.camera = Some(camera.zoomed(factor, self.position(&event)));
            }
            Input::Zoom(factor) => self.camera = Some(camera.zoomed(factor, self.size.unwrap_or_default() * 0.5)),
            Input::Fit => self.camera = None,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { diagram, lang, .. }, link) = (context.props(), context.link());
        let tool = |name: &'static str, path, input: fn() -> Input| {
            html! { <button class="icon" aria-label={name} title={name} onclick={link.callback(move |_| input())}>{ icon(path) }</button> }
        };
        let count = diagram.states.iter().filter(|state| !state.merged).count().to_string();
        let class = classes!(
            "diagram",
            diagram.pickable.then_some("pickable"),
            (!self.pointers.is_empty() && self.has_moved).then_some("dragging")
        );
        html! {
            <div class="viewport" ref={&self.node}>
                <svg {class} role="img" aria-label={say!(*lang, "Diagram. States: {count}", "Diagramme. États : {count}", count).to_string()}
                    onpointerdown={link.callback(Input::Down)} onpointermove={link.callback(Input::Move)}
                    onpointerup={link.callback(Input::Up)} onpointercancel={link.callback(Input::Up)} onwheel={link.callback(Input::Wheel)}>
                    if self.size.is_some() {
                        <g class="camera" style={self.camera(context.props()).style()}>{ shapes::all(diagram) }</g>
                    }
                </svg>
                <div class="tools">
                    { tool(lang.pick("Zoom out", "Réduire"), "M3.5 8h9", || Input::Zoom(0.8)) }
                    { tool(lang.pick("Zoom in", "Agrandir"), "M3.5 8h9M8 3.5v9", || Input::Zoom(1.25)) }
                    { tool(lang.pick("Fit", "Ajuster"), "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3", || Input::Fit) }
                </div>
            </div>
        }
    }
}

impl DiagramView {
    fn camera(&self, props: &Props) -> Camera {
        self.camera.unwrap_or_else(|| Camera::fitting(props.diagram.bounds, self.size.unwrap_or_default()))
    }

    fn position(&self, event: &MouseEvent) -> Point {
        let corner = self.node.cast::<Element>().map(|node| node.get_bounding_client_rect());
        let corner = corner.map(|rect| Point::new(rect.left() as f32, rect.top() as f32)).unwrap_or_default();
        Point::new(event.client_x() as f32, event.client_y() as f32) - corner
    }

    /// One pointer pans; two pinch.
    fn drag(&mut self, event: &PointerEvent, camera: Camera) -> bool {
        let Some(index) = self.pointers.iter().position(|pointer| pointer.0 == event.pointer_id()) else {
            return false;
        };
        let (old, new) = (self.pointers[index].1, self.position(event));
        self.has_moved |= old.distance(new) > SLOP;
        if self.has_moved {
            self.pointers[index].1 = new;
            self.camera = Some(match self.pointers.iter().find(|pointer| pointer.0 != event.pointer_id()) {
                Some(&(_, other)) => camera.zoomed(new.distance(other) / old.distance(other).max(1.0), other),
                None => camera.panned(new - old),
            });
        }
        self.has_moved
    }
}
