//! Writes files for JFLAP 7, and tells what has to change on the way.

mod automaton;
mod expression;
mod grammar;

use sagittal_formats::Value;
use sagittal_scene::geometry::Point;

use super::obstacle::Obstacle;
use super::xml::element;

const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#;

/// A change is something that differs in the file, though its language is the same.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    /// This new state leads by ε to each initial state, since JFLAP allows one.
    NewStart(String),
    /// JFLAP stores no alphabet, and nothing reads these letters.
    UnusedLetters(Vec<String>),
    /// Each of these non-terminals is replaced by the capital beside it.
    Capitals(Vec<(String, char)>),
}

/// Returns the file for a value.
///
/// States that `positions` leaves out go in rows below the others. `notes` are shown on an automaton's canvas.
pub fn write(value: &Value, positions: &[(String, Point)], notes: &[String]) -> Result<String, Obstacle> {
    let (kind, lines) = match value {
        Value::Automaton(automaton) => ("fa", automaton::write(automaton, positions, notes)?),
        Value::Expression(expression) => ("re", vec![element("expression", &expression::write(expression)?)]),
        Value::Grammar(grammar) => ("grammar", grammar::write(grammar)?),
        _ => return Err(Obstacle::Kind),
    };
    let body: String = lines.iter().map(|line| format!("\t{line}\n")).collect();
    Ok(format!("{DECLARATION}\n<structure>\n\t<type>{kind}</type>\n{body}</structure>\n"))
}

/// Returns what [`write()`] has to change.
pub fn changes(value: &Value) -> Vec<Change> {
    let mut changes = Vec::new();
    match value {
        Value::Automaton(automaton) => {
            if let Some(name) = automaton::new_start(automaton) {
                changes.push(Change::NewStart(name));
            }
            let unused = automaton::unused_letters(automaton);
            if !unused.is_empty() {
                changes.push(Change::UnusedLetters(unused));
            }
        }
        Value::Grammar(grammar) => {
            let renamed = grammar::renamed_variables(grammar);
            if !renamed.is_empty() {
                changes.push(Change::Capitals(renamed));
            }
        }
        Value::Expression(_) => {}
        _ => {}
    }
    changes
}
