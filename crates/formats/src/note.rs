//! What the readers report about a text that they accept.

/// A note tells of a guess that a reader made, or of something odd that it let through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// A `+` between two operands was read as a union.
    PlusIsUnion,
    /// A `+` between two operands was read as a repetition of the first.
    PlusIsRepeat,
    /// `0` and `1` were read as letters.
    DigitsAreLetters,
    /// `0` and `1` were read as ∅ and ε.
    DigitsAreConstants,
    /// An expression such as `p a q` could be a transition.
    CouldBeAutomaton,
    /// The lines of an automaton could be one expression.
    CouldBeExpression,
    /// The automaton has states, but none is initial.
    NoInitialState,
    /// The automaton has states, but none is final.
    NoFinalState,
    /// The `states:` line leaves this state out.
    UndeclaredState(String),
    /// The `alphabet:` line leaves this letter out.
    UndeclaredLetter(String),
    /// This state is called initial or final, and is on no transition.
    IsolatedState(String),
    /// A label such as `ab` was read as one letter.
    LongLetter(String),
    /// A title above a table, or a remark under it, was skipped.
    SkippedLine(String),
    /// The column of remarks that has this heading was skipped.
    SkippedColumn(String),
    /// A table names this state only in its cells.
    StateWithoutRow(String),
    /// In an expression, `$` and `\{` were taken for LaTeX's, and not for letters.
    Latex,
    /// In an expression, something like `a_1` was read as this one letter.
    Subscript(String),
    /// The note is one that only a grammar can get.
    Grammar(GrammarNote),
}

/// These notes are those that only a grammar can get.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarNote {
    /// A word such as `id` was read as one terminal, and could be several symbols.
    WholeWord(String),
    /// A word such as `id` was read letter by letter, and could be one symbol.
    SplitWord(String),
    /// Capitals such as `NUM` were read as one terminal.
    CapitalRun(String),
    /// `+` was read as separating alternatives.
    PlusParts,
    /// `+` was read as a terminal, and could separate alternatives.
    PlusIsTerminal,
    /// A `#` ends a rule, and could have been meant as a terminal.
    Comment,
    /// A rule is written twice, and is kept once.
    RepeatedRule,
    /// A non-terminal had a terminal's name, and was given this one.
    Renamed(String),
    /// This capital is a terminal, since it has no rule.
    CapitalTerminal(String),
    /// These non-terminals are on no left side.
    NoRule(Vec<String>),
    /// These non-terminals have rules, but derive no word.
    Unproductive(Vec<String>),
    /// The axiom does not lead to these non-terminals.
    Unreachable(Vec<String>),
}
