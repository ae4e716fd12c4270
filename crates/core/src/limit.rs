//! The bounds on what is read and computed, and the reports of progress on the way to them.
//!
//! Each algorithm counts its own bytes and operations, with weights that it names. A weight is a rough cost, but its
//! exact value decides which inputs are refused, so changing one changes what users see.

use std::fmt;

/// Progress is reported each time that so many more states are built.
const STATES_PER_REPORT: usize = 4096;
/// [`Limit::Memory`] and [`Limit::Work`] count in millions.
const MILLION: usize = 1_000_000;

/// This callback is told the number of states built so far, every few thousand states.
pub type Progress<'a> = &'a dyn Fn(usize);

/// A limit is a bound that a computation would have passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// This bounds the bytes in a text, a file or an unpacked link.
    InputSize,
    /// This bounds the levels of brackets.
    Nesting,
    /// This bounds the states of an automaton.
    States,
    /// This bounds the transitions of an automaton.
    Transitions,
    /// This bounds the symbols in a computed expression.
    ExpressionLength,
    /// This bounds the rules of a grammar.
    Rules,
    /// This bounds the symbols in all the rules of a grammar.
    GrammarSize,
    /// This bounds the nodes of a derivation tree, and the symbols in a derivation.
    Derivation,
    /// This bounds the megabytes that a computation holds, such as its subsets or its derivatives.
    Memory,
    /// This bounds the millions of elementary operations, and so the time, alike on every machine.
    Work,
}

impl Limit {
    /// Returns the most that is allowed.
    pub const fn value(self) -> usize {
        match self {
            Limit::InputSize => 2_000_000,
            Limit::Nesting => 250,
            Limit::States => 200_000,
            Limit::Transitions => 4_000_000,
            Limit::ExpressionLength => 100_000,
            Limit::Rules => 5_000,
            Limit::GrammarSize => 100_000,
            Limit::Derivation => 20_000,
            Limit::Memory => 256,
            Limit::Work => 400,
        }
    }

    /// Checks that an amount is allowed.
    ///
    /// # Errors
    ///
    /// Returns this limit when the amount is greater than its [`value`](Limit::value).
    pub fn check(self, amount: usize) -> Result<(), Limit> {
        if amount > self.value() { Err(self) } else { Ok(()) }
    }

    /// Checks the size of a transition table.
    pub(crate) fn check_automaton(states: usize, letters: usize) -> Result<(), Limit> {
        Limit::States.check(states)?;
        Limit::Transitions.check(states.saturating_mul(letters))
    }

    /// Checks the memory, and then the work.
    pub(crate) fn check_effort(bytes: usize, operations: usize) -> Result<(), Limit> {
        Limit::check_memory(bytes)?;
        Limit::check_work(operations)
    }

    pub(crate) fn check_memory(bytes: usize) -> Result<(), Limit> {
        Limit::Memory.check(bytes / MILLION)
    }

    pub(crate) fn check_work(operations: usize) -> Result<(), Limit> {
        Limit::Work.check(operations / MILLION)
    }
}

/// Passes the number of states on to `progress`, if a report is due.
pub(crate) fn report(progress: Progress, states: usize) {
    if states.is_multiple_of(STATES_PER_REPORT) {
        progress(states);
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the limit {self:?} of {} was passed", self.value())
    }
}

impl std::error::Error for Limit {}
