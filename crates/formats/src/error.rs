use std::ops::Range;

use sagittal_core::Limit;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub fault: Fault,
    /// The bytes of the text that are at fault. It is empty when no place is to blame.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    Nothing,
    /// Of a kind that [`read_common`](crate::read_common) leaves to [`read`](crate::read).
    Deferred,
    Limit(Limit),
    /// A setting has a value that means nothing.
    Setting(&'static str),
    ControlCharacter,
    /// A bracket or a quote.
    Unclosed,
    Unopened,
    EmptyQuotes,
    NoOperandBefore,
    NoOperandAfter,
    Escape,
    Power,
    /// A range of letters or of copies runs backwards.
    Backwards,
    EmptyClass,
    /// Σ, where no letter is known.
    NoAlphabet,
    EpsilonAsLetter,
    UnknownKeyword,
    NotATransition,
    NoSource,
    NoLetter,
    NoTarget,
    SecondArrow,
    /// Two states with no comma between them.
    NoComma,
    NoName,
    NameTaken,
    /// A letter has two images, or an unknown two equations.
    DefinedTwice,
    /// A part of a morphism that is not `letter=word`.
    NotAnImage,
    NotAnEquation,
    NoTerm,
    /// A term that is not an expression followed by at most one unknown.
    NotLinear,
    /// A table has no row of letters.
    NoHeader,
    /// A cell under no letter.
    NoHeading,
    /// A row has more cells than there are letters, or fewer where that leaves a doubt.
    CellCount,
    NotACell,
    /// A cell of a column such as `final`.
    NotYesOrNo,
    Grammar(GrammarFault),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarFault {
    NotARule,
    NoLeftSide,
    /// A left side of terminals only.
    NoVariable,
    /// `start:` does not name one non-terminal.
    Axiom,
}

impl Fault {
    pub(crate) fn at(self, span: Range<usize>) -> Error {
        Error { fault: self, span }
    }
}

impl From<Limit> for Error {
    fn from(limit: Limit) -> Error {
        Fault::Limit(limit).at(0..0)
    }
}
