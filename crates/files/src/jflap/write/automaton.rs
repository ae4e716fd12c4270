//! Writes an automaton for JFLAP, which allows one initial state and needs a position for every state.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_core::automaton::Automaton;
use sagittal_scene::geometry::{Point, Rect};

use crate::jflap::obstacle::{Obstacle, one_character};
use crate::jflap::xml::{element, escaped};
use crate::label::is_lambda;
use crate::placement::NATURAL_SCALE;

/// JFLAP's canvas has no negative coordinates, and its start arrow needs room.
const MARGIN: f32 = 80.0;
/// States that have no position are so far apart.
const GRID_STEP: f32 = 120.0;
/// Each note is so far below the one before.
const NOTE_STEP: f32 = 40.0;

const INITIAL: &str = "<initial/>";
const FINAL: &str = "<final/>";

/// Returns the lines of the `<automaton>` element.
pub(super) fn write(
    automaton: &Automaton,
    positions: &[(String, Point)],
    notes: &[String],
) -> Result<Vec<String>, Obstacle> {
    let new_start = new_start(automaton);
    let names: Vec<_> = automaton.names().iter().chain(&new_start).collect();
    let points = canvas_points(&names, positions);
    let state_line = |id: usize, marks: &str| {
        format!("\t<state id=\"{id}\" name=\"{}\">{}{marks}</state>", escaped(names[id]), coordinates(points[id]))
    };

    let mut lines = vec!["<automaton>".to_owned()];
    for state in automaton.states() {
        let mut marks = String::new();
        if automaton.is_initial(state) && new_start.is_none() {
            marks += INITIAL;
        }
        if automaton.is_final(state) {
            marks += FINAL;
        }
        lines.push(state_line(state.index(), &marks));
    }
    if new_start.is_some() {
        let start = automaton.state_count();
        lines.push(state_line(start, INITIAL));
        for initial in automaton.initial() {
            lines.push(transition_line(start, "", initial.index()));
        }
    }
    for transition in automaton.transitions() {
        let label = match transition.letter {
            Some(letter) => label(automaton.alphabet().name(letter))?,
            None => String::new(),
        };
        lines.push(transition_line(transition.from.index(), &label, transition.to.index()));
    }
    let below_states = points.iter().map(|at| at.y).fold(0.0, f32::max) + MARGIN;
    for (index, note) in notes.iter().enumerate() {
        let at = Point::new(MARGIN / 2.0, below_states + NOTE_STEP * index as f32);
        lines.push(format!("\t<note>{}{}</note>", element("text", note), coordinates(at)));
    }
    lines.push("</automaton>".to_owned());
    Ok(lines)
}

/// Returns the name of the state to add before the initial states, if there are several.
pub(super) fn new_start(automaton: &Automaton) -> Option<String> {
    if automaton.initial().len() <= 1 {
        return None;
    }
    let taken: BTreeSet<_> = automaton.names().iter().collect();
    let mut name = "start".to_owned();
    let mut number = 0;
    while taken.contains(&name) {
        number += 1;
        name = format!("start{number}");
    }
    Some(name)
}

pub(super) fn unused_letters(automaton: &Automaton) -> Vec<String> {
    let alphabet = automaton.alphabet();
    let used: BTreeSet<_> = automaton.transitions().iter().filter_map(|transition| transition.letter).collect();
    let unused = alphabet.letters().filter(|letter| !used.contains(letter));
    unused.map(|letter| alphabet.name(letter).to_owned()).collect()
}

fn coordinates(at: Point) -> String {
    format!("<x>{:.1}</x><y>{:.1}</y>", at.x, at.y)
}

fn transition_line(from: usize, label: &str, to: usize) -> String {
    format!("\t<transition><from>{from}</from><to>{to}</to>{}</transition>", element("read", label))
}

/// Returns the label for a letter. One that looks like the empty word is written as a range of one, which leaves no
/// doubt.
fn label(letter: &str) -> Result<String, Obstacle> {
    let character = one_character(letter)?;
    Ok(if is_lambda(letter) { format!("[{character}-{character}]") } else { letter.to_owned() })
}

/// Returns where each state is on JFLAP's canvas. Those with no position fill a roughly square grid below the others.
fn canvas_points(names: &[&String], positions: &[(String, Point)]) -> Vec<Point> {
    let known: BTreeMap<_, _> = positions.iter().map(|(name, at)| (name, *at * NATURAL_SCALE.recip())).collect();
    let placed: Vec<_> = names.iter().filter_map(|name| known.get(name).copied()).collect();
    let mut corner = Point::default();
    let mut grid_top = 0.0;
    if !placed.is_empty() {
        let bounds = Rect::enclosing(placed.iter().copied());
        corner = bounds.min;
        grid_top = bounds.height() + GRID_STEP;
    }
    let column_count = (names.len() - placed.len()).isqrt() + 1;

    let mut points = Vec::new();
    let mut in_grid = 0;
    for name in names {
        let point = if let Some(&at) = known.get(name) {
            at - corner
        } else {
            let column = in_grid % column_count;
            let row = in_grid / column_count;
            in_grid += 1;
            Point::new(column as f32 * GRID_STEP, grid_top + row as f32 * GRID_STEP)
        };
        points.push((point + Point::new(MARGIN, MARGIN)).round());
    }
    points
}
