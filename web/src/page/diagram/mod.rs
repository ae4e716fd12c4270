//! A diagram that can be panned, zoomed and rearranged, and edited when it is the input.

mod camera;
mod controls;
mod description;
mod editor;
mod gesture;
mod motion;
mod shapes;

use sagittal_scene::geometry::{Point, Rect};
use sagittal_scene::{Diagram, Edit, Entry, Lang, say};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use self::camera::Camera;
use self::editor::{Command, Editor, Item};
use self::gesture::Gesture;
use self::motion::Entrance;
use crate::app::Send;
use crate::entry::EntryBox;
use crate::shared::Shared;
use crate::size::Watch;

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
    Key(KeyboardEvent),
    Command(Command),
    Written(Option<Edit>),
    Zoom(f32),
    Fit,
}

#[derive(Default)]
pub(crate) struct DiagramView {
    node: NodeRef,
    size: Option<Point>,
    /// `None` follows the drawing, until the user pans, zooms or edits.
    camera: Option<Camera>,
    /// An edit is on its way, after which the camera stays if the drawing is still in view.
    holds_camera: bool,
    /// The diagram as it is being changed, until the worker's answer replaces it.
    preview: Option<Diagram>,
    gesture: Option<Gesture>,
    last_click: Option<(f64, Point)>,
    editor: Editor,
    /// An empty canvas takes the focus when it appears, so that its keys work at once.
    was_blank: bool,
    has_changed: bool,
    watch: Option<Watch>,
}

impl Component for DiagramView {
    type Message = Input;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        DiagramView::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let new = &context.props().diagram;
        let stays = std::mem::take(&mut self.holds_camera) && self.has_in_view(new.bounds);
        if new.bounds != old.diagram.bounds && !stays {
            self.camera = None;
        }
        // A gesture holds indices, which only the same states and edges keep valid.
        if self.gesture.is_some() && !Item::all(new).eq(Item::all(self.preview.as_ref().unwrap_or(&old.diagram))) {
            self.gesture = None;
        }
        (self.preview, self.has_changed) = (None, true);
        match new.editable {
            true => self.editor.selection.retain(|chosen| Item::all(new).any(|item| item == *chosen)),
            false => self.editor = Editor::default(),
        }
        true
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if self.watch.is_none() {
            let link = context.link().clone();
            self.watch =
                self.node.cast().map(|element| Watch::new(element, move |size| link.send_message(Input::Resize(size))));
        }
        let diagram = &context.props().diagram;
        let is_blank = diagram.editable && diagram.states.is_empty();
        if is_blank
            && !self.was_blank
            && gloo::utils::document().query_selector("textarea:focus").ok().flatten().is_none()
        {
            self.focus(None);
        }
        self.was_blank = is_blank;
        if self.editor.to_focus.as_ref().is_some_and(|item| self.focus(Some(item))) {
            self.editor.to_focus = None;
        }
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let props = context.props();
        match input {
            Input::Resize(size) => return self.size.replace(size) != Some(size),
            Input::Down(event) if event.button() == 0 => self.press(&event, props),
            Input::Down(_) => return false,
            Input::Move(event) => return self.drag(&event, props),
            Input::Up(event) => self.release(&event, props),
            Input::Wheel(event) => {
                let factor = 1.0 - (event.delta_y() as f32).clamp(-60.0, 60.0) * 0.003;
                self.camera = Some(self.camera(props).zoomed(factor, self.position(&event)));
            }
            Input::Key(event) => self.key(&event, props),
            Input::Command(command) => self.obey(command, props),
            Input::Written(edit) => self.finish_writing(edit, props),
            Input::Zoom(factor) => {
                self.camera = Some(self.camera(props).zoomed(factor, self.size.unwrap_or_default() * 0.5))
            }
            Input::Fit => self.camera = None,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let (diagram, lang, is_editable) = (self.shown(props), props.lang, props.diagram.editable);
        let count = diagram.states.iter().filter(|state| !state.merged).count().to_string();
        let is_dragging = self.gesture.as_ref().is_some_and(|gesture| gesture.has_moved);
        let class = classes!(
            "diagram",
            diagram.pickable.then_some("pickable"),
            is_editable.then_some("editable"),
            is_dragging.then_some("dragging")
        );
        // Messages are handled later, too late to stop what the browser would do.
        let on_key = link.batch_callback(move |event: KeyboardEvent| {
            let is_own = controls::command_of(&event).is_some() || matches!(event.key().as_str(), " " | "Enter");
            if is_editable && is_own && event.type_() == "keydown" {
                event.prevent_default();
            }
            is_editable.then_some(Input::Key(event))
        });
        let onpointerdown = link.callback(|event: PointerEvent| {
            // The mouse events that imitate a tap would take the focus from a box that the tap has opened.
            if event.pointer_type() == "touch" {
                event.prevent_default();
            }
            Input::Down(event)
        });
        let onwheel = link.callback(|event: WheelEvent| {
            event.prevent_default();
            Input::Wheel(event)
        });
        html! {
            <>
                if is_editable { { controls::toolbar(&self.editor, lang, link) } }
                <div class="viewport" ref={&self.node}>
                    <svg {class} role={if is_editable { "application" } else { "img" }} tabindex={is_editable.then_some("0")}
                        aria-label={say!(lang, "Diagram. States: {count}", "Diagramme. États : {count}", count).to_string()}
                        {onpointerdown} onpointermove={link.callback(Input::Move)}
                        onpointerup={link.callback(Input::Up)} onpointercancel={link.callback(Input::Up)}
                        onkeydown={on_key.clone()} onkeyup={on_key} {onwheel}>
                        if self.size.is_some() {
                            <g class="camera" style={self.camera(props).style()}>
                                { shapes::all(diagram, &self.editor.selection, Entrance(self.has_changed)) }
                                <g>{ self.gesture.as_ref().map(|gesture| gesture::marks(gesture, diagram)).unwrap_or_default() }</g>
                            </g>
                        }
                    </svg>
                    if !is_editable { { description::view(diagram, lang) } }
                    { self.writing_box(context) }
                    { controls::hint(&self.editor, props) }
                    { controls::corner(props, link) }
                </div>
            </>
        }
    }
}

impl DiagramView {
    fn shown<'a>(&'a self, props: &'a Props) -> &'a Diagram {
        self.preview.as_ref().unwrap_or(&props.diagram)
    }

    fn preview_mut(&mut self, props: &Props) -> &mut Diagram {
        self.preview.get_or_insert_with(|| Diagram::clone(&props.diagram))
    }

    fn camera(&self, props: &Props) -> Camera {
        self.camera.unwrap_or_else(|| Camera::following(&props.diagram, self.size.unwrap_or_default()))
    }

    fn has_in_view(&self, bounds: Rect) -> bool {
        let view = Rect::spanning(Point::default(), self.size.unwrap_or_default()).grow(24.0);
        self.camera.is_some_and(|camera| {
            [bounds.min, bounds.max].iter().all(|&corner| view.contains(camera.to_screen(corner)))
        })
    }

    fn position(&self, event: &MouseEvent) -> Point {
        let corner = self.node.cast::<Element>().map(|node| node.get_bounding_client_rect());
        let corner = corner.map(|rect| Point::new(rect.left() as f32, rect.top() as f32)).unwrap_or_default();
        Point::new(event.client_x() as f32, event.client_y() as f32) - corner
    }

    fn key(&mut self, event: &KeyboardEvent, props: &Props) {
        let focused = shapes::item_of(&event.target_unchecked_into());
        let is_choosing = self.editor.is_gathering || self.editor.linking_from.is_some();
        match (event.type_().as_str(), event.key().as_str()) {
            ("keyup", "Tab") if !is_choosing => self.editor.selection = focused.into_iter().collect(),
            ("keyup", _) => {}
            (_, "Enter" | " ") if is_choosing => self.choose(focused, true, props),
            (_, "Enter" | " ") => self.obey(Command::Write, props),
            _ => controls::command_of(event).into_iter().for_each(|command| self.obey(command, props)),
        }
    }

    /// Gives the keyboard's focus to an item, or to the whole drawing. Tells whether it was there.
    fn focus(&self, item: Option<&Item>) -> bool {
        let Some(all) = self.node.cast::<Element>().and_then(|node| node.query_selector_all("[tabindex]").ok()) else {
            return false;
        };
        let mut elements = (0..all.length()).filter_map(|index| all.get(index)?.dyn_into::<SvgElement>().ok());
        elements
            .find(|element| shapes::item_of(element).as_ref() == item)
            .is_some_and(|element| element.focus().is_ok())
    }

    fn has_focus_within(&self) -> bool {
        self.node.cast::<Element>().is_some_and(|node| node.matches(":focus-within") == Ok(true))
    }

    fn writing_box(&self, context: &Context<Self>) -> Html {
        let Some((at, edit)) = &self.editor.writing else { return Html::default() };
        let (at, lang) = (self.camera(context.props()).to_screen(*at), context.props().lang);
        let label = if matches!(edit, Edit::Rename { .. }) {
            lang.pick("Name", "Nom")
        } else {
            lang.pick("a, b or ε", "a, b ou ε")
        };
        html! {
            <div class="writing" style={format!("left:{}px;top:{}px", at.x, at.y)}>
                <EntryBox entry={Entry::new(label.to_owned(), edit.clone())} shows_label=true takes_focus=true
                    on_done={context.link().callback(Input::Written)} />
            </div>
        }
    }
}
