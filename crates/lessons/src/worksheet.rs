//! Lists that hold only the rows in view, and the transition table.

use sagittal_core::{LetterId, StateId};
use sagittal_scene::{Cell, Lang, Panel, Row, Rows, Text};

use crate::figure::Figure;
use crate::lesson::{Context, Medium};
use crate::wording::{self, IN_A_SENTENCE};

/// A list up to this long is sent whole.
const SHORT_LIST: usize = 48;
/// A table wider than this would be too slow to show, and nobody could read it.
const MOST_COLUMNS: usize = 100;

/// The rows to show out of `total`. `list` tells apart the long lists of one scene, from 1 up.
pub(crate) fn rows<T>(
    context: &Context,
    list: u32,
    total: usize,
    focus: Option<usize>,
    row: impl Fn(usize) -> T,
) -> Rows<T> {
    let (first, shown) = match context.medium {
        Medium::Screen | Medium::Image | Medium::Graph if total > SHORT_LIST => {
            let scrolled = context.attention.scrolled.filter(|&(scrolled, _)| scrolled == list);
            let middle = scrolled.map(|(_, middle)| middle).or(focus).unwrap_or(0);
            let window = context.attention.window().min(total);
            (middle.saturating_sub(window / 2).min(total - window), window)
        }
        _ => (0, total),
    };
    Rows::new(list, total, first, focus, (first..first + shown).map(row).collect())
}

/// A panel that a written solution holds only at some steps. At the others a terminal is spared building it.
pub(crate) fn panel(context: &Context, printed: bool, build: impl FnOnce() -> Panel) -> Option<Panel> {
    (printed || !matches!(context.medium, Medium::Solution | Medium::Handout)).then(|| build().printed_if(printed))
}

/// The letters that head a table's columns.
pub(crate) fn columns(figure: &Figure) -> impl Iterator<Item = LetterId> + Clone + use<> {
    figure.alphabet().letters().take(MOST_COLUMNS)
}

/// Says so when [`columns`] leaves letters out.
pub(crate) fn columns_note(figure: &Figure, lang: Lang) -> Text {
    if figure.alphabet().len() <= MOST_COLUMNS {
        return Text::default();
    }
    let most = MOST_COLUMNS.to_string();
    sagittal_scene::say!(
        lang,
        "The first {most} letters are shown.",
        "Seules les {most} premières lettres figurent ici.",
        most
    )
}

pub(crate) fn letter_headings(figure: &Figure) -> impl Iterator<Item = Text> {
    columns(figure).map(|letter| wording::letter(figure.alphabet(), letter))
}

pub(crate) fn state_heading(lang: Lang) -> Text {
    lang.pick("state", "état").into()
}

/// `→` for an initial state and `*` for a final one.
pub(crate) fn marks(figure: &Figure, state: StateId) -> Text {
    let marks = [(figure.is_initial(state), "→\u{a0}"), (figure.is_final(state), "*\u{a0}")];
    Text::join(marks.iter().filter(|mark| mark.0).map(|mark| Text::math(mark.1)), "")
}

pub(crate) fn row_heading(figure: &Figure, state: StateId) -> Text {
    marks(figure, state) + figure.state(state)
}

pub(crate) fn targets_cell(figure: &Figure, state: StateId, letter: Option<LetterId>) -> Cell {
    let targets = figure.targets(state, letter).map(|target| figure.state(target));
    Cell::new(match targets.clone().take(2).count() {
        0 => Text::math("–"),
        1 => Text::join(targets, ""),
        _ => wording::tight_set(targets, IN_A_SENTENCE),
    })
}

/// The whole transition table, with a column for ε if it is needed.
pub(crate) fn transition_table(figure: &Figure, context: &Context) -> Panel {
    let epsilon = figure.has_epsilon_moves().then_some(None);
    let labels = || columns(figure).map(Some).chain(epsilon);
    let row = |index| {
        let state = StateId::new(index);
        let cells = [Cell::new(row_heading(figure, state))]
            .into_iter()
            .chain(labels().map(|label| targets_cell(figure, state, label)));
        Row::new(cells.collect()).about(figure.thing(state))
    };
    let header = [state_heading(context.lang)]
        .into_iter()
        .chain(letter_headings(figure))
        .chain(epsilon.map(|_| Text::letter("ε")));
    Panel::table(header.collect(), rows(context, 1, figure.state_count(), None, row))
        .noting(columns_note(figure, context.lang))
}
