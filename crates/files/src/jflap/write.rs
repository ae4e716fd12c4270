//! Files for JFLAP 7.

use std::collections::{BTreeMap, BTreeSet};

use sagittal_core::automaton::Automaton;
use sagittal_formats::Value;
use sagittal_scene::geometry::{Point, Rect};

use super::obstacle::{Obstacle, one_character};
use super::xml::{element, escaped};
use super::{expression, grammar};
use crate::label::is_lambda;
use crate::placement::NATURAL_SCALE;

/// JFLAP's canvas has no negative coordinates, and its start arrow needs room.
const MARGIN: f32 = 80.0;
const GRID_STEP: f32 = 120.0;
const NOTE_STEP: f32 = 40.0;

/// What differs in the file, though its language is the same.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// This new state leads by ε to each initial state, since JFLAP allows one.
    NewStart(String),
    /// JFLAP stores no alphabet, and nothing reads these letters.
    UnusedLetters(Vec<String>),
    /// Non-terminals, each with the capital that stands for it.
    Capitals(Vec<(String, char)>),
}

/// States that `positions` leaves out go in rows below the others. `notes` are shown on an automaton's canvas.
pub fn write(value: &Value, positions: &[(String, Point)], notes: &[String]) -> Result<String, Obstacle> {
    let (kind, lines) = match value {
        Value::Automaton(automaton) => ("fa", automaton_lines(automaton, positions, notes)?),
        Value::Expression(written) => ("re", vec![element("expression", &expression::write(written)?)]),
        Value::Grammar(written) => ("grammar", grammar::write(written)?),
        _ => return Err(Obstacle::Kind),
    };
    let body: String = lines.iter().map(|line| format!("\t{line}\n")).collect();
    let declaration = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#;
    Ok(format!("{declaration}\n<structure>\n\t<type>{kind}</type>\n{body}</structure>\n"))
}

/// What [`write`] has to change.
pub fn changes(value: &Value) -> Vec<Change> {
    match value {
        Value::Automaton(automaton) => {
            let (alphabet, transitions) = (automaton.alphabet(), automaton.transitions());
            let used: BTreeSet<_> = transitions.iter().filter_map(|transition| transition.letter).collect();
            let unused = alphabet.letters().filter(|letter| !used.contains(letter));
            let unused: Vec<_> = unused.map(|letter| alphabet.name(letter).to_owned()).collect();
            let unused = (!unused.is_empty()).then_some(Change::UnusedLetters(unused));
            new_start(automaton).map(Change::NewStart).into_iter().chain(unused).collect()
        }
        Value::Grammar(written) => grammar::renaming(written).map(Change::Capitals).into_iter().collect(),
        _ => Vec::new(),
    }
}

fn new_start(automaton: &Automaton) -> Option<String> {
    let taken: BTreeSet<_> = automaton.names().iter().collect();
    let mut names = std::iter::once("start".to_owned()).chain((1..).map(|number| format!("start{number}")));
    names.find(|name| !taken.contains(name)).filter(|_| automaton.initial().len() > 1)
}

fn automaton_lines(
    automaton: &Automaton,
    positions: &[(String, Point)],
    notes: &[String],
) -> Result<Vec<String>, Obstacle> {
    let start = new_start(automaton);
    let names: Vec<_> = automaton.names().iter().chain(&start).collect();
    let points = points(&names, positions);
    let coordinates = |at: Point| format!("<x>{:.1}</x><y>{:.1}</y>", at.x, at.y);
    let state = |id: usize, is_initial: bool, is_final: bool| {
        let marks = [(is_initial, "<initial/>"), (is_final, "<final/>")].map(|(has, mark)| if has { mark } else { "" });
        format!(
            "\t<state id=\"{id}\" name=\"{}\">{}{}</state>",
            escaped(names[id]),
            coordinates(points[id]),
            marks.concat()
        )
    };
    let transition = |from: usize, label: &str, to: usize| {
        format!("\t<transition><from>{from}</from><to>{to}</to>{}</transition>", element("read", label))
    };

    let mut lines = vec!["<automaton>".to_owned()];
    let is_initial = |id| start.is_none() && automaton.is_initial(id);
    lines.extend(automaton.states().map(|id| state(id.index(), is_initial(id), automaton.is_final(id))));
    if start.is_some() {
        lines.push(state(automaton.state_count(), true, false));
        lines.extend(automaton.initial().iter().map(|id| transition(automaton.state_count(), "", id.index())));
    }
    for edge in automaton.transitions() {
        let label = edge.letter.map(|letter| label(automaton.alphabet().name(letter))).transpose()?;
        lines.push(transition(edge.from.index(), &label.unwrap_or_default(), edge.to.index()));
    }
    let below = points.iter().map(|at| at.y).fold(0.0, f32::max) + MARGIN;
    for (index, note) in notes.iter().enumerate() {
        let at = Point::new(MARGIN / 2.0, below + NOTE_STEP * index as f32);
        lines.push(format!("\t<note>{}{}</note>", element("text", note), coordinates(at)));
    }
    lines.push("</automaton>".to_owned());
    Ok(lines)
}

/// A letter that looks like the empty word is written as a range of one, which leaves no doubt.
fn label(letter: &str) -> Result<String, Obstacle> {
    let sign = one_character(letter)?;
    Ok(if is_lambda(letter) { format!("[{sign}-{sign}]") } else { letter.to_owned() })
}

fn points(names: &[&String], positions: &[(String, Point)]) -> Vec<Point> {
    let known: BTreeMap<_, _> = positions.iter().map(|(name, at)| (name, *at * NATURAL_SCALE.recip())).collect();
    let placed: Vec<_> = names.iter().filter_map(|name| known.get(name).copied()).collect();
    let bounds = (!placed.is_empty()).then(|| Rect::enclosing(placed.iter().copied()));
    let (corner, top) = bounds.map_or((Point::default(), 0.0), |bounds| (bounds.min, bounds.height() + GRID_STEP));
    let (columns, mut spare) = ((names.len() - placed.len()).isqrt() + 1, 0);
    let mut next_spare = || {
        spare += 1;
        Point::new(((spare - 1) % columns) as f32 * GRID_STEP, top + ((spare - 1) / columns) as f32 * GRID_STEP)
    };
    let point = |name| known.get(name).map_or_else(&mut next_spare, |&at| at - corner) + Point::new(MARGIN, MARGIN);
    names.iter().map(point).map(Point::round).collect()
}
