//! A table of rounds that fills a cell at a time, for FIRST and for FOLLOW.

use sagittal_core::grammar::Rounds;
use sagittal_core::subscripted;
use sagittal_lesson_kit::{Context, Medium, chapter, chapters_among, worksheet};
use sagittal_scene::{Cell, Chapter, Panel, Row, Style, Text, say};

use super::{Set, Sets};

/// In a table with more cells than this, only those that change get a step.
const FEW_CELLS: usize = 36;
const MOST_COLUMNS: usize = 10;

/// The steps: column 0, some cells, the end.
pub(super) struct Filling {
    /// The rows of the rounds, from the top down.
    rows: Vec<usize>,
    /// How many of them are computed. Those below never change.
    computed: usize,
    /// The round and the rank of each cell that has a step.
    cells: Vec<(usize, usize)>,
    last: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Moment {
    Start,
    Cell { row: usize, round: usize },
    End,
}

/// What FIRST and FOLLOW each put into the table.
pub(super) struct Sheet<'a> {
    pub(super) rounds: &'a Rounds,
    /// The letter that names the columns.
    pub(super) stem: &'a str,
    pub(super) set: &'a dyn Fn(usize) -> Set,
    pub(super) heading: &'a dyn Fn(usize) -> Text,
    /// The rows that the step reads in the column before.
    pub(super) read: &'a [usize],
}

impl Filling {
    pub(super) fn new(rounds: &Rounds, rows: Vec<usize>, computed: usize) -> Filling {
        let (mut cells, last) = (Vec::new(), rounds.last());
        for (rank, &row) in rows.iter().enumerate().take(computed) {
            match computed * last <= FEW_CELLS {
                true => cells.extend((1..=last).map(|round| (round, rank))),
                false => cells.extend(rounds.growth(row).filter(|&round| round > 0).map(|round| (round, rank))),
            }
        }
        cells.sort_unstable();
        Filling { rows, computed, cells, last }
    }

    pub(super) fn steps(&self) -> usize {
        self.cells.len() + 2
    }

    pub(super) fn chapters(&self, stem: &str) -> Vec<Chapter> {
        let start = |round: usize| if round == 0 { 0 } else { 1 + self.cells.partition_point(|cell| cell.0 < round) };
        chapters_among(self.last + 1, |round| chapter(subscripted(stem, round), start(round))).collect()
    }

    pub(super) fn at(&self, step: usize) -> Moment {
        match step.checked_sub(1).map(|index| self.cells.get(index)) {
            None => Moment::Start,
            Some(Some(&(round, rank))) => Moment::Cell { row: self.rows[rank], round },
            Some(None) => Moment::End,
        }
    }

    /// Where the row of a step's cell stands in the table.
    pub(super) fn rank(&self, step: usize) -> Option<usize> {
        Some(self.cells.get(step.checked_sub(1)?)?.1)
    }

    pub(super) fn panel(&self, sets: &Sets, sheet: &Sheet, step: usize, context: &Context) -> Panel {
        let current = step.checked_sub(1).and_then(|index| self.cells.get(index)).copied();
        let now = current.unwrap_or((if step == 0 { 0 } else { self.last }, usize::MAX));
        let width = if context.medium == Medium::Screen { MOST_COLUMNS } else { 3 * MOST_COLUMNS };
        let first = (now.0 + 2).saturating_sub(width).min((self.last + 1).saturating_sub(width));
        let columns = first..(self.last + 1).min(first + width);
        let row = |rank: usize| {
            let (row, set) = (self.rows[rank], (sheet.set)(self.rows[rank]));
            let cell = |round: usize| {
                if (round, if rank < self.computed { rank } else { 0 }) > now {
                    return Cell::default();
                }
                let (members, is_read) =
                    (sheet.rounds.set(row, round), round + 1 == now.0 && sheet.read.contains(&row));
                let is_current = current == Some((round, rank));
                let is_copy = round > 0 && round < self.last && !sheet.rounds.growth(row).any(|grown| grown == round);
                let text = match is_copy && round != now.0 {
                    _ if is_read => sets.written(set, &members).lit(),
                    true => Text::styled(sets.cell(set, &members, context).to_string(), Style::Soft),
                    false => sets.cell(set, &members, context),
                };
                Cell::new(text).lit_if(is_current || (round == self.last && current.is_none()))
            };
            Row::new([Cell::new((sheet.heading)(row))].into_iter().chain(columns.clone().map(cell)).collect())
        };
        let header =
            [Text::default()].into_iter().chain(columns.clone().map(|it| Text::math(subscripted(sheet.stem, it))));
        let rows = worksheet::rows(context, 1, self.rows.len(), Some(current.map_or(0, |cell| cell.1)), row);
        Panel::table(header.collect(), rows).noting(self.note(columns.len(), context))
    }

    fn note(&self, columns: usize, context: &Context) -> Text {
        let lang = context.lang;
        let skips = (self.computed * self.last > FEW_CELLS).then(|| {
            say!(lang, "Only the cells that change get a step.", "Seules les cases qui changent ont leur étape.")
        });
        let cut = (columns <= self.last).then(|| {
            let (shown, all) = (columns.to_string(), lang.number(self.last + 1));
            say!(lang, "{shown} columns of {all} are shown.", "{shown} colonnes sur {all} sont affichées.", shown, all)
        });
        let skips = context.offer(skips.unwrap_or_default());
        sagittal_lesson_kit::wording::sentences([super::why::invitation(context), skips, cut.unwrap_or_default()])
    }
}

/// "{cell} gains a and b." or "{cell} stays {a}.", which ends the sentence of a cell.
pub(super) fn tell_result(sets: &Sets, sheet: &Sheet, row: usize, round: usize, context: &Context) -> Text {
    let (lang, set, gained) = (context.lang, (sheet.set)(row), sheet.rounds.gained(row, round));
    let cell = super::applied(&subscripted(sheet.stem, round), (sheet.heading)(row));
    match gained.is_empty() {
        true => say!(
            lang,
            "Nothing is new, so {cell} stays {members}.",
            "Rien de nouveau : {cell} reste {members}.",
            cell,
            members = sets.written(set, &sheet.rounds.set(row, round))
        ),
        false => say!(
            lang,
            "So {cell} gains {gained}.",
            "{cell} gagne donc {gained}.",
            cell,
            gained = sets.list(set, &gained, lang)
        ),
    }
}

/// Why the table stops, and a few of the sets that it gives.
pub(super) fn tell_end(sets: &Sets, sheet: &Sheet, context: &Context) -> Text {
    let (lang, last, set) = (context.lang, sheet.rounds.last(), (sheet.set)(sets.pen.grammar.start().index()));
    say!(
        lang,
        "{last} repeats {before}. Each column reads only the one before, so none would change again: this is the least fixed point. For instance, {name} = {members}.",
        "{last} répète {before}. Chaque colonne ne lit que la précédente : plus rien ne changerait, c’est le plus petit point fixe. Ainsi, {name} = {members}.",
        last = Text::math(subscripted(sheet.stem, last)),
        before = Text::math(subscripted(sheet.stem, last - 1)),
        name = sets.name(set, lang),
        members = sets.written(set, &sets.members(set))
    )
}
