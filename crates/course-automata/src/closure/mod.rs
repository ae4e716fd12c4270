//! The constructions that show regular languages closed under an operation.

mod complement;
mod gluing;
mod mirror;
mod morphism;
mod product;

use sagittal_core::StateId;
use sagittal_core::automaton::Automaton;
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE};
use sagittal_lesson_kit::{Context, Figure, board, worksheet};
use sagittal_scene::{Panel, Role, Text};

pub use self::complement::COMPLEMENT;
pub use self::gluing::{CONCAT, STAR, UNION};
pub use self::mirror::MIRROR;
pub use self::morphism::{INVERSE_MORPHISM, MORPHISM};
pub use self::product::{DIFFERENCE, INTERSECTION};

/// A result of more states than this is not drawn whole, so its states keep to their names.
const MOST_LABELLED: usize = 100;

/// Labels the states of a result after those of its operand, so that subsets read as they did in the lesson before.
///
/// Returns `None` if a label would have more than `longest` signs, or if two would read alike.
fn readable_labels(result: &Automaton, longest: usize, label: &dyn Fn(StateId) -> String) -> Option<Vec<String>> {
    if result.state_count() > MOST_LABELLED {
        return None;
    }
    let mut labels = Vec::new();
    for state in result.states() {
        let label = label(state);
        if label.chars().count() > longest || labels.contains(&label) {
            return None;
        }
        labels.push(label);
    }
    Some(labels)
}

/// Writes the set of final states, cut to fit in a sentence.
fn final_states(figure: &Figure) -> Text {
    wording::set(figure.finals().map(|state| figure.state(state)), IN_A_SENTENCE)
}

/// Makes a drawing the panel that carries the step.
fn main_drawing(drawing: Option<Panel>, title: Text) -> Option<Panel> {
    Some(drawing?.titled(title).in_role(Role::Main))
}

/// Builds the transition table. A written solution holds only that of the result.
fn table_panel(figure: &Figure, is_printed: bool, context: &Context) -> Option<Panel> {
    worksheet::panel(context, is_printed, || worksheet::transition_table(figure, context))
}

/// Builds the card that states a construction in general form. A written solution leaves it out.
fn construction_card(statement: Vec<Text>, condition: Text, context: &Context) -> Option<Panel> {
    let name = Text::from("Construction");
    worksheet::panel(context, false, || board::rule(name, statement, condition))
}
