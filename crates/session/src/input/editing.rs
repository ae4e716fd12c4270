//! An edit made in a drawing or a table, as a change to the document.

use sagittal_formats::automaton;
use sagittal_formats::reading::{AUTOMATON, KIND};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Diagram, Document, Edit, Lang, Placement, Text};

use super::mistake;

/// Returns the document after an edit.
///
/// `text` is the input as a list of transitions. `drawings` are those of the step in view: the states of the one that
/// is edited are pinned where they stand, so that the edit moves nothing else.
pub(crate) fn apply(
    document: &Document,
    text: &str,
    edit: &Edit,
    drawings: &[Diagram],
    lang: Lang,
) -> Result<Document, Text> {
    let mut edited = document.clone();
    let figure = match edit {
        Edit::Tidy { figure } => {
            edited.placements.remove(figure);
            return Ok(edited);
        }
        Edit::Move { figure, .. } | Edit::Bend { figure, .. } => figure,
        Edit::AddState { .. }
        | Edit::Rename { .. }
        | Edit::ToggleInitial(_)
        | Edit::ToggleFinal(_)
        | Edit::SetLetters { .. }
        | Edit::SetTargets { .. }
        | Edit::AddLetters { .. }
        | Edit::Redirect { .. }
        | Edit::Remove { .. } => {
            edited.input = rewrite(text, edit, lang)?;
            edited.settings.insert(KIND.to_owned(), AUTOMATON.to_owned());
            edited.forget_results();
            Document::INPUT_FIGURE
        }
        _ => unreachable!("every edit is listed above"),
    };
    // A neighbourhood has no key, since its positions mean nothing at another step.
    if !figure.is_empty()
        && let Some(drawing) = drawings.iter().find(|drawing| drawing.figure == figure)
    {
        let placement = edited.placements.entry(figure.to_owned()).or_default();
        placement.states = positions(drawing).into_iter().map(|(name, position)| (name, position.round())).collect();
        follow_edit(placement, edit);
    }
    Ok(edited)
}

/// Returns where a diagram's states stand, by name. A state that has glided into another is not one of them.
pub(crate) fn positions(diagram: &Diagram) -> Vec<(String, Point)> {
    let states = diagram.states.iter().filter(|state| !state.merged);
    states.map(|state| (state.name.clone(), state.shape.center)).collect()
}

fn rewrite(text: &str, edit: &Edit, lang: Lang) -> Result<String, Text> {
    automaton::edit_in(text, edit, lang).map_err(|error| {
        // The error points into what the user typed to make the edit, if anything was typed.
        let mut edit = edit.clone();
        mistake::cause(&error, edit.text_mut().map_or("", |typed| typed), lang)
    })
}

/// Makes the same change to the pins as the edit makes to the automaton.
fn follow_edit(placement: &mut Placement, edit: &Edit) {
    match edit {
        Edit::AddState { text, at: Some(position) } => pin(placement, text.trim(), *position),
        Edit::Move { states, .. } => {
            for (name, position) in states {
                pin(placement, name, *position);
            }
        }
        Edit::Bend { from, to, bend, .. } => {
            placement.bends.retain(|(bent_from, bent_to, _)| bent_from != from || bent_to != to);
            // Two decimals are as many as the eye sees, and keep a link short.
            placement.bends.push((from.clone(), to.clone(), (bend * 100.0).round() / 100.0));
        }
        Edit::Redirect { from, to, .. } => {
            placement.bends.retain(|(bent_from, bent_to, _)| bent_from != from || bent_to != to);
        }
        Edit::Rename { state, text } => rename(placement, state, text.trim()),
        Edit::Remove { states, edges } => {
            placement.states.retain(|(name, _)| !states.contains(name));
            placement.bends.retain(|(from, to, _)| {
                let is_removed =
                    edges.iter().any(|(removed_from, removed_to)| removed_from == from && removed_to == to);
                !is_removed && !states.contains(from) && !states.contains(to)
            });
        }
        Edit::AddState { .. }
        | Edit::ToggleInitial(_)
        | Edit::ToggleFinal(_)
        | Edit::SetLetters { .. }
        | Edit::SetTargets { .. }
        | Edit::AddLetters { .. }
        | Edit::Tidy { .. } => {}
        _ => unreachable!("every edit is listed above"),
    }
}

fn pin(placement: &mut Placement, name: &str, position: Point) {
    placement.states.retain(|(state, _)| state != name);
    placement.states.push((name.to_owned(), position.round()));
}

fn rename(placement: &mut Placement, old_name: &str, new_name: &str) {
    let in_states = placement.states.iter_mut().map(|(name, _)| name);
    let in_bends = placement.bends.iter_mut().flat_map(|(from, to, _)| [from, to]);
    for name in in_states.chain(in_bends) {
        if name == old_name {
            *name = new_name.to_owned();
        }
    }
}
