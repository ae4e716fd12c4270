//! The steps of the long FOLLOW table: each cell with the rules and the cells that it reads.
//!
//! The cell of X takes something from each occurrence of X on a right side. The comments write that rule Y → αXβ.

use sagittal_core::grammar::{FollowCause, Occurrence, VariableId};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, scene};
use sagittal_scene::{Lang, Line, Panel, Scene, Text, say};

use super::table::Reading;
use super::{RoundStep, RoundsTable};
use crate::ll1::occurrence::{self, Taken};
use crate::ll1::set_function::working_panel;
use crate::panels::grammar_reminder;
use crate::sets::Sets;
use crate::sets::cards::{HEAD, SYMBOL, equal, included};

/// The working of a cell has this many lines for its rules and their inclusions.
const MOST_LINES: usize = 5;
/// A step looks for the causes of this many of the cell's new members.
const MOST_TRACED_MEMBERS: usize = 12;

/// A source is an occurrence, with what a cell takes from it.
#[derive(Clone, Copy)]
struct Source {
    occurrence: Occurrence,
    taken: Taken,
}

pub(super) fn step_scene(sets: &Sets, table: &RoundsTable, step: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mut sources = Vec::new();
    let (narration, working, card) = match table.step(step) {
        RoundStep::Start => {
            let axiom = sets.grammar().start();
            let start = equal(table.cell_name(sets.writer.axiom(), 0, lang), table.cell_value(sets, axiom.index(), 0));
            let working = working_panel(vec![Line::new(start).with_margin(say!(lang, "start symbol", "axiome"))], lang);
            (
                occurrence::tell_start(sets, Text::math(table.column_name(0, lang)), lang),
                working,
                occurrence::definition_card(sets, lang),
            )
        }
        RoundStep::Cell { row, round } => {
            let variable = VariableId::new(row);
            sources = sources_of_cell(sets, variable, round);
            let taken = sources.first().map_or(Taken::Rest, |source| source.taken);
            let card = occurrence::rule_card(taken, table.general_columns(lang), lang);
            let narration = tell_cell(sets, table, variable, round, &sources, lang);
            (narration, formula_panel(sets, table, variable, round, &sources, lang), card)
        }
        RoundStep::End => {
            let column = |round| Text::math(table.column_name(round, lang));
            let repeat = equal(column(table.last_round), column(table.last_round - 1));
            (table.tell_end(sets, lang), working_panel(vec![Line::new(repeat)], lang), table.end_card(lang))
        }
    };
    let grammar_or_result = if table.step(step) == RoundStep::End {
        Some(table.function.result_panel(sets, context))
    } else {
        let lit_rules: Vec<_> = sources.iter().map(|source| source.occurrence.rule).collect();
        grammar_reminder(&sets.writer, &lit_rules, context)
    };
    let table = table.panel(sets, step, &reading(sets, &sources), context);
    scene(narration, [table], [Some(working), Some(card), grammar_or_result])
}

fn reading<'a>(sets: &'a Sets, sources: &[Source]) -> Reading<'a> {
    let inherited = sources.iter().filter(|source| source.taken != Taken::Rest);
    let begun = sources.iter().find(|source| source.taken != Taken::Head);
    Reading {
        rows: inherited.map(|source| (occurrence::head(sets, source.occurrence).index(), HEAD)).collect(),
        first_sets: begun.map_or(&[], |source| sets.leading(occurrence::rest(sets, source.occurrence))),
    }
}

/// Returns the sources of a cell's first few new members. If it gains none, one that could have brought some is given.
fn sources_of_cell(sets: &Sets, variable: VariableId, round: usize) -> Vec<Source> {
    let follow = sets.ll1.follow();
    let mut sources: Vec<Source> = Vec::new();
    for member in follow.rounds().gained(variable.index(), round).into_iter().take(MOST_TRACED_MEMBERS) {
        let (occurrence, taken) = match follow.cause(variable, member) {
            Some(FollowCause::Begins(occurrence)) => (occurrence, Taken::Rest),
            Some(FollowCause::Inherited(occurrence)) => (occurrence, Taken::Head),
            Some(FollowCause::Axiom) | None => unreachable!("a member that enters after round 0 comes from a rule"),
        };
        match sources.iter_mut().find(|source| source.occurrence == occurrence) {
            Some(source) if source.taken != taken => source.taken = Taken::Both,
            Some(_) => {}
            None => sources.push(Source { occurrence, taken }),
        }
    }
    if sources.is_empty() {
        sources.extend(possible_source(sets, variable));
    }
    sources
}

/// Returns the first occurrence that reads another row of the column before, or else the first of all.
fn possible_source(sets: &Sets, variable: VariableId) -> Option<Source> {
    let occurrences = sets.ll1.follow().occurrences(variable);
    let reads_another_row = |&&occurrence: &&Occurrence| {
        occurrence::inherits(sets, occurrence) && occurrence::head(sets, occurrence) != variable
    };
    match occurrences.iter().find(reads_another_row) {
        Some(&occurrence) => Some(Source { occurrence, taken: Taken::Head }),
        None => occurrences.first().map(|&occurrence| {
            let comes_last = occurrence::rest(sets, occurrence).is_empty();
            Source { occurrence, taken: if comes_last { Taken::Head } else { Taken::Rest } }
        }),
    }
}

/// Tells the first source of a cell, and then what the cell gains.
fn tell_cell(
    sets: &Sets,
    table: &RoundsTable,
    variable: VariableId,
    round: usize,
    sources: &[Source],
    lang: Lang,
) -> Text {
    let name = sets.writer.variable(variable);
    let row = variable.index();
    let Some(source) = sources.first() else {
        return say!(
            lang,
            "{name} occurs in no right side, so no rule says what can follow it. Its set stays as it is.",
            "{name} ne figure dans aucun membre droit : aucune règle n’indique ce qui peut le suivre. Sa case ne change pas.",
            name
        );
    };
    let reason = occurrence::tell_reason(sets, source.occurrence, source.taken, lang);
    let has_other_occurrences = sets.ll1.follow().occurrences(variable).len() > 1;
    let gain = if sources.len() > 1 {
        say!(
            lang,
            "With the other occurrences of {name}, we get {cell}.",
            "Avec les autres occurrences de {name}, on obtient {cell}.",
            name,
            cell = equal(table.cell_name(name.clone(), round, lang), table.cell_value(sets, row, round))
        )
    } else if has_other_occurrences && table.rounds(sets).gained(row, round).is_empty() {
        say!(
            lang,
            "No occurrence of {name} adds anything new.",
            "Aucune occurrence de {name} n’apporte de nouvel élément.",
            name
        )
    } else {
        table.tell_gain(sets, row, round, lang)
    };
    sentences([reason, gain])
}

/// Lists the rule of each of a cell's sources with the inclusions that it gives, and then the cell.
fn formula_panel(
    sets: &Sets,
    table: &RoundsTable,
    variable: VariableId,
    round: usize,
    sources: &[Source],
    lang: Lang,
) -> Panel {
    let cell = table.cell_name(sets.writer.variable(variable).as_variable(SYMBOL), round, lang);
    let mut lines = Vec::new();
    for &Source { occurrence, taken } in sources {
        let line = |part| Line::new(included(part, cell.clone()));
        lines.push(Line::new(occurrence::write_rule(sets, occurrence)));
        if taken != Taken::Head {
            lines.push(line(occurrence::first_of_rest(sets, occurrence, lang)));
        }
        if taken != Taken::Rest {
            lines.push(line(table.cell_name(sets.writer.head(occurrence.rule).as_variable(HEAD), round - 1, lang)));
        }
    }
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES - 1);
        lines.push(Line::new(included(Text::math("…"), cell.clone())));
    }
    lines.push(Line::new(equal(cell, table.cell_value(sets, variable.index(), round))));
    working_panel(lines, lang)
}
