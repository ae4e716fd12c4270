//! Rewritings of a context-free grammar that keep its language, and their trace.
//!
//! Each rewriting works on a [`Draft`](draft::Draft), which records every change with the right sides that it leaves.
//! The grammar after any step is read back from those, so no step holds a copy of the whole.

mod clean;
mod corners;
mod draft;
mod left_factor;
mod left_recursion;

pub use clean::clean;
pub use corners::left_recursive;
pub use left_factor::left_factor;
pub use left_recursion::remove_left_recursion;

use super::{Grammar, Symbol, VariableId};

/// The alternatives of a non-terminal are the right sides of its rules.
type Alternatives = Vec<Vec<Symbol>>;

/// A change is what one step does. Its numbers are rules of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// This rule shows that its left side derives a word.
    Productive(usize),
    /// These non-terminals derive no word, and go with every rule that holds one.
    DropUnproductive(Vec<VariableId>),
    /// This non-terminal is reached, since this rule of a reachable non-terminal holds it.
    Reached(VariableId, usize),
    /// These non-terminals are out of the axiom's reach, and go with their rules.
    DropUnreachable(Vec<VariableId>),
    /// The axiom derives ε, which this new axiom keeps.
    NewAxiom(VariableId),
    /// The rules of this non-terminal are written with and without each symbol that derives ε, and its ε-rule goes.
    DropEpsilon(VariableId),
    /// These non-terminals derive one another, and the first stands for all.
    MergeCycle(Vec<VariableId>),
    /// In the rules of the first non-terminal, a leading second gives way to its right sides.
    Substitute(VariableId, VariableId),
    /// The rule X → X goes.
    DropLoop(VariableId),
    /// X → Xα | β becomes X → βX′ and X′ → αX′ | ε, with this X and this X′.
    Unroll(VariableId, VariableId),
    /// X → αβ | αγ becomes X → αX′ and X′ → β | γ, with this X, this X′ and this α.
    Factor(VariableId, VariableId, Vec<Symbol>),
}

/// A repair is a grammar through all the steps of [`clean()`], [`left_factor()`] or [`remove_left_recursion`].
#[derive(Clone, Debug)]
pub struct Repair {
    symbols: Grammar,
    result: Grammar,
    changes: Vec<(Change, Vec<VariableId>)>,
    /// Each non-terminal has its versions here, oldest first. A new one has none before the change that adds it.
    history: Vec<Vec<Version>>,
    order: Vec<VariableId>,
}

/// A version is the alternatives of a non-terminal, from one change to them until the next.
#[derive(Clone, Debug)]
struct Version {
    /// It holds once so many changes are made. 0 is the source.
    since: usize,
    alternatives: Alternatives,
}

/// Returns the alternatives of the last of some versions. A non-terminal that has no version yet has none.
fn latest(versions: &[Version]) -> &[Vec<Symbol>] {
    versions.last().map_or(&[], |version| &version.alternatives)
}

impl Repair {
    /// Returns a grammar that names the symbols of the steps: it has every non-terminal that there ever is, and no
    /// rule.
    pub fn symbols(&self) -> &Grammar {
        &self.symbols
    }

    /// Returns the grammar after the last step. It numbers its non-terminals afresh, without those that it does not
    /// use.
    pub fn result(&self) -> &Grammar {
        &self.result
    }

    /// Returns the steps, each with the non-terminals whose rules it changes.
    pub fn changes(&self) -> &[(Change, Vec<VariableId>)] {
        &self.changes
    }

    /// Returns the non-terminals of the steps, each new one beside the one that it comes from.
    pub fn order(&self) -> &[VariableId] {
        &self.order
    }

    /// Returns the right sides of a non-terminal after so many changes.
    pub fn alternatives(&self, variable: VariableId, changes: usize) -> &[Vec<Symbol>] {
        let versions = &self.history[variable.index()];
        latest(&versions[..versions.partition_point(|version| version.since <= changes)])
    }
}
