//! The parts of a worksheet: lists that hold only the rows in view, and the transition table.

use std::ops::Range;

use sagittal_core::{LetterId, StateId};
use sagittal_scene::{Cell, Lang, Panel, Row, Rows, Text, say};

use crate::context::Context;
use crate::figure::Figure;
use crate::wording::{self, IN_A_SENTENCE};

/// A list up to this long is sent whole.
const SHORT_LIST: usize = 48;
/// A table wider than this would be too slow to show, and nobody could read it.
const MOST_COLUMNS: usize = 100;

/// Builds the rows that are in view, out of `total`, so that a step costs the same however long the list is.
///
/// They lie round `focus`, unless the user has scrolled elsewhere. `list` tells apart the long lists of one scene, and
/// counts from 1.
pub fn rows<T>(context: &Context, list: u32, total: usize, focus: Option<usize>, row: impl Fn(usize) -> T) -> Rows<T> {
    let shown = rows_in_view(context, list, total, focus);
    Rows::new(list, total, shown.start, focus, shown.map(row).collect())
}

/// Returns the indices that [`rows`] would build, for a list in which each row is worked out from the one before.
pub fn rows_in_view(context: &Context, list: u32, total: usize, focus: Option<usize>) -> Range<usize> {
    if total <= SHORT_LIST || context.medium.has_whole_lists() {
        return 0..total;
    }
    let middle = match context.attention.scrolled {
        Some((scrolled_list, middle)) if scrolled_list == list => middle,
        _ => focus.unwrap_or(0),
    };
    let window = context.attention.window().min(total);
    let first = middle.saturating_sub(window / 2).min(total - window);
    first..first + window
}

/// Builds a panel that a written solution holds only if `is_printed`. Otherwise a solution is spared building it.
pub fn panel(context: &Context, is_printed: bool, build: impl FnOnce() -> Panel) -> Option<Panel> {
    if context.medium.is_written_solution() && !is_printed {
        return None;
    }
    Some(build().printed_if(is_printed))
}

/// Returns the letters that head a table's columns.
pub fn columns(figure: &Figure) -> impl Iterator<Item = LetterId> + Clone + use<> {
    figure.alphabet().letters().take(MOST_COLUMNS)
}

/// Returns the labels of a whole transition table's columns: the letters, and then `None` if ε needs a column.
pub fn columns_with_epsilon(figure: &Figure) -> Vec<Option<LetterId>> {
    let mut labels: Vec<_> = columns(figure).map(Some).collect();
    if figure.has_epsilon_moves() {
        labels.push(None);
    }
    labels
}

/// Says so when [`columns`] leaves letters out.
pub fn columns_note(figure: &Figure, lang: Lang) -> Text {
    if figure.alphabet().len() <= MOST_COLUMNS {
        return Text::default();
    }
    say!(
        lang,
        "The table shows the first {most} letters, out of {total}.",
        "La table montre les {most} premières lettres, sur {total}.",
        most = lang.number(MOST_COLUMNS),
        total = lang.number(figure.alphabet().len())
    )
}

/// Makes a titled panel of a table that has a figure's [`columns`], with the note that they may need.
pub fn table_by_letters(figure: &Figure, header: Vec<Text>, rows: Rows<Row>, lang: Lang) -> Panel {
    Panel::table(header, rows).titled("Table".into()).noting(columns_note(figure, lang))
}

/// Returns the headings of [`columns`].
pub fn letter_headings(figure: &Figure) -> impl Iterator<Item = Text> {
    columns(figure).map(|letter| wording::letter(figure.alphabet(), letter))
}

/// Returns the heading of the column of states.
pub fn state_heading(lang: Lang) -> Text {
    lang.pick("state", "état").into()
}

/// Returns the first row of a table with the [`columns_with_epsilon`].
pub fn header_with_epsilon(figure: &Figure, lang: Lang) -> Vec<Text> {
    let mut header = vec![state_heading(lang)];
    header.extend(letter_headings(figure));
    if figure.has_epsilon_moves() {
        header.push(Text::math("ε"));
    }
    header
}

/// Returns `→` for an initial state and `*` for a final one.
pub fn marks(figure: &Figure, state: StateId) -> Text {
    let mut marks = Text::default();
    if figure.is_initial(state) {
        marks += Text::math("→\u{a0}");
    }
    if figure.is_final(state) {
        marks += Text::math("*\u{a0}");
    }
    marks
}

/// Returns a state's name after its [`marks`].
pub fn row_heading(figure: &Figure, state: StateId) -> Text {
    marks(figure, state) + figure.state(state)
}

/// Returns the cell of a state and a letter: a dash, a state, or a set of states.
pub fn targets_cell(figure: &Figure, state: StateId, letter: Option<LetterId>) -> Cell {
    let targets = figure.targets(state, letter).map(|target| figure.state(target));
    Cell::new(match targets.clone().take(2).count() {
        0 => Text::math("–"),
        1 => Text::join(targets, ""),
        _ => wording::tight_set(targets, IN_A_SENTENCE),
    })
}

/// Builds the whole transition table, with a column for ε if it is needed.
pub fn transition_table(figure: &Figure, context: &Context) -> Panel {
    let labels = columns_with_epsilon(figure);
    let row = |index| {
        let state = StateId::new(index);
        let mut cells = vec![Cell::new(row_heading(figure, state))];
        cells.extend(labels.iter().map(|&label| targets_cell(figure, state, label)));
        Row::new(cells).about(figure.thing(state))
    };
    let rows = rows(context, 1, figure.state_count(), None, row);
    table_by_letters(figure, header_with_epsilon(figure, context.lang), rows, context.lang)
}
