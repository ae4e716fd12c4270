//! Aims the camera: at the whole drawing while that can be read, and otherwise at what the step is about.

use sagittal_scene::geometry::{Arrow, FONT_SIZE, HALO, Point, Rect};
use sagittal_scene::{Diagram, Emphasis, State};

use super::camera::Camera;
use super::canvas::{Canvas, Props};
use super::framing::{Importance, Subject, holds};
use super::item::Item;
use super::lettering::{Lettering, TextLimits};

/// The camera leaves a whole drawing that can be read only if what is drawn so far would fit so many times as large.
const WORTHWHILE_GAIN: f32 = 1.3;

/// What the camera does with a drawing until the user moves it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Reach {
    /// The drawing can be read whole.
    #[default]
    Whole,
    /// The drawing is too large for that, so the camera follows the action.
    Part,
    /// The drawing is too large, but the user has asked to see all of it.
    Overview,
}

impl Props {
    fn text_limits(&self) -> TextLimits {
        TextLimits { smallest: self.smallest_text, growth: self.diagram.label_growth }
    }
}

impl Canvas {
    pub(super) fn lettering(&self, props: &Props) -> Lettering {
        props.text_limits().lettering(self.camera().scale)
    }

    /// Aims the automatic camera. If it shows only a part, it stays near `previous` as long as it can.
    pub(super) fn aim(&mut self, previous: Option<Camera>, props: &Props) {
        let card = self.room();
        let limits = props.text_limits();
        let (bounds, scale) = whole(&props.diagram, limits, card);
        let beginning = roomy_beginning(&props.diagram, limits, card, scale);
        if scale >= limits.least_scale() && beginning.is_none() {
            self.reach = Reach::Whole;
        } else if self.reach == Reach::Whole {
            self.reach = Reach::Part;
        }
        if self.reach != Reach::Part {
            self.automatic_camera = Camera::centred(bounds, card, scale);
            return;
        }
        let scale = if beginning.is_some() { limits.plain_scale() } else { limits.least_scale() };
        let size = card * (1.0 / scale);
        let mut subject = subject(&props.diagram, bounds, &self.editor.selection);
        subject.spots.splice(0..0, beginning.map(|drawn| (drawn, Importance::Focus)));
        let view = match previous {
            Some(previous) => {
                subject.follow(subject.confined(Rect::centered(previous.view(card).center(), size)), scale)
            }
            None => subject.frame(size, scale),
        };
        self.automatic_camera = Camera::centred(view, card, scale);
    }

    /// Gives the camera back to the drawing. One that is too large is shown whole, or followed again if it was whole.
    pub(super) fn fit(&mut self, props: &Props) {
        self.reach = if self.shows_overview() { Reach::Part } else { Reach::Overview };
        self.user_camera = None;
        self.aim(None, props);
    }

    /// Tells whether Fit would change the view.
    pub(super) fn can_fit(&self) -> bool {
        self.reach != Reach::Whole || self.camera() != self.automatic_camera
    }

    pub(super) fn shows_overview(&self) -> bool {
        self.reach == Reach::Overview && self.user_camera.is_none()
    }

    /// Moves a camera that the user has placed, if it has lost sight of what the step is about.
    pub(super) fn follow_with_user_camera(&mut self, props: &Props) {
        let Some(camera) = self.user_camera else { return };
        let subject = subject(&props.diagram, props.diagram.bounds, &[]);
        if !subject.spots.is_empty() {
            self.user_camera = Some(self.following(camera, &subject));
        }
    }

    /// Brings into view an item that the keyboard has reached.
    pub(super) fn reveal(&mut self, item: &Item, props: &Props) {
        let diagram = self.shown(props);
        let Some(spot) = item.bounds(diagram) else { return };
        let camera = self.camera();
        if !holds(camera.view(self.room()), spot) {
            let mut subject = subject(diagram, diagram.bounds.union(spot.grow(FONT_SIZE)), &[]);
            subject.spots = vec![(spot, Importance::Lit)];
            self.user_camera = Some(self.following(camera, &subject));
        }
    }

    fn following(&self, camera: Camera, subject: &Subject) -> Camera {
        let view = camera.view(self.room());
        let next = subject.follow(view, camera.scale);
        if next == view { camera } else { Camera::centred(next, self.room(), camera.scale) }
    }
}

/// Returns the room of the finished drawing, and the scale at which it fills a card.
fn whole(diagram: &Diagram, limits: TextLimits, card: Point) -> (Rect, f32) {
    // Labels that are enlarged stand further out.
    let enlargement = limits.lettering(limits.fitting_scale(diagram.bounds, card)).enlargement;
    let bounds = diagram.bounds.grow((enlargement - 1.0) * FONT_SIZE / 2.0);
    let mut scale = limits.fitting_scale(bounds, card);
    if diagram.editable {
        // The rest of the card is room to draw in.
        scale = scale.min(limits.usual_scale());
    }
    // A pending transition keeps within the bounds if it can, and mostly finds blank room round them if it cannot.
    let view = Camera::centred(bounds, card, scale).view(card);
    match diagram.pending_bounds() {
        Some(pending) if !holds(view.union(bounds), pending) || scale < limits.least_scale() => {
            let bounds = bounds.union(pending);
            (bounds, scale.min(limits.fitting_scale(bounds, card)))
        }
        Some(_) | None => (bounds, scale),
    }
}

/// Returns what is drawn so far, if the finished drawing is cramped at `whole_scale` and this much of it need not be.
fn roomy_beginning(diagram: &Diagram, limits: TextLimits, card: Point, whole_scale: f32) -> Option<Rect> {
    if diagram.editable || whole_scale >= limits.plain_scale() {
        return None;
    }
    let others = diagram.states.iter().map(state_bounds).chain(diagram.pending_bounds());
    let drawn = others.fold(drawn_bounds(diagram)?, Rect::union);
    let needed_scale = limits.plain_scale().max(WORTHWHILE_GAIN * whole_scale);
    (limits.fitting_scale(drawn, card) >= needed_scale).then_some(drawn)
}

/// Returns the room of a state, with its halo, the letter of its class and its entry arrow.
fn state_bounds(state: &State) -> Rect {
    let mut bounds = state.shape.bounds().grow(HALO);
    if state.class.is_some() {
        bounds = bounds.including(state.shape.center + state.tag_offset);
    }
    match state.entry {
        Some(angle) => bounds.including(Arrow::of_entry(state.shape, angle).curve[0]),
        None => bounds,
    }
}

/// Returns the box round all that is drawn so far.
pub(super) fn drawn_bounds(diagram: &Diagram) -> Option<Rect> {
    let states = diagram.states.iter().map(|state| state.shape.bounds());
    let labels = diagram.edges.iter().map(|edge| diagram.arrow(edge).label_box(&edge.label));
    states.chain(labels).reduce(Rect::union)
}

/// Gathers what the step is about: what is selected or lit, and then where that comes from.
fn subject(diagram: &Diagram, bounds: Rect, selection: &[Item]) -> Subject {
    let mut lit: Vec<Rect> = selection.iter().filter_map(|item| item.bounds(diagram)).collect();
    lit.extend(diagram.pending_bounds());
    let mut near = Vec::new();
    let mut solids = Vec::new();
    for state in diagram.states.iter().filter(|state| !state.merged) {
        match importance(state.emphasis) {
            Some(Importance::Focus | Importance::Lit) => lit.push(state_bounds(state)),
            Some(Importance::Near) => near.push(state_bounds(state)),
            None => {}
        }
        // When nothing is lit, the first solid is shown.
        solids.insert(if state.entry.is_some() { 0 } else { solids.len() }, state.shape.bounds());
    }
    for edge in &diagram.edges {
        let Some(importance) = importance(edge.emphasis) else { continue };
        let label = diagram.arrow(edge).label_box(&edge.label);
        match importance {
            Importance::Focus | Importance::Lit => lit.push(label),
            Importance::Near => near.push(label),
        }
        near.extend([edge.to, edge.from].map(|end| diagram.states[end].shape.bounds()));
    }
    near.extend(diagram.frames.iter().filter(|frame| frame.emphasis == Emphasis::Lit).map(|frame| frame.rect));

    let lit = lit.into_iter().map(|spot| (spot, Importance::Lit));
    let near = near.into_iter().map(|spot| (spot, Importance::Near));
    Subject { bounds, spots: lit.chain(near).collect(), solids }
}

/// Returns how much something that is drawn with an emphasis matters to the step, if it does.
pub(crate) fn importance(emphasis: Emphasis) -> Option<Importance> {
    match emphasis {
        Emphasis::Lit => Some(Importance::Lit),
        Emphasis::Ensuing | Emphasis::Origin => Some(Importance::Near),
        Emphasis::Plain | Emphasis::Faint => None,
        _ => None,
    }
}
