//! The small parts that the scenes of several lessons have in common.

use sagittal_core::automaton::Automaton;
use sagittal_core::{LetterId, StateId};
use sagittal_lesson_kit::worksheet::transition_table;
use sagittal_lesson_kit::{Context, Figure, Picture, RESULT, main_panel, scene};
use sagittal_scene::{Class, Phrase, Scene, Style, Text};

/// A lesson that answers by yes or no does so in a chapter of this title.
pub(crate) const VERDICT: Phrase = Phrase("Verdict", "Verdict");

/// A chip of this style marks what is right.
pub(crate) const RIGHT: Style = Style::Class(1);
/// A chip of this style marks what is nearly right.
pub(crate) const NEARLY_RIGHT: Style = Style::Class(3);
/// A chip of this style marks what is wrong.
pub(crate) const WRONG: Style = Style::Class(4);

/// Builds a last step: the resulting automaton, with nothing lit, and its table.
pub(crate) fn result_scene(narration: Text, result: &Figure, context: &Context) -> Scene {
    let picture = main_panel(Picture::of(result, context).panel(), RESULT, context.lang);
    let table = transition_table(result, context).printed_if(true);
    scene(narration, [picture], [Some(table)])
}

/// Returns a colour to fill states with, and no tag to go beside them.
pub(crate) fn untagged_class(index: usize) -> Class {
    Class { index: index as u32, tag: String::new() }
}

/// Tells whether a set holds a state. The set must be in increasing order, as core gives them.
pub(crate) fn holds(set: &[StateId], state: StateId) -> bool {
    set.binary_search(&state).is_ok()
}

/// Returns the states of a set that are not in another. Both must be in increasing order.
pub(crate) fn without(set: &[StateId], excluded: &[StateId]) -> Vec<StateId> {
    set.iter().copied().filter(|&state| !holds(excluded, state)).collect()
}

/// Returns the states of a set that have a transition on a letter.
pub(crate) fn movers(automaton: &Automaton, set: &[StateId], letter: LetterId) -> Vec<StateId> {
    set.iter().copied().filter(|&state| automaton.targets(state, Some(letter)).next().is_some()).collect()
}

/// Finds in a set a state from which a transition with this label leads to `to`. A loop on ε explains nothing.
pub(crate) fn predecessor(
    automaton: &Automaton,
    set: &[StateId],
    label: Option<LetterId>,
    to: StateId,
) -> Option<StateId> {
    let mut candidates = set.iter().copied().filter(|&from| label.is_some() || from != to);
    candidates.find(|&from| automaton.targets(from, label).any(|target| target == to))
}
