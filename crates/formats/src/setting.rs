//! The [`reading`] settings as types. Links and files hold them as strings; the readers match on these enums.

use crate::reading;

/// A setting that detection proposes and the user can overrule.
pub(crate) trait Setting: Copy + 'static {
    const KEY: &'static str;
    const VALUES: &'static [Self];

    /// Returns the value as a link spells it.
    fn name(self) -> &'static str;
}

/// The kind of a text decides which reader gets it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TextKind {
    Expression,
    Automaton,
    Table,
    Equations,
    Grammar,
}

impl Setting for TextKind {
    const KEY: &'static str = reading::KIND;
    const VALUES: &'static [Self] = &[Self::Expression, Self::Automaton, Self::Table, Self::Equations, Self::Grammar];

    fn name(self) -> &'static str {
        match self {
            Self::Expression => reading::EXPRESSION,
            Self::Automaton => reading::AUTOMATON,
            Self::Table => reading::TABLE,
            Self::Equations => reading::EQUATIONS,
            Self::Grammar => reading::GRAMMAR,
        }
    }
}

/// A `+` between two operands is a union, or else it repeats the first operand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PlusMeaning {
    Union,
    Repeat,
}

impl Setting for PlusMeaning {
    const KEY: &'static str = reading::PLUS;
    const VALUES: &'static [Self] = &[Self::Union, Self::Repeat];

    fn name(self) -> &'static str {
        match self {
            Self::Union => reading::UNION,
            Self::Repeat => reading::REPEAT,
        }
    }
}

/// The digits `0` and `1` are letters, or else the constants ∅ and ε.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum DigitMeaning {
    Letters,
    Constants,
}

impl Setting for DigitMeaning {
    const KEY: &'static str = reading::DIGITS;
    const VALUES: &'static [Self] = &[Self::Letters, Self::Constants];

    fn name(self) -> &'static str {
        match self {
            Self::Letters => reading::LETTERS,
            Self::Constants => reading::CONSTANTS,
        }
    }
}

/// The mode says how the words of a grammar are cut into symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum SymbolMode {
    /// Each word is one symbol.
    Words,
    /// Each character is one symbol, except that a run of capitals is one terminal unless they all have rules.
    Compact,
    /// Each character is one symbol.
    Characters,
}

impl Setting for SymbolMode {
    const KEY: &'static str = reading::SYMBOLS;
    const VALUES: &'static [Self] = &[Self::Words, Self::Compact, Self::Characters];

    fn name(self) -> &'static str {
        match self {
            Self::Words => reading::WORDS,
            Self::Compact => reading::COMPACT,
            Self::Characters => reading::CHARACTERS,
        }
    }
}

/// The alternatives of a grammar are separated by bars only, or by `+` too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alternatives {
    Bar,
    Sum,
}

impl Setting for Alternatives {
    const KEY: &'static str = reading::ALTERNATIVES;
    const VALUES: &'static [Self] = &[Self::Bar, Self::Sum];

    fn name(self) -> &'static str {
        match self {
            Self::Bar => reading::BAR,
            Self::Sum => reading::SUM,
        }
    }
}
