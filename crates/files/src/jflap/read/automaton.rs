//! Reads JFLAP's finite automata. Up to version 7, they look like this:
//!
//! ```text
//! <state id="0" name="q0"><x>80.0</x><y>80.0</y><initial/><final/></state>
//! <transition><from>0</from><to>0</to><read>a</read></transition>
//! ```
//!
//! Version 8 keeps the states, the initial one, the final ones and the positions in separate lists, which are joined by
//! id. JFLAP reads a label as a word, but people write `a,b` for a choice of letters, so labels are where the guesses
//! are.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::Node;
use sagittal_scene::Document;
use sagittal_scene::geometry::Point;

use crate::choice::{LETTER, WORD};
use crate::draft::{Draft, State};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::jflap::xml::{blame, child, child_text, descendants, in_structure, own_text};
use crate::label::{
    Word, bracketed_range, letter_or_lambda, list_is_choice, listed_letters, one_word_each, only_char, spelt_out,
};

/// Reads versions 4 to 7. Version 4 differs only in having no `<automaton>` and no names.
pub(super) fn read_version_7(root: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let mut states = Vec::new();
    // Some releases store the states of a finite automaton as they do the blocks of a Turing machine.
    for node in descendants(root, "state").chain(descendants(root, "block")) {
        let id = node.attribute("id").ok_or_else(|| blame(Fault::Missing("id"), node))?;
        states.push(State {
            id: id.trim().to_owned(),
            name: node.attribute("name").unwrap_or("").to_owned(),
            caption: child_text(node, "label"),
            position: read_position(node),
            is_initial: child(node, "initial").is_some(),
            is_final: child(node, "final").is_some(),
        });
    }
    let mut draft = Draft::new(states, guesses)?;
    for note in descendants(root, "note") {
        draft.add_comment(&child_text(note, "text"));
    }
    for transition in descendants(root, "transition") {
        add_transition(&mut draft, transition, "read", guesses).map_err(|fault| blame(fault, transition))?;
    }
    Ok(draft.finish())
}

pub(super) fn read_version_8(root: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let mut draft = Draft::new(read_states_of_version_8(root), guesses)?;
    for map_name in ["state_label_map", "note_map"] {
        let Some(map) = descendants(root, map_name).next() else { continue };
        for note in descendants(map, "value") {
            draft.add_comment(&own_text(note));
        }
    }
    for transition in descendants(root, "fsa_trans") {
        add_transition(&mut draft, transition, "input", guesses).map_err(|fault| blame(fault, transition))?;
    }
    Ok(draft.finish())
}

fn read_states_of_version_8(root: Node) -> Vec<State> {
    let ids_in =
        |structure| -> BTreeSet<_> { in_structure(root, structure, "state").into_iter().map(read_id).collect() };
    let initial_ids = ids_in("start_state");
    let final_ids = ids_in("final_states");
    let mut positions = BTreeMap::new();
    for node in descendants(root, "state_point") {
        if let Some(position) = child(node, "point").and_then(read_position) {
            positions.insert(child_text(node, "state").trim().to_owned(), position);
        }
    }
    let mut states = Vec::new();
    for node in in_structure(root, "state_set", "state") {
        let id = read_id(node);
        states.push(State {
            name: child_text(node, "name"),
            caption: String::new(),
            position: positions.get(&id).copied(),
            is_initial: initial_ids.contains(&id),
            is_final: final_ids.contains(&id),
            id,
        });
    }
    // They are stored in hash order.
    states.sort_by_key(|state| state.id.parse::<i64>().ok());
    states
}

/// Returns the id that an element refers to. Version 8 has an `<id>` where the others have bare text.
fn read_id(node: Node) -> String {
    own_text(child(node, "id").unwrap_or(node)).trim().to_owned()
}

/// Returns the `<x>` and `<y>` of an element, which may have a decimal comma.
fn read_position(node: Node) -> Option<Point> {
    let coordinate = |name| child_text(node, name).trim().replace(',', ".").parse().ok();
    Some(Point::new(coordinate("x")?, coordinate("y")?))
}

fn add_transition(
    draft: &mut Draft,
    transition: Node,
    label_element: &str,
    guesses: &mut Guesses,
) -> Result<(), Fault> {
    let from = child(transition, "from").ok_or(Fault::Missing("<from>"))?;
    let to = child(transition, "to").ok_or(Fault::Missing("<to>"))?;
    let from = draft.find(&read_id(from))?;
    let to = draft.find(&read_id(to))?;
    draft.add_arrow(from, &words(&child_text(transition, label_element), guesses), to)
}

/// Returns the words that an arrow may read.
fn words(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.is_empty() {
        return vec![Word::new()];
    }
    if label.trim().is_empty() {
        return vec![if guesses.space_is_letter(LETTER) { spelt_out(label) } else { Word::new() }];
    }
    if only_char(label).is_some() {
        return vec![letter_or_lambda(label, guesses)];
    }
    if let Some(range) = bracketed_range(label) {
        return range.into_iter().map(|letter| vec![letter.to_string()]).collect();
    }
    if let Some(letters) = listed_letters(label) {
        let is_choice = list_is_choice(label, "JFLAP", guesses);
        return if is_choice { one_word_each(letters, guesses) } else { vec![spelt_out(label)] };
    }
    if guesses.long_label_is_word(label, WORD) {
        return vec![spelt_out(label)];
    }
    let long_letters: Vec<_> = label.split(',').map(str::trim).collect();
    if long_letters.contains(&"") {
        return vec![vec![label.to_owned()]];
    }
    long_letters.into_iter().map(|letter| letter_or_lambda(letter, guesses)).collect()
}
