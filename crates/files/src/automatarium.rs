//! Automatarium's projects.

use std::collections::BTreeSet;

use sagittal_scene::Document;
use sagittal_scene::geometry::Point;
use serde_json::Value;

use crate::draft::{Draft, State};
use crate::error::{Error, Fault, Machine};
use crate::guesses::Guesses;
use crate::label::{Word, as_list, letter_or_lambda};
use crate::note::Note;

/// The order in which its ranges run.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

pub(crate) fn read(project: &Value, guesses: &mut Guesses) -> Result<(Document, Option<String>), Error> {
    match project["projectType"].as_str().or(project["config"]["type"].as_str()).map(str::trim) {
        Some(kind) if kind.eq_ignore_ascii_case("FSA") => {}
        Some(kind) if project["states"].is_array() => return Err(Fault::Machine(Machine::named(kind)).into()),
        _ => return Err(Fault::Unknown("JSON").into()),
    }
    let list = |field: &'static str| project[field].as_array().ok_or(Fault::Missing(field));
    let prefix = project["config"]["statePrefix"].as_str().filter(|prefix| prefix.len() <= 20).unwrap_or("q");
    let initial = id(project, "initialState").ok();
    let states = list("states")?.iter().map(|state| read_state(state, prefix, initial.as_deref()));
    let mut draft = Draft::new(states.collect::<Result<_, _>>()?, guesses)?;
    list("comments").into_iter().flatten().for_each(|comment| draft.comment(text(comment, "text")));

    let mut arrows = Vec::new();
    for transition in list("transitions")? {
        let label = transition["read"].as_str().ok_or(Fault::Missing("read"))?.trim();
        let excluded = label.strip_prefix('!').filter(|letters| !letters.is_empty());
        if excluded.is_some() {
            guesses.note(Note::Exclusion(label.to_owned()));
        }
        let words = choices(excluded.unwrap_or(label), guesses);
        words.iter().flatten().try_for_each(|letter| draft.letter(letter))?;
        arrows.push((id(transition, "from")?, words, excluded.is_some(), id(transition, "to")?));
    }
    let alphabet: BTreeSet<&Word> = arrows.iter().flat_map(|arrow| &arrow.1).filter(|word| !word.is_empty()).collect();
    for (from, words, is_exclusion, to) in &arrows {
        let others = || alphabet.difference(&words.iter().collect()).map(|&word| word.clone()).collect();
        draft.arrow(from, &if *is_exclusion { others() } else { words.clone() }, to)?;
    }
    Ok((draft.finish(), project["meta"]["name"].as_str().map(str::to_owned)))
}

fn read_state(state: &Value, prefix: &str, initial: Option<&str>) -> Result<State, Fault> {
    let id = id(state, "id")?;
    Ok(State {
        name: Some(text(state, "name")).filter(|name| !name.is_empty()).map_or(format!("{prefix}{id}"), str::to_owned),
        caption: text(state, "label").to_owned(),
        position: state["x"].as_f64().zip(state["y"].as_f64()).map(|(x, y)| Point::new(x as f32, y as f32)),
        is_initial: initial == Some(&id),
        is_final: state["isFinal"] == true || state["isFinal"] == "true",
        id,
    })
}

fn id(object: &Value, field: &'static str) -> Result<String, Fault> {
    match &object[field] {
        Value::Number(number) => Ok(number.as_f64().unwrap_or_default().to_string()),
        Value::String(id) => Ok(id.clone()),
        _ => Err(Fault::Missing(field)),
    }
}

fn text<'a>(object: &'a Value, field: &str) -> &'a str {
    object[field].as_str().unwrap_or_default()
}

/// Each character of a label is a letter that the arrow may read.
fn choices(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.is_empty() {
        return vec![Word::new()];
    }
    if let Some(words) =
        label.trim_matches(',').contains(',').then(|| as_list(label, "Automatarium", guesses)).flatten()
    {
        return words;
    }
    let characters: Vec<char> = label.chars().filter(|c| !c.is_whitespace()).collect();
    let (mut letters, mut rest) = (BTreeSet::new(), &characters[..]);
    while let [first, after @ ..] = rest {
        if let ['[', low, '-', high, ']', beyond @ ..] = rest
            && let Some((low, high)) = RANGE_ORDER.find(*low).zip(RANGE_ORDER.find(*high))
            && let Some(range) = RANGE_ORDER.get(low..=high)
        {
            letters.extend(range.chars());
            rest = beyond;
        } else {
            letters.insert(*first);
            rest = after;
        }
    }
    letters.into_iter().map(|letter| letter_or_lambda(&letter.to_string(), guesses)).collect()
}
