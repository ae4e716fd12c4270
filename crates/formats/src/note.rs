/// A guess that a reader made, or something odd that it let through.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    PlusIsUnion,
    PlusIsRepeat,
    DigitsAreLetters,
    DigitsAreConstants,
    /// An expression such as `p a q`, which could be a transition.
    CouldBeAutomaton,
    /// An automaton whose lines could be one expression.
    CouldBeExpression,
    NoInitialState,
    NoFinalState,
    /// A state that the `states:` line leaves out.
    UndeclaredState(String),
    /// A letter that the `alphabet:` line leaves out.
    UndeclaredLetter(String),
    /// A state that is called initial or final, and is on no transition.
    IsolatedState(String),
    /// A label such as `ab`, read as one letter.
    LongLetter(String),
    /// A title above a table, or a remark under it.
    SkippedLine(String),
    /// The heading of a column of remarks.
    SkippedColumn(String),
    /// A state that a table names only in its cells.
    StateWithoutRow(String),
    /// In an expression, `$` and `\{` were taken for LaTeX's, and not for letters.
    Latex,
    /// `a_1` in an expression, read as this one letter.
    Subscript(String),
    Grammar(GrammarNote),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarNote {
    /// A terminal such as `id`, which could be several symbols.
    WholeWord(String),
    /// Letters such as `id`, read one by one, which could be one symbol.
    SplitWord(String),
    /// Capitals such as `NUM`, read as one terminal.
    CapitalRun(String),
    PlusParts,
    PlusIsTerminal,
    /// A `#` that ends a rule, and could have been meant as a terminal.
    Comment,
    RepeatedRule,
    /// A non-terminal that had a terminal's name, and its new name.
    Renamed(String),
    /// A capital that is a terminal, since it has no rule.
    CapitalTerminal(String),
    NoRule(Vec<String>),
    Unproductive(Vec<String>),
    Unreachable(Vec<String>),
}
