//! Why a text is refused, and where.

use std::ops::Range;

use sagittal_core::Limit;

/// An error is a fault with its place in the text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub fault: Fault,
    /// The span covers the bytes of the text that are at fault. It is empty when no place is to blame.
    pub span: Range<usize>,
}

/// A fault says what is wrong with a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The text holds nothing to read.
    Nothing,
    /// The text is of a kind that [`read_common`](crate::read_common) leaves to [`read`](crate::read).
    Deferred,
    /// The text, or what it stands for, is too large.
    Limit(Limit),
    /// The setting of this key has a value that means nothing.
    Setting(&'static str),
    /// The text holds a control character.
    ControlCharacter,
    /// A bracket or a quote is never closed.
    Unclosed,
    /// A closing bracket matches no opening one.
    Unopened,
    /// A pair of quotes holds nothing.
    EmptyQuotes,
    /// An operator has nothing to its left.
    NoOperandBefore,
    /// An operator has nothing to its right.
    NoOperandAfter,
    /// A backslash begins neither a known command nor an escaped sign.
    Escape,
    /// A power lacks its exponent or its upper bound.
    Power,
    /// A range of letters or of copies runs backwards.
    Backwards,
    /// A class is empty, or begins with `^`.
    EmptyClass,
    /// An expression has Σ, but no letter is known.
    NoAlphabet,
    /// An alphabet lists ε.
    EpsilonAsLetter,
    /// The word before a colon is no keyword.
    UnknownKeyword,
    /// A line of an automaton is neither a header nor a transition.
    NotATransition,
    /// A transition has no state before its arrow.
    NoSource,
    /// A transition has no letter on its arrow.
    NoLetter,
    /// A transition has no state after its arrow.
    NoTarget,
    /// A transition or a rule has two arrows.
    SecondArrow,
    /// Two states have no comma between them.
    NoComma,
    /// A state has no name.
    NoName,
    /// An edit gives a state the name of another.
    NameTaken,
    /// A letter has two images or two columns, an unknown two equations, or a state two rows.
    DefinedTwice,
    /// A part of a morphism is not `letter=word`.
    NotAnImage,
    /// A line of a system is not `unknown = sum`.
    NotAnEquation,
    /// A sum has an empty term.
    NoTerm,
    /// A term is not an expression followed by at most one unknown.
    NotLinear,
    /// A table has no row of letters.
    NoHeader,
    /// A cell is under no letter.
    NoHeading,
    /// A row has more cells than there are letters, or fewer where that leaves a doubt.
    CellCount,
    /// The content of a cell cannot be read.
    NotACell,
    /// A cell of a column such as `final` says neither yes nor no.
    NotYesOrNo,
    /// The fault is one that only a grammar can have.
    Grammar(GrammarFault),
}

/// These faults are those that only a grammar can have.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarFault {
    /// A line is not a rule, or the text has no rule at all.
    NotARule,
    /// A rule has nothing before its arrow.
    NoLeftSide,
    /// A left side has terminals only.
    NoVariable,
    /// `start:` does not name one non-terminal.
    Axiom,
}

impl Fault {
    pub(crate) fn at(self, span: Range<usize>) -> Error {
        Error { fault: self, span }
    }

    /// Returns an error that blames no place in the text.
    pub(crate) fn without_span(self) -> Error {
        self.at(0..0)
    }
}

impl GrammarFault {
    pub(crate) fn at(self, span: Range<usize>) -> Error {
        Fault::Grammar(self).at(span)
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Error {
        Fault::Limit(limit).without_span()
    }
}
