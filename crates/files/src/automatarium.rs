//! Reads Automatarium's projects, which are JSON.
//!
//! ```text
//! { "projectType": "FSA", "initialState": 0, "meta": { "name": "…" },
//!   "states": [{ "id": 0, "x": 150, "y": 90, "isFinal": true }],
//!   "transitions": [{ "from": 0, "to": 0, "read": "ab[0-9]" }] }
//! ```
//!
//! Each character of a label is a letter that the arrow may read. A label such as `!a` reads every other letter of the
//! file, so all the labels are read before any arrow is added.

use std::collections::BTreeSet;

use sagittal_scene::geometry::Point;
use serde_json::Value;

use crate::content::Content;
use crate::draft::{Draft, State};
use crate::error::{Error, Fault, Machine};
use crate::guesses::Guesses;
use crate::label::{Word, list_is_choice, listed_letters, one_word_each};
use crate::note::Note;

/// Automatarium's ranges run in this order.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// A prefix of more bytes is ignored, since it is copied into the name of every state.
const LONGEST_PREFIX: usize = 20;

struct Arrow {
    from: String,
    to: String,
    words: Vec<Word>,
    /// The arrow reads every letter except its `words`.
    is_exclusion: bool,
}

pub(crate) fn read(project: &Value, guesses: &mut Guesses) -> Result<Content, Error> {
    check_type(project)?;
    let mut draft = Draft::new(read_states(project)?, guesses)?;
    if let Some(comments) = project["comments"].as_array() {
        for comment in comments {
            draft.add_comment(optional_text(comment, "text"));
        }
    }
    let mut arrows = Vec::new();
    for transition in list(project, "transitions")? {
        arrows.push(read_arrow(transition, &mut draft, guesses)?);
    }
    add_arrows(&arrows, &mut draft)?;
    let name = project["meta"]["name"].as_str().map(str::to_owned);
    Ok(Content { document: draft.finish(), name })
}

/// Checks that the project is a finite automaton.
fn check_type(project: &Value) -> Result<(), Fault> {
    match project["projectType"].as_str().or(project["config"]["type"].as_str()).map(str::trim) {
        Some(kind) if kind.eq_ignore_ascii_case("FSA") => Ok(()),
        Some(kind) if project["states"].is_array() => Err(Fault::Machine(Machine::of_type(kind))),
        _ => Err(Fault::Unknown("JSON")),
    }
}

fn read_states(project: &Value) -> Result<Vec<State>, Fault> {
    let prefix =
        project["config"]["statePrefix"].as_str().filter(|prefix| prefix.len() <= LONGEST_PREFIX).unwrap_or("q");
    let initial_id = read_id(project, "initialState").ok();
    let mut states = Vec::new();
    for state in list(project, "states")? {
        let id = read_id(state, "id")?;
        let name = optional_text(state, "name");
        states.push(State {
            name: if name.is_empty() { format!("{prefix}{id}") } else { name.to_owned() },
            caption: optional_text(state, "label").to_owned(),
            position: read_position(state),
            is_initial: initial_id.as_ref() == Some(&id),
            is_final: state["isFinal"] == true || state["isFinal"] == "true",
            id,
        });
    }
    Ok(states)
}

fn read_position(state: &Value) -> Option<Point> {
    Some(Point::new(state["x"].as_f64()? as f32, state["y"].as_f64()? as f32))
}

/// Reads a transition, and adds the letters that it names to the draft, even those that it excludes.
fn read_arrow(transition: &Value, draft: &mut Draft, guesses: &mut Guesses) -> Result<Arrow, Fault> {
    let label = transition["read"].as_str().ok_or(Fault::Missing("read"))?.trim();
    let excluded = label.strip_prefix('!').filter(|letters| !letters.is_empty());
    if excluded.is_some() {
        guesses.note(Note::Exclusion(label.to_owned()));
    }
    let words = words(excluded.unwrap_or(label), guesses);
    for letter in words.iter().flatten() {
        draft.add_letter(letter)?;
    }
    Ok(Arrow {
        from: read_id(transition, "from")?,
        to: read_id(transition, "to")?,
        words,
        is_exclusion: excluded.is_some(),
    })
}

fn add_arrows(arrows: &[Arrow], draft: &mut Draft) -> Result<(), Fault> {
    let alphabet: BTreeSet<&Word> =
        arrows.iter().flat_map(|arrow| &arrow.words).filter(|word| !word.is_empty()).collect();
    for arrow in arrows {
        let from = draft.find(&arrow.from)?;
        let to = draft.find(&arrow.to)?;
        if arrow.is_exclusion {
            let excluded = arrow.words.iter().collect();
            let others: Vec<Word> = alphabet.difference(&excluded).map(|&word| word.clone()).collect();
            draft.add_arrow(from, &others, to)?;
        } else {
            draft.add_arrow(from, &arrow.words, to)?;
        }
    }
    Ok(())
}

fn list<'a>(object: &'a Value, field: &'static str) -> Result<&'a Vec<Value>, Fault> {
    object[field].as_array().ok_or(Fault::Missing(field))
}

/// Returns an id as text, so that `1`, `1.0` and `"1"` are the same state.
fn read_id(object: &Value, field: &'static str) -> Result<String, Fault> {
    if let Some(number) = object[field].as_f64() {
        return Ok(number.to_string());
    }
    object[field].as_str().map(str::to_owned).ok_or(Fault::Missing(field))
}

/// Returns the text of a field, which is empty if there is none.
fn optional_text<'a>(object: &'a Value, field: &str) -> &'a str {
    object[field].as_str().unwrap_or("")
}

/// Returns the words that an arrow may read, each of at most one letter.
fn words(label: &str, guesses: &mut Guesses) -> Vec<Word> {
    if label.is_empty() {
        return vec![Word::new()];
    }
    let has_inner_comma = label.trim_matches(',').contains(',');
    if has_inner_comma
        && let Some(letters) = listed_letters(label)
        && list_is_choice(label, "Automatarium", guesses)
    {
        return one_word_each(letters, guesses);
    }
    one_word_each(letters_of(label), guesses)
}

/// Returns the characters of a label, with its ranges spelt out.
fn letters_of(label: &str) -> BTreeSet<char> {
    let characters: Vec<char> = label.chars().filter(|c| !c.is_whitespace()).collect();
    let mut letters = BTreeSet::new();
    let mut rest = characters.as_slice();
    while let [first, after_first @ ..] = rest {
        if let ['[', low, '-', high, ']', after_range @ ..] = rest
            && let Some(range) = range(*low, *high)
        {
            letters.extend(range.chars());
            rest = after_range;
        } else {
            letters.insert(*first);
            rest = after_first;
        }
    }
    letters
}

fn range(low: char, high: char) -> Option<&'static str> {
    RANGE_ORDER.get(RANGE_ORDER.find(low)?..=RANGE_ORDER.find(high)?)
}
