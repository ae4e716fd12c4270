//! A cell of FIRST or FOLLOW as a question, and why a member does or does not belong in it.

use sagittal_core::grammar::{Member, Occurrence, VariableId};
use sagittal_lesson_kit::question::{Judgement, Question, judge_set, read_set};
use sagittal_lesson_kit::wording;
use sagittal_scene::{Lang, Phrase, Text, say};

use super::rounds_table::{RoundStep, RoundsTable, SetFunction};
use super::{first, follow};
use crate::sets::Sets;

/// An answer may write ε in any of these ways, unless it is the name of a terminal.
const EPSILON_SPELLINGS: [&str; 6] = ["ε", "Λ", "Δ", "λ", "eps", "()"];

/// This is the cell that a question is about. Its round is at least 1.
#[derive(Clone, Copy)]
struct CellQuestion<'a> {
    sets: &'a Sets,
    function: SetFunction,
    row: usize,
    round: usize,
    lang: Lang,
}

/// Asks for the cell that a step fills, if it fills one.
pub(super) fn ask<'a>(sets: &'a Sets, table: &RoundsTable, step: usize, lang: Lang) -> Option<Question<'a>> {
    let RoundStep::Cell { row, round } = table.step(step) else { return None };
    let function = table.function;
    let cell = CellQuestion { sets, function, row, round, lang };
    let placeholder = match function {
        SetFunction::First => Phrase("Such as a, b, ε (or eps)", "Par exemple a, b, ε (ou eps)"),
        SetFunction::Follow => Phrase("Such as a, b, $", "Par exemple a, b, $"),
    };
    Some(Question {
        prompt: say!(
            lang,
            "What does {cell} hold?",
            "Que contient {cell} ?",
            cell = function.cell_name(sets, row, round, lang)
        ),
        placeholder,
        hint: cell.hint(),
        solution: sets.braced(function.set(row), &cell.wanted()),
        judge: Box::new(move |answer| cell.judge(answer)),
        picking: None,
        row: table.rank_at(step),
    })
}

impl CellQuestion<'_> {
    fn wanted(&self) -> Vec<Member> {
        self.function.rounds(self.sets).set(self.row, self.round)
    }

    fn row_heading(&self) -> Text {
        self.function.row_heading(self.sets, self.row)
    }

    fn column_before(&self) -> String {
        self.function.column_name(self.round - 1, self.lang)
    }

    /// Tells whether a row holds a member in the column before.
    fn held_before(&self, row: usize, member: Member) -> bool {
        self.function.rounds(self.sets).set(row, self.round - 1).contains(&member)
    }

    fn hint(&self) -> Text {
        let lang = self.lang;
        match self.function {
            SetFunction::First => {
                let rows_read = first::rows_read(self.sets, self.row, self.round);
                let rows = wording::list(rows_read.into_iter().map(|row| self.sets.row_string(row)), lang);
                say!(
                    lang,
                    "copy this row’s cell of {before}, and look at {rows} in that column.",
                    "recopiez la case de cette ligne dans {before}, et regardez {rows} dans cette colonne.",
                    before = self.column_before(),
                    rows
                )
            }
            SetFunction::Follow => say!(
                lang,
                "find {variable} on the right sides, and see what can come after it there.",
                "cherchez {variable} dans les membres droits, et voyez ce qui peut l’y suivre.",
                variable = self.row_heading()
            ),
        }
    }

    fn judge(&self, answer: &str) -> Judgement {
        let given = read_set(answer, |name| self.member_named(name), self.lang)?;
        let set = self.function.set(self.row);
        let why = |member, belongs| if belongs { self.why_it_belongs(member) } else { self.why_it_does_not(member) };
        judge_set(&given, &self.wanted(), |member| self.sets.member(set, member), why, self.lang)
    }

    /// Finds the member that a name stands for: a terminal, or else ε in FIRST and the end of the input in FOLLOW.
    fn member_named(&self, name: &str) -> Option<Member> {
        if let Some(letter) = self.sets.grammar().alphabet().find(name) {
            return Some(Some(letter));
        }
        let names_the_non_letter = match self.function {
            SetFunction::First => EPSILON_SPELLINGS.contains(&name),
            SetFunction::Follow => name == self.sets.writer.end_marker,
        };
        if names_the_non_letter { Some(None) } else { None }
    }

    fn why_it_belongs(&self, member: Member) -> Text {
        if self.held_before(self.row, member) {
            return say!(
                self.lang,
                "{before} already has it, and a set only grows",
                "il est déjà dans {before}, et un ensemble ne fait que croître",
                before = self.column_before()
            );
        }
        match self.function {
            SetFunction::First => self.source_in_first(member),
            SetFunction::Follow => self.source_in_follow(member),
        }
    }

    /// Names the cell from which a member comes that is new in this round.
    fn source_in_first(&self, member: Member) -> Text {
        // The search is from the end, because Xβ takes ε from β, though X holds it too.
        let mut rows_read = first::rows_read(self.sets, self.row, self.round).into_iter();
        let source =
            rows_read.rfind(|&row| self.held_before(row, member)).expect("a new member comes from a cell that is read");
        let cell = self.function.cell_name(self.sets, source, self.round - 1, self.lang);
        say!(self.lang, "this cell reads {cell}, which has it", "cette case lit {cell}, qui le contient", cell)
    }

    /// Names the rule from which a member comes that is new in this round.
    fn source_in_follow(&self, member: Member) -> Text {
        let mut occurrences = self.sets.ll1.follow().occurrences(VariableId::new(self.row)).iter().copied();
        let source = occurrences
            .find(|&occurrence| self.brings(occurrence, member))
            .expect("a new member comes from an occurrence");
        say!(
            self.lang,
            "see what can follow {variable} in {rule}",
            "voyez ce qui peut suivre {variable} dans {rule}",
            variable = self.row_heading(),
            rule = follow::write_occurrence(self.sets, source)
        )
    }

    /// Tells whether the occurrence of X in Y → αXβ brings a member, from the cell of Y or from FIRST(β).
    fn brings(&self, occurrence: Occurrence, member: Member) -> bool {
        let sets = self.sets;
        let is_inherited =
            follow::inherits_from(sets, occurrence).is_some_and(|head| self.held_before(head.index(), member));
        let begins_rest =
            member.is_some() && sets.ll1.first().rounds().holds(follow::row_of_rest(sets, occurrence), member);
        is_inherited || begins_rest
    }

    fn why_it_does_not(&self, member: Member) -> Text {
        let lang = self.lang;
        if self.function.rounds(self.sets).holds(self.row, member) {
            return say!(
                lang,
                "it will come in a later round, since a column reads only the one before",
                "il viendra à un tour suivant, car une colonne ne lit que la précédente"
            );
        }
        match self.function {
            SetFunction::First => say!(
                lang,
                "nothing that {string} derives gives it",
                "rien de ce que {string} dérive ne le donne",
                string = self.row_heading()
            ),
            SetFunction::Follow => say!(
                lang,
                "it never comes just after {variable}",
                "il ne vient jamais juste après {variable}",
                variable = self.row_heading()
            ),
        }
    }
}
