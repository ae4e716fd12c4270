//! The steps of a construction that fills a transition table row by row, finding its states as it goes.
//!
//! Step 0 gives the initial state, each further step fills a cell, and the last one concludes. The row of the sink ∅
//! teaches nothing cell by cell, so it takes one step. States are numbered in the order in which they are met, so the
//! finished table is the whole trace, and any step is found from it by arithmetic and one binary search.

use sagittal_core::automaton::{Dfa, Transition};
use sagittal_core::{LetterId, StateId};
use sagittal_scene::{Cell, Chapter, Emphasis, Lang, Panel, Row, Text};

use crate::context::Context;
use crate::figure::Figure;
use crate::lesson::{chapter, chapters_among};
use crate::picture::{Picture, lit_if};
use crate::script::RESULT;
use crate::worksheet::{self, columns, letter_headings, row_heading};

/// Of an automaton too large to draw whole, this many targets of the current row are kept in view.
const TARGETS_IN_VIEW: usize = 5;

/// An exploration replays the filling of a table, and draws the automaton and the table as they stand at any step.
pub struct Exploration {
    /// This is the finished automaton.
    pub figure: Figure,
    /// The row of this state is filled in one step.
    pub sink: Option<StateId>,
    dfa: Dfa,
    /// For each state but the first, this is the index of the cell in which it is met.
    met_in: Vec<u32>,
}

/// This is what one step of an [`Exploration`] does.
#[derive(Clone, Copy)]
pub enum TableStep {
    /// The step gives the initial state.
    Start,
    /// The step fills one cell.
    Cell(FilledCell),
    /// The step fills the whole row of the sink.
    SinkRow(StateId),
    /// The table is full, and the step concludes.
    End,
}

/// This is the cell that a step fills.
#[derive(Clone, Copy)]
pub struct FilledCell {
    /// The cell is in this state's row.
    pub from: StateId,
    /// The cell is in this letter's column.
    pub letter: LetterId,
    /// The cell holds this state.
    pub to: StateId,
    /// The state `to` is met here for the first time.
    pub is_new: bool,
}

/// This says how far the table has come at a step.
#[derive(Clone, Copy)]
pub struct TableProgress {
    /// This is what the step itself does.
    pub step: TableStep,
    /// So many states have been met.
    pub states: usize,
    /// The step's cell is still being worked out, so neither its transition nor a state that it meets is shown.
    pub is_pending: bool,
    /// So many cells are filled, counting row by row.
    cells: usize,
    letters: usize,
}

impl Exploration {
    /// Prepares to replay a table. Its states must be numbered in the order in which its cells first name them.
    pub fn new(figure: Figure, dfa: &Dfa, sink: Option<StateId>) -> Exploration {
        let mut met_in = Vec::with_capacity(dfa.state_count());
        for (cell, transition) in dfa.transitions().iter().enumerate() {
            if transition.to.index() > met_in.len() {
                met_in.push(cell as u32);
            }
        }
        Exploration { figure, sink, dfa: dfa.clone(), met_in }
    }

    /// Returns the number of steps.
    pub fn steps(&self) -> usize {
        self.first_step_of(self.dfa.state_count()) + 1
    }

    /// Lists in order the steps that lead to the sink: those of the cells that hold it, and that of its own row.
    pub fn steps_to_sink(&self) -> Vec<usize> {
        let Some(sink) = self.sink else { return Vec::new() };
        let mut steps = Vec::new();
        let mut step = 0;
        for transition in self.dfa.transitions() {
            if transition.from != sink || transition.letter == Some(LetterId::new(0)) {
                step += 1;
                steps.extend((transition.to == sink).then_some(step));
            }
        }
        steps
    }

    /// Returns a chapter for each row, or for every few rows, and one for the result.
    pub fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let chapter_of_row = |row| {
            let first_step = if row == 0 { 0 } else { self.first_step_of(row) };
            chapter(self.figure.label(StateId::new(row)), first_step)
        };
        let mut chapters: Vec<_> = chapters_among(self.dfa.state_count(), chapter_of_row).collect();
        chapters.push(chapter(RESULT.of(lang), self.steps() - 1));
        chapters
    }

    /// Tells how far the table has come at a step.
    pub fn at(&self, step: usize) -> TableProgress {
        let filled_sink = self.sink.filter(|sink| step >= self.first_step_of(sink.index()));
        let skipped = if filled_sink.is_some() { self.steps_saved_by_sink() } else { 0 };
        let cells = (step + skipped).min(self.dfa.transitions().len());
        let table_step = if step == 0 {
            TableStep::Start
        } else if step + 1 == self.steps() {
            TableStep::End
        } else if let Some(sink) = filled_sink
            && step == self.first_step_of(sink.index())
        {
            TableStep::SinkRow(sink)
        } else {
            TableStep::Cell(self.filled_cell(cells - 1))
        };
        let states = 1 + self.met_in.partition_point(|&cell| (cell as usize) < cells);
        TableProgress { step: table_step, states, is_pending: false, cells, letters: self.dfa.alphabet().len() }
    }

    /// Tells how far the table has come while a step's cell is being worked out, for a lesson that takes finer steps.
    ///
    /// A step that does not fill just one cell is as [`Exploration::at`] gives it.
    pub fn working_on(&self, step: usize) -> TableProgress {
        let progress = self.at(step);
        let Some(cell) = progress.cell() else { return progress };
        let states = progress.states - usize::from(cell.is_new);
        TableProgress { states, is_pending: true, cells: progress.cells - 1, ..progress }
    }

    /// Tells how far the table has come while the initial state is being worked out.
    pub fn working_on_start(&self) -> TableProgress {
        TableProgress { is_pending: true, ..self.at(0) }
    }

    /// Draws the automaton so far. This step's transition is lit, or points to a question mark while it is pending.
    pub fn picture<'a>(&'a self, progress: TableProgress, context: &'a Context) -> Picture<'a> {
        let transition_look = move |transition: Transition| {
            let letter = transition.letter?;
            if !progress.is_filled(transition.from, letter) {
                return None;
            }
            Some(lit_if(progress.is_current(transition.from, letter)))
        };
        let picture = Picture::of(&self.figure, context)
            .around(self.states_in_view(progress))
            .and_no_further()
            .states(move |state| progress.state_look(state))
            .transitions(transition_look);
        match progress.cell() {
            Some(cell) if progress.is_pending => picture.pending(cell.from, cell.letter),
            Some(_) | None => picture,
        }
    }

    /// Builds the rows met so far. `legend` heads and fills a second column that says what each state stands for.
    pub fn transition_table(
        &self,
        progress: TableProgress,
        legend: Option<(Text, &dyn Fn(StateId) -> Text)>,
        context: &Context,
    ) -> Panel {
        let figure = &self.figure;
        let (legend_heading, legend_of) = legend.unzip();
        let row = |index| {
            let state = StateId::new(index);
            let is_known = !progress.is_start_pending();
            let heading = if is_known { row_heading(figure, state) } else { Text::math("→\u{a0}?") };
            let mut cells = vec![Cell::new(heading)];
            if let Some(legend_of) = legend_of {
                cells.push(if is_known { Cell::new(legend_of(state)) } else { Cell::default() });
            }
            cells.extend(columns(figure).map(|letter| self.table_cell(progress, state, letter)));
            Row::new(cells).about(figure.thing(state)).lit_if(progress.row() == Some(state))
        };

        let mut header = vec![worksheet::state_heading(context.lang)];
        header.extend(legend_heading);
        header.extend(letter_headings(figure));
        let rows = worksheet::rows(context, 1, progress.states, progress.row().map(StateId::index), row);
        worksheet::table_by_letters(figure, header, rows, context.lang)
    }

    /// Returns the first word that leads to a state, by length and then by alphabet.
    pub fn word_to(&self, mut state: StateId) -> Vec<LetterId> {
        let mut word = Vec::new();
        while let Some(cell) = self.cell_that_meets(state) {
            let arrival = self.filled_cell(cell);
            word.push(arrival.letter);
            state = arrival.from;
        }
        word.reverse();
        word
    }

    fn table_cell(&self, progress: TableProgress, state: StateId, letter: LetterId) -> Cell {
        if progress.is_pending && progress.is_current(state, letter) {
            return Cell::new(Text::math("?")).lit_if(true);
        }
        if !progress.is_filled(state, letter) {
            return Cell::default();
        }
        Cell::new(self.figure.state(self.dfa.target(state, letter))).lit_if(progress.is_current(state, letter))
    }

    /// Lists the current state with the one that led to it and those that it leads to.
    fn states_in_view(&self, progress: TableProgress) -> Vec<StateId> {
        let mut states = Vec::new();
        let Some(row) = progress.row() else { return states };
        if let Some(cell) = self.cell_that_meets(row) {
            states.push(self.filled_cell(cell).from);
        }
        states.push(row);
        states.extend(self.dfa.leaving(row).iter().take(TARGETS_IN_VIEW).map(|transition| transition.to));
        if let Some(cell) = progress.cell() {
            states.push(cell.to);
        }
        states
    }

    fn filled_cell(&self, cell: usize) -> FilledCell {
        let Transition { from, letter, to } = self.dfa.transitions()[cell];
        let letter = letter.expect("a deterministic automaton has no ε-transition");
        FilledCell { from, letter, to, is_new: self.cell_that_meets(to) == Some(cell) }
    }

    /// Returns `None` for the initial state, which is known before any cell is filled.
    fn cell_that_meets(&self, state: StateId) -> Option<usize> {
        state.index().checked_sub(1).map(|index| self.met_in[index] as usize)
    }

    fn first_step_of(&self, row: usize) -> usize {
        let is_after_sink = self.sink.is_some_and(|sink| sink.index() < row);
        let saved = if is_after_sink { self.steps_saved_by_sink() } else { 0 };
        1 + row * self.dfa.alphabet().len() - saved
    }

    fn steps_saved_by_sink(&self) -> usize {
        self.dfa.alphabet().len().saturating_sub(1)
    }
}

impl TableProgress {
    /// Returns the state whose row the step is about.
    pub fn row(self) -> Option<StateId> {
        match self.step {
            TableStep::Start => Some(StateId::new(0)),
            TableStep::Cell(cell) => Some(cell.from),
            TableStep::SinkRow(sink) => Some(sink),
            TableStep::End => None,
        }
    }

    /// Returns the cell that the step fills, if it fills just one.
    pub fn cell(self) -> Option<FilledCell> {
        match self.step {
            TableStep::Cell(cell) => Some(cell),
            TableStep::Start | TableStep::SinkRow(_) | TableStep::End => None,
        }
    }

    /// Tells whether the initial state is still being worked out.
    pub fn is_start_pending(self) -> bool {
        self.is_pending && matches!(self.step, TableStep::Start)
    }

    /// Tells whether this is the last step.
    pub fn is_end(self) -> bool {
        matches!(self.step, TableStep::End)
    }

    /// Tells whether a cell is filled, by this step or an earlier one.
    pub fn is_filled(self, state: StateId, letter: LetterId) -> bool {
        state.index() * self.letters + letter.index() < self.cells
    }

    /// Tells whether a cell is filled, or being worked out, by this very step.
    pub fn is_current(self, state: StateId, letter: LetterId) -> bool {
        match self.step {
            TableStep::Cell(cell) => cell.from == state && cell.letter == letter,
            TableStep::SinkRow(sink) => sink == state,
            TableStep::Start | TableStep::End => false,
        }
    }

    /// Returns `None` for a state that is yet to be met.
    fn state_look(self, state: StateId) -> Option<Emphasis> {
        if state.index() >= self.states {
            return None;
        }
        Some(match self.cell() {
            Some(cell) if state == cell.to && !self.is_pending => Emphasis::Lit,
            Some(cell) if state == cell.from => Emphasis::Origin,
            Some(_) => Emphasis::Plain,
            None => lit_if(Some(state) == self.row()),
        })
    }
}
