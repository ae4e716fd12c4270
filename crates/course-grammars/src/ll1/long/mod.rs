//! The long table, in which FIRST or FOLLOW reaches its fixed point by rounds, each of which reads only the one before.
//!
//! Step 0 shows column 0. Each later step fills one cell, column by column, and the last says why the table stops.
//! A *row* is numbered as in the core's [`Rounds`], and its *rank* is where it stands on the page.

mod first;
mod follow;
mod question;
mod table;

use sagittal_core::grammar::{Rounds, VariableId};
use sagittal_core::subscripted;
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{Context, board, chapter, chapters_among};
use sagittal_scene::{Chapter, Lang, Panel, Scene, Text, say};

use super::Goal;
use super::set_function::{SetFunction, tell_added};
use super::switch::Entry;
use crate::sets::cards::{Functions, equal};
use crate::sets::{Sets, function_call};

/// In a table with more cells to compute than this, only those that change get a step.
const FEW_CELLS: usize = 36;

/// This is the order in which a table of rounds is shown and filled. The sets themselves stay in the core.
pub(super) struct RoundsTable {
    function: SetFunction,
    /// These are the rows, from the top down. Those of the non-terminals come first, so their ranks are their numbers.
    rows: Vec<usize>,
    /// This many rows are computed. Those below them never change.
    computed_rows: usize,
    /// These cells have a step each, in this order.
    stepped_cells: Vec<CellPosition>,
    /// This round repeats the one before.
    last_round: usize,
}

/// Positions are ordered as the cells are filled: by column, and then from the top down.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct CellPosition {
    round: usize,
    rank: usize,
}

/// This is what a step does.
#[derive(Clone, Copy, PartialEq)]
enum RoundStep {
    Start,
    /// The step fills a cell, whose round is at least 1.
    Cell {
        row: usize,
        round: usize,
    },
    End,
}

impl RoundsTable {
    /// Makes the table of FIRST, whose last rows are single letters and ε.
    pub(super) fn of_first(sets: &Sets) -> RoundsTable {
        let first = sets.ll1.first();
        let is_computed = |row: usize| row < sets.grammar().names().len() || first.parts(row).is_some();
        let computed_rows = first.listed().iter().filter(|&&row| is_computed(row)).count();
        RoundsTable::new(SetFunction::First, first.rounds(), first.listed().to_vec(), computed_rows)
    }

    /// Makes the table of FOLLOW, which has a row for each non-terminal.
    pub(super) fn of_follow(sets: &Sets) -> RoundsTable {
        let variables = sets.grammar().names().len();
        RoundsTable::new(SetFunction::Follow, sets.ll1.follow().rounds(), (0..variables).collect(), variables)
    }

    fn new(function: SetFunction, rounds: &Rounds, rows: Vec<usize>, computed_rows: usize) -> RoundsTable {
        let mut table =
            RoundsTable { function, rows, computed_rows, stepped_cells: Vec::new(), last_round: rounds.last() };
        // These are sorted as plain pairs, because a sort for one more type would add to the download.
        let mut cells = Vec::new();
        for (rank, &row) in table.rows[..computed_rows].iter().enumerate() {
            if table.skips_unchanged_cells() {
                cells.extend(rounds.growth(row).filter(|&round| round > 0).map(|round| (round, rank)));
            } else {
                cells.extend((1..=table.last_round).map(|round| (round, rank)));
            }
        }
        cells.sort_unstable();
        table.stepped_cells = cells.into_iter().map(|(round, rank)| CellPosition { round, rank }).collect();
        table
    }

    fn skips_unchanged_cells(&self) -> bool {
        self.computed_rows * self.last_round > FEW_CELLS
    }

    pub(super) fn steps(&self) -> usize {
        self.stepped_cells.len() + 2
    }

    /// Returns a chapter for each round, or for one in every few.
    pub(super) fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let round_chapter =
            |round: usize| chapter(self.column_name(round, lang), self.step_at(CellPosition { round, rank: 0 }));
        chapters_among(self.last_round + 1, round_chapter).collect()
    }

    pub(super) fn scene(&self, sets: &Sets, goal: Goal, step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let scene = match self.function {
            SetFunction::First => first::step_scene(sets, self, goal, step, context),
            SetFunction::Follow => follow::step_scene(sets, self, step, context),
        };
        let column = Text::math(self.column_name(self.filled_up_to(step).round, lang));
        scene.on_topic(say!(
            lang,
            "{name}, column {column}",
            "{name}, colonne {column}",
            name = self.function.name(lang),
            column
        ))
    }

    fn position_at(&self, step: usize) -> Option<CellPosition> {
        self.stepped_cells.get(step.checked_sub(1)?).copied()
    }

    /// Returns the step that fills a cell, or else the next one.
    fn step_at(&self, position: CellPosition) -> usize {
        if position.round == 0 { 0 } else { 1 + self.stepped_cells.partition_point(|&cell| cell < position) }
    }

    /// Returns the position up to which the cells are filled after a step.
    fn filled_up_to(&self, step: usize) -> CellPosition {
        let round = if step == 0 { 0 } else { self.last_round };
        self.position_at(step).unwrap_or(CellPosition { round, rank: usize::MAX })
    }

    fn step(&self, step: usize) -> RoundStep {
        match self.position_at(step) {
            Some(CellPosition { round, rank }) => RoundStep::Cell { row: self.rows[rank], round },
            None if step == 0 => RoundStep::Start,
            None => RoundStep::End,
        }
    }

    /// Returns the first member that a step adds. What a right side gains counts for its non-terminal, where it is bound.
    pub(super) fn entry_at(&self, sets: &Sets, step: usize) -> Option<Entry> {
        let RoundStep::Cell { row, round } = self.step(step) else { return None };
        let member = *self.rounds(sets).gained(row, round).first()?;
        if row < sets.grammar().names().len() {
            return Some(Entry { variable: VariableId::new(row), member });
        }
        let rules = sets.grammar().rules();
        let rule = (0..rules.len()).find(|&rule| sets.ll1.first().suffix(rule, 0) == row)?;
        Some(Entry { variable: rules[rule].head(), member })
    }

    /// Returns the step at which a member enters the set of a non-terminal.
    pub(super) fn step_of(&self, sets: &Sets, entry: Entry) -> usize {
        let rank = entry.variable.index();
        let round = self.rounds(sets).entry_of(rank, entry.member).expect("both ways find the same sets");
        self.step_at(CellPosition { round, rank })
    }

    fn rounds<'a>(&self, sets: &'a Sets) -> &'a Rounds {
        match self.function {
            SetFunction::First => sets.ll1.first().rounds(),
            SetFunction::Follow => sets.ll1.follow().rounds(),
        }
    }

    /// Returns the name of a round's column, such as "p₂".
    fn column_name(&self, round: usize, lang: Lang) -> String {
        let letter = match self.function {
            SetFunction::First => "p",
            SetFunction::Follow => lang.pick("f", "s"),
        };
        subscripted(letter, round)
    }

    /// Returns the names of any column and of the next, for a rule in general form.
    fn general_columns(&self, lang: Lang) -> Functions<'static> {
        match self.function {
            SetFunction::First => Functions { read: "pₖ", written: "pₖ₊₁" },
            SetFunction::Follow => {
                Functions { read: lang.pick("fₖ", "sₖ"), written: lang.pick("fₖ₊₁", "sₖ₊₁") }
            }
        }
    }

    /// Writes the name of a cell, such as "p₂(Sa)", from its row's heading.
    fn cell_name(&self, heading: Text, round: usize, lang: Lang) -> Text {
        function_call(&self.column_name(round, lang), heading)
    }

    /// Writes the members of a cell, with those that are new in it lit.
    fn cell_value(&self, sets: &Sets, row: usize, round: usize) -> Text {
        let rounds = self.rounds(sets);
        sets.braced_with_news(self.function.set(row), &rounds.set(row, round), &rounds.gained(row, round))
    }

    /// Says what a cell gains, or that it gains nothing.
    fn tell_gain(&self, sets: &Sets, row: usize, round: usize, lang: Lang) -> Text {
        let cell = self.cell_name(sets.row_string(row), round, lang);
        tell_added(sets, self.function.set(row), cell, &self.rounds(sets).gained(row, round), lang)
    }

    /// Says why the table stops.
    fn tell_end(&self, sets: &Sets, lang: Lang) -> Text {
        let stop = say!(
            lang,
            "Column {last} equals {before}. Each column depends only on the one before, so nothing will change any more.",
            "La colonne {last} est égale à {before}. Or chacune ne dépend que de la précédente : plus rien ne changera.",
            last = Text::math(self.column_name(self.last_round, lang)),
            before = Text::math(self.column_name(self.last_round - 1, lang))
        );
        sentences([stop, self.function.tell_result(sets, lang)])
    }

    fn end_card(&self, lang: Lang) -> Panel {
        let Functions { read, written } = self.general_columns(lang);
        let condition = equal(Text::math(written), Text::math(read));
        let statement = equal(Text::math(self.function.name(lang)), Text::math(read));
        let condition = say!(lang, "as soon as {condition}", "dès que {condition}", condition);
        board::rule(say!(lang, "Least fixed point", "Plus petit point fixe"), [statement], condition)
    }
}
