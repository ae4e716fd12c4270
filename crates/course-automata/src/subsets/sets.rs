//! How sets of states are written: as the labels of the result's states if they are short, and otherwise with ranges.

use sagittal_core::StateId;
use sagittal_core::automaton::Subsets;
use sagittal_lesson_kit::Figure;
use sagittal_lesson_kit::wording::{IN_A_SENTENCE, LONGEST_NAME};
use sagittal_scene::Text;

use super::SubsetsLesson;

/// A subset of more states than this is too much to take in as the label of a state.
const MOST_IN_A_LABEL: usize = 5;
/// More subsets than this are not drawn whole, so they are told apart by their numbers.
const MOST_LABELLED: usize = 100;
/// A set of states that are named by numbers spells out this many states or ranges.
const MOST_RANGES: usize = 12;
/// So many consecutive numbers make a range.
const SHORTEST_RANGE: usize = 3;

/// Returns a label such as `{q0,q1,q2}` for each subset, unless one of them would not read well.
pub(super) fn labels(source: &Figure, trace: &Subsets) -> Option<Vec<String>> {
    if trace.dfa().state_count() > MOST_LABELLED {
        return None;
    }
    trace.dfa().states().map(|subset| label(source, &trace.members(subset))).collect()
}

fn label(source: &Figure, members: &[StateId]) -> Option<String> {
    if members.len() > MOST_IN_A_LABEL || !members.iter().all(|&state| is_clear_in_a_set(&source.label(state))) {
        return None;
    }
    let label = source.tight_set(members, MOST_IN_A_LABEL).to_string();
    (label.chars().count() <= LONGEST_NAME).then_some(label)
}

/// Tells whether a name reads as one member. A space or a bare comma would part it, as it would in a typed answer.
fn is_clear_in_a_set(name: &str) -> bool {
    let is_bracketed = name.starts_with(['(', '{']) && name.ends_with([')', '}']);
    !name.contains(char::is_whitespace) && (is_bracketed || !name.contains(','))
}

impl SubsetsLesson {
    /// Writes a set of source states. If the subsets are long, consecutive numbers are joined, as in "{1–4, 6}".
    pub(super) fn set(&self, states: &[StateId]) -> Text {
        let with_ranges = if self.needs_legend { self.set_with_ranges(states) } else { None };
        with_ranges.unwrap_or_else(|| self.source.set(states, IN_A_SENTENCE))
    }

    /// Returns `None` if a state is not named by a number, or if the set is empty or too long even with ranges.
    fn set_with_ranges(&self, states: &[StateId]) -> Option<Text> {
        let number = |&state: &StateId| self.source.name(state).parse::<u32>().ok();
        let follows = |state: &StateId, next: &StateId| {
            number(state).zip(number(next)).is_some_and(|(state, next)| next.checked_sub(state) == Some(1))
        };
        let mut items = Vec::new();
        for run in states.chunk_by(follows) {
            number(&run[0])?;
            if run.len() >= SHORTEST_RANGE {
                items.push(format!("{}–{}", self.source.label(run[0]), self.source.label(run[run.len() - 1])));
            } else {
                items.extend(run.iter().map(|&state| self.source.label(state)));
            }
            if items.len() > MOST_RANGES {
                return None;
            }
        }
        (!items.is_empty()).then(|| Text::math(format!("{{{}}}", items.join(", "))))
    }
}
