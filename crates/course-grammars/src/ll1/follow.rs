//! The steps of the FOLLOW table: each cell with the rules and the cells that it reads.
//!
//! The cell of X takes something from each occurrence of X on a right side. The comments write that rule Y → αXβ.

use sagittal_core::grammar::{FollowCause, Occurrence, VariableId};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, scene};
use sagittal_scene::{Lang, Line, Panel, Scene, Text, say};

use super::rounds_table::{RoundStep, RoundsTable, SetFunction};
use crate::panels::grammar_reminder;
use crate::sets::{SetId, Sets, first_name, follow_name, remove_epsilon};
use crate::writer::SYMBOLS_ROUND_A_PLACE;

/// A step lights and works out this many occurrences of its non-terminal.
const MOST_OCCURRENCES: usize = 12;
/// A step looks for the causes of this many of the cell's new members.
const MOST_TRACED_MEMBERS: usize = 12;

pub(super) fn step_scene(sets: &Sets, table: &RoundsTable, step: usize, context: &Context) -> Scene {
    let lang = context.lang;
    let mut occurrences: &[Occurrence] = &[];
    let (narration, working) = match table.step(step) {
        RoundStep::Start => (tell_start(sets, lang), definition_panel(lang)),
        RoundStep::Cell { row, round } => {
            let variable = VariableId::new(row);
            occurrences = sets.ll1.follow().occurrences(variable);
            let narration =
                sentences([tell_cell(sets, variable, round, lang), table.tell_gain(sets, row, round, lang)]);
            (narration, formula_panel(sets, variable, round, lang))
        }
        RoundStep::End => (table.tell_end(sets, lang), sets.follow_summary(context)),
    };
    let heads_read = occurrences.iter().filter_map(|&occurrence| inherits_from(sets, occurrence));
    let rows_read: Vec<_> = heads_read.map(VariableId::index).collect();
    let lit_rules: Vec<_> = occurrences.iter().take(MOST_OCCURRENCES).map(|occurrence| occurrence.rule).collect();
    let rules = grammar_reminder(&sets.writer, &lit_rules, context);
    scene(narration, [table.panel(sets, step, &rows_read, context)], [rules, Some(working)])
}

/// Returns the row of β in the FIRST table.
pub(super) fn row_of_rest(sets: &Sets, occurrence: Occurrence) -> usize {
    sets.ll1.first().suffix(occurrence.rule, occurrence.at + 1)
}

/// Returns Y if β can vanish, since whatever follows Y can then follow X.
pub(super) fn inherits_from(sets: &Sets, occurrence: Occurrence) -> Option<VariableId> {
    let rest_can_vanish = sets.ll1.first().rounds().holds(row_of_rest(sets, occurrence), None);
    if rest_can_vanish { Some(sets.grammar().rules()[occurrence.rule].head()) } else { None }
}

/// Writes the rule, with X lit.
pub(super) fn write_occurrence(sets: &Sets, occurrence: Occurrence) -> Text {
    let rule = &sets.grammar().rules()[occurrence.rule];
    let right = sets.writer.highlighted(&rule.right, occurrence.at..occurrence.at + 1, SYMBOLS_ROUND_A_PLACE);
    sets.writer.production(&rule.left, right)
}

fn tell_start(sets: &Sets, lang: Lang) -> Text {
    say!(
        lang,
        "{follow}(X) holds the letters that can come just after X in a derivation. At first we know only that the end of the input, {end}, comes after the axiom {axiom}.",
        "{follow}(X) contient les lettres qui peuvent venir juste après X dans une dérivation. Au départ, on sait seulement que la fin du mot, {end}, suit l’axiome {axiom}.",
        follow = follow_name(lang),
        end = sets.writer.end().lit(),
        axiom = sets.writer.axiom()
    )
}

/// Tells the cause of the cell's first new member. If it gains nothing, a place that could have brought some is told.
fn tell_cell(sets: &Sets, variable: VariableId, round: usize, lang: Lang) -> Text {
    let causes = causes_of_gain(sets, variable, round);
    let Some(cause) = causes.first().copied().or_else(|| possible_cause(sets, variable)) else {
        return say!(
            lang,
            "{variable} is on no right side, so no rule puts anything after it.",
            "{variable} ne figure dans aucun membre droit : aucune règle ne place rien après lui.",
            variable = sets.writer.variable(variable)
        );
    };
    let reason = tell_cause(sets, variable, cause, lang);
    if causes.iter().all(|&other_cause| other_cause == cause) {
        return reason;
    }
    let more = say!(lang, "Its other occurrences count too.", "Ses autres occurrences comptent aussi.");
    sentences([reason, more])
}

/// Returns the cause of each of a cell's first few new members.
fn causes_of_gain(sets: &Sets, variable: VariableId, round: usize) -> Vec<FollowCause> {
    let follow = sets.ll1.follow();
    let gained = follow.rounds().gained(variable.index(), round);
    gained.into_iter().take(MOST_TRACED_MEMBERS).filter_map(|member| follow.cause(variable, member)).collect()
}

/// Returns the first occurrence that reads the column before, or else the first of all.
fn possible_cause(sets: &Sets, variable: VariableId) -> Option<FollowCause> {
    let occurrences = sets.ll1.follow().occurrences(variable);
    match occurrences.iter().find(|&&occurrence| inherits_from(sets, occurrence).is_some()) {
        Some(&occurrence) => Some(FollowCause::Inherited(occurrence)),
        None => occurrences.first().copied().map(FollowCause::Begins),
    }
}

/// Says what one occurrence of a non-terminal brings it.
fn tell_cause(sets: &Sets, variable: VariableId, cause: FollowCause, lang: Lang) -> Text {
    let (occurrence, is_inherited) = match cause {
        FollowCause::Axiom => return tell_start(sets, lang),
        FollowCause::Begins(occurrence) => (occurrence, false),
        FollowCause::Inherited(occurrence) => (occurrence, true),
    };
    let writer = &sets.writer;
    let rule = write_occurrence(sets, occurrence);
    let variable = writer.variable(variable);
    let head = writer.head(occurrence.rule);
    let rest_row = row_of_rest(sets, occurrence);
    let Some(next) = sets.ll1.first().string(rest_row).first() else {
        return say!(
            lang,
            "In {rule}, {variable} comes last: whatever can follow {head} can follow {variable}.",
            "Dans {rule}, {variable} vient en dernier : tout ce qui peut suivre {head} peut suivre {variable}.",
            rule,
            variable,
            head
        );
    };

    let rest = sets.row_string(rest_row);
    if is_inherited {
        say!(
            lang,
            "In {rule}, {variable} is followed by {rest}, which can vanish: whatever can follow {head} can follow {variable}.",
            "Dans {rule}, {variable} est suivi de {rest}, qui peut s’effacer : tout ce qui peut suivre {head} peut suivre {variable}.",
            rule,
            variable,
            rest,
            head
        )
    } else if let Some(letter) = next.terminal() {
        say!(
            lang,
            "In {rule}, the letter {letter} comes just after {variable}.",
            "Dans {rule}, la lettre {letter} vient juste après {variable}.",
            rule,
            letter = writer.letter(letter),
            variable
        )
    } else {
        say!(
            lang,
            "In {rule}, {variable} is followed by {rest}, and so by any letter of {first}.",
            "Dans {rule}, {variable} est suivi de {rest}, donc de toute lettre de {first}.",
            rule,
            variable,
            rest,
            first = sets.name(SetId::First(rest_row), lang)
        )
    }
}

/// Works a cell out as the union of the cell on its left and of what each occurrence brings, a term on each line.
fn formula_panel(sets: &Sets, variable: VariableId, round: usize, lang: Lang) -> Panel {
    let cell_name = |variable: VariableId, round| SetFunction::Follow.cell_name(sets, variable.index(), round, lang);
    let equals_value = |variable: VariableId, round| {
        let members = sets.ll1.follow().rounds().set(variable.index(), round);
        Text::math(" = ") + sets.braced(SetId::Follow(variable), &members)
    };

    let mut lines = vec![Line::new(cell_name(variable, round - 1) + equals_value(variable, round - 1))];
    let occurrences = sets.ll1.follow().occurrences(variable);
    for &occurrence in occurrences.iter().take(MOST_OCCURRENCES) {
        let line = |term: Text| Line::new(Text::math("∪ ") + term).with_margin(write_occurrence(sets, occurrence));
        let comes_last = occurrence.at + 1 == sets.grammar().rules()[occurrence.rule].right.len();
        if !comes_last {
            lines.push(line(first_of_rest(sets, occurrence, lang)));
        }
        if let Some(head) = inherits_from(sets, occurrence) {
            lines.push(line(cell_name(head, round - 1).lit() + equals_value(head, round - 1)));
        }
    }
    if occurrences.len() > MOST_OCCURRENCES {
        lines.push(Line::new(Text::math("∪ …")));
    }
    let gives = say!(lang, "gives ", "donne ");
    lines.push(Line::new(gives + cell_name(variable, round) + equals_value(variable, round)));
    Panel::lines(lines).titled(lang.pick("This cell", "Cette case").into())
}

/// Writes FIRST(β), less ε if it holds that, with its value.
fn first_of_rest(sets: &Sets, occurrence: Occurrence, lang: Lang) -> Text {
    let set = SetId::First(row_of_rest(sets, occurrence));
    let mut name = sets.name(set, lang);
    let mut members = sets.members(set);
    if remove_epsilon(&mut members) {
        name += "\u{a0}∖\u{a0}{ε}";
    }
    name + Text::math(" = ") + sets.braced(set, &members)
}

/// Shows the equations that lead from one column to the next.
fn definition_panel(lang: Lang) -> Panel {
    let from_rest = say!(lang, "X takes {first}(β), less ε", "X reçoit {first}(β), sans ε", first = first_name(lang));
    let from_head = say!(lang, "X takes the cell of Y", "X reçoit la case de Y");
    let if_rest_vanishes = say!(lang, "if β can vanish", "si β peut s’effacer");
    let lines = vec![Line::new(from_rest), Line::new(from_head).with_margin(if_rest_vanishes)];
    Panel::lines(lines).titled(lang.pick("For each rule Y → αXβ", "Pour chaque règle Y → αXβ").into())
}
