//! Chomsky's hierarchy, judged by the form of the rules.
//!
//! A grammar is in a class when each of its rules has that class's form. That says nothing of whether a narrower
//! grammar has the same language. The first rule that breaks each form is found once, as the grammar is made, in time
//! linear in its size.

use super::{Grammar, Rule, Symbol, VariableId};

/// A class is a form that all the rules of a grammar have. Below, x is a word of terminals, and A and B are
/// non-terminals.
///
/// In every class the axiom may have the rule S → ε, provided that it is on no right side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// The rules are A → xB or A → x. This is type 3.
    RightLinear,
    /// The rules are A → Bx or A → x. This is type 3 too.
    LeftLinear,
    /// The rules are context-free, with at most one non-terminal on the right.
    Linear,
    /// Each left side is one non-terminal. This is type 2.
    ContextFree,
    /// The rules are αAβ → αγβ, where γ is not ε. This is type 1.
    ContextSensitive,
    /// No rule shortens. Such a grammar has the power of type 1 without its form.
    NonContracting,
    /// Any rule will do. This is type 0.
    Unrestricted,
}

impl Class {
    /// These are the classes that ask something of a rule, the narrowest first.
    pub const ALL: [Class; 6] = [
        Class::RightLinear,
        Class::LeftLinear,
        Class::Linear,
        Class::ContextFree,
        Class::ContextSensitive,
        Class::NonContracting,
    ];

    fn admits(self, rule: &Rule) -> bool {
        let is_context_free = rule.left.len() == 1;
        let is_terminal = |symbol: &Symbol| symbol.terminal().is_some();
        match self {
            Class::RightLinear => is_context_free && rule.right.iter().rev().skip(1).all(is_terminal),
            Class::LeftLinear => is_context_free && rule.right.iter().skip(1).all(is_terminal),
            Class::Linear => is_context_free && rule.variables().count() <= 1,
            Class::ContextFree => is_context_free,
            Class::ContextSensitive => rule.right.len() >= rule.left.len() && keeps_context(rule),
            Class::NonContracting => rule.right.len() >= rule.left.len(),
            Class::Unrestricted => true,
        }
    }
}

/// Tells whether the left side can be cut as αAβ so that the right side begins with α and ends with β.
fn keeps_context(Rule { left, right }: &Rule) -> bool {
    let common_prefix = left.iter().zip(right).take_while(|(a, b)| a == b).count();
    let common_suffix = left.iter().rev().zip(right.iter().rev()).take_while(|(a, b)| a == b).count();
    left.iter().enumerate().any(|(before, symbol)| {
        let after = left.len() - before - 1;
        symbol.variable().is_some() && before <= common_prefix && after <= common_suffix
    })
}

/// For each of [`Class::ALL`], this holds the first rule that is not of its form.
pub(super) type Breaches = [Option<usize>; Class::ALL.len()];

pub(super) fn breaches(rules: &[Rule], start: VariableId) -> Breaches {
    // Type 1 may add the empty word by S → ε, provided that S never comes back.
    let start_recurs = rules.iter().flat_map(Rule::variables).any(|variable| variable == start);
    let is_excused = |rule: &Rule| !start_recurs && rule.right.is_empty() && rule.left == [Symbol::Variable(start)];
    Class::ALL.map(|class| rules.iter().position(|rule| !class.admits(rule) && !is_excused(rule)))
}

impl Grammar {
    /// Returns the first rule that keeps the grammar out of a class, or `None` when it is in that class.
    pub fn breach(&self, class: Class) -> Option<usize> {
        // `Class::ALL` lists the other classes in the order in which they are declared.
        if class == Class::Unrestricted { None } else { self.0.breaches[class as usize] }
    }

    /// Returns the narrowest class that the grammar is in: the first of [`Class::ALL`], if it is in any of those.
    pub fn class(&self) -> Class {
        Class::ALL.into_iter().find(|&class| self.breach(class).is_none()).unwrap_or(Class::Unrestricted)
    }

    /// Tells whether the grammar is right-linear or left-linear.
    pub fn is_regular(&self) -> bool {
        matches!(self.class(), Class::RightLinear | Class::LeftLinear)
    }

    /// Tells whether each left side is one non-terminal.
    pub fn is_context_free(&self) -> bool {
        self.breach(Class::ContextFree).is_none()
    }
}
