//! Applies an edit made in a drawing or a table to the text of an automaton.
//!
//! Lines that the edit does not concern keep their order, spelling and comments. Taking a transition away may take the
//! last mention of a state with it, so each edit ends by declaring what would otherwise be lost or reordered.

use sagittal_core::automaton::Automaton;
use sagittal_scene::{Edit, Lang};

use super::source::{NamedTransition, Source};
use crate::error::{Error, Fault};
use crate::lines::{Keyword, Piece};

/// Returns the text after an edit. An error's span is in the edit's own text.
pub fn edit(text: &str, edit: &Edit) -> Result<String, Error> {
    edit_in(text, edit, Lang::En)
}

/// Does as [`edit()`]. The lines that it adds have the keywords of a language.
pub fn edit_in(text: &str, edit: &Edit, lang: Lang) -> Result<String, Error> {
    let mut source = Source::new(text, lang);
    let before = source.automaton()?;
    // The result must have these states, in this order, and these letters.
    let mut states = before.names().to_vec();
    let mut letters = Vec::new();
    match edit {
        Edit::AddState { text, .. } => {
            states.push(new_name(text, &states)?);
            if before.state_count() == 0 {
                source.add_to_list(Keyword::Initial, &states)?;
            }
        }
        Edit::Rename { state, text } => rename(&mut source, &mut states, state, text)?,
        Edit::ToggleInitial(names) => toggle(&mut source, Keyword::Initial, names)?,
        Edit::ToggleFinal(names) => toggle(&mut source, Keyword::Final, names)?,
        Edit::SetLetters { from, to, text } => set_letters(&mut source, from, to, text)?,
        Edit::Redirect { from, to, new_to } => redirect(&mut source, &before, from, to, new_to)?,
        Edit::SetTargets { from, letter, text } => {
            set_targets(&mut source, from, letter.as_deref(), &read_targets(text, &states)?)?;
            // Emptying a column's last cell must not take the column away.
            letters = before.alphabet().names().to_vec();
        }
        Edit::AddLetters { text } => letters = checked(text)?.alphabet()?,
        Edit::Remove { states: removed, edges } => {
            remove(&mut source, removed, edges)?;
            states.retain(|state| !removed.contains(state));
        }
        // These change the drawing only.
        Edit::Move { .. } | Edit::Bend { .. } | Edit::Tidy { .. } => {}
        _ => {}
    }
    source.declare(&states, &letters)?;
    Ok(source.into_text())
}

fn rename(source: &mut Source, states: &mut [String], old: &str, typed: &str) -> Result<(), Error> {
    if typed.trim() == old {
        return Ok(());
    }
    let new = new_name(typed, states)?;
    source.rename(old, &new)?;
    if let Some(state) = states.iter_mut().find(|state| *state == old) {
        *state = new;
    }
    Ok(())
}

/// Lists all the states under a keyword, or takes them all off its list if they are all on it.
fn toggle(source: &mut Source, keyword: Keyword, names: &[String]) -> Result<(), Error> {
    let listed = source.listed(keyword)?;
    if names.iter().all(|name| listed.contains(name)) {
        source.remove_from_lists(&[keyword], names)
    } else {
        source.add_to_list(keyword, names)
    }
}

fn set_letters(source: &mut Source, from: &str, to: &str, typed: &str) -> Result<(), Error> {
    let letters = checked(typed)?.letters()?;
    let new: Vec<_> =
        letters.iter().map(|letter| NamedTransition { from, letter: letter.name.as_deref(), to }).collect();
    source.replace_transitions(&|old| old.from == from && old.to == to, &new)
}

/// Leads an edge to another state. Its letters join those of the edge that may be there already.
fn redirect(source: &mut Source, automaton: &Automaton, from: &str, to: &str, new_to: &str) -> Result<(), Error> {
    let is_replaced = |source: &str, target: &str| source == from && (target == to || target == new_to);
    let mut new: Vec<NamedTransition> = Vec::new();
    for transition in automaton.transitions() {
        let letter = transition.letter.map(|letter| automaton.alphabet().name(letter));
        if is_replaced(automaton.name(transition.from), automaton.name(transition.to))
            && new.iter().all(|known| known.letter != letter)
        {
            new.push(NamedTransition { from, letter, to: new_to });
        }
    }
    source.replace_transitions(&|old| is_replaced(old.from, old.to), &new)
}

fn set_targets(source: &mut Source, from: &str, letter: Option<&str>, targets: &[String]) -> Result<(), Error> {
    let new: Vec<_> = targets.iter().map(|to| NamedTransition { from, letter, to }).collect();
    source.replace_transitions(&|old| old.from == from && old.letter == letter, &new)
}

fn remove(source: &mut Source, states: &[String], edges: &[(String, String)]) -> Result<(), Error> {
    let is_removed = |transition: NamedTransition| {
        states.iter().any(|state| state == transition.from || state == transition.to)
            || edges.iter().any(|(from, to)| from == transition.from && to == transition.to)
    };
    source.replace_transitions(&is_removed, &[])?;
    source.remove_from_lists(&[Keyword::States, Keyword::Initial, Keyword::Final], states)
}

/// Returns what the user typed in an edit, trimmed. It may hold no control character, not even a line break.
fn checked(typed: &str) -> Result<Piece<'_>, Error> {
    if typed.contains(char::is_control) {
        return Err(Fault::ControlCharacter.without_span());
    }
    Ok(Piece::whole(typed).trim())
}

fn new_name(typed: &str, taken: &[String]) -> Result<String, Error> {
    let name = checked(typed)?;
    if name.text.is_empty() {
        return Err(Fault::NoName.without_span());
    }
    if taken.iter().any(|state| state == name.text) {
        return Err(Fault::NameTaken.at(name.span()));
    }
    Ok(name.text.to_owned())
}

/// Reads `p, q` or `{p, q}`. A dash or ∅ is no target, unless a state has that name.
fn read_targets(typed: &str, states: &[String]) -> Result<Vec<String>, Error> {
    let cell = checked(typed)?;
    if states.iter().any(|state| state == cell.text) {
        return Ok(vec![cell.text.to_owned()]);
    }
    if matches!(cell.text, "-" | "–" | "∅") {
        return Ok(Vec::new());
    }
    Ok(cell.without_braces().items()?.into_iter().map(|item| item.text).collect())
}
