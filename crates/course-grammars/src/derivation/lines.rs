//! A derivation as on a blackboard: a line for each move, aligned on ⇒, with its rule in the margin.

use std::ops::Range;

use sagittal_core::grammar::{Derivation, Grammar, Move, Symbol};
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Body, Line, Panel, Rows, Text};

use crate::marks::{Mark, Marks};
use crate::panels::DERIVATION_LIST;
use crate::writer::{GrammarWriter, SYMBOLS_ON_A_LINE};

/// The ending says what is brought out at the end of the lines.
enum Ending {
    /// The last move is the news: what it rewrites is underlined, and what it writes is lit.
    LastMove,
    /// This part of the last form is lit.
    Lit(Range<usize>),
}

/// Shows a whole derivation, with a part of its last line lit.
pub(crate) fn derivation_panel(
    writer: &GrammarWriter,
    derivation: &Derivation,
    lit: Range<usize>,
    context: &Context,
) -> Panel {
    first_moves_panel(writer, derivation, derivation.moves.len(), &Ending::Lit(lit), context)
}

/// Shows the first `moves` moves, and brings out the last. Past the end, all are shown and none is brought out.
pub(crate) fn derivation_so_far(
    writer: &GrammarWriter,
    derivation: &Derivation,
    moves: usize,
    context: &Context,
) -> Panel {
    if moves > derivation.moves.len() {
        return derivation_panel(writer, derivation, 0..0, context);
    }
    first_moves_panel(writer, derivation, moves, &Ending::LastMove, context)
}

/// Returns where a move finds its left side.
pub(crate) fn rewritten_by(grammar: &Grammar, applied: Move) -> Range<usize> {
    applied.at..applied.at + grammar.rules()[applied.rule].left.len()
}

/// Returns where a move puts its right side.
pub(crate) fn produced_by(grammar: &Grammar, applied: Move) -> Range<usize> {
    applied.at..applied.at + grammar.rules()[applied.rule].right.len()
}

/// Writes the sign of a move, and the form that it leads to.
pub(crate) fn leading_to(form: Text) -> Text {
    Text::math("⇒\u{a0}") + form
}

fn first_moves_panel(
    writer: &GrammarWriter,
    derivation: &Derivation,
    moves: usize,
    ending: &Ending,
    context: &Context,
) -> Panel {
    let grammar = &writer.grammar;
    // The first form shares the line of the first move, and has it to itself until there is one.
    let total = moves.max(1);
    let in_view = worksheet::rows_in_view(context, DERIVATION_LIST, total, Some(total - 1));
    // One form is rewritten from line to line, so the derivation is replayed once and not once for each line.
    let mut form = derivation.form(grammar, in_view.start);
    let write = |form: &[Symbol], made: usize| {
        let (mark, places) = mark_of_form(grammar, &derivation.moves[..moves], made, ending);
        let focus = places.start;
        writer.marked(form, &Marks::of(mark, places), focus, SYMBOLS_ON_A_LINE)
    };

    let mut lines = Vec::new();
    for index in in_view.clone() {
        if moves == 0 {
            lines.push(Line::new(write(&form, 0)));
            break;
        }
        let start = if index == 0 { write(&form, 0) + Text::math(" ") } else { Text::default() };
        let applied = derivation.moves[index];
        applied.apply(grammar, &mut form);
        let follows_moves = matches!(ending, Ending::LastMove);
        // A rule that erases leaves nothing to light in the form.
        let has_just_erased = follows_moves && index + 1 == moves && produced_by(grammar, applied).is_empty();
        let line = Line::new(start + leading_to(write(&form, index + 1)))
            .with_margin(writer.rule(applied.rule).lit_if(has_just_erased))
            .past_if(follows_moves && index + 2 < moves);
        lines.push(line);
    }
    let rows = Rows::new(DERIVATION_LIST, total, in_view.start, Some(total - 1), lines);
    Panel::new(Body::Lines(rows)).titled(context.lang.pick("Derivation", "Dérivation").into())
}

/// Returns the mark of the form after `made` of the moves. An empty range marks nothing, but keeps its place in view.
fn mark_of_form(grammar: &Grammar, moves: &[Move], made: usize, ending: &Ending) -> (Mark, Range<usize>) {
    let latest = moves[..made].last().copied();
    let is_last = made == moves.len();
    match (ending, latest) {
        (Ending::LastMove, _) if made + 1 == moves.len() => (Mark::Underlined, rewritten_by(grammar, moves[made])),
        (Ending::LastMove, Some(applied)) if is_last => (Mark::Lit, produced_by(grammar, applied)),
        (Ending::Lit(lit), _) if is_last && !lit.is_empty() => (Mark::Lit, lit.clone()),
        (Ending::LastMove | Ending::Lit(_), _) => {
            let place = latest.map_or(0, |applied| applied.at);
            (Mark::Lit, place..place)
        }
    }
}
