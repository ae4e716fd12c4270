//! What the pointer is doing to a diagram, from when it goes down until it is lifted.

use sagittal_scene::Diagram;
use sagittal_scene::geometry::{Arrow, Point, Rect, Route, Shape};
use yew::prelude::*;

use super::item::Item;
use super::writing::LOOP_ANGLE;

/// A guide reaches this far each way, which is out of sight.
const GUIDE_REACH: f32 = 1e4;
/// An arrow whose tip is this near to a state, in the drawing, ends at it.
const TARGET_REACH: f32 = 18.0;

pub(super) struct Gesture {
    pub(super) pointer_id: i32,
    /// Where the pointer went down on the screen, and where it last was.
    pub(super) start: Point,
    pub(super) last: Point,
    /// The pointer has gone too far for this to be a click.
    pub(super) has_moved: bool,
    pub(super) kind: GestureKind,
    /// What it began on.
    pub(super) item: Option<Item>,
}

pub(super) enum GestureKind {
    Pan,
    /// A second finger is down, at this place on the screen.
    Pinch {
        second_id: i32,
        second: Point,
    },
    Move(StateMove),
    /// The edge with this index is being bent.
    Bend(usize),
    /// A transition is being drawn from the state with this index to where the pointer is.
    Link {
        from: usize,
        tip: Point,
    },
    /// The head of the edge with this index is being dragged to where the pointer is.
    Redirect {
        edge: usize,
        tip: Point,
    },
    Lasso(Rect),
}

/// States that are dragged together.
pub(super) struct StateMove {
    /// The state under the pointer is the first.
    pub(super) states: Vec<MovingState>,
    /// The x and the y of resting states that the first has snapped to.
    guide_x: Option<f32>,
    guide_y: Option<f32>,
}

pub(super) struct MovingState {
    pub(super) index: usize,
    start: Point,
}

impl StateMove {
    /// Takes hold of a state, and of all the selected ones if it is among them.
    pub(super) fn new(diagram: &Diagram, held: usize, selection: &[Item]) -> StateMove {
        let is_selected = |index| selection.contains(&Item::state(diagram, index));
        let moving = |index: usize| MovingState { index, start: diagram.states[index].shape.center };
        let mut states = vec![moving(held)];
        if is_selected(held) {
            states.extend((0..diagram.states.len()).filter(|&index| index != held && is_selected(index)).map(moving));
        }
        StateMove { states, guide_x: None, guide_y: None }
    }

    /// Moves the states as the pointer has gone from `start` to `at`. The one that is held snaps into line with any
    /// resting state that is within `reach` of that.
    pub(super) fn follow(&mut self, diagram: &mut Diagram, start: Point, at: Point, reach: f32) {
        let held_start = self.states[0].start;
        let wanted = held_start + at - start;
        self.guide_x = self.nearest_line(diagram, |point| point.x, wanted.x, reach);
        self.guide_y = self.nearest_line(diagram, |point| point.y, wanted.y, reach);
        let snapped = Point::new(self.guide_x.unwrap_or(wanted.x), self.guide_y.unwrap_or(wanted.y));
        let shift = snapped - held_start;
        for state in &self.states {
            diagram.states[state.index].shape.center = state.start + shift;
        }
    }

    /// Returns the coordinate of a resting state that is nearest to `wanted` along an axis, if it is within reach.
    fn nearest_line(&self, diagram: &Diagram, axis: fn(Point) -> f32, wanted: f32, reach: f32) -> Option<f32> {
        let gap = |line: f32| (line - wanted).abs();
        let mut nearest = None;
        for (index, state) in diagram.states.iter().enumerate() {
            let line = axis(state.shape.center);
            let is_resting = self.states.iter().all(|moving| moving.index != index);
            if is_resting && gap(line) <= reach && nearest.is_none_or(|nearest| gap(line) < gap(nearest)) {
                nearest = Some(line);
            }
        }
        nearest
    }
}

impl Gesture {
    /// Draws what shows during a drag: guides, the arrow being drawn, or the lasso.
    pub(super) fn marks(&self, diagram: &Diagram) -> Html {
        match self.kind {
            GestureKind::Move(StateMove { guide_x, guide_y, .. }) => html! {
                <>
                    if let Some(x) = guide_x {
                        { guide(Point::new(x, -GUIDE_REACH), Point::new(x, GUIDE_REACH)) }
                    }
                    if let Some(y) = guide_y {
                        { guide(Point::new(-GUIDE_REACH, y), Point::new(GUIDE_REACH, y)) }
                    }
                </>
            },
            GestureKind::Link { from, tip } => draft(&arrow_towards(diagram, from, tip)),
            GestureKind::Redirect { edge, tip } => draft(&arrow_towards(diagram, diagram.edges[edge].from, tip)),
            GestureKind::Lasso(Rect { min, max }) => {
                html! { <path class="lasso" d={format!("M{} {}H{}V{}H{0}z", min.x, min.y, max.x, max.y)} /> }
            }
            GestureKind::Pan | GestureKind::Pinch { .. } | GestureKind::Bend(_) => Html::default(),
        }
    }
}

/// Returns the index of the state at which an arrow would end if its tip were let go.
pub(super) fn target_near(diagram: &Diagram, tip: Point) -> Option<usize> {
    diagram.states.iter().rposition(|state| state.shape.distance(tip) <= TARGET_REACH)
}

/// Returns the arrow from a state to the pointer, which snaps to the state that it would end at.
fn arrow_towards(diagram: &Diagram, from: usize, tip: Point) -> Arrow {
    let source = diagram.states[from].shape;
    let target = match target_near(diagram, tip) {
        Some(to) if to == from => return Arrow::of_edge(source, None, Route::default().with_bend(LOOP_ANGLE), ""),
        Some(to) => diagram.states[to].shape,
        None => Shape { center: tip, radius: 1.0, stretch: 0.0 },
    };
    Arrow::of_edge(source, Some(target), Route::default(), "")
}

/// Draws an arrow that is not an edge yet.
pub(super) fn draft(arrow: &Arrow) -> Html {
    html! { <g class="draft"><path d={arrow.curve_path()} /><path class="head" d={arrow.head_path()} /></g> }
}

fn guide(from: Point, to: Point) -> Html {
    html! { <path class="guide" d={format!("M{} {}L{} {}", from.x, from.y, to.x, to.y)} /> }
}
