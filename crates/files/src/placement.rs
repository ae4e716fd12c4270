//! Adapts positions from other programs, whose states and labels are smaller than ours.
//!
//! The drawing keeps its shape. It is enlarged by the least factor that leaves a gap between any two states and room
//! for each label, up to a bound. Every pair of states is compared, so the cost is quadratic, and their number is
//! bounded too.

use sagittal_core::LetterId;
use sagittal_core::automaton::Automaton;
use sagittal_scene::Placement;
use sagittal_scene::geometry::{Point, Rect, STATE_RADIUS, Shape, label_size};

const JFLAP_STATE_RADIUS: f32 = 20.0;
/// At this scale, our states take up as much of a drawing as JFLAP's do.
pub(crate) const NATURAL_SCALE: f32 = STATE_RADIUS / JFLAP_STATE_RADIUS;
/// Beyond this scale, one tight pair would shrink the whole drawing on the screen.
const LARGEST_SCALE: f32 = 2.0 * NATURAL_SCALE;
/// A larger automaton is never drawn whole.
const MOST_STATES: usize = 200;
/// This is far beyond any canvas, and within what a link can hold once scaled.
const FARTHEST: f32 = 100_000.0;
/// Two states have at least this much room between their rims.
const GAP: f32 = 14.0;
/// An arrow needs this much room for its head, and for a little line on each side of its label.
const ARROW_ROOM: f32 = 40.0;
/// Room is made for so many letters of a label.
const MOST_LABEL_LETTERS: usize = 4;
/// Room is made for so many characters of a state's name.
const MOST_NAME_CHARACTERS: usize = 24;

#[derive(Clone, Copy)]
struct PlacedState<'a> {
    name: &'a str,
    at: Point,
}

/// Returns the same drawing, enlarged until it has room. A state that would still sit on another is left to the layout,
/// and so is the whole drawing unless more than half of its states keep their place.
pub(crate) fn scaled_placement(automaton: &Automaton, positions: &[(String, Point)]) -> Option<Placement> {
    if automaton.state_count() > MOST_STATES {
        return None;
    }
    let kept = separable_states(positions);
    if kept.len() < 2 || 2 * kept.len() <= positions.len() {
        return None;
    }
    let scale = wanted_scale(automaton, &kept).min(LARGEST_SCALE);
    let corner = Rect::enclosing(kept.iter().map(|state| state.at)).min;
    let mut placement = Placement::default();
    for state in kept {
        placement.states.push((state.name.to_owned(), ((state.at - corner) * scale).round()));
    }
    Some(placement)
}

/// Returns the states that are within range, and that some allowed scale sets apart from those kept before them.
fn separable_states(positions: &[(String, Point)]) -> Vec<PlacedState<'_>> {
    let mut kept: Vec<PlacedState> = Vec::new();
    for (name, at) in positions {
        let state = PlacedState { name, at: *at };
        let is_in_range = at.x.abs() <= FARTHEST && at.y.abs() <= FARTHEST;
        if is_in_range && kept.iter().all(|&earlier| scale_for_gap(state, earlier, GAP) <= LARGEST_SCALE) {
            kept.push(state);
        }
    }
    kept
}

/// Returns the least scale, from the natural one up, at which the states are apart and the labels fit between them.
fn wanted_scale(automaton: &Automaton, placed: &[PlacedState]) -> f32 {
    let mut scale = NATURAL_SCALE;
    for (index, &state) in placed.iter().enumerate() {
        for &earlier in &placed[..index] {
            scale = scale.max(scale_for_gap(state, earlier, GAP));
        }
    }
    let find = |state| placed.iter().find(|placed| placed.name == automaton.name(state)).copied();
    for from in automaton.states() {
        for (to, letters) in automaton.edges(from) {
            if to != from
                && let Some(source) = find(from)
                && let Some(target) = find(to)
            {
                // A label is level, so it takes up less of an arrow the steeper that is.
                let width = label_width(automaton, &letters) * (target.at - source.at).unit().x.abs();
                scale = scale.max(scale_for_gap(source, target, width + ARROW_ROOM));
            }
        }
    }
    scale
}

fn label_width(automaton: &Automaton, letters: &[Option<LetterId>]) -> f32 {
    let name = |letter: &Option<LetterId>| letter.map_or("ε", |letter| automaton.alphabet().name(letter));
    let names: Vec<_> = letters.iter().take(MOST_LABEL_LETTERS).map(name).collect();
    label_size(&names.join(", ")).x
}

/// Returns the scale at which two states have `gap` between their rims.
fn scale_for_gap(first: PlacedState, second: PlacedState, gap: f32) -> f32 {
    let distance = first.at.distance(second.at);
    if distance < 1.0 {
        return f32::INFINITY;
    }
    let direction = (second.at - first.at).unit();
    let reach = |state: PlacedState| {
        let shown: String = state.name.chars().take(MOST_NAME_CHARACTERS).collect();
        Shape::holding(&shown, Point::default()).rim(direction).length()
    };
    (reach(first) + reach(second) + gap) / distance
}
