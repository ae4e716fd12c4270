//! A cell of the long table as a question, and why a member belongs in it.

use sagittal_core::grammar::{FollowCause, Member, VariableId};
use sagittal_lesson_kit::question::Question;
use sagittal_lesson_kit::wording;
use sagittal_scene::{Lang, Text, say};

use super::{CellPosition, RoundsTable, first};
use crate::ll1::occurrence;
use crate::ll1::set_function::{SetFunction, SetQuestion};
use crate::sets::Sets;

impl RoundsTable {
    /// Asks for the cell that a step fills, if it fills one.
    pub(in crate::ll1) fn question<'a>(&'a self, sets: &'a Sets, step: usize, lang: Lang) -> Option<Question<'a>> {
        let CellPosition { round, rank } = self.position_at(step)?;
        let row = self.rows[rank];
        let cell = self.cell_name(sets.row_string(row), round, lang);
        let question = SetQuestion {
            prompt: say!(lang, "What does {cell} hold?", "Que contient {cell} ?", cell),
            hint: self.hint(sets, row, round, lang),
            row,
            rank,
            wanted: self.rounds(sets).set(row, round),
            why_it_belongs: Box::new(move |member| self.why_it_belongs(sets, row, round, member, lang)),
            why_not_yet: say!(
                lang,
                "it will come later, since a column is computed from the one before alone",
                "il ne viendra que plus tard, car une colonne se calcule uniquement à partir de la précédente"
            ),
        };
        Some(self.function.ask(sets, question, lang))
    }

    fn hint(&self, sets: &Sets, row: usize, round: usize, lang: Lang) -> Text {
        let string = sets.row_string(row);
        let kept = self.cell_name(string.clone(), round - 1, lang);
        if self.function == SetFunction::Follow {
            return say!(
                lang,
                "start from {kept}, then find {string} in the right sides and see what can come after it.",
                "partez de {kept}, puis cherchez {string} dans les membres droits et regardez ce qui peut le suivre.",
                kept,
                string
            );
        }
        let rows_read = first::rows_read(sets, row, round).into_iter();
        let cells =
            wording::list(rows_read.map(|(read, _)| self.cell_name(sets.row_string(read), round - 1, lang)), lang);
        if cells.is_empty() {
            return say!(lang, "{string} has no rule.", "{string} n’a aucune règle.", string);
        }
        say!(lang, "start from {kept}, then look at {cells}.", "partez de {kept}, puis regardez {cells}.", kept, cells)
    }

    fn why_it_belongs(&self, sets: &Sets, row: usize, round: usize, member: Member, lang: Lang) -> Text {
        let held_before = |row: usize| self.rounds(sets).entry_of(row, member).is_some_and(|entry| entry < round);
        let cell_before = |row: usize| self.cell_name(sets.row_string(row), round - 1, lang);
        if held_before(row) {
            return say!(
                lang,
                "it is already in {cell}, and a set never loses a member",
                "il est déjà dans {cell}, et un ensemble ne perd jamais d’élément",
                cell = cell_before(row)
            );
        }
        if self.function == SetFunction::First {
            // The search is from the end, because Xβ takes ε from β, though X holds it too.
            let mut rows_read = first::rows_read(sets, row, round).into_iter();
            let (source, _) =
                rows_read.rfind(|&(read, _)| held_before(read)).expect("a new member comes from a cell that is read");
            return say!(
                lang,
                "it is in {cell}, from which this cell is computed",
                "il est dans {cell}, qui sert à calculer cette case",
                cell = cell_before(source)
            );
        }
        let Some(FollowCause::Begins(source) | FollowCause::Inherited(source)) =
            sets.ll1.follow().cause(VariableId::new(row), member)
        else {
            unreachable!("a member that enters after round 0 comes from a rule")
        };
        say!(
            lang,
            "see what can follow {variable} in {rule}",
            "regardez ce qui peut suivre {variable} dans {rule}",
            variable = sets.row_string(row),
            rule = occurrence::write_rule(sets, source)
        )
    }
}
