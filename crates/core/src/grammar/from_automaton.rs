//! From an automaton to a right-linear grammar.
//!
//! A state becomes the non-terminal that derives the words accepted from it: a transition from p to q on a is the rule
//! p → aq, and a final state p has the rule p → ε. It takes one pass over the transitions.

use super::names::FreshNames;
use super::{Grammar, Rule, Symbol, VariableId};
use crate::automaton::Automaton;
use crate::{Limit, StateId, subscripted};

/// Returns a right-linear grammar with the language of an automaton.
///
/// A state is the non-terminal of the same index, whose rules are its transitions in order, then ε if it is final.
/// Unless exactly one state is initial, a last non-terminal is the axiom. The axiom's rules come first.
///
/// # Errors
///
/// Returns [`Limit::Rules`] when there are too many transitions and final states.
pub fn from_automaton(automaton: &Automaton) -> Result<Grammar, Limit> {
    Limit::Rules.check(automaton.transitions().len())?;
    let mut fresh = FreshNames::besides(automaton.alphabet(), &[]);
    let mut names: Vec<_> = automaton.states().map(|state| fresh.claim(&wanted_name(automaton, state))).collect();
    let mut rules = Vec::new();
    let start = match automaton.initial() {
        &[only] => variable(only),
        initial => {
            let start = VariableId::new(names.len());
            names.push(fresh.claim("S"));
            for &state in initial {
                rules.push(Rule::new(start, vec![Symbol::Variable(variable(state))]));
            }
            start
        }
    };
    let is_axiom = |state: &StateId| variable(*state) == start;
    let axiom_first = automaton.states().filter(is_axiom).chain(automaton.states().filter(|state| !is_axiom(state)));
    for state in axiom_first {
        for transition in automaton.leaving(state) {
            let target = Symbol::Variable(variable(transition.to));
            let right = match transition.letter {
                Some(letter) => vec![Symbol::Terminal(letter), target],
                None => vec![target],
            };
            rules.push(Rule::new(variable(state), right));
        }
        if automaton.is_final(state) {
            rules.push(Rule::new(variable(state), Vec::new()));
        }
    }
    Grammar::new(automaton.alphabet().clone(), names, start, rules)
}

fn variable(state: StateId) -> VariableId {
    VariableId::new(state.index())
}

/// Returns a state's own name if it reads as a non-terminal, and otherwise Q with its number or else its index.
fn wanted_name(automaton: &Automaton, state: StateId) -> String {
    const SIGNS_FOR_EPSILON: &str = "εϵλΛ";
    let name = automaton.name(state);
    let is_plain = |c: char| (c.is_alphanumeric() && !SIGNS_FOR_EPSILON.contains(c)) || c == '\'' || c == '′';
    if name.starts_with(char::is_alphabetic) && name.chars().all(is_plain) {
        name.replace('′', "'")
    } else {
        subscripted("Q", name.parse().unwrap_or(state.index()))
    }
}
