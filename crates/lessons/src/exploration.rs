//! The steps of a construction that fills a table row by row, finding its states as it goes.
//!
//! Step 0 gives the initial state, each further step fills a cell, and the last one concludes.
//! The row of the sink ∅ teaches nothing cell by cell, so it takes one step.

use sagittal_core::automaton::{Dfa, Transition};
use sagittal_core::{LetterId, StateId};
use sagittal_scene::{Cell, Chapter, Emphasis, Lang, Panel, Row, Text};

use crate::figure::Figure;
use crate::lesson::{Context, chapter, chapters_among};
use crate::picture::{Picture, lit_if};
use crate::worksheet::{self, columns, columns_note, letter_headings, row_heading};

pub(crate) struct Exploration {
    pub(crate) figure: Figure,
    pub(crate) sink: Option<StateId>,
    dfa: Dfa,
    /// For each state but the first, the cell in which it is met.
    met_in: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(crate) enum Moment {
    Start,
    Cell(Filled),
    SinkRow(StateId),
    End,
}

#[derive(Clone, Copy)]
pub(crate) struct Filled {
    pub(crate) from: StateId,
    pub(crate) letter: LetterId,
    pub(crate) to: StateId,
    /// `to` is met here for the first time.
    pub(crate) is_new: bool,
}

/// How far the table has come at a step.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub(crate) moment: Moment,
    pub(crate) states: usize,
    cells: usize,
    letters: usize,
}

impl Exploration {
    pub(crate) fn new(figure: Figure, dfa: &Dfa, sink: Option<StateId>) -> Exploration {
        let mut met_in = Vec::with_capacity(dfa.state_count());
        for (cell, transition) in dfa.transitions().iter().enumerate() {
            if transition.to.index() > met_in.len() {
                met_in.push(cell as u32);
            }
        }
        Exploration { figure, sink, dfa: dfa.clone(), met_in }
    }

    pub(crate) fn steps(&self) -> usize {
        self.first_step_of(self.dfa.state_count()) + 1
    }

    pub(crate) fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let of_row =
            |row| chapter(self.figure.label(StateId::new(row)), if row == 0 { 0 } else { self.first_step_of(row) });
        let end = chapter(lang.pick("Result", "Résultat"), self.steps() - 1);
        chapters_among(self.dfa.state_count(), of_row).chain([end]).collect()
    }

    pub(crate) fn at(&self, step: usize) -> Progress {
        let sink = self.sink.filter(|sink| step >= self.first_step_of(sink.index()));
        let cells = (step + if sink.is_some() { self.saved_by_sink() } else { 0 }).min(self.dfa.transitions().len());
        let moment = match sink {
            _ if step == 0 => Moment::Start,
            _ if step + 1 == self.steps() => Moment::End,
            Some(sink) if step == self.first_step_of(sink.index()) => Moment::SinkRow(sink),
            _ => {
                let Transition { from, letter, to } = self.dfa.transitions()[cells - 1];
                let is_new = self.cell_that_meets(to) == Some(cells - 1);
                Moment::Cell(Filled { from, letter: letter.unwrap_or_default(), to, is_new })
            }
        };
        let states = 1 + self.met_in.partition_point(|&cell| (cell as usize) < cells);
        Progress { moment, states, cells, letters: self.dfa.alphabet().len() }
    }

    /// The automaton so far, with this step's transition lit.
    pub(crate) fn picture<'a>(&'a self, progress: Progress, context: &'a Context) -> Picture<'a> {
        let (row, current) = (progress.row(), progress.cell());
        let parent = row.and_then(|row| self.cell_that_meets(row)).map(|cell| self.dfa.transitions()[cell].from);
        let targets = row.into_iter().flat_map(|row| self.dfa.leaving(row)).map(|transition| transition.to);
        let near = parent.into_iter().chain(row).chain(targets.take(5)).chain(current.map(|cell| cell.to));
        let state_look = move |state: StateId| match current {
            _ if state.index() >= progress.states => None,
            Some(cell) if state == cell.to => Some(Emphasis::Lit),
            Some(cell) if state == cell.from => Some(Emphasis::Origin),
            Some(_) => Some(Emphasis::Plain),
            None => Some(lit_if(Some(state) == row)),
        };
        Picture::of(&self.figure, context).around(near).and_no_further().states(state_look).transitions(
            move |transition| {
                let letter = transition.letter?;
                progress
                    .is_filled(transition.from, letter)
                    .then(|| lit_if(progress.is_current(transition.from, letter)))
            },
        )
    }

    /// The rows met so far. `legend` heads and fills a last column that says what each state stands for.
    pub(crate) fn transition_table(
        &self,
        progress: Progress,
        legend: Option<(Text, &dyn Fn(StateId) -> Text)>,
        context: &Context,
    ) -> Panel {
        let (figure, (heading, legend)) = (&self.figure, legend.unzip());
        let row = |index| {
            let state = StateId::new(index);
            let cells = columns(figure).map(|letter| match progress.is_filled(state, letter) {
                true => {
                    Cell::new(figure.state(self.dfa.target(state, letter))).lit_if(progress.is_current(state, letter))
                }
                false => Cell::default(),
            });
            let cells = [Cell::new(row_heading(figure, state))]
                .into_iter()
                .chain(cells)
                .chain(legend.map(|legend| Cell::new(legend(state)).aside()));
            Row::new(cells.collect()).about(figure.thing(state)).lit_if(progress.row() == Some(state))
        };
        let header = [worksheet::state_heading(context.lang)].into_iter().chain(letter_headings(figure)).chain(heading);
        let rows = worksheet::rows(context, 1, progress.states, progress.row().map(StateId::index), row);
        Panel::table(header.collect(), rows).noting(columns_note(figure, context.lang))
    }

    /// The first word that leads to a state, by length and then by alphabet.
    pub(crate) fn word_to(&self, state: StateId) -> Vec<LetterId> {
        let arrival = |state| self.cell_that_meets(state).map(|cell| self.dfa.transitions()[cell]);
        let mut word: Vec<_> =
            std::iter::successors(arrival(state), |edge| arrival(edge.from)).filter_map(|edge| edge.letter).collect();
        word.reverse();
        word
    }

    fn cell_that_meets(&self, state: StateId) -> Option<usize> {
        state.index().checked_sub(1).map(|index| self.met_in[index] as usize)
    }

    fn first_step_of(&self, row: usize) -> usize {
        let saved = if self.sink.is_some_and(|sink| sink.index() < row) { self.saved_by_sink() } else { 0 };
        1 + row * self.dfa.alphabet().len() - saved
    }

    fn saved_by_sink(&self) -> usize {
        self.dfa.alphabet().len().saturating_sub(1)
    }
}

impl Progress {
    /// The state whose row the step is about.
    pub(crate) fn row(self) -> Option<StateId> {
        match self.moment {
            Moment::Start => Some(StateId::new(0)),
            Moment::Cell(cell) => Some(cell.from),
            Moment::SinkRow(sink) => Some(sink),
            Moment::End => None,
        }
    }

    pub(crate) fn cell(self) -> Option<Filled> {
        if let Moment::Cell(cell) = self.moment { Some(cell) } else { None }
    }

    pub(crate) fn is_end(self) -> bool {
        matches!(self.moment, Moment::End)
    }

    pub(crate) fn is_filled(self, state: StateId, letter: LetterId) -> bool {
        state.index() * self.letters + letter.index() < self.cells
    }

    pub(crate) fn is_current(self, state: StateId, letter: LetterId) -> bool {
        match self.moment {
            Moment::Cell(cell) => (cell.from, cell.letter) == (state, letter),
            Moment::SinkRow(sink) => sink == state,
            Moment::Start | Moment::End => false,
        }
    }
}
