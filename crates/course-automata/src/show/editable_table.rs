//! The transition table as a form: each cell is a box to type in, and each mark a switch.

use sagittal_core::{LetterId, StateId};
use sagittal_formats::automaton::spelt;
use sagittal_lesson_kit::worksheet::{self, columns_note, columns_with_epsilon, header_with_epsilon};
use sagittal_lesson_kit::{Context, Figure};
use sagittal_scene::{Action, Cell, Edit, Entry, Lang, Panel, Row, Style, Text, say};

/// Builds the table with the rows of some states lit, and with a box for a new state and one for a new letter.
pub(super) fn editable_table(figure: &Figure, lit: &[StateId], context: &Context) -> Panel {
    let lang = context.lang;
    let labels = columns_with_epsilon(figure);
    let row = |index| {
        let state = StateId::new(index);
        let mut cells = vec![heading_cell(figure, state, lang)];
        for &label in &labels {
            cells.push(targets_cell(figure, state, label, lang));
        }
        Row::new(cells).about(figure.thing(state)).lit_if(lit.contains(&state))
    };
    let focus = lit.first().map(|state| state.index());
    let rows = worksheet::rows(context, 1, figure.state_count(), focus, row);

    let mut panel = Panel::table(header_with_epsilon(figure, lang), rows).noting(columns_note(figure, lang));
    panel.entries = vec![
        Entry::new(lang.pick("New state", "Nouvel état").into(), Edit::AddState { text: String::new(), at: None }),
        Entry::new(lang.pick("New letter", "Nouvelle lettre").into(), Edit::AddLetters { text: String::new() }),
    ];
    panel
}

/// Builds the switches that make a state initial or final, and the box that renames it.
fn heading_cell(figure: &Figure, state: StateId, lang: Lang) -> Cell {
    let name = figure.name(state).to_owned();
    let initial_switch = switch("→", figure.is_initial(state), Edit::ToggleInitial(vec![name.clone()]));
    let final_switch = switch("*", figure.is_final(state), Edit::ToggleFinal(vec![name.clone()]));
    let description = say!(lang, "Name of {name}", "Nom de {name}", name).to_string();
    let rename = Edit::Rename { state: name.clone(), text: name };
    Cell::new(initial_switch + final_switch).with_entry(Entry::new(description, rename))
}

fn switch(sign: &str, is_on: bool, toggle: Edit) -> Text {
    let style = if is_on { Style::Strong } else { Style::Off };
    Text::styled(sign, style).doing(Action::Edit(toggle))
}

/// Builds the box that holds a state's targets on a letter or on ε, as they would be typed.
fn targets_cell(figure: &Figure, state: StateId, label: Option<LetterId>, lang: Lang) -> Cell {
    let name = figure.name(state);
    let letter = label.map(|letter| figure.alphabet().name(letter));
    let targets: Vec<_> = figure.targets(state, label).map(|target| spelt(figure.name(target))).collect();
    let description = say!(lang, "From {p} on {a}", "De {p} par {a}", p = name, a = letter.unwrap_or("ε"));
    let edit = Edit::SetTargets { from: name.to_owned(), letter: letter.map(str::to_owned), text: targets.join(", ") };
    Cell::default().with_entry(Entry::new(description.to_string(), edit))
}
