//! Writes the transition table of an automaton as CSV.

use sagittal_core::automaton::Automaton;
use sagittal_core::{Limit, StateId};

use super::marks::{is_corner, is_for_remarks, is_nothing, of_heading};
use crate::lines::{quoted, spelt};

/// Returns the transition table as CSV, which reads back with the same states in the same order.
///
/// A spreadsheet runs a cell that begins with `=`, `+`, `-` or `@`. None does: a name with such a sign is shown in
/// quotes, as it would be typed, and the arrow is `→`.
pub fn write(automaton: &Automaton) -> Result<String, Limit> {
    let alphabet = automaton.alphabet();
    let mut letters: Vec<_> = alphabet.letters().map(Some).collect();
    // A table needs a column, even an empty one.
    if automaton.has_epsilon_moves() || alphabet.is_empty() {
        letters.push(None);
    }
    Limit::Transitions.check(letters.len().saturating_mul(automaton.state_count()))?;

    let mut header = vec!["δ".to_owned()];
    for &letter in &letters {
        header.push(match letter {
            Some(letter) => spelt_in_table(alphabet.name(letter)),
            None => "ε".to_owned(),
        });
    }
    let mut text = csv_line(header);
    for state in automaton.states() {
        let mut row = vec![head(automaton, state)];
        for &letter in &letters {
            let targets: Vec<_> =
                automaton.targets(state, letter).map(|to| spelt_in_table(automaton.name(to))).collect();
            row.push(targets.join(", "));
        }
        text += &csv_line(row);
    }
    Ok(text)
}

/// Returns the first cell of a state's row: its marks and its name.
fn head(automaton: &Automaton, state: StateId) -> String {
    let mut head = String::new();
    if automaton.is_initial(state) {
        head += "→ ";
    }
    if automaton.is_final(state) {
        head += "* ";
    }
    head + &spelt_in_table(automaton.name(state))
}

/// Returns a name as it must be typed in a table, where words such as `state` and `final` need quotes too.
fn spelt_in_table(name: &str) -> String {
    let is_reserved = is_corner(name) || is_for_remarks(name) || of_heading(name).is_some() || is_nothing(name);
    if is_reserved { quoted(name) } else { spelt(name) }
}

fn csv_line(cells: Vec<String>) -> String {
    let fields: Vec<_> = cells.into_iter().map(csv_field).collect();
    fields.join(",") + "\n"
}

fn csv_field(cell: String) -> String {
    if cell.contains([',', '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
}
