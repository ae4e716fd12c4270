//! The table in which FIRST or FOLLOW reaches its fixed point: a row for each set, and a column for each round.
//!
//! Step 0 shows column 0. Each later step fills one cell, column by column, and the last says why the table stops.
//! A *row* is numbered as in the core's [`Rounds`], and its *rank* is where it stands on the page.

use std::ops::Range;

use sagittal_core::grammar::{Rounds, VariableId};
use sagittal_core::subscripted;
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_lesson_kit::{Context, Medium, chapter, chapters_among, worksheet};
use sagittal_scene::{Cell, Chapter, Lang, Panel, Row, Style, Text, say};

use crate::panels::{MAIN_LIST, columns_note};
use crate::sets::{SetId, Sets, function_call, invitation_to_click};

/// In a table with more cells to compute than this, only those that change get a step.
const FEW_CELLS: usize = 36;
const COLUMNS_ON_SCREEN: usize = 10;
const COLUMNS_OFF_SCREEN: usize = 3 * COLUMNS_ON_SCREEN;

/// This is the function that a table computes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum SetFunction {
    First,
    Follow,
}

/// This is the order in which a table of rounds is shown and filled. The sets themselves stay in the core.
pub(super) struct RoundsTable {
    pub(super) function: SetFunction,
    /// These are the rows, from the top down.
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
pub(super) enum RoundStep {
    Start,
    /// The step fills a cell, whose round is at least 1.
    Cell {
        row: usize,
        round: usize,
    },
    End,
}

/// This says how a step finds the table.
struct Progress<'a> {
    /// The step fills this cell, unless it is the first step or the last.
    current: Option<CellPosition>,
    /// The cells are filled up to this position.
    filled_up_to: CellPosition,
    /// The step reads these rows, in the column before its own.
    rows_read: &'a [usize],
}

impl SetFunction {
    pub(super) fn rounds(self, sets: &Sets) -> &Rounds {
        match self {
            SetFunction::First => sets.ll1.first().rounds(),
            SetFunction::Follow => sets.ll1.follow().rounds(),
        }
    }

    /// Returns the set that a row computes.
    pub(super) fn set(self, row: usize) -> SetId {
        match self {
            SetFunction::First => SetId::First(row),
            SetFunction::Follow => SetId::Follow(VariableId::new(row)),
        }
    }

    /// Writes the string or the non-terminal that a row is about.
    pub(super) fn row_heading(self, sets: &Sets, row: usize) -> Text {
        match self {
            SetFunction::First => sets.row_string(row),
            SetFunction::Follow => sets.writer.variable(VariableId::new(row)),
        }
    }

    /// Returns the name of a round's column, such as "p₂".
    pub(super) fn column_name(self, round: usize, lang: Lang) -> String {
        let letter = match self {
            SetFunction::First => "p",
            SetFunction::Follow => lang.pick("f", "s"),
        };
        subscripted(letter, round)
    }

    /// Writes the name of a cell, such as "p₂(Sa)".
    pub(super) fn cell_name(self, sets: &Sets, row: usize, round: usize, lang: Lang) -> Text {
        function_call(&self.column_name(round, lang), self.row_heading(sets, row))
    }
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
        let round_chapter = |round: usize| {
            let earlier_cells = self.stepped_cells.partition_point(|cell| cell.round < round);
            let first_step = if round == 0 { 0 } else { 1 + earlier_cells };
            chapter(self.function.column_name(round, lang), first_step)
        };
        chapters_among(self.last_round + 1, round_chapter).collect()
    }

    fn position_at(&self, step: usize) -> Option<CellPosition> {
        self.stepped_cells.get(step.checked_sub(1)?).copied()
    }

    pub(super) fn step(&self, step: usize) -> RoundStep {
        match self.position_at(step) {
            Some(CellPosition { round, rank }) => RoundStep::Cell { row: self.rows[rank], round },
            None if step == 0 => RoundStep::Start,
            None => RoundStep::End,
        }
    }

    /// Returns the rank of the row in which a step fills a cell.
    pub(super) fn rank_at(&self, step: usize) -> Option<usize> {
        self.position_at(step).map(|position| position.rank)
    }

    /// Shows the table after a step, which reads `rows_read` in the column before its own.
    pub(super) fn panel(&self, sets: &Sets, step: usize, rows_read: &[usize], context: &Context) -> Option<Panel> {
        let current = self.position_at(step);
        let filled_up_to = match current {
            Some(position) => position,
            None if step == 0 => CellPosition { round: 0, rank: usize::MAX },
            None => CellPosition { round: self.last_round, rank: usize::MAX },
        };
        let progress = Progress { current, filled_up_to, rows_read };
        worksheet::panel(context, self.step(step) == RoundStep::End, || self.table(sets, &progress, context))
    }

    fn table(&self, sets: &Sets, progress: &Progress, context: &Context) -> Panel {
        let rounds = self.rounds_in_view(progress.filled_up_to.round, context);
        let mut header = vec![Text::default()];
        header.extend(rounds.clone().map(|round| Text::math(self.function.column_name(round, context.lang))));
        let row = |rank: usize| {
            let mut cells = vec![Cell::new(self.function.row_heading(sets, self.rows[rank]))];
            cells.extend(rounds.clone().map(|round| self.cell(sets, CellPosition { round, rank }, progress, context)));
            Row::new(cells)
        };
        let focus = progress.current.map_or(0, |position| position.rank);
        let rows = worksheet::rows(context, MAIN_LIST, self.rows.len(), Some(focus), row);
        Panel::table(header, rows).noting(self.note(rounds.len(), context))
    }

    /// Returns as many rounds as fit. They slide so as to keep one column in view beyond the one being filled.
    fn rounds_in_view(&self, current_round: usize, context: &Context) -> Range<usize> {
        let width = if context.medium == Medium::Screen { COLUMNS_ON_SCREEN } else { COLUMNS_OFF_SCREEN };
        let count = self.last_round + 1;
        let first = (current_round + 2).min(count).saturating_sub(width);
        first..count.min(first + width)
    }

    fn cell(&self, sets: &Sets, position: CellPosition, progress: &Progress, context: &Context) -> Cell {
        let CellPosition { round, rank } = position;
        // A row that never changes has no step, so its cell is written as soon as its column is begun.
        let written_at = if rank < self.computed_rows { position } else { CellPosition { round, rank: 0 } };
        if written_at > progress.filled_up_to {
            return Cell::default();
        }

        let rounds = self.function.rounds(sets);
        let row = self.rows[rank];
        let set = self.function.set(row);
        let members = rounds.set(row, round);
        let current_round = progress.filled_up_to.round;
        let is_read = round + 1 == current_round && progress.rows_read.contains(&row);
        let may_fade = round > 0 && round < self.last_round && round != current_round;
        let text = if is_read {
            sets.braced(set, &members).lit()
        } else if may_fade && !rounds.growth(row).any(|grown| grown == round) {
            // A mere copy of the cell on its left is one faint span, with nothing to click.
            Text::styled(sets.buttons_for_cell(set, &members, context).to_string(), Style::Soft)
        } else {
            sets.buttons_for_cell(set, &members, context)
        };
        let is_lit = match progress.current {
            Some(current) => position == current,
            None => round == self.last_round,
        };
        Cell::new(text).lit_if(is_lit)
    }

    fn note(&self, columns_shown: usize, context: &Context) -> Text {
        let lang = context.lang;
        let mut skipping = Text::default();
        if self.skips_unchanged_cells() {
            skipping =
                say!(lang, "Only the cells that change get a step.", "Seules les cases qui changent ont leur étape.");
        }
        let columns = columns_note(columns_shown, self.last_round + 1, lang);
        sentences([invitation_to_click(context), context.offer(skipping), columns])
    }

    /// Says what a cell gains, or that it gains nothing. This ends the narration of every cell.
    pub(super) fn tell_gain(&self, sets: &Sets, row: usize, round: usize, lang: Lang) -> Text {
        let rounds = self.function.rounds(sets);
        let set = self.function.set(row);
        let cell = self.function.cell_name(sets, row, round, lang);
        let gained = rounds.gained(row, round);
        if gained.is_empty() {
            return say!(
                lang,
                "Nothing is new, so {cell} stays {members}.",
                "Rien de nouveau : {cell} reste {members}.",
                cell,
                members = sets.braced(set, &rounds.set(row, round))
            );
        }
        let gained = wording::list(gained.iter().map(|&member| sets.member(set, member).lit()), lang);
        say!(lang, "So {cell} gains {gained}.", "{cell} gagne donc {gained}.", cell, gained)
    }

    /// Says why the table stops, and gives the axiom's set as an example.
    pub(super) fn tell_end(&self, sets: &Sets, lang: Lang) -> Text {
        let set = self.function.set(sets.grammar().start().index());
        say!(
            lang,
            "{last} repeats {before}. Each column reads only the one before, so none would change again: this is the least fixed point. For instance, {name} = {members}.",
            "{last} répète {before}. Chaque colonne ne lit que la précédente : plus rien ne changerait, c’est le plus petit point fixe. Ainsi, {name} = {members}.",
            last = Text::math(self.function.column_name(self.last_round, lang)),
            before = Text::math(self.function.column_name(self.last_round - 1, lang)),
            name = sets.name(set, lang),
            members = sets.braced(set, &sets.members(set))
        )
    }
}
