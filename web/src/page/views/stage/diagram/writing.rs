//! The box in which a state's name or an edge's letters are typed, and where it stands.

use sagittal_scene::geometry::{Arrow, Point, Rect, Route};
use sagittal_scene::{Diagram, Edit, Entry, say};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::super::entry::{EntryBox, Placeholder, edit_with, text_of};
use super::camera::Camera;
use super::canvas::{Canvas, Props};
use super::framing::holds;
use super::gesture::draft;
use super::input::Input;
use super::item::{find_edge, find_state};

/// The box is this many pixels wide and high.
const BOX_SIZE: Point = Point::new(104.0, 34.0);
/// It keeps this many pixels from the states.
const CLEARANCE: f32 = 4.0;
/// It is moved off the states in steps of this many pixels, and by so many steps at most.
const SHIFT: f32 = 8.0;
const MOST_SHIFTS: u8 = 24;
/// An edge that is being drawn bends this far from the one that goes the other way.
const BEND_ASIDE: f32 = 24.0;
/// A loop that is being drawn stands above its state.
pub(super) const LOOP_ANGLE: f32 = -std::f32::consts::FRAC_PI_2;

impl Canvas {
    /// Takes a key that reached the drawing while its box was opening. Yew lets events through between a render and
    /// its effects, so on a slow machine the box has the focus only a moment after it appears.
    pub(super) fn type_ahead(&mut self, event: &KeyboardEvent, props: &Props) {
        let Some(opened) = &self.editor.open_box else { return };
        if event.type_() != "keydown" || event.ctrl_key() || event.meta_key() {
            return;
        }
        let typed = &mut self.editor.typed_ahead;
        match event.key().as_str() {
            "Enter" | "Tab" => {
                let text = if typed.is_empty() { text_of(opened) } else { typed.clone() };
                self.close_box(edit_with(opened, text, meaning_if_empty(opened)), props);
            }
            "Escape" => self.close_box(None, props),
            "Backspace" => _ = typed.pop(),
            character if character.chars().count() == 1 => typed.push_str(character),
            _ => {}
        }
    }

    /// Puts what was typed ahead into the box, in place of its first text and before anything typed there since.
    pub(super) fn hand_keys_to_box(&mut self) {
        if !self.editor.typed_ahead.is_empty()
            && let Some(opened) = &self.editor.open_box
            && let Some(viewport) = self.viewport.cast::<Element>()
            && let Ok(Some(input)) = viewport.query_selector(".writing .entry")
        {
            let input: HtmlInputElement = input.unchecked_into();
            let mut text = std::mem::take(&mut self.editor.typed_ahead);
            if input.value() != text_of(opened) {
                text += &input.value();
            }
            // Emptying the box ends its selection, even if the text stays the same.
            input.set_value("");
            input.set_value(&text);
        }
    }

    pub(super) fn box_view(&self, edit: &Edit, props: &Props, on_input: &Callback<Input>) -> Html {
        let lang = props.lang;
        let diagram = self.shown(props);
        let camera = self.camera();
        let (at, label, placeholder) = match edit {
            Edit::SetLetters { from, to, .. } => {
                let at = edge_arrow(diagram, from, to).map(|arrow| clear_spot(&arrow, diagram, camera, self.room()));
                let label = say!(lang, "Letters from {from} to {to}", "Lettres de {from} vers {to}", from, to);
                let letters = if diagram.sample_letters.is_empty() { "a, b" } else { &diagram.sample_letters };
                let suggestion = say!(lang, "{letters} or ε", "{letters} ou ε", letters);
                (at, label.to_string(), Some(suggestion.to_string()))
            }
            Edit::Rename { state, .. } => {
                let at = find_state(diagram, state).map(|state| camera.to_screen(state.shape.center));
                (at, lang.pick("Name of the state", "Nom de l’état").to_owned(), None)
            }
            Edit::AddState { .. }
            | Edit::ToggleInitial(_)
            | Edit::ToggleFinal(_)
            | Edit::SetTargets { .. }
            | Edit::AddLetters { .. }
            | Edit::Remove { .. }
            | Edit::Redirect { .. }
            | Edit::Move { .. }
            | Edit::Bend { .. }
            | Edit::Tidy { .. } => return Html::default(),
            _ => return Html::default(),
        };
        let at = at.unwrap_or(self.room() * 0.5);
        let if_empty = meaning_if_empty(edit);
        let style = format!("left:{}px;top:{}px;width:{}px;height:{}px", at.x, at.y, BOX_SIZE.x, BOX_SIZE.y);
        html! {
            <div class="writing" {style}>
                <EntryBox entry={Entry::new(label, edit.clone())} placeholder={Placeholder::Nothing} suggestion={placeholder}
                    {if_empty} takes_focus=true on_done={on_input.reform(Input::BoxClosed)} />
            </div>
        }
    }
}

/// A transition with no letter is an ε-transition, as in JFLAP.
fn meaning_if_empty(edit: &Edit) -> Option<&'static str> {
    matches!(edit, Edit::SetLetters { .. }).then_some("ε")
}

/// Draws the edge whose letters are being typed, if it does not exist yet.
pub(super) fn new_edge(edit: &Edit, diagram: &Diagram) -> Option<Html> {
    let Edit::SetLetters { from, to, .. } = edit else { return None };
    if find_edge(diagram, from, to).is_some() {
        return None;
    }
    edge_arrow(diagram, from, to).map(|arrow| draft(&arrow))
}

/// Returns the arrow between two states, whether or not there is such an edge yet.
fn edge_arrow(diagram: &Diagram, from: &str, to: &str) -> Option<Arrow> {
    if let Some(index) = find_edge(diagram, from, to) {
        return Some(diagram.arrow(&diagram.edges[index]));
    }
    let source = find_state(diagram, from)?.shape;
    if from == to {
        return Some(Arrow::of_edge(source, None, Route::default().with_bend(LOOP_ANGLE), ""));
    }
    let bend = if find_edge(diagram, to, from).is_some() { BEND_ASIDE } else { 0.0 };
    Some(Arrow::of_edge(source, Some(find_state(diagram, to)?.shape), Route::default().with_bend(bend), ""))
}

/// Returns the spot of the screen nearest to an arrow's label where the box is in the card and covers no state.
fn clear_spot(arrow: &Arrow, diagram: &Diagram, camera: Camera, card: Point) -> Point {
    let outwards = (arrow.label - arrow.point_at(0.5)).unit();
    let wanted = camera.to_screen(arrow.label) + outwards * SHIFT;
    let is_clear = |spot: Point| {
        let on_screen = Rect::centered(spot, BOX_SIZE).grow(CLEARANCE);
        let drawn = Rect { min: camera.to_drawing(on_screen.min), max: camera.to_drawing(on_screen.max) };
        holds(camera.view(card), drawn) && diagram.states.iter().all(|state| state.shape.distance_to_box(drawn) > 0.0)
    };
    for shifts in 0..=MOST_SHIFTS {
        for direction in [outwards, -outwards, outwards.left(), -outwards.left()] {
            let spot = wanted + direction * (SHIFT * f32::from(shifts));
            if is_clear(spot) {
                return spot;
            }
        }
    }
    wanted
}
