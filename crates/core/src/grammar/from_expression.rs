//! From an expression to a right-linear grammar, by induction.
//!
//! Each sub-expression gets an axiom, and keeps a list of its *endings*: the rules A → x that end a derivation.
//!
//! - A leaf is a new axiom with a rule for each letter, or for ε.
//! - A union is a new axiom with a rule to the axiom of each part, and a `?` adds an ε-rule to that.
//! - In a product, the endings of each part go on to the axiom of the next.
//! - In a star or a `⁺`, the endings go on to a new non-terminal S′, with S′ → S | ε. A star starts from S′, and a `⁺`
//!   from S. Adding ε to S instead would let a derivation stop wherever S recurs, so that (a\*b)\* would have `a`.
//!
//! There is at most one non-terminal for each step, and a rule is extended at most once.

use super::names::FreshNames;
use super::{Grammar, Rule, Symbol, VariableId};
use crate::regex::{Construction, Fragment, Thompson};
use crate::{Limit, subscripted};

/// An `Induction` holds the result and the trace of [`from_expression`].
///
/// It has the steps of Thompson's construction: one for each of its fragments.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Induction {
    /// This is the grammar after the last step.
    pub grammar: Grammar,
    /// For each step, this is the axiom of its sub-expression.
    pub axioms: Vec<VariableId>,
    /// For each non-terminal, this is the step that adds it with its rules. They are in increasing order.
    pub added_at: Vec<usize>,
    /// For each rule that once ended a derivation, this is the step that appends a non-terminal to it.
    pub extended_at: Vec<Option<usize>>,
}

/// Builds a right-linear grammar for the expression that Thompson's construction was run on.
///
/// # Errors
///
/// Returns [`Limit::Rules`] when the expression is too large.
pub fn from_expression(steps: &Thompson) -> Result<Induction, Limit> {
    let mut builder = Builder::default();
    for fragment in steps.fragments() {
        builder.add_step(steps, fragment);
        Limit::Rules.check(builder.rules.len())?;
    }
    let Builder { rules, axioms, added_at, extended_at, .. } = builder;
    let alphabet = steps.automaton().alphabet();
    let start = *axioms.last().expect("the whole expression is a fragment");
    let mut fresh = FreshNames::besides(alphabet, &[]);
    let names = (1..=added_at.len()).map(|number| fresh.claim(&subscripted("S", number))).collect();
    Ok(Induction { grammar: Grammar::new(alphabet.clone(), names, start, rules)?, axioms, added_at, extended_at })
}

/// The builder has the fields of an [`Induction`], as far as the steps so far fill them.
#[derive(Default)]
struct Builder {
    rules: Vec<Rule>,
    axioms: Vec<VariableId>,
    added_at: Vec<usize>,
    extended_at: Vec<Option<usize>>,
    /// Each step has its endings here, until the step that uses it takes them.
    endings: Vec<Vec<usize>>,
}

impl Builder {
    /// Returns the index of the step that is being added.
    fn step(&self) -> usize {
        self.axioms.len()
    }

    fn add_step(&mut self, steps: &Thompson, fragment: &Fragment) {
        let parts = &fragment.parts;
        let mut rights: Vec<_> = parts.iter().map(|&part| vec![Symbol::Variable(self.axioms[part])]).collect();
        self.endings.push(Vec::new());
        let axiom = match fragment.construction {
            Construction::Leaf => {
                for transition in steps.added_by(fragment) {
                    rights.push(transition.letter.map_or(Vec::new(), |letter| vec![Symbol::Terminal(letter)]));
                }
                self.add_variable(rights)
            }
            Construction::Product => {
                for pair in parts.windows(2) {
                    self.extend_endings(pair[0], self.axioms[pair[1]]);
                }
                self.axioms[parts[0]]
            }
            Construction::Union => self.add_variable(rights),
            Construction::Optional => {
                rights.push(Vec::new());
                self.add_variable(rights)
            }
            Construction::Star | Construction::Plus => {
                rights.push(Vec::new());
                let repeat = self.add_variable(rights);
                self.extend_endings(parts[0], repeat);
                if fragment.construction == Construction::Star { repeat } else { self.axioms[parts[0]] }
            }
        };
        // The endings of the parts that were not extended still end a derivation.
        let step = self.step();
        for &part in parts {
            let inherited = std::mem::take(&mut self.endings[part]);
            self.endings[step].extend(inherited);
        }
        self.axioms.push(axiom);
    }

    /// Adds a non-terminal with these right sides. Those without a non-terminal are endings of the current step.
    fn add_variable(&mut self, rights: Vec<Vec<Symbol>>) -> VariableId {
        let step = self.step();
        let variable = VariableId::new(self.added_at.len());
        self.added_at.push(step);
        for right in rights {
            let rule = Rule::new(variable, right);
            if rule.variables().next().is_none() {
                self.endings[step].push(self.rules.len());
            }
            self.rules.push(rule);
            self.extended_at.push(None);
        }
        variable
    }

    /// Makes the endings of a part go on to a non-terminal, so that they are endings no more.
    fn extend_endings(&mut self, part: usize, next: VariableId) {
        for rule in std::mem::take(&mut self.endings[part]) {
            self.rules[rule].right.push(Symbol::Variable(next));
            self.extended_at[rule] = Some(self.step());
        }
    }
}
