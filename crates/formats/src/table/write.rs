use sagittal_core::Limit;
use sagittal_core::automaton::Automaton;

use super::marks::{is_corner, is_for_remarks, is_nothing, of_heading};
use crate::lines::{quoted, spelt};

/// The transition table as CSV, which reads back with the same states in the same order.
///
/// A spreadsheet runs a cell that begins with `=`, `+`, `-` or `@`. None does: a name with such a sign is shown in
/// quotes, as it would be typed, and the arrow is `→`.
pub fn write(automaton: &Automaton) -> Result<String, Limit> {
    let alphabet = automaton.alphabet();
    // A table needs a column, even an empty one.
    let epsilon = (automaton.has_epsilon_moves() || alphabet.is_empty()).then_some(None);
    let letters: Vec<_> = alphabet.letters().map(Some).chain(epsilon).collect();
    Limit::Transitions.check(letters.len().saturating_mul(automaton.state_count()))?;

    let headings = letters.iter().map(|letter| letter.map_or("ε".to_owned(), |letter| name(alphabet.name(letter))));
    let mut text = row("δ".to_owned(), headings);
    for state in automaton.states() {
        let marks = [(automaton.is_initial(state), "→ "), (automaton.is_final(state), "* ")];
        let head = marks.map(|(has, mark)| if has { mark } else { "" }).concat() + &name(automaton.name(state));
        let cell = |&letter| automaton.targets(state, letter).map(|to| name(automaton.name(to))).collect::<Vec<_>>();
        text += &row(head, letters.iter().map(|letter| cell(letter).join(", ")));
    }
    Ok(text)
}

fn name(name: &str) -> String {
    let means_more = is_corner(name) || is_for_remarks(name) || of_heading(name).is_some() || is_nothing(name);
    if means_more { quoted(name) } else { spelt(name) }
}

fn row(head: String, cells: impl Iterator<Item = String>) -> String {
    let field = |cell: String| if cell.contains([',', '"']) { csv_quoted(&cell) } else { cell };
    std::iter::once(head).chain(cells).map(field).collect::<Vec<_>>().join(",") + "\n"
}

fn csv_quoted(cell: &str) -> String {
    format!("\"{}\"", cell.replace('"', "\"\""))
}
