//! Rewritings of a context-free grammar that keep its language.

mod clean;
mod corners;
mod left_factor;
mod left_recursion;

pub use clean::clean;
pub use corners::left_recursive;
pub use left_factor::left_factor;
pub use left_recursion::remove_left_recursion;
use rustc_hash::FxHashSet;

use super::names::Names;
use super::{Grammar, Rule, Symbol, VariableId};
use crate::Limit;

/// The right sides of one non-terminal.
type Alternatives = Vec<Vec<Symbol>>;

/// What one step does. The numbers are rules of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// A rule shows that its left side derives a word.
    Productive(usize),
    /// These derive no word, and go with every rule that holds one.
    DropUnproductive(Vec<VariableId>),
    /// A rule of a reachable non-terminal holds this one.
    Reached(VariableId, usize),
    DropUnreachable(Vec<VariableId>),
    /// The axiom derives ε, which this new axiom keeps.
    NewAxiom(VariableId),
    /// Its rules are written with and without each symbol that derives ε, and its ε-rule goes.
    DropEpsilon(VariableId),
    /// These derive one another, and the first stands for all.
    MergeCycle(Vec<VariableId>),
    /// In the rules of the first, a leading second gives way to its right sides.
    Substitute(VariableId, VariableId),
    /// X → X goes.
    DropLoop(VariableId),
    /// X → Xα | β becomes X → βX′ and X′ → αX′ | ε.
    Unroll(VariableId, VariableId),
    /// X → αβ | αγ becomes X → αX′ and X′ → β | γ, with this α.
    Factor(VariableId, VariableId, Vec<Symbol>),
}

/// A grammar through all the steps of a rewriting.
#[derive(Clone, Debug)]
pub struct Repair {
    /// Has every non-terminal that there ever is, and no rule.
    symbols: Grammar,
    result: Grammar,
    changes: Vec<(Change, Vec<VariableId>)>,
    /// For each non-terminal, its right sides since each change to them; 0 is the source.
    history: Vec<Vec<(usize, Alternatives)>>,
    order: Vec<VariableId>,
}

impl Repair {
    /// Names the symbols of the steps. The result numbers its own afresh.
    pub fn symbols(&self) -> &Grammar {
        &self.symbols
    }

    pub fn result(&self) -> &Grammar {
        &self.result
    }

    /// Each with the non-terminals whose rules it changes.
    pub fn changes(&self) -> &[(Change, Vec<VariableId>)] {
        &self.changes
    }

    /// The non-terminals, each new one beside the one that it comes from.
    pub fn order(&self) -> &[VariableId] {
        &self.order
    }

    /// The right sides of a non-terminal after so many changes.
    pub fn alternatives(&self, variable: VariableId, changes: usize) -> &[Vec<Symbol>] {
        let history = &self.history[variable.index()];
        history[..history.partition_point(|(since, _)| *since <= changes)].last().map_or(&[], |(_, rights)| rights)
    }
}

/// A repair under way.
struct Draft {
    source: Grammar,
    names: Vec<String>,
    fresh: Names,
    start: VariableId,
    changes: Vec<(Change, Vec<VariableId>)>,
    history: Vec<Vec<(usize, Alternatives)>>,
    order: Vec<VariableId>,
    /// Rules now, and bytes held.
    rules: usize,
    bytes: usize,
}

impl Draft {
    fn new(source: &Grammar) -> Draft {
        let rights =
            |variable| source.rules_of(variable).iter().map(|&rule| source.rules()[rule].right.clone()).collect();
        Draft {
            source: source.clone(),
            names: source.names().to_vec(),
            fresh: Names::besides(source.alphabet(), source.names()),
            start: source.start(),
            changes: Vec::new(),
            history: source.variables().map(|variable| vec![(0, rights(variable))]).collect(),
            order: source.variables().collect(),
            rules: source.rules().len(),
            bytes: 0,
        }
    }

    fn rights(&self, variable: VariableId) -> &[Vec<Symbol>] {
        self.history[variable.index()].last().map_or(&[], |(_, rights)| rights)
    }

    /// A non-terminal named after another, and listed after it and its earlier offspring.
    fn add_variable(&mut self, after: VariableId) -> VariableId {
        let new = VariableId::new(self.names.len());
        self.names.push(self.fresh.fresh(&self.names[after.index()]));
        self.history.push(Vec::new());
        let at = self.order.iter().position(|&variable| variable == after).map_or(0, |at| at + 1);
        let offspring = self.order[at..].iter().take_while(|variable| variable.index() >= self.source.names().len());
        self.order.insert(at + offspring.count(), new);
        new
    }

    fn record(&mut self, change: Change, rewritten: Vec<(VariableId, Alternatives)>) -> Result<(), Limit> {
        let mut touched = Vec::new();
        for (variable, rights) in rewritten {
            let mut seen = FxHashSet::default();
            let rights: Alternatives = rights.iter().filter(|right| seen.insert(*right)).cloned().collect();
            if rights != self.rights(variable) {
                self.rules = self.rules + rights.len() - self.rights(variable).len();
                self.bytes += rights.iter().map(|right| 48 + size_of_val(&right[..])).sum::<usize>();
                self.history[variable.index()].push((self.changes.len() + 1, rights));
                touched.push(variable);
            }
        }
        self.changes.push((change, touched));
        Limit::Rules.check(self.rules)?;
        Limit::check_effort(self.bytes, 0)
    }

    /// The grammar as it stands, with every non-terminal under its id.
    fn current(&self) -> Result<Grammar, Limit> {
        let rules_of = |&head: &VariableId| self.rights(head).iter().map(move |right| Rule::new(head, right.clone()));
        let rules = self.order.iter().flat_map(rules_of).collect();
        Grammar::new(self.source.alphabet().clone(), self.names.clone(), self.start, rules)
    }

    fn finish(self) -> Result<Repair, Limit> {
        let current = self.current()?;
        let mut is_used = vec![false; self.names.len()];
        let used = current.rules().iter().flat_map(|rule| rule.variables().chain([rule.head()]));
        used.chain([self.start]).for_each(|variable| is_used[variable.index()] = true);
        let (mut names, mut ids) = (Vec::new(), vec![VariableId::default(); self.names.len()]);
        for variable in self.order.iter().map(|variable| variable.index()).filter(|&variable| is_used[variable]) {
            ids[variable] = VariableId::new(names.len());
            names.push(self.names[variable].clone());
        }
        let renumbered = |symbol: &Symbol| symbol.variable().map_or(*symbol, |old| Symbol::Variable(ids[old.index()]));
        let rule = |rule: &Rule| Rule::new(ids[rule.head().index()], rule.right.iter().map(renumbered).collect());
        let (alphabet, rules) = (self.source.alphabet(), current.rules().iter().map(rule).collect());
        let result = Grammar::new(alphabet.clone(), names, ids[self.start.index()], rules)?;
        let symbols = Grammar::new(alphabet.clone(), self.names, self.start, Vec::new())?;
        Ok(Repair { symbols, result, changes: self.changes, history: self.history, order: self.order })
    }
}

/// Adds a right side to those that are being made, unless they already pass a limit.
fn push_checked(rights: &mut Alternatives, size: &mut usize, right: Vec<Symbol>) -> Result<(), Limit> {
    *size += right.len();
    rights.push(right);
    Limit::Rules.check(rights.len())?;
    Limit::GrammarSize.check(*size)
}
