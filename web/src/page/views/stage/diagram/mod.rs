//! A diagram that can be panned, zoomed and rearranged, and edited when it is the input.
//!
//! The component's state is a [`Canvas`]. `pointer` and `commands` change it, and `shapes` and `controls` draw it. Only
//! a finished edit goes to the page's model.

mod aim;
mod camera;
mod canvas;
mod commands;
mod controls;
mod course;
mod description;
mod editor;
pub(super) mod framing;
mod gesture;
mod hit;
mod input;
mod item;
pub(super) mod label;
pub(super) mod lettering;
mod motion;
mod new_state;
mod pointer;
mod shapes;
mod writing;

use sagittal_scene::say;
use yew::prelude::*;

pub(super) use self::aim::importance;
use self::canvas::{Canvas, Props};
pub(super) use self::controls::fit_button;
use self::input::Input;
use self::lettering::TextLimits;
use self::motion::Entrance;
use super::size::SizeWatcher;

/// One turn of the wheel counts for at most this many pixels, each of which zooms by this much.
const GREATEST_WHEEL_DELTA: f32 = 60.0;
const ZOOM_PER_WHEEL_PIXEL: f32 = 0.003;

const MAIN_BUTTON: i16 = 0;

/// The labels of most drawings have room to grow by this share of their size.
const USUAL_LABEL_GROWTH: f32 = 0.15;

/// Returns the least scale at which a drawing is shown whole. One that needs less is shown a part at a time.
pub(super) fn least_scale(smallest_text: f32) -> f32 {
    TextLimits { smallest: smallest_text, growth: USUAL_LABEL_GROWTH }.least_scale()
}

#[derive(Default)]
pub(super) struct DiagramView {
    canvas: Canvas,
    /// The canvas was empty and editable when it was last rendered.
    was_blank: bool,
    /// The diagram is no longer the first that this component showed.
    has_changed: bool,
    size_watcher: Option<SizeWatcher>,
}

impl Component for DiagramView {
    type Message = Input;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        DiagramView::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.canvas.follow_change(old, context.props());
        self.has_changed = true;
        true
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if self.size_watcher.is_none()
            && let Some(viewport) = self.canvas.viewport.cast()
        {
            let link = context.link().clone();
            self.size_watcher = Some(SizeWatcher::new(viewport, move |size| link.send_message(Input::Resize(size))));
        }
        // An empty canvas takes the focus when it appears, so that its keys work at once.
        let diagram = &context.props().diagram;
        let is_blank = diagram.editable && diagram.states.is_empty();
        if is_blank && !self.was_blank && !is_user_typing() {
            self.canvas.focus(None);
        }
        self.was_blank = is_blank;
        self.canvas.hand_keys_to_box();
        if let Some(item) = &self.canvas.editor.to_focus
            && self.canvas.focus(Some(item))
        {
            self.canvas.editor.to_focus = None;
        }
    }

    fn update(&mut self, context: &Context<Self>, input: Input) -> bool {
        let props = context.props();
        let canvas = &mut self.canvas;
        match input {
            Input::Resize(size) if canvas.size == Some(size) => return false,
            Input::Resize(size) => {
                canvas.size = Some(size);
                canvas.aim(None, props);
            }
            Input::PointerDown(event) if event.button() == MAIN_BUTTON => canvas.press(&event, props),
            Input::PointerDown(_) => return false,
            Input::PointerMove(event) => return canvas.drag(&event, props),
            Input::PointerUp(event) => canvas.release(&event, props),
            Input::Wheel(event) => {
                let delta = (event.delta_y() as f32).clamp(-GREATEST_WHEEL_DELTA, GREATEST_WHEEL_DELTA);
                canvas.zoom(1.0 - delta * ZOOM_PER_WHEEL_PIXEL, canvas.position(&event));
            }
            Input::Key(event) => canvas.on_key(&event, props),
            Input::Command(command) => canvas.run(command, props),
            Input::BoxClosed(edit) => canvas.close_box(edit, props),
            Input::Zoom(factor) => canvas.zoom(factor, canvas.room() * 0.5),
            Input::Fit => canvas.fit(props),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let editor = &self.canvas.editor;
        let is_editable = props.diagram.editable;
        let on_input = context.link().callback(|input| input);
        html! {
            <>
                if is_editable {
                    { controls::toolbar(editor, props.lang, &on_input) }
                }
                <div class="viewport" ref={&self.canvas.viewport} style={format!("--smallest-text:{}px", props.smallest_text)}>
                    { self.drawing(props, &on_input) }
                    { self.fades(props) }
                    if !is_editable {
                        { description::view(self.canvas.shown(props), props.lang) }
                    }
                    if let Some(open_box) = &editor.open_box {
                        { self.canvas.box_view(open_box, props, &on_input) }
                    }
                    { controls::hint(editor, &props.diagram, props.lang) }
                    { controls::corner(&self.canvas, &props.diagram, props.lang, &on_input) }
                </div>
            </>
        }
    }
}

impl DiagramView {
    fn drawing(&self, props: &Props, on_input: &Callback<Input>) -> Html {
        let canvas = &self.canvas;
        let diagram = canvas.shown(props);
        let is_editable = props.diagram.editable;
        let drag = canvas.gesture.as_ref().filter(|gesture| gesture.has_moved);
        let class = classes!(
            "diagram",
            diagram.pickable.then_some("pickable"),
            is_editable.then_some("editable"),
            drag.is_some().then_some("dragging"),
        );
        let count = diagram.states.iter().filter(|state| !state.merged).count().to_string();
        let label =
            say!(props.lang, "Automaton. States: {count}", "Automate. Nombre d’états : {count}", count).to_string();
        let is_linking = canvas.editor.linking_from.is_some();
        let is_writing = canvas.editor.open_box.is_some();
        let on_key = is_editable.then(|| on_input.reform(move |event| input::from_key(event, is_linking, is_writing)));
        let on_pointer_up = on_input.reform(Input::PointerUp);
        let lettering = canvas.lettering(props);
        let fonts = format!("font-size:{}px;--tag-size:{}px", lettering.label_size(), lettering.tag_size);
        let new_edge = canvas.editor.open_box.as_ref().and_then(|edit| writing::new_edge(edit, diagram));
        let entrance = Entrance { is_animated: self.has_changed };
        html! {
            <svg {class} style={fonts} role={if is_editable { "application" } else { "img" }} tabindex={is_editable.then_some("0")}
                aria-label={label} onpointerdown={on_input.reform(input::from_pointer_down)}
                onpointermove={on_input.reform(Input::PointerMove)} onpointerup={on_pointer_up.clone()}
                onpointercancel={on_pointer_up} onkeydown={on_key.clone()} onkeyup={on_key}
                onwheel={on_input.reform(input::from_wheel)}>
                if canvas.size.is_some() {
                    <g class="camera" style={canvas.camera().style()}>
                        { shapes::view(diagram, &canvas.editor.selection, entrance, lettering, props.lang) }
                        <g>if let Some(drag) = drag { { drag.marks(diagram) } } else { { new_edge } }</g>
                    </g>
                }
            </svg>
        }
    }

    /// Shows on which sides the drawing goes on beyond the card.
    fn fades(&self, props: &Props) -> Html {
        let Some(card) = self.canvas.size else { return Html::default() };
        let camera = self.canvas.camera();
        let view = camera.view(card);
        // The curves are worked out only if something could be out of view.
        if framing::holds(view, props.diagram.bounds) {
            return Html::default();
        }
        let drawn = aim::drawn_bounds(self.canvas.shown(props));
        drawn.map(|drawn| framing::fades(view, drawn, camera.scale)).unwrap_or_default()
    }
}

fn is_user_typing() -> bool {
    matches!(gloo::utils::document().query_selector("textarea:focus"), Ok(Some(_)))
}
