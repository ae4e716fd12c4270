//! Chomsky's hierarchy, judged by the form of the rules.

use super::{Grammar, Rule, Symbol, VariableId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    RightLinear,
    LeftLinear,
    Linear,
    ContextFree,
    ContextSensitive,
    /// No rule shortens. Such a grammar has the power of type 1 without its form.
    NonContracting,
    Unrestricted,
}

impl Class {
    /// Those that ask something of a rule, the narrowest first.
    pub const ALL: [Class; 6] = [
        Class::RightLinear,
        Class::LeftLinear,
        Class::Linear,
        Class::ContextFree,
        Class::ContextSensitive,
        Class::NonContracting,
    ];

    fn admits(self, Rule { left, right }: &Rule) -> bool {
        let count = |symbols: &[Symbol]| symbols.iter().filter_map(|symbol| symbol.variable()).count();
        let all_but_one = right.len().saturating_sub(1);
        match self {
            Class::RightLinear => left.len() == 1 && count(&right[..all_but_one]) == 0,
            Class::LeftLinear => left.len() == 1 && count(&right[right.len() - all_but_one..]) == 0,
            Class::Linear => left.len() == 1 && count(right) <= 1,
            Class::ContextFree => left.len() == 1,
            Class::ContextSensitive => {
                let before = left.iter().zip(right).take_while(|(a, b)| a == b).count();
                let after = left.iter().rev().zip(right.iter().rev()).take_while(|(a, b)| a == b).count();
                let is_rewritten = |at: usize| at <= before && left.len() - at - 1 <= after;
                right.len() >= left.len() && (0..left.len()).any(|at| left[at].variable().is_some() && is_rewritten(at))
            }
            Class::NonContracting => right.len() >= left.len(),
            Class::Unrestricted => true,
        }
    }
}

pub(super) fn breaches(rules: &[Rule], start: VariableId) -> [Option<usize>; 6] {
    // Type 1 may add the empty word by S → ε, provided that S never comes back.
    let start_recurs = rules.iter().flat_map(Rule::variables).any(|variable| variable == start);
    let is_excused = |rule: &Rule| !start_recurs && rule.right.is_empty() && rule.left == [Symbol::Variable(start)];
    Class::ALL.map(|class| rules.iter().position(|rule| !class.admits(rule) && !is_excused(rule)))
}

impl Grammar {
    /// The first rule that keeps the grammar out of a class.
    pub fn breach(&self, class: Class) -> Option<usize> {
        self.0.breaches.get(class as usize).copied().flatten()
    }

    /// The narrowest class that the grammar is in.
    pub fn class(&self) -> Class {
        Class::ALL.into_iter().find(|&class| self.breach(class).is_none()).unwrap_or(Class::Unrestricted)
    }

    /// Right-linear or left-linear.
    pub fn is_regular(&self) -> bool {
        matches!(self.class(), Class::RightLinear | Class::LeftLinear)
    }

    pub fn is_context_free(&self) -> bool {
        self.breach(Class::ContextFree).is_none()
    }
}
