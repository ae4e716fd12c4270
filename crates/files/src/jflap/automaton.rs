use std::collections::{BTreeMap, BTreeSet};

use roxmltree::Node;
use sagittal_scene::Document;
use sagittal_scene::geometry::Point;

use super::xml::{blame, child, content, in_part, named, text_of};
use crate::draft::{Draft, State};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::label::{Word, as_list, bracketed_range, is_word, letter_or_lambda, listed_letters, single, spelt_out};

/// Version 4 differs only in having no `<automaton>` and no names.
pub(super) fn read_version_7(root: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let state = |node: Node| {
        Ok(State {
            id: node.attribute("id").ok_or_else(|| blame(Fault::Missing("id"), node))?.trim().to_owned(),
            name: node.attribute("name").unwrap_or_default().to_owned(),
            caption: text_of(node, "label"),
            position: position(node),
            is_initial: child(node, "initial").is_some(),
            is_final: child(node, "final").is_some(),
        })
    };
    // Some releases store the states of a finite automaton as they do the blocks of a Turing machine.
    let states = named(root, "state").chain(named(root, "block")).map(state).collect::<Result<_, Error>>()?;
    let mut draft = Draft::new(states, guesses)?;
    named(root, "note").for_each(|note| draft.comment(&text_of(note, "text")));
    for transition in named(root, "transition") {
        add(&mut draft, transition, "read", guesses).map_err(|fault| blame(fault, transition))?;
    }
    Ok(draft.finish())
}

pub(super) fn read_version_8(root: Node, guesses: &mut Guesses) -> Result<Document, Error> {
    let ids = |part| in_part(root, part, "state").map(id).collect::<BTreeSet<_>>();
    let (initial, finals) = (ids("start_state"), ids("final_states"));
    let owner = |node| text_of(node, "state").trim().to_owned();
    let positions: BTreeMap<_, _> =
        named(root, "state_point").filter_map(|node| Some((owner(node), position(child(node, "point")?)?))).collect();
    let state = |node| State {
        id: id(node),
        name: text_of(node, "name"),
        position: positions.get(&id(node)).copied(),
        is_initial: initial.contains(&id(node)),
        is_final: finals.contains(&id(node)),
        ..State::default()
    };
    let mut states: Vec<_> = in_part(root, "state_set", "state").map(state).collect();
    // They are stored in hash order.
    states.sort_by_key(|state| state.id.parse::<i64>().ok());
    let mut draft = Draft::new(states, guesses)?;
    let maps = named(root, "state_label_map").take(1).chain(named(root, "note_map").take(1));
    maps.flat_map(|map| named(map, "value")).for_each(|note| draft.comment(&content(note)));
    for transition in named(root, "fsa_trans") {
        add(&mut draft, transition, "input", guesses).map_err(|fault| blame(fault, transition))?;
    }
    Ok(draft.finish())
}

/// Version 8 has an `<id>` where the others have bare text.
fn id(node: Node) -> String {
    content(child(node, "id").unwrap_or(node)).trim().to_owned()
}

fn position(node: Node) -> Option<Point> {
    let coordinate = |name| text_of(node, name).trim().replace(',', ".").parse().ok();
    Some(Point::new(coordinate("x")?, coordinate("y")?))
}

fn add(draft: &mut Draft, transition: Node, label_element: &str, guesses: &mut Guesses) -> Result<(), Fault> {
    let from = child(transition, "from").map(id).ok_or(Fault::Missing("<from>"))?;
    let to = child(transition, "to").map(id).ok_or(Fault::Missing("<to>"))?;
    draft.arrow(&from, &words(&text_of(transition, label_element), guesses), &to)
}

/// The words that an arrow may read.
fn words(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.trim().is_empty() {
        let is_letters = !label.is_empty() && guesses.space_is_letter(true);
        return vec![if is_letters { spelt_out(label) } else { Word::new() }];
    }
    if single(label).is_some() {
        return vec![letter_or_lambda(label, guesses)];
    }
    if let Some(range) = bracketed_range(label) {
        return range.into_iter().map(|letter| vec![letter.to_string()]).collect();
    }
    if listed_letters(label).is_some() {
        return as_list(label, "JFLAP", guesses).unwrap_or_else(|| vec![spelt_out(label)]);
    }
    if is_word(label, true, guesses) {
        return vec![spelt_out(label)];
    }
    let names: Vec<_> = label.split(',').map(str::trim).collect();
    if names.contains(&"") {
        return vec![vec![label.to_owned()]];
    }
    names.into_iter().map(|name| letter_or_lambda(name, guesses)).collect()
}
