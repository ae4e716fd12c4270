//! A derivation with a line for each form, and in the margin the rule that led to it.

use std::ops::Range;

use sagittal_core::grammar::{Derivation, Grammar};
use sagittal_lesson_kit::{Context, worksheet};
use sagittal_scene::{Body, Line, Panel, Rows, Text};

use crate::panels::DERIVATION_LIST;
use crate::writer::{GrammarWriter, SYMBOLS_ON_A_LINE};

/// Shows a whole derivation, with a part of its last line lit.
pub(crate) fn derivation_panel(
    writer: &GrammarWriter,
    derivation: &Derivation,
    lit: Range<usize>,
    context: &Context,
) -> Panel {
    first_moves_panel(writer, derivation, derivation.moves.len(), lit, context)
}

/// Shows the first `moves` moves, with what the last one wrote lit. Past the end, all are shown and nothing is lit.
pub(crate) fn derivation_so_far(
    writer: &GrammarWriter,
    derivation: &Derivation,
    moves: usize,
    context: &Context,
) -> Panel {
    let lit = last_produced(&writer.grammar, derivation, moves);
    first_moves_panel(writer, derivation, moves.min(derivation.moves.len()), lit, context)
}

/// Returns where the last of `moves` moves put its right side. The range is empty if there is no such move.
pub(crate) fn last_produced(grammar: &Grammar, derivation: &Derivation, moves: usize) -> Range<usize> {
    match moves.checked_sub(1).and_then(|last| derivation.moves.get(last)) {
        Some(last) => last.at..last.at + grammar.rules()[last.rule].right.len(),
        None => 0..0,
    }
}

fn first_moves_panel(
    writer: &GrammarWriter,
    derivation: &Derivation,
    moves: usize,
    lit: Range<usize>,
    context: &Context,
) -> Panel {
    // One form is rewritten from line to line, so the derivation is replayed once and not once for each line.
    let in_view = worksheet::rows_in_view(context, DERIVATION_LIST, moves + 1, Some(moves));
    let mut form = derivation.form(&writer.grammar, in_view.start.saturating_sub(1));
    let mut lines = Vec::new();
    for index in in_view.clone() {
        let applied = index.checked_sub(1).map(|before| derivation.moves[before]);
        let mut place = 0;
        if let Some(applied) = applied {
            applied.apply(&writer.grammar, &mut form);
            place = applied.at;
        }
        // An empty range lights nothing, but keeps the place that changed in view.
        let lit = if index == moves && !lit.is_empty() { lit.clone() } else { place..place };
        let text = writer.highlighted(&form, lit, SYMBOLS_ON_A_LINE);
        lines.push(match applied {
            Some(applied) => Line::new(Text::math("⇒\u{a0}") + text).with_margin(writer.rule(applied.rule)),
            None => Line::new(text),
        });
    }
    let rows = Rows::new(DERIVATION_LIST, moves + 1, in_view.start, Some(moves), lines);
    Panel::new(Body::Lines(rows)).titled(context.lang.pick("Derivation", "Dérivation").into())
}
