//! The short tables: the nullable non-terminals, and then a row for each non-terminal and a column for each pass.
//!
//! Step 0 of a table shows its start. Then each inclusion of the first pass has a step, and each of a later pass that
//! adds something. A step closes each pass, and the one that closes the last ends the table.

mod inclusion;
mod nullable;
mod question;
mod scene;

use sagittal_core::Limit;
use sagittal_core::grammar::Passes;
use sagittal_lesson_kit::{chapter, chapters_among};
use sagittal_scene::{Chapter, Lang};

use self::nullable::Nullables;
pub(super) use self::nullable::nullable_name;
use super::set_function::SetFunction;
use super::switch::Entry;
use crate::sets::Sets;

/// When a pass has more inclusions than this, even the first pass has steps only for those that add something.
const FEW_INCLUSIONS: usize = 36;

/// These are the three computations of the short way.
pub(super) struct ShortTables {
    pub(super) nullable: Nullables,
    pub(super) first: PassesTable,
    pub(super) follow: PassesTable,
}

/// This is a trace of passes, cut into steps.
pub(super) struct PassesTable {
    function: SetFunction,
    passes: Passes,
    /// The rows are the non-terminals, in order.
    rows: Vec<usize>,
    steps: Vec<PassStep>,
    /// This pass adds nothing.
    last_pass: usize,
}

/// This is what a step does.
#[derive(Clone, Copy, PartialEq)]
enum PassStep {
    Start,
    /// The step makes the visit of this index.
    Visit(usize),
    /// The step closes the pass of this number.
    EndOfPass(usize),
}

impl ShortTables {
    pub(super) fn of(sets: &Sets) -> Result<ShortTables, Limit> {
        let grammar = sets.grammar();
        Ok(ShortTables {
            nullable: Nullables::of(grammar),
            first: PassesTable::new(sets, SetFunction::First, Passes::of_first(grammar)?),
            follow: PassesTable::new(sets, SetFunction::Follow, Passes::of_follow(grammar, sets.ll1.first())?),
        })
    }
}

impl PassesTable {
    fn new(sets: &Sets, function: SetFunction, passes: Passes) -> PassesTable {
        let last_pass = passes.count();
        let shows_all = passes.visits_by_end_of(1) <= FEW_INCLUSIONS;
        let mut steps = vec![PassStep::Start];
        for pass in 1..=last_pass {
            let visits = passes.visits_by_end_of(pass - 1)..passes.visits_by_end_of(pass);
            steps.extend(visits.filter(|&visit| shows_all || passes.visits()[visit].adds).map(PassStep::Visit));
            steps.push(PassStep::EndOfPass(pass));
        }
        PassesTable { function, passes, rows: (0..sets.grammar().names().len()).collect(), steps, last_pass }
    }

    pub(super) fn steps(&self) -> usize {
        self.steps.len()
    }

    /// Tells whether any rule adds to a set.
    pub(super) fn grows(&self) -> bool {
        self.last_pass > 1
    }

    /// Returns a chapter for each pass, or for one in every few. The table starts at `first_step` of the lesson.
    pub(super) fn chapters(&self, first_step: usize, lang: Lang) -> Vec<Chapter> {
        let pass_chapter = |earlier_passes: usize| {
            let earlier_steps = self.steps.partition_point(|&step| self.pass_of(step).max(1) <= earlier_passes);
            chapter(format!("{} {}", lang.pick("Pass", "Passe"), earlier_passes + 1), first_step + earlier_steps)
        };
        chapters_among(self.last_pass, pass_chapter).collect()
    }

    /// Returns the pass that a step is in. The start counts as pass 0.
    fn pass_of(&self, step: PassStep) -> usize {
        match step {
            PassStep::Start => 0,
            PassStep::Visit(visit) => self.passes.visits()[visit].pass,
            PassStep::EndOfPass(pass) => pass,
        }
    }

    /// Returns how many visits are made once a step is.
    fn visits_made(&self, step: PassStep) -> usize {
        match step {
            PassStep::Start => 0,
            PassStep::Visit(visit) => visit + 1,
            PassStep::EndOfPass(pass) => self.passes.visits_by_end_of(pass),
        }
    }

    /// Returns the first member that a step adds, if it adds any.
    pub(super) fn entry_at(&self, step: usize) -> Option<Entry> {
        let PassStep::Visit(visit) = self.steps[step] else { return None };
        let member = *self.passes.added_by(visit).first()?;
        Some(Entry { variable: self.passes.visits()[visit].variable, member })
    }

    /// Returns the step at which a member enters the set of a non-terminal.
    pub(super) fn step_of(&self, entry: Entry) -> usize {
        let visits_made = self.passes.entry_of(entry.variable, entry.member).expect("both ways find the same sets");
        self.steps.partition_point(|&step| self.visits_made(step) < visits_made)
    }
}
