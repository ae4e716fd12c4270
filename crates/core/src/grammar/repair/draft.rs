//! A grammar that is being rewritten, with the record of its changes.

use rustc_hash::FxHashSet;

use super::{Alternatives, Change, Repair, Version, latest};
use crate::Limit;
use crate::grammar::names::FreshNames;
use crate::grammar::{Grammar, Rule, Symbol, VariableId};

/// A right side counts as so many bytes besides its symbols, on every target.
const BYTES_PER_RIGHT_SIDE: usize = 48;

/// A draft is a repair under way. Its non-terminals keep their ids until it is finished, even when they lose their
/// rules.
pub(super) struct Draft {
    source: Grammar,
    names: Vec<String>,
    fresh: FreshNames,
    start: VariableId,
    changes: Vec<(Change, Vec<VariableId>)>,
    history: Vec<Vec<Version>>,
    /// Every non-terminal is here once, in the order in which they are shown.
    order: Vec<VariableId>,
    /// The grammar has so many rules at present.
    rule_count: usize,
    /// The versions since the source take so many bytes.
    bytes: usize,
}

impl Draft {
    pub(super) fn new(source: &Grammar) -> Draft {
        let first_version = |variable| {
            let rights = source.rules_of(variable).iter().map(|&rule| source.rules()[rule].right.clone());
            vec![Version { since: 0, alternatives: rights.collect() }]
        };
        Draft {
            source: source.clone(),
            names: source.names().to_vec(),
            fresh: FreshNames::besides(source.alphabet(), source.names()),
            start: source.start(),
            changes: Vec::new(),
            history: source.variables().map(first_version).collect(),
            order: source.variables().collect(),
            rule_count: source.rules().len(),
            bytes: 0,
        }
    }

    pub(super) fn start(&self) -> VariableId {
        self.start
    }

    /// Returns all the non-terminals, in the order in which they are shown.
    pub(super) fn order(&self) -> &[VariableId] {
        &self.order
    }

    /// Returns the right sides that a non-terminal has at present.
    pub(super) fn alternatives(&self, variable: VariableId) -> &[Vec<Symbol>] {
        latest(&self.history[variable.index()])
    }

    /// Adds a non-terminal that is named after another, and shown after it and the new ones that already follow it.
    pub(super) fn add_variable(&mut self, parent: VariableId) -> VariableId {
        let after_parent =
            1 + self.order.iter().position(|&variable| variable == parent).expect("all are in the order");
        let is_new = |variable: &&VariableId| variable.index() >= self.source.variable_count();
        let offspring = self.order[after_parent..].iter().take_while(is_new).count();
        self.insert_variable(parent, after_parent + offspring)
    }

    /// Adds a non-terminal that is named after the axiom, is shown first, and becomes the axiom.
    pub(super) fn add_axiom(&mut self) -> VariableId {
        self.start = self.insert_variable(self.start, 0);
        self.start
    }

    fn insert_variable(&mut self, named_after: VariableId, place: usize) -> VariableId {
        let variable = VariableId::new(self.names.len());
        self.names.push(self.fresh.claim(&self.names[named_after.index()]));
        self.history.push(Vec::new());
        self.order.insert(place, variable);
        variable
    }

    /// Records a step that gives some non-terminals these right sides, less their repeats.
    pub(super) fn record(&mut self, change: Change, rewritten: Vec<(VariableId, Alternatives)>) -> Result<(), Limit> {
        let mut changed = Vec::new();
        for (variable, given) in rewritten {
            let mut seen = FxHashSet::default();
            let alternatives: Alternatives = given.iter().filter(|right| seen.insert(*right)).cloned().collect();
            if alternatives == self.alternatives(variable) {
                continue;
            }
            self.rule_count -= self.alternatives(variable).len();
            self.rule_count += alternatives.len();
            for right in &alternatives {
                self.bytes += BYTES_PER_RIGHT_SIDE + size_of_val(&right[..]);
            }
            self.history[variable.index()].push(Version { since: self.changes.len() + 1, alternatives });
            changed.push(variable);
        }
        self.changes.push((change, changed));
        Limit::Rules.check(self.rule_count)?;
        Limit::check_memory(self.bytes)
    }

    /// Returns the grammar as it stands, with every non-terminal under its id.
    pub(super) fn current(&self) -> Result<Grammar, Limit> {
        let mut rules = Vec::new();
        for &head in &self.order {
            for right in self.alternatives(head) {
                rules.push(Rule::new(head, right.clone()));
            }
        }
        Grammar::new(self.source.alphabet().clone(), self.names.clone(), self.start, rules)
    }

    pub(super) fn finish(self) -> Result<Repair, Limit> {
        let result = self.renumbered()?;
        let symbols = Grammar::new(self.source.alphabet().clone(), self.names, self.start, Vec::new())?;
        Ok(Repair { symbols, result, changes: self.changes, history: self.history, order: self.order })
    }

    /// Returns the grammar as it stands, with only the axiom and the non-terminals of its rules, numbered as shown.
    fn renumbered(&self) -> Result<Grammar, Limit> {
        let current = self.current()?;
        let mut is_kept = occurs_in_rules(&current);
        is_kept[self.start.index()] = true;
        let mut names = Vec::new();
        let mut new_ids = vec![None; self.names.len()];
        for variable in &self.order {
            if is_kept[variable.index()] {
                new_ids[variable.index()] = Some(VariableId::new(names.len()));
                names.push(self.names[variable.index()].clone());
            }
        }
        let new_id = |old: VariableId| new_ids[old.index()].expect("the axiom and all that is in a rule are kept");
        let new_symbol = |&symbol: &Symbol| match symbol {
            Symbol::Variable(old) => Symbol::Variable(new_id(old)),
            Symbol::Terminal(_) => symbol,
        };
        let new_rule = |rule: &Rule| Rule::new(new_id(rule.head()), rule.right.iter().map(new_symbol).collect());
        let rules = current.rules().iter().map(new_rule).collect();
        Grammar::new(self.source.alphabet().clone(), names, new_id(self.start), rules)
    }
}

/// Tells for each non-terminal whether it is on either side of some rule.
pub(super) fn occurs_in_rules(grammar: &Grammar) -> Vec<bool> {
    let mut occurs = vec![false; grammar.variable_count()];
    for rule in grammar.rules() {
        occurs[rule.head().index()] = true;
        for variable in rule.variables() {
            occurs[variable.index()] = true;
        }
    }
    occurs
}
