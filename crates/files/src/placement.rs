//! Positions from other programs, whose states and labels are smaller than ours.

use sagittal_core::automaton::Automaton;
use sagittal_scene::Placement;
use sagittal_scene::geometry::{Point, Rect, STATE_RADIUS, Shape, label_size};

/// JFLAP's states have a radius of 20.
pub(crate) const NATURAL_SCALE: f32 = STATE_RADIUS / 20.0;
/// Beyond this, one tight pair would shrink the whole drawing on the screen.
const LARGEST_SCALE: f32 = 2.0 * NATURAL_SCALE;
/// A larger automaton is never drawn whole.
const MOST_STATES: usize = 200;
/// Far beyond any canvas, and within what a link can hold once scaled.
const FARTHEST: f32 = 100_000.0;
const GAP: f32 = 14.0;
/// For an arrow's head, and a little line on each side of its label.
const ARROW_ROOM: f32 = 40.0;

/// The same drawing, enlarged until it has room. A state that still sits on another is left to the layout.
pub(crate) fn roomy(automaton: &Automaton, positions: &[(String, Point)]) -> Option<Placement> {
    if automaton.state_count() > MOST_STATES {
        return None;
    }
    let mut kept: Vec<(&String, Point)> = Vec::new();
    for (name, at) in positions.iter().filter(|(_, at)| at.x.abs() <= FARTHEST && at.y.abs() <= FARTHEST) {
        if kept.iter().all(|&(other, there)| scale_to_part((name, *at), (other, there), GAP) <= LARGEST_SCALE) {
            kept.push((name, *at));
        }
    }
    if kept.len() < 2 || 2 * kept.len() <= positions.len() {
        return None;
    }
    let scale = wanted_scale(automaton, &kept).min(LARGEST_SCALE);
    let corner = Rect::enclosing(kept.iter().map(|state| state.1)).min;
    let mut placement = Placement::default();
    placement.states = kept.into_iter().map(|(name, at)| (name.clone(), ((at - corner) * scale).round())).collect();
    Some(placement)
}

fn wanted_scale(automaton: &Automaton, placed: &[(&String, Point)]) -> f32 {
    let mut scale = NATURAL_SCALE;
    for (index, &state) in placed.iter().enumerate() {
        scale = placed[..index].iter().map(|&other| scale_to_part(state, other, GAP)).fold(scale, f32::max);
    }
    let find = |state| placed.iter().find(|placed| placed.0 == automaton.name(state)).copied();
    for from in automaton.states() {
        for (to, letters) in automaton.edges(from).into_iter().filter(|edge| edge.0 != from) {
            let Some((from, to)) = find(from).zip(find(to)) else { continue };
            let names = letters.iter().take(4).map(|letter| letter.map_or("ε", |id| automaton.alphabet().name(id)));
            let width = label_size(&names.collect::<Vec<_>>().join(", ")).x * (to.1 - from.1).unit().x.abs();
            scale = scale.max(scale_to_part(from, to, width + ARROW_ROOM));
        }
    }
    scale
}

/// The scale at which two states have `gap` between their rims.
fn scale_to_part(first: (&String, Point), second: (&String, Point), gap: f32) -> f32 {
    let distance = first.1.distance(second.1);
    if distance < 1.0 {
        return f32::INFINITY;
    }
    let direction = (second.1 - first.1).unit();
    let reach = |name: &str| {
        let shown: String = name.chars().take(24).collect();
        Shape::holding(&shown, Point::default()).rim(direction).length()
    };
    (reach(first.0) + reach(second.0) + gap) / distance
}
