//! An edit made in a drawing or a table, as a change to the document.

use sagittal_formats::automaton;
use sagittal_formats::reading::{AUTOMATON, KIND};
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Edit, Lang, Placement, Text};

use super::mistake;
use crate::figure::INPUT;

/// `text` is the input as a list of transitions. `drawn` tells where a figure's states stand now. They are pinned there, so that an edit moves nothing else.
pub(crate) fn apply(
    document: &Document,
    text: &str,
    edit: &Edit,
    drawn: impl Fn(&str) -> Option<Placement>,
    lang: Lang,
) -> Result<Document, Text> {
    let mut edited = document.clone();
    let figure = match edit {
        Edit::Tidy { figure } => {
            edited.placements.remove(figure);
            return Ok(edited);
        }
        Edit::Move { figure, .. } | Edit::Bend { figure, .. } => figure,
        _ => {
            let typed = edit.clone().text_mut().cloned().unwrap_or_default();
            edited.input = automaton::edit(text, edit).map_err(|error| mistake::cause(&error, &typed, lang))?;
            edited.settings.insert(KIND.to_owned(), AUTOMATON.to_owned());
            edited.forget_results();
            INPUT
        }
    };
    if let Some(mut placement) = drawn(figure) {
        follow(&mut placement, edit);
        edited.placements.insert(figure.to_owned(), placement);
    }
    Ok(edited)
}

fn follow(placement: &mut Placement, edit: &Edit) {
    let mut pin = |name: &str, at: Point| {
        placement.states.retain(|(state, _)| state != name);
        placement.states.push((name.to_owned(), at.round()));
    };
    match edit {
        Edit::AddState { text, at: Some(at) } => pin(text.trim(), *at),
        Edit::Move { states, .. } => states.iter().for_each(|(name, at)| pin(name, *at)),
        Edit::Bend { from, to, bend, .. } => {
            placement.bends.retain(|bent| (&bent.0, &bent.1) != (from, to));
            placement.bends.push((from.clone(), to.clone(), (bend * 100.0).round() / 100.0));
        }
        Edit::Rename { state, text } => {
            let in_states = placement.states.iter_mut().map(|placed| &mut placed.0);
            let in_bends = placement.bends.iter_mut().flat_map(|bent| [&mut bent.0, &mut bent.1]);
            in_states.chain(in_bends).filter(|name| *name == state).for_each(|name| *name = text.trim().to_owned());
        }
        Edit::Remove { states, edges } => {
            placement.states.retain(|(name, _)| !states.contains(name));
            placement.bends.retain(|(from, to, _)| {
                !states.contains(from)
                    && !states.contains(to)
                    && !edges.iter().any(|edge| (&edge.0, &edge.1) == (from, to))
            });
        }
        _ => {}
    }
}
