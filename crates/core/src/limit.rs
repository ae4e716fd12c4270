use std::fmt;

/// Told the number of states built so far, every few thousand states.
pub type Progress<'a> = &'a dyn Fn(usize);

/// A bound that a computation would have passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes in a text, a file or an unpacked link.
    InputSize,
    /// Levels of brackets.
    Nesting,
    States,
    Transitions,
    /// Symbols in a computed expression.
    ExpressionLength,
    Rules,
    /// Symbols in all the rules of a grammar.
    GrammarSize,
    /// Nodes of a derivation tree, or symbols in a derivation.
    Derivation,
    /// Megabytes held by subsets or derivatives.
    Memory,
    /// Millions of elementary operations. It bounds the time alike on every machine.
    Work,
}

impl Limit {
    /// The most that is allowed.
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

    pub fn check(self, amount: usize) -> Result<(), Limit> {
        if amount > self.value() { Err(self) } else { Ok(()) }
    }

    pub(crate) fn check_automaton(states: usize, letters: usize) -> Result<(), Limit> {
        Limit::States.check(states)?;
        Limit::Transitions.check(states.saturating_mul(letters))
    }

    pub(crate) fn check_effort(bytes: usize, operations: usize) -> Result<(), Limit> {
        Limit::Memory.check(bytes / 1_000_000)?;
        Limit::Work.check(operations / 1_000_000)
    }
}

pub(crate) fn report(progress: Progress, states: usize) {
    if states.is_multiple_of(4096) {
        progress(states);
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the limit {self:?} of {} was passed", self.value())
    }
}

impl std::error::Error for Limit {}
